import { toHex } from '../color/color.js';
import { contrast, reachContrast } from '../color/contrast.js';
import { visibleText } from '../files/escape.js';
import type { Painter } from '../vscode/painter.js';
import { groundOf, inkOf, SURFACES, type Surface } from '../vscode/surfaces.js';
import { drawPair, TERMINAL_PAIRS } from '../vscode/text-pairs.js';
import { isHighContrast } from '../vscode/theme.js';
import type { WorkbenchColors } from '../vscode/workbench-colors.js';
import { workbenchKeys } from '../vscode/workbench-keys.js';
import type { Look, SurfaceLook } from './window/content.js';

function hexOf(workbench: WorkbenchColors, key: string | undefined): string | undefined {
  const color = key === undefined ? undefined : workbench.get(key);
  return color && toHex(color);
}

function borderOf(workbench: WorkbenchColors, { name, borders: [key] }: Surface): string | undefined {
  // The current line loses its default border once it has a fill, and a changed line has one only in high contrast.
  if (name === 'currentLine' && workbench.get('editor.lineHighlightBackground')?.alpha) {
    return key && workbench.isSet(key) ? hexOf(workbench, key) : undefined;
  }
  const isDiffLine = name === 'insertedLine' || name === 'removedLine';
  return isDiffLine && !isHighContrast(workbench.type) ? undefined : hexOf(workbench, key);
}

function surfaceLook(workbench: WorkbenchColors, surface: Surface): SurfaceLook {
  return {
    fill: toHex(groundOf(workbench, surface.layers)),
    ink: hexOf(workbench, inkOf(workbench, surface)),
    border: borderOf(workbench, surface),
  };
}

/** The default of `terminal.integrated.minimumContrastRatio`. */
const TERMINAL_CONTRAST = 4.5;

/** The terminal moves faint text towards black or white until it reads. The colours here are close to its own. */
function terminalText(workbench: WorkbenchColors): Look['terminalText'] {
  const pairs = TERMINAL_PAIRS.flatMap((pair) => drawPair(workbench, pair) ?? []);
  const faint = pairs.filter(({ text, ground }) => contrast(text, ground) < TERMINAL_CONTRAST);
  return Object.fromEntries(
    faint.map(({ textKey, text, ground }) => [textKey, toHex(reachContrast(text, ground, TERMINAL_CONTRAST))]),
  );
}

export function lookOf({ theme, workbench }: Painter): Look {
  const colors = Array.from(workbenchKeys().keys(), (key) => [key, hexOf(workbench, key)]);
  const surfaces = SURFACES.map((surface) => [surface.name, surfaceLook(workbench, surface)]);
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
