import { toHex } from '../color/color.js';
import { visibleText } from '../report/html-text.js';
import type { Painter } from '../vscode/painter.js';
import { groundOf, inkOf, SURFACES, type Surface } from '../vscode/surfaces.js';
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

export function lookOf({ theme, workbench }: Painter): Look {
  const colors = Array.from(workbenchKeys().keys(), (key) => [key, hexOf(workbench, key)]);
  const surfaces = SURFACES.map((surface) => [surface.name, surfaceLook(workbench, surface)]);
  return {
    name: visibleText(theme.name),
    type: theme.type,
    colors: Object.fromEntries(colors.filter(([, color]) => color)),
    surfaces: Object.fromEntries(surfaces),
    brackets: [1, 2, 3, 4, 5, 6].flatMap((level) => {
      const color = workbench.get(`editorBracketHighlight.foreground${level}`);
      return color?.alpha ? toHex(color) : [];
    }),
  };
}
