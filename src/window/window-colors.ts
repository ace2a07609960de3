import { layersOf } from '../check/rules/contrast/code-failures.js';
import { toHex } from '../core/color/color.js';
import { contrast, reachContrast } from '../core/color/contrast.js';
import { visibleText } from '../core/text/escape.js';
import type { Painter } from '../core/vscode/painter.js';
import { isHighContrast } from '../core/vscode/theme.js';
import type { WorkbenchColors } from '../core/vscode/workbench/colors.js';
import { workbenchKeys } from '../core/vscode/workbench/keys.js';
import {
  backgroundOf,
  foregroundKeyOf,
  SURFACES,
  type Surface,
  type SurfaceName,
  surfaceNamed,
} from '../core/vscode/workbench/surfaces.js';
import { drawPair, TERMINAL_PAIRS } from '../core/vscode/workbench/text-pairs.js';
import type { SurfaceColors, WindowColors } from './parts/content.js';

function hexOf(workbench: WorkbenchColors, key: string | undefined): string | undefined {
  const color = key === undefined ? undefined : workbench.get(key);
  return color && toHex(color);
}

function borderOf(workbench: WorkbenchColors, { name, borders: [key] }: Surface): string | undefined {
  // The current line loses its default border once it has a fill, and a changed line has one only in high contrast.
  if (key === 'editor.lineHighlightBorder' && workbench.get('editor.lineHighlightBackground')?.alpha) {
    return workbench.isSet(key) ? hexOf(workbench, key) : undefined;
  }
  const isDiffLine = name === 'insertedLine' || name === 'removedLine';
  return isDiffLine && !isHighContrast(workbench.type) ? undefined : hexOf(workbench, key);
}

/** VS Code draws each kind of find match in the text colour that is documented for the other kind. */
const TAKES_TEXT_OF: Readonly<Record<string, SurfaceName>> = { find: 'otherFinds', otherFinds: 'find' };

function surfaceColorsOf(workbench: WorkbenchColors, surface: Surface): SurfaceColors {
  const swapped = TAKES_TEXT_OF[surface.name];
  const foregroundKey = foregroundKeyOf(workbench, swapped ? surfaceNamed(swapped) : surface);
  return {
    fill: toHex(backgroundOf(workbench, layersOf(surface))),
    fillAlone: surface.beneath && toHex(backgroundOf(workbench, surface.layers)),
    key: surface.layers.at(-1),
    foreground: hexOf(workbench, foregroundKey),
    foregroundKey,
    border: borderOf(workbench, surface),
  };
}

/** The default of `terminal.integrated.minimumContrastRatio`. */
const TERMINAL_CONTRAST = 4.5;

/** The terminal moves low-contrast text towards black or white until it is readable. This approximates its result. */
function terminalText(workbench: WorkbenchColors): WindowColors['terminalText'] {
  const pairs = TERMINAL_PAIRS.flatMap((pair) => drawPair(workbench, pair) ?? []);
  const lowContrast = pairs.filter(({ text, background }) => contrast(text, background) < TERMINAL_CONTRAST);
  return Object.fromEntries(
    lowContrast.map(({ textKey, text, background }) => [
      textKey,
      toHex(reachContrast(text, background, TERMINAL_CONTRAST)),
    ]),
  );
}

export function windowColorsOf({ theme, workbench }: Painter): WindowColors {
  const colors = Array.from(workbenchKeys().keys(), (key) => [key, hexOf(workbench, key)]);
  const surfaces = SURFACES.map((surface) => [surface.name, surfaceColorsOf(workbench, surface)]);
  return {
    name: visibleText(theme.name),
    type: theme.type,
    colors: Object.fromEntries(colors.filter(([, color]) => color)),
    surfaces: Object.fromEntries(surfaces),
    terminalText: terminalText(workbench),
    brackets: [1, 2, 3, 4, 5, 6].flatMap((level) => {
      const color = workbench.get(`editorBracketHighlight.foreground${level}`);
      return color?.alpha ? toHex(color) : [];
    }),
  };
}
