import { visit } from 'jsonc-parser';
import { fieldsOf } from '../../../core/input/fields.js';
import { parseJsonc } from '../../../core/input/jsonc.js';
import type { PaletteComments } from '../../../core/palette/write.js';
import { isDarkType, type ThemeType } from '../../../core/vscode/theme.js';
import { flatten, sectionOf, type TierJson } from '../../../infer/tiers.js';
import { counterpartOf } from '../../../infer/variant/counterpart.js';
import { loadPalette } from '../../../io/palettes.js';
import type { Start } from './start.js';

/** The keys that belong to the palette file, not to one of its themes. */
const FILE_KEYS = ['$schema', 'format', 'name', 'variants'];

/** A text's line comments, by the key that each is above or beside. */
function commentsIn(text: string): Map<string, string> {
  const comments = new Map<string, string>();
  const add = (path: string, lines: readonly string[]): void => {
    if (lines.length > 0) comments.set(path, [comments.get(path) ?? [], lines].flat().join('\n'));
  };
  let last: { path: string; line: number } | undefined;
  const waiting: string[] = [];
  visit(text, {
    onComment(offset, length, line) {
      const comment = text.slice(offset, offset + length).replace(/^\/\/ ?/, '');
      if (!last || last.line === line) add(last?.path ?? '', [comment]);
      else waiting.push(comment);
    },
    onObjectProperty(key, _offset, _length, line, _column, pathAbove) {
      if (last?.line !== line) last = { path: [...pathAbove(), key].join('.'), line };
      add(last.path, waiting.splice(0));
    },
  });
  return comments;
}

/** Drops the comments on variants, and the comments on colours if the main theme changes. They would be wrong. */
function commentsFor(text: string, keepsMain: boolean): PaletteComments {
  const outdated = keepsMain ? /^variants\b/ : /^(variants\b|colors\.|ui\.)/;
  return Object.fromEntries([...commentsIn(text)].filter(([path]) => !outdated.test(path)));
}

function converted(tier: TierJson, type: ThemeType): TierJson {
  const entries = Object.entries(flatten(tier, counterpartOf(tier, type).tier()));
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

/** Starts from a palette's text. Each type uses the first theme of that type, or else converts the most similar theme. */
export function writtenStart(text: string, file: string, wanted: ThemeType | undefined): Start {
  const json = fieldsOf(parseJsonc(text, file).value);
  const main = Object.fromEntries(Object.entries(json).filter(([key]) => !FILE_KEYS.includes(key)));
  const variants = sectionOf(json, 'variants');
  const themes = loadPalette(file, () => text).themes.map(({ name, type }, index) => ({
    type,
    tier: { type, ...flatten(main, { ...(index > 0 && sectionOf(variants, name)), type }) },
  }));
  const tierOf = (type: ThemeType): TierJson => {
    const sameSide = themes.filter((theme) => isDarkType(theme.type) === isDarkType(type));
    return sameSide.find((theme) => theme.type === type)?.tier ?? converted(sameSide[0]?.tier ?? main, type);
  };
  const own = themes[0]?.type ?? 'dark';
  const type = wanted ?? own;
  return { type, tierOf, comments: commentsFor(text, type === own), notes: [] };
}
