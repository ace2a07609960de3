/** Finds the files in which a named colour is one and the same, and guards the themes that are built from them. */
import { compile } from '../../core/compile/compile.js';
import { InputError } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { filesInChain, hasOwnName } from '../../core/palette/load.js';
import type { Palette } from '../../core/palette/palette.js';
import { didYouMean } from '../../core/text/suggest.js';
import { listed } from '../../core/text/wording.js';
import { loadPalette } from '../../io/palettes.js';
import { pathFrom } from '../../io/paths.js';
import { isInstalled } from '../address.js';
import type { EditedFiles } from '../edited-files.js';
import { type Mention, mentionsIn } from './mentions.js';

/** The palette that the user named, and the other palettes that share a file with it. */
export interface PaletteGroup {
  file: string;
  relatives?: readonly string[];
}

export interface ColorReach {
  /** Each palette that has the colour: its file, then the files that it extends. */
  chains: string[][];
  /** Of all names, in all those files. */
  mentions: Mention[];
}

const definedNames = (mentions: readonly Mention[]): string[] =>
  unique(mentions.flatMap(({ name, isDefinition }) => (isDefinition ? name : [])));

function refuseUnknown(file: string, name: string, names: readonly string[]): never {
  const written = names.map((each) => `$${each}`);
  const otherwise = names.length > 0 ? `Its colours are ${listed(written, 12)}.` : 'It has no "colors".';
  const message = `this palette has no colour "$${name}". ${didYouMean(`$${name}`, written, otherwise)}`;
  throw new InputError({ location: { file }, message });
}

/** Two palettes that each define `$blue` share it only if a file that both extend defines or uses it too. */
export function reachOf(files: EditedFiles, { file, relatives = [] }: PaletteGroup, name: string): ColorReach {
  // A relative with a syntax error would seem to extend nothing, and would be left behind.
  for (const each of relatives) files.documentOf(each);
  const all = unique([file, ...relatives].map(files.nameOf)).map((each) =>
    filesInChain(each, { read: files.read, resolve: pathFrom }).map(files.nameOf),
  );
  const known = new Map<string, Mention[]>();
  const mentionsOf = (each: string): Mention[] => {
    if (!known.has(each)) known.set(each, mentionsIn(each, files));
    return known.get(each) ?? [];
  };
  const hasName = (each: string): boolean => mentionsOf(each).some((mention) => mention.name === name);
  const own = all[0] ?? [];
  // A base without a name is no palette by itself, unless nothing extends it.
  const isPart = !hasOwnName(file, files.read) && all.slice(1).some((chain) => chain.includes(files.nameOf(file)));
  if (!isPart) loadPalette(file, files.read);
  const reached = new Set(own.filter(hasName));
  if (reached.size === 0) refuseUnknown(file, name, definedNames(own.flatMap(mentionsOf)));

  const chains = new Set<string[]>();
  for (const each of reached) {
    for (const chain of all.slice(isPart ? 1 : 0).filter((other) => other.includes(each))) {
      chains.add(chain);
      for (const linked of chain.filter(hasName)) reached.add(linked);
    }
  }
  const message = `"$${name}" is in this installed file, and the next install would undo an edit. Copy the file into your project first.`;
  const installed = [...reached].filter(isInstalled);
  if (installed.length > 0) throw new InputError(installed.map((each) => ({ location: { file: each }, message })));
  return { chains: [...chains], mentions: unique([...chains].flat()).flatMap(mentionsOf) };
}

export function themesOf(files: EditedFiles, chain: readonly string[]): readonly Palette[] {
  return loadPalette(chain[0] ?? '', files.read).themes;
}

/** Makes the edits, and returns the names of the themes. If a built theme would change, it undoes them and throws. */
export function keepingThemes(files: EditedFiles, { chains }: ColorReach, edit: () => void): string[] {
  const build = (): { palette: Palette; text: string }[] =>
    chains
      .flatMap((chain) => themesOf(files, chain))
      .map((palette) => ({ palette, text: JSON.stringify(compile(palette).json) }));
  const [before, undo] = [build(), files.checkpoint()];
  try {
    edit();
    const changed = build().find(({ text }, index) => text !== before[index]?.text)?.palette;
    if (!changed) return before.map(({ palette }) => palette.name);
    const message = `this edit would change the theme "${changed.name}", so it was not made. Make it by hand.`;
    throw new InputError({ location: changed.location, message });
  } catch (error) {
    undo();
    throw error;
  }
}
