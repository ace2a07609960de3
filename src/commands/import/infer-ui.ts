import { type Color, fromHex, toHex, toOklch } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { hueDistance } from '../../core/color/mix.js';
import type { UiKey } from '../../core/palette/ui.js';
import type { Painter } from '../../core/vscode/painter.js';
import { addWeight, heaviest } from './weights.js';

/** A `ui` colour, with the workbench key that it was read from. */
export interface UiReading {
  hex: string;
  key: string;
}

interface Source {
  /** The most reliable first. */
  keys: readonly string[];
  isSuitable?(color: Color, background: Color): boolean;
}

const isVisible = (color: Color): boolean => color.alpha > 0;
const isColorful = (color: Color): boolean => color.alpha === 1 && toOklch(color).c > 0.04;
const nearHue =
  (hue: number, tolerance: number) =>
  (color: Color): boolean =>
    isColorful(color) && hueDistance(toOklch(color).h, hue) <= tolerance;

const SOURCES: Readonly<Partial<Record<UiKey, Source>>> = {
  surface: { keys: ['sideBar.background', 'activityBar.background'], isSuitable: ({ alpha }) => alpha === 1 },
  error: { keys: ['editorError.foreground', 'errorForeground', 'terminal.ansiRed'], isSuitable: nearHue(20, 50) },
  warning: {
    keys: ['editorWarning.foreground', 'list.warningForeground', 'terminal.ansiYellow'],
    isSuitable: nearHue(80, 45),
  },
  success: {
    keys: ['gitDecoration.addedResourceForeground', 'terminal.ansiGreen', 'editorGutter.addedBackground'],
    isSuitable: nearHue(150, 50),
  },
  info: {
    keys: ['editorInfo.foreground', 'editorGutter.modifiedBackground', 'terminal.ansiBlue'],
    isSuitable: nearHue(240, 55),
  },
  // `muted` is used unchanged for secondary text, so it needs enough contrast. Line numbers are often too faint.
  muted: { keys: ['descriptionForeground'], isSuitable: (color, background) => contrast(color, background) >= 4.5 },
  border: {
    keys: ['sideBar.border', 'panel.border', 'editorGroup.border'],
    isSuitable: (color) => isVisible(color) && !isColorful(color),
  },
  cursor: { keys: ['editorCursor.foreground'] },
  lineHighlight: { keys: ['editor.lineHighlightBackground'] },
  selection: { keys: ['editor.selectionBackground'] },
  find: { keys: ['editor.findMatchBackground'] },
};

const ACCENT_KEYS = [
  'focusBorder',
  'button.background',
  'activityBarBadge.background',
  'progressBar.background',
  'textLink.foreground',
  'list.highlightForeground',
  'activityBar.activeBorder',
  'panelTitle.activeBorder',
  'tab.activeBorderTop',
  'editorCursor.foreground',
];

/** The most common colour among the accent keys, or else the first colourful one of `inCode`. */
function accentOf(kept: ReadonlyMap<string, string>, inCode: readonly string[]): string | undefined {
  const votes = new Map<string, number>();
  for (const hex of ACCENT_KEYS.flatMap((key) => kept.get(key) ?? [])) addWeight(votes, hex, 1);
  const colorful = (hex: string): boolean => isColorful(fromHex(hex));
  return heaviest(new Map([...votes].filter(([hex]) => colorful(hex)))) ?? inCode.find(colorful);
}

/** The three colours that every imported palette sets. `inCode` holds candidates for the accent, best first. */
export function basicUi(
  painter: Painter,
  kept: ReadonlyMap<string, string>,
  inCode: readonly string[],
): Map<UiKey, string> {
  const accent = accentOf(kept, inCode);
  const ui = new Map<UiKey, string>([
    ['background', toHex(painter.workbench.editorBackground)],
    ['foreground', painter.plain.color],
  ]);
  return accent ? ui.set('accent', accent) : ui;
}

/** Reads one of the other `ui` colours from the theme's workbench keys, if one of them is suitable. */
export function readUi(name: UiKey, kept: ReadonlyMap<string, string>, background: Color): UiReading | undefined {
  const { keys = [], isSuitable = isVisible } = SOURCES[name] ?? {};
  return keys
    .map((key) => ({ key, hex: kept.get(key) ?? '' }))
    .find(({ hex }) => hex && isSuitable(fromHex(hex), background));
}
