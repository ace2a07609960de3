import { type Address, type AddressReader, below } from '../address.js';
import { colorsIn, definitionsIn, referencesIn, tiersIn } from '../written-theme.js';

/** A place where a name is defined or used. */
export interface Mention extends Address {
  name: string;
  isDefinition: boolean;
  /** A definition's place in its block. */
  index?: number;
}

export function mentionsIn(file: string, files: AddressReader): Mention[] {
  return tiersIn(file, files).flatMap((tier) => {
    const value = files.valueOf(tier);
    const uses = colorsIn(value).flatMap(referencesIn);
    return [
      ...Array.from(definitionsIn(value), ([name, { path }], index) => ({
        ...below(tier, ...path),
        name,
        isDefinition: true,
        index,
      })),
      ...uses.map(({ name, path }) => ({ ...below(tier, ...path), name, isDefinition: false })),
    ];
  });
}
