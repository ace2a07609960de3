import type { JsonPath, ParsedDocument } from '../core/input/document.js';
import type { Location } from '../core/input/problem.js';
import type { ValueEdit } from './text-edits.js';

/** A value's place in a file. */
export interface Address {
  file: string;
  path: JsonPath;
}

export type Edit = Address & ValueEdit;

export const addressId = ({ file, path }: Address): string => JSON.stringify([file, ...path]);

export const below = ({ file, path }: Address, ...steps: JsonPath): Address => ({ file, path: [...path, ...steps] });

/** The values in some files. */
export interface AddressReader {
  valueOf(address: Address): unknown;
  /** The value or key that starts at this place. */
  addressAt(location: Location): Address | undefined;
}

/** The next install would undo an edit to this file. */
export const isInstalled = (file: string): boolean => file.split('/').includes('node_modules');

/** Gives the path of the value or key that starts at a place. */
export type PathFinder = (location: Location) => JsonPath | undefined;

export function pathFinder(document: ParsedDocument): PathFinder {
  const paths = new Map<string, JsonPath>();
  const visit = (value: unknown, path: JsonPath): void => {
    for (const { line, column } of [document.locate(path), document.locate(path, 'key')])
      paths.set(`${line}:${column}`, path);
    if (typeof value !== 'object' || value === null) return;
    // No finding points into a list of selectors, and they are most of a theme.
    if (path.at(-1) === 'scope') return;
    for (const [key, child] of Object.entries(value)) visit(child, [...path, Array.isArray(value) ? Number(key) : key]);
  };
  visit(document.value, []);
  return ({ line, column }) => paths.get(`${line}:${column}`);
}
