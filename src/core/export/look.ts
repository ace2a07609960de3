import { BLACK, type Color, fromHex, toHex, WHITE } from '../color/color.js';
import { composite } from '../color/contrast.js';
import type { Painter } from '../vscode/painter.js';
import { type FontFlag, fontFlagsOf, isDarkType, type Style } from '../vscode/theme.js';

/** How a port draws one of its names: `{ fg: '#c8a8ff', fonts: ['italic'] }`. `wavy` is the colour of a wavy underline. */
export interface Look {
  fg?: string;
  bg?: string;
  wavy?: string;
  fonts: readonly FontFlag[];
}

export const sameLook = (a: Look, b: Look): boolean =>
  a.fg === b.fg && a.bg === b.bg && a.wavy === b.wavy && a.fonts.join() === b.fonts.join();

export function editorBackgroundOf({ theme, workbench }: Painter): Color {
  const under = isDarkType(theme.type) ? BLACK : WHITE;
  return composite(under, workbench.get('editor.background') ?? under);
}

/** Blends a colour of code with the editor's background, because most programs refuse or drop an alpha. */
export function opaqueOn(painter: Painter): (hex: string) => string {
  const background = editorBackgroundOf(painter);
  return (hex) => (hex.length === 7 ? hex : toHex(composite(background, fromHex(hex))));
}

export function lookMaker(painter: Painter): (style: Style) => Look {
  const opaque = opaqueOn(painter);
  return ({ color, font }) => ({ fg: color ? opaque(color) : undefined, fonts: fontFlagsOf(font) });
}
