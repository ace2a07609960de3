import { BLACK, type Color, WHITE, withAlpha } from '../../color/color.js';
import { isDark } from '../../color/contrast.js';
import type { Location } from '../../input/problem.js';
import { type Basis, type DerivedColor, flatten, ICON_RATIO, readable } from '../../ui-colors/derived-color.js';
import { WorkbenchColors } from '../../vscode/workbench/colors.js';
import { defaultOf } from '../../vscode/workbench/keys.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../vscode/workbench/text-pairs.js';

type Colors = Map<string, DerivedColor>;
type WorkbenchBlock = ReadonlyMap<string, Color>;

/**
 * Where VS Code has a key follow another, and both were derived alike, an override of the one carries to the other:
 * the gutter stays the colour of the editor, and a sticky row the colour of its side bar.
 */
export function followOverrides(colors: Colors, overrides: WorkbenchBlock, { type }: Basis): void {
  const before = new Map(colors);
  for (const [key, derived] of before) {
    let leader = defaultOf(key, type);
    while (typeof leader === 'string' && before.get(leader) === derived && !overrides.has(leader)) {
      leader = defaultOf(leader, type);
    }
    if (typeof leader !== 'string' || before.get(leader) !== derived) continue;
    const color = overrides.get(leader);
    // A key that must be translucent cannot follow one that need not be.
    if (color && (color.alpha < 1 || derived.color.alpha === 1)) {
      colors.set(key, { color, how: `the palette's ${leader}, which this key follows`, from: derived.from });
    }
  }
}

/** A button has one text colour for both of its states, so its hovered background must stay close to the plain one. */
const HOVERED_BUTTONS = {
  'button.background': 'button.hoverBackground',
  'button.secondaryBackground': 'button.secondaryHoverBackground',
  'extensionButton.background': 'extensionButton.hoverBackground',
  'extensionButton.prominentBackground': 'extensionButton.prominentHoverBackground',
};

export function followButtons(colors: Colors, overrides: WorkbenchBlock, { background, type }: Basis): void {
  for (const [plain, hovered] of Object.entries(HOVERED_BUTTONS)) {
    const fill = flatten(background, overrides.get(plain) ?? colors.get(plain)?.color ?? background);
    const isTheAuthors = overrides.has(plain) || overrides.has(String(defaultOf(plain, type)));
    if (!isTheAuthors) continue;
    const color = flatten(fill, withAlpha(isDark(fill) ? BLACK : WHITE, 0.14));
    colors.set(hovered, { color, how: `${plain}, moved a little away from its text`, from: 'accent' });
  }
}

/** Moves each derived text colour that cannot be read on a background which the author chose. */
export function refitText(colors: Colors, overrides: WorkbenchBlock, basis: Basis): void {
  const { type, ratio } = basis;
  const workbench = new WorkbenchColors({ type, colors: asThemeColors(colors, overrides) });
  const needs = new Map<string, { backgrounds: Color[]; ratio: number; label: string }>();
  for (const pair of [...TEXT_PAIRS, ...TERMINAL_PAIRS, ...textPairsOf(colors, overrides)]) {
    const drawn = drawPair(workbench, pair);
    if (!drawn || overrides.has(drawn.textKey) || isFixed(drawn.textKey, basis)) continue;
    const need = needs.get(drawn.textKey) ?? { backgrounds: [], ratio: ICON_RATIO, label: pair.label };
    need.backgrounds.push(drawn.background);
    if (pair.kind !== 'icon') need.ratio = ratio;
    needs.set(drawn.textKey, need);
  }
  for (const [key, need] of needs) {
    const derived = colors.get(key);
    if (derived) colors.set(key, readable(derived, need.backgrounds, need.ratio, `the background of ${need.label}`));
  }
}

/** The editor's text is as the author wrote it, and a dark terminal's black is a background. */
function isFixed(key: string, { dark }: Basis): boolean {
  return key === 'editor.foreground' || (dark && key === 'terminal.ansiBlack');
}

/** Any overridden background whose key has a twin for text, such as `banner.background` and `banner.foreground`. */
function textPairsOf(colors: Colors, overrides: WorkbenchBlock): TextPair[] {
  return [...overrides.keys()].flatMap((key) => {
    const text = key.replace(/\.background$/, '.foreground').replace(/Background$/, 'Foreground');
    const isText = text !== key && colors.has(text) && !/Cursor/.test(key);
    return isText ? [{ label: key, text, layers: [key], kind: 'text' }] : [];
  });
}

const NOWHERE: Location = { file: '', line: 1, column: 1 };

function asThemeColors(colors: Colors, overrides: WorkbenchBlock): Map<string, { color: Color; location: Location }> {
  const all = new Map<string, { color: Color; location: Location }>();
  for (const [key, { color }] of colors) all.set(key, { color, location: NOWHERE });
  for (const [key, color] of overrides) all.set(key, { color, location: NOWHERE });
  return all;
}
