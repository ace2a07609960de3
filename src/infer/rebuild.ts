import { toHex } from '../core/color/color.js';
import type { TokenColorRule } from '../core/compile/built-theme.js';
import { workbenchFor } from '../core/compile/compile.js';
import { stylerOf } from '../core/compile/palette-styles.js';
import { buildTokenColors } from '../core/compile/token-colors.js';
import type { Palette } from '../core/palette/palette.js';
import { Painter } from '../core/vscode/painter.js';
import { themeFromDocument } from '../core/vscode/read/theme-file.js';
import { loadPalette } from '../io/palettes.js';
import type { InferredPalette } from './theme/inferred-palette.js';
import { unnamedText } from './theme/palette-text.js';

/**
 * The derived workbench colours of an inferred palette, as hex by key. `blocks` replace the palette's own blocks. For a
 * key under `workbench`, the result is the colour that the entry overrides.
 */
export type WorkbenchBuilder = (
  blocks: Partial<Pick<InferredPalette, 'ui' | 'workbench'>>,
) => ReadonlyMap<string, string>;

/**
 * Reads a palette's text as `build` will, so that whatever is measured on it holds for the written file. The result
 * gives the theme of a name, or else the first.
 */
export function palettesFromText(text: string): (name?: string) => Palette {
  const { themes } = loadPalette('imported.palette.jsonc', () => text);
  return (name) => {
    const palette = themes.find((theme) => name === undefined || theme.name === name);
    if (!palette) throw new TypeError('a palette that loads has a theme');
    return palette;
  };
}

export const paletteFromText = (text: string, name?: string): Palette => palettesFromText(text)(name);

export const paletteOf = (inferred: InferredPalette): Palette => paletteFromText(unnamedText(inferred));

const tokenColorsOf = (palette: Palette): TokenColorRule[] =>
  buildTokenColors(palette, stylerOf(palette)).map(({ value }) => value);

/** A painter for only the TextMate layer of an inferred palette. The semantic layer takes far longer to build. */
export function textmatePainter(inferred: InferredPalette): Painter {
  const palette = paletteOf(inferred);
  const value = {
    colors: { 'editor.foreground': toHex(palette.ui.foreground) },
    tokenColors: tokenColorsOf(palette),
  };
  return new Painter(themeFromDocument({ file: palette.file, value, locate: () => palette.location }, palette));
}

/** Builds the token colours once, for a search that changes only workbench colours. */
export function workbenchBuilder(inferred: InferredPalette): WorkbenchBuilder {
  const tokenStyles = [
    ...tokenColorsOf(paletteOf(inferred)).map(({ settings }) => settings),
    ...inferred.tokens.values(),
  ];
  return (blocks) => {
    const derived = workbenchFor(paletteOf({ ...inferred, ...blocks }), tokenStyles);
    return new Map([...derived].map(([key, { color }]) => [key, toHex(color)]));
  };
}
