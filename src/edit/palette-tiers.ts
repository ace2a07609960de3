/** How a palette is laid out in its files. */
import { isRecord, type JsonPath } from '../core/input/document.js';
import { fieldsOf } from '../core/input/fields.js';
import type { Palette } from '../core/palette/palette.js';
import type { Address, AddressReader } from './address.js';

/** The path of the main theme, the variant or the entry of an axis that a path lies in. */
export const tierOf = (path: JsonPath): JsonPath =>
  path.slice(0, path[0] === 'variants' ? 2 : path[0] === 'axes' ? 3 : 0);

export const isDerivation = (value: unknown): value is Record<string, unknown> => isRecord(value) && 'from' in value;

/** The strings in a colour as it is written, among them every `$name` that it uses. */
export const namesIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value.trim()] : Object.values(fieldsOf(value)).flatMap(namesIn);

/**
 * The theme's variant if it is one, its entries of axes, the palette's file, and the files that it extends.
 * A combination of axes gets a variant of its name when it needs a colour of its own.
 */
export function paletteTiers(palette: Palette, chain: readonly string[], files: AddressReader): Address[] {
  const name = files.addressAt(palette.location);
  const entries = palette.axisEntries.flatMap((location) => files.addressAt(location) ?? []).reverse();
  const variant = entries.length > 0 ? { file: palette.file, path: ['variants', palette.name] } : name;
  return [
    ...(variant?.path[0] === 'variants' ? [variant] : []),
    ...entries,
    ...chain.map((file) => ({ file, path: [] })),
  ];
}
