import { basename } from 'node:path';
import { slugOf } from '../../core/compile/theme-file.js';
import { capitalized } from '../../core/text/wording.js';
import type { FoundScheme } from './scheme.js';

const ENDING = /(?:\.(?:itermcolors|plist|xml|ya?ml|toml|jsonc?|conf|ghostty|txt))+$/i;
/** File names that say nothing about the colours. */
const GENERIC = /^\.?(?:config|settings|colou?rs|(?:current-)?theme|scheme|kitty|alacritty|ghostty)$/i;

/** `tokyo_night.conf` gives `Tokyo Night`. In a config, the file that has the colours gives the name. */
function nameFromFile({ entries, location, format }: FoundScheme): string {
  const stem = basename((entries.get('red')?.location ?? location).file).replace(ENDING, '');
  if (GENERIC.test(stem) || !slugOf(stem)) return `My ${format.name}`;
  if (stem !== stem.toLowerCase()) return stem;
  return stem
    .split(/[\s_-]+/)
    .map(capitalized)
    .join(' ')
    .trim();
}

export const nameWithoutMode = (scheme: FoundScheme): string => scheme.name?.trim() || nameFromFile(scheme);

/** A name for each of a file's schemes, by which it can be chosen. No two are the same. */
export function namesOf(schemes: readonly FoundScheme[]): string[] {
  const counts = new Map<string, number>();
  return schemes.map((scheme) => {
    const name = [nameWithoutMode(scheme), scheme.mode ?? []].flat().join(' ');
    const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
    counts.set(name.toLowerCase(), count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
