import type { Document, JsonPath } from '../../core/input/document.js';
import { type Fields, fieldsOf } from '../../core/input/fields.js';
import type { Format, SchemeValue, Slot } from './scheme.js';

const keysByLowerCase = new WeakMap<Fields, ReadonlyMap<string, string>>();

/** A key as the file spells it. An object is indexed once, since a file may have thousands of schemes in one. */
function writtenKey(fields: Fields, key: string): string | undefined {
  if (!keysByLowerCase.has(fields)) {
    keysByLowerCase.set(fields, new Map(Object.keys(fields).map((each) => [each.toLowerCase(), each])));
  }
  return keysByLowerCase.get(fields)?.get(key.toLowerCase());
}

/** The value at a path of keys, which may be in any letter case. */
function entryAt(document: Document, path: JsonPath): SchemeValue | undefined {
  let value = document.value;
  const written: (string | number)[] = [];
  for (const step of path) {
    const key = Array.isArray(value) ? Number(step) : writtenKey(fieldsOf(value), String(step));
    if (key === undefined) return undefined;
    value = Array.isArray(value) ? value[Number(key)] : fieldsOf(value)[key];
    if (value === undefined) return undefined;
    written.push(key);
  }
  return { value, location: document.locate(written) };
}

/** The colours that a document has below `root`. A dot in a format's key separates the steps of a path. */
export function entriesIn(
  document: Document,
  root: JsonPath,
  format: Format,
  slots: readonly Slot[],
): Map<Slot, SchemeValue> {
  return new Map(
    slots.flatMap((slot) => {
      const key = format.keyOf(slot);
      const entry = key === undefined ? undefined : entryAt(document, [...root, ...key.split('.')]);
      return entry ? [[slot, entry] as const] : [];
    }),
  );
}
