import type { Location } from './problem.js';

/** The path to a value: `['tokenColors', 3, 'settings']`. */
export type JsonPath = readonly (string | number)[];

/** Data that remembers where it came from: a parsed file, or a built theme with its source map. */
export interface Document {
  file: string;
  value: unknown;
  /**
   * The range from the value (or its key) to the value's end. For a missing path, the range of its nearest ancestor.
   */
  locate(path: JsonPath, part?: 'key' | 'value'): Location;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A key that appears twice in one object. The document's `value` holds the later value. */
export interface DuplicateKey {
  path: JsonPath;
  first: Location;
  again: Location;
}

/** A document that was read from text. */
export interface ParsedDocument extends Document {
  duplicateKeys(): DuplicateKey[];
}
