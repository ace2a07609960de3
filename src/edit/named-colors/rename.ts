import { isSameColor, withAlpha } from '../../core/color/color.js';
import { InputError } from '../../core/input/problem.js';
import { COLOR_NAME } from '../../core/palette/color-name.js';
import type { Palette } from '../../core/palette/palette.js';
import type { Edit } from '../address.js';
import type { EditedFiles } from '../edited-files.js';
import { tierOf } from '../palette-tiers.js';
import { bareName } from '../written-theme.js';
import type { Mention } from './mentions.js';
import { keepingThemes, type PaletteGroup, reachOf, themesOf } from './reach.js';

export interface ColorRename {
  /** Without their `$`: the colour that was asked for, then the tints that are named after it. */
  names: { from: string; to: string }[];
  /** One for each definition and each use. They have been made. */
  edits: Edit[];
  /** The themes that have the colour. Each builds exactly as before. */
  themes: string[];
}

function refuseBadName(from: string, to: string): void {
  if (!COLOR_NAME.test(to)) {
    const message = `"${to}" cannot be the name of a colour. Use letters and digits, with - _ . or / between them.`;
    throw new InputError({ message });
  }
  if (to === from) throw new InputError({ message: `the colour is already named "$${to}". Give another name.` });
}

/** The colours such as `blue/20` and `blueBright`: they start with the name of `blue`, and are made from it. */
function tintsOf(name: string, mentions: readonly Mention[], themes: readonly Palette[]): string[] {
  const derived = new Set([name]);
  for (const source of derived) {
    for (const { path, isDefinition } of mentions.filter((mention) => mention.name === source)) {
      const [block, key] = path.slice(tierOf(path).length);
      if (block === 'colors' && !isDefinition) derived.add(bareName(String(key)));
    }
  }
  // A tint may also be written out, as the same colour with an alpha.
  for (const { colors } of themes) {
    const own = colors.get(name);
    for (const [other, color] of colors)
      if (own && color.alpha < 1 && isSameColor(withAlpha(color, own.alpha), own)) derived.add(other);
  }
  return [...derived].filter((each) => each.startsWith(name) && /^[^\p{Ll}\p{N}]/u.test(each.slice(name.length)));
}

function editFor({ file, path, isDefinition }: Mention, to: string): Edit {
  if (!isDefinition) return { file, path, value: `$${to}` };
  return { file, path, value: String(path.at(-1)).startsWith('$') ? `$${to}` : to, rename: true };
}

/** Renames a colour in `files`, wherever it is defined or used. Both names may start with `$`. Nothing is written. */
export function renameColor(files: EditedFiles, group: PaletteGroup, oldName: string, newName: string): ColorRename {
  const [from, to] = [bareName(oldName), bareName(newName)];
  const reach = reachOf(files, group, from);
  refuseBadName(from, to);
  const { mentions, chains } = reach;
  const tints = tintsOf(
    from,
    mentions,
    chains.flatMap((chain) => themesOf(files, chain)),
  );
  const renamed = new Map([from, ...tints].map((name) => [name, to + name.slice(from.length)]));
  for (const [old, name] of renamed) {
    const taken = mentions.find((each) => each.isDefinition && each.name === name && !renamed.has(name));
    if (!taken) continue;
    const tint = old === from ? '' : `, and "$${old}" would get that name`;
    const message = `there is already a colour "$${name}"${tint}. Choose another name, or rename this colour first.`;
    throw new InputError({ location: files.documentOf(taken.file).locate(taken.path, 'key'), message });
  }
  const edits = mentions.flatMap((mention) => {
    const name = renamed.get(mention.name);
    return name === undefined ? [] : editFor(mention, name);
  });
  const themes = keepingThemes(files, reach, () => files.apply(edits));
  return { names: Array.from(renamed, ([old, name]) => ({ from: old, to: name })), edits, themes };
}
