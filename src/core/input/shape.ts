import { didYouMean } from '../text/suggest.js';
import { type Document, isRecord, type JsonPath } from './document.js';
import type { Location, Problem } from './problem.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

/** A value's place in a file that is being read, and the list that gathers the file's problems. */
export class Place {
  constructor(
    private readonly document: Document,
    private readonly problems: Problem[],
    readonly path: JsonPath = [],
  ) {}

  at(step: string | number): Place {
    return new Place(this.document, this.problems, [...this.path, step]);
  }

  location(part: 'key' | 'value' = 'value'): Location {
    return this.document.locate(this.path, part);
  }

  reject(message: string, part: 'key' | 'value' = 'value'): undefined {
    this.problems.push({ location: this.location(part), message });
    return undefined;
  }

  expect(expected: string, value: unknown): undefined {
    const name = this.path.findLast((step) => typeof step === 'string');
    const found = Array.isArray(value) ? 'a list' : isRecord(value) ? 'an object' : JSON.stringify(value).slice(0, 60);
    return this.reject(`${name === undefined ? 'the file' : `"${name}"`} should be ${expected}, not ${found}.`);
  }
}

/** One definition of a piece of a file format: it both reads the data and describes it as JSON Schema. */
export interface Shape<T> {
  schema: JsonSchema;
  /** Reports what is wrong to `place`, and returns as much as could be read. */
  read(value: unknown, place: Place): T | undefined;
}

export type Read<S> = S extends Shape<infer T> ? T : never;
export interface Located<T> {
  value: T;
  location: Location;
}

export function described<T>(description: string, shape: Shape<T>): Shape<T> {
  // Draft 7 ignores the siblings of a $ref, so a reference is wrapped.
  const schema = '$ref' in shape.schema ? { allOf: [shape.schema] } : shape.schema;
  return { ...shape, schema: { description, ...schema } };
}

/** Converts or further checks what `shape` has read. */
export function refined<T, U>(shape: Shape<T>, refine: (value: T, place: Place) => U | undefined): Shape<U> {
  return {
    schema: shape.schema,
    read(value, place) {
      const read = shape.read(value, place);
      return read === undefined ? undefined : refine(read, place);
    },
  };
}

export function located<T>(shape: Shape<T>): Shape<Located<T>> {
  return refined(shape, (value, place) => ({ value, location: place.location() }));
}

export const text: Shape<string> = {
  schema: { type: 'string', pattern: '\\S' },
  read: (value, place) => (typeof value === 'string' && value.trim() ? value : place.expect('some text', value)),
};

export const flag: Shape<boolean> = {
  schema: { type: 'boolean' },
  read: (value, place) => (typeof value === 'boolean' ? value : place.expect('true or false, unquoted', value)),
};

export function numberIn(minimum: number, maximum: number): Shape<number> {
  return {
    schema: { type: 'number', minimum, maximum },
    read: (value, place) =>
      typeof value === 'number' && value >= minimum && value <= maximum
        ? value
        : place.expect(`a number from ${minimum} to ${maximum}`, value),
  };
}

export function oneOf<const T extends string>(what: string, choices: readonly T[]): Shape<T> {
  const suggestion = `Use one of: ${choices.join(', ')}.`;
  return {
    ...refined(
      text,
      (value, place) =>
        choices.find((choice) => choice === value) ??
        place.reject(`unknown ${what} "${value}". ${didYouMean(value, choices, suggestion)}`),
    ),
    schema: { enum: choices },
  };
}

/** The version that every stored format carries. */
export const formatVersion: Shape<1> = {
  schema: { description: 'The version of this file format.', const: 1 },
  read(value, place) {
    if (value === 1) return 1;
    if (typeof value !== 'number' || value < 1) return place.expect('the number 1', value);
    return place.reject(`format ${value} is newer than this Themewright, which reads format 1. Upgrade Themewright.`);
  },
};

export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return {
    schema: { type: 'array', items: item.schema },
    read: (value, place) =>
      Array.isArray(value)
        ? value.map((entry, index) => item.read(entry, place.at(index))).filter((entry) => entry !== undefined)
        : place.expect('a list in square brackets', value),
  };
}

/** An object with any keys. An entry that could not be read stays, as `undefined`. */
export function mapOf<T>(entry: Shape<T>): Shape<Map<string, T | undefined>> {
  return {
    schema: { type: 'object', additionalProperties: entry.schema },
    read: (value, place) =>
      isRecord(value)
        ? new Map(Object.entries(value).map(([key, item]) => [key, entry.read(item, place.at(key))]))
        : place.expect('an object in braces', value),
  };
}

export interface ObjectRules<Key> {
  required?: readonly Key[];
  /** Suggestions for common wrong keys that edit distance cannot find. */
  hints?: Readonly<Record<string, string>>;
}

/** An object with fixed keys. A key that is present but could not be read stays, as `undefined`. */
export function objectOf<Fields extends Record<string, Shape<unknown>>>(
  fields: Fields,
  { required = [], hints = {} }: ObjectRules<keyof Fields & string> = {},
): Shape<{ [Key in keyof Fields]?: Read<Fields[Key]> }> {
  const keys = Object.keys(fields).filter((key) => !key.startsWith('$'));
  const properties = Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, field.schema]));
  const suggestionFor = (key: string): string =>
    (Object.hasOwn(hints, key) && hints[key]) || didYouMean(key, keys, `The keys here are: ${keys.join(', ')}.`);

  return {
    schema: { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false },
    read(value, place) {
      if (!isRecord(value)) return place.expect('an object in braces', value);
      const result: Record<string, unknown> = {};
      for (const [key, item] of Object.entries(value)) {
        if (Object.hasOwn(fields, key)) result[key] = fields[key]?.read(item, place.at(key));
        else place.at(key).reject(`unknown key "${key}". ${suggestionFor(key)}`, 'key');
      }
      for (const key of required) if (!Object.hasOwn(value, key)) place.reject(`"${key}" is missing here. Add it.`);
      return result as { [Key in keyof Fields]?: Read<Fields[Key]> };
    },
  };
}
