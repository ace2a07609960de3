import { InputError } from '../../core/input/problem.js';
import { shellWord } from '../../core/text/escape.js';
import { didYouMean } from '../../core/text/suggest.js';
import { listed } from '../../core/text/wording.js';
import { colorsOf } from './colors.js';
import { namesOf } from './names.js';
import type { FoundScheme, Scheme } from './scheme.js';

const MAX_LISTED = 30;

export const listNames = (names: readonly string[]): string =>
  listed(
    names.map((name) => `"${name}"`),
    MAX_LISTED,
  );

function indexOf(found: readonly FoundScheme[], names: readonly string[], wanted: string | undefined): number {
  if (wanted === undefined) return found.length === 1 ? 0 : found.findIndex(({ isDefault }) => isDefault);
  return names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase());
}

/** The scheme with the wanted name, in any letter case. With no name, the file must have only one, or one in use. */
export function chooseScheme(found: readonly FoundScheme[], file: string, wanted?: string): Scheme {
  const names = namesOf(found);
  const index = indexOf(found, names, wanted);
  const [scheme, name] = [found[index], names[index]];
  if (scheme && name !== undefined) {
    const { format, author, notes = [] } = scheme;
    const others = names.filter((other) => other !== name);
    return { format, name, author, file, colors: colorsOf(scheme), others, notes };
  }
  const message =
    wanted === undefined
      ? `this file has ${names.length} colour schemes: ${listNames(names)}. Choose one, as in --theme ${shellWord(names[0] ?? '')}.`
      : `there is no scheme "${wanted}". ${didYouMean(wanted, names, `The file has ${listNames(names)}.`)}`;
  throw new InputError({ location: wanted === undefined ? found[0]?.location : { file }, message });
}
