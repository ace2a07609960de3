import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../core/input/problem.js';
import { shellWord } from '../../core/text/escape.js';
import { didYouMean } from '../../core/text/suggest.js';
import { listed } from '../../core/text/wording.js';
import { colorsOf } from './colors.js';
import { namesOf, nameWithoutMode } from './names.js';
import type { FoundScheme, Scheme } from './scheme.js';

const MAX_LISTED = 30;

export const listNames = (names: readonly string[]): string =>
  listed(
    names.map((name) => `"${name}"`),
    MAX_LISTED,
  );

/** The main scheme and, if the terminal has other colours in light mode, the scheme for that mode. */
export type ChosenSchemes = readonly [main: Scheme, light?: Scheme];

/** The indexes of the wanted schemes, with the scheme for dark mode first. */
function indexesOf(found: readonly FoundScheme[], names: readonly string[], wanted: string | undefined): number[] {
  if (wanted === undefined && found.length === 1) return [0];
  const indexes =
    wanted === undefined
      ? ['both', 'Dark', 'Light'].map((mode) => found.findIndex(({ usedIn }) => usedIn === mode))
      : [names.findIndex((name) => name.toLowerCase() === wanted.trim().toLowerCase())];
  return indexes.filter((index) => index >= 0);
}

function noChoice([first]: readonly FoundScheme[], names: readonly string[]): InputError {
  const example = `--theme ${shellWord(names[0] ?? '', 'NAME')}`;
  const message = `this file has ${names.length} colour schemes: ${listNames(names)}. Choose one, as in ${example}.`;
  // A note may say why no scheme is in use.
  return new InputError([{ location: first?.location, message }, ...(first?.notes ?? [])]);
}

/** The scheme with the wanted name, in any letter case. With no name, the file's only scheme or the schemes in use. */
export function chooseSchemes(found: readonly FoundScheme[], file: string, wanted?: string): ChosenSchemes {
  const names = namesOf(found);
  const [main, light] = indexesOf(found, names, wanted).flatMap((index): Scheme[] => {
    const [scheme, name] = [found[index], names[index]];
    if (!scheme || name === undefined) return [];
    const { format, author, entries, overrides = [], notes = [] } = scheme;
    const isInUse = wanted === undefined && scheme.usedIn !== undefined;
    const colors = colorsOf(isInUse ? { ...scheme, entries: new Map([...entries, ...overrides]) } : scheme);
    const others = names.filter((other) => other !== name);
    return [
      { format, name, nameInUse: isInUse ? nameWithoutMode(scheme) : undefined, author, file, colors, others, notes },
    ];
  });
  if (main) return light && !isDeepStrictEqual(main.colors, light.colors) ? [main, light] : [main];
  if (wanted === undefined) throw noChoice(found, names);
  const message = `there is no scheme "${wanted}". ${didYouMean(wanted, names, `The file has ${listNames(names)}.`)}`;
  throw new InputError({ location: { file }, message });
}
