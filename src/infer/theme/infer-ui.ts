import { type Color, fromHex, toHex, toOklch, withAlpha } from '../../core/color/color.js';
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

interface UiKeySources {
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

const SOURCES: Readonly<Partial<Record<UiKey, UiKeySources>>> = {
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

/** Where the accent is read from, best first. Borders come last, since many themes make them dim on purpose. */
const ACCENT_KEYS: readonly (readonly string[])[] = [
  ['button.background'],
  [
    'activityBarBadge.background',
    'progressBar.background',
    'textLink.foreground',
    'list.highlightForeground',
    'editorCursor.foreground',
  ],
  ['focusBorder', 'activityBar.activeBorder', 'panelTitle.activeBorder', 'tab.activeBorderTop'],
];
/** Below this contrast with the editor, a colour is a shade of the background and not an accent. */
const MIN_ACCENT_CONTRAST = 1.5;

/**
 * The most common suitable colour in the first group of `ACCENT_KEYS` that has any. Failing that, the first suitable
 * colour of `inCode`.
 */
function accentOf(kept: ReadonlyMap<string, string>, inCode: readonly string[], background: Color): string | undefined {
  // A key may have the accent at a lower opacity.
  const suitable = (hex: string | undefined): string[] => {
    if (!hex || !isVisible(fromHex(hex))) return [];
    const color = withAlpha(fromHex(hex), 1);
    return isColorful(color) && contrast(color, background) >= MIN_ACCENT_CONTRAST ? [toHex(color)] : [];
  };
  for (const keys of ACCENT_KEYS) {
    const votes = new Map<string, number>();
    for (const hex of keys.flatMap((key) => suitable(kept.get(key)))) addWeight(votes, hex, 1);
    if (votes.size > 0) return heaviest(votes);
  }
  return inCode.flatMap(suitable)[0];
}

/** The three colours that every imported palette sets. `inCode` holds candidates for the accent, best first. */
export function basicUi(
  painter: Painter,
  kept: ReadonlyMap<string, string>,
  inCode: readonly string[],
): Map<UiKey, string> {
  const accent = accentOf(kept, inCode, painter.workbench.editorBackground);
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
