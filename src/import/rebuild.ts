import { loadPalette } from '../palette/load.js';
import type { Palette } from '../palette/palette.js';
import type { Draft } from './draft.js';
import { draftText } from './draft-text.js';

/** Reads a palette's text as `build` will, so that whatever is measured on it holds for the written file. */
export function paletteFromText(text: string): Palette {
  const [palette] = loadPalette('imported.palette.jsonc', () => text).themes;
  if (!palette) throw new TypeError('a palette that loads has a theme');
  return palette;
}

export const paletteOf = (draft: Draft): Palette => paletteFromText(draftText(draft));
