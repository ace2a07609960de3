import { type Color, withAlpha } from '../../color/color.js';
import { contrast, isDark } from '../../color/contrast.js';
import type { Location } from '../../input/problem.js';
import {
  type Basis,
  backgroundExtremeOf,
  type DerivedColor,
  ICON_RATIO,
  readable,
} from '../../ui-colors/derived-color.js';
import { WorkbenchColors } from '../../vscode/workbench/colors.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../vscode/workbench/text-pairs.js';

/** One place where a text key is drawn, and the contrast that it needs there. */
interface DrawnText {
  background: Color;
  ratio: number;
  opacity: number;
  label: string;
}

/** Moves each derived text colour that cannot be read on a background which the author chose. */
export function refitText(
  colors: Map<string, DerivedColor>,
  overrides: ReadonlyMap<string, Color>,
  basis: Basis,
): void {
  const workbench = new WorkbenchColors({ type: basis.type, colors: asThemeColors(colors, overrides) });
  const needs = new Map<string, [DrawnText, ...DrawnText[]]>();
  for (const pair of [...TEXT_PAIRS, ...TERMINAL_PAIRS, ...pairsByName(colors, overrides)]) {
    const drawn = drawPair(workbench, pair);
    if (!drawn || overrides.has(drawn.textKey) || isFixed(drawn.textKey, drawn.background)) continue;
    const { kind, label, opacity = 1 } = pair;
    const needsLess = kind === 'icon' || pair.decorative || (kind === 'dim' && opacity < 1);
    const need = { background: drawn.background, ratio: needsLess ? ICON_RATIO : basis.ratio, opacity, label };
    const known = needs.get(drawn.textKey);
    if (known) known.push(need);
    else needs.set(drawn.textKey, [need]);
  }
  for (const [key, keyNeeds] of needs) {
    const derived = colors.get(key);
    if (derived && !passes(derived, keyNeeds)) colors.set(key, bestFit(mirrored(derived, keyNeeds, basis), keyNeeds));
  }
}

/** The share of the possible contrast that mirrored text may have, so that it keeps its hue. */
const MAX_MIRRORED_SHARE = 0.8;

/** Text that goes from dark to light, or back, keeps the contrast that it had, so that active and dim text still differ. */
function mirrored(derived: DerivedColor, needs: readonly [DrawnText, ...DrawnText[]], basis: Basis): DerivedColor {
  const [main] = needs;
  const isReversed = ({ background }: DrawnText): boolean => isDark(background) !== basis.dark;
  const before = contrast(derived.color, basis.background);
  if (before < basis.ratio || !needs.every(isReversed)) return derived;
  const possible = contrast(backgroundExtremeOf(basis), main.background);
  return moveFor(derived, { ...main, ratio: Math.floor(Math.min(before, possible * MAX_MIRRORED_SHARE)) });
}

/**
 * VS Code draws some keys on both a dark side bar and a light editor, where no colour has 4.5:1 on both. The place
 * where the key is seen most then comes first, and the others get 3:1 if they can.
 */
function bestFit(derived: DerivedColor, needs: readonly [DrawnText, ...DrawnText[]]): DerivedColor {
  const [main] = needs;
  const isAlike = ({ background }: DrawnText): boolean => isDark(background) === isDark(main.background);
  const relaxed = (keeps: (need: DrawnText) => boolean): DrawnText[] =>
    needs.map((need) => (keeps(need) ? need : { ...need, ratio: ICON_RATIO }));
  const attempts: (readonly DrawnText[])[] = [
    needs,
    relaxed(isAlike),
    relaxed((need) => need === main),
    relaxed(() => false),
    needs.filter(isAlike),
  ];
  for (const attempt of attempts) {
    // Only the last step decides the colour, so the derivation names only the last step.
    const moved = attempt.reduce((last, need) => {
      const next = moveFor({ ...derived, color: last.color }, need);
      return next.color === last.color ? last : next;
    }, derived);
    if (passes(moved, attempt)) return moved;
  }
  return moveFor(derived, main);
}

const asDrawn = (color: Color, { opacity }: DrawnText): Color => withAlpha(color, color.alpha * opacity);

function passes({ color }: DerivedColor, needs: readonly DrawnText[]): boolean {
  return needs.every((need) => contrast(asDrawn(color, need), need.background) >= need.ratio);
}

function moveFor(derived: DerivedColor, need: DrawnText): DerivedColor {
  const drawn = { ...derived, color: asDrawn(derived.color, need) };
  const moved = readable(drawn, [need.background], need.ratio, `the background of ${need.label}`);
  return moved === drawn ? derived : { ...moved, color: withAlpha(moved.color, derived.color.alpha) };
}

/** Keys that are never moved: the editor's text stays as written, and a dark terminal's black is a background. */
function isFixed(key: string, background: Color): boolean {
  return key === 'editor.foreground' || (key === 'terminal.ansiBlack' && isDark(background));
}

/** Pairs that the tables may lack, found by name: `agentsPanel.background` with `agentsPanel.foreground`. */
function pairsByName(colors: ReadonlyMap<string, DerivedColor>, overrides: ReadonlyMap<string, Color>): TextPair[] {
  const ownColors = new Set(overrides.values());
  const followers = [...colors].filter(([, { color }]) => ownColors.has(color)).map(([key]) => key);
  return [...overrides.keys(), ...followers].flatMap((key) => {
    const text = key.replace(/\.background$/, '.foreground').replace(/Background$/, 'Foreground');
    const isText = text !== key && colors.has(text) && !/Cursor|^surface\./.test(key);
    return isText ? [{ label: key, text, layers: [key], kind: 'text' }] : [];
  });
}

const NOWHERE: Location = { file: '', line: 1, column: 1 };

function asThemeColors(
  colors: ReadonlyMap<string, DerivedColor>,
  overrides: ReadonlyMap<string, Color>,
): Map<string, { color: Color; location: Location }> {
  const all = new Map<string, { color: Color; location: Location }>();
  for (const [key, { color }] of colors) all.set(key, { color, location: NOWHERE });
  for (const [key, color] of overrides) all.set(key, { color, location: NOWHERE });
  return all;
}
