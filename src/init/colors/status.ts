import { confusionOf } from '../../check/distinct/perception.js';
import { BLACK, type Color, toHex, WHITE } from '../../color/color.js';
import { contrast, distance } from '../../color/contrast.js';
import { completeUi, textRatioOf } from '../../palette/ui.js';
import { isDarkType, type ThemeType } from '../../vscode/theme.js';
import type { Ink } from './ink.js';
import { APART, solveInks } from './solve.js';

const STATUS_INKS = {
  error: { tone: 'colorful', hue: 24, chroma: 0.15, roles: ['deleted'] },
  warning: { tone: 'colorful', hue: 85, chroma: 0.13, roles: ['changed'] },
  success: { tone: 'colorful', hue: 165, chroma: 0.12, roles: ['inserted'] },
} as const satisfies Record<string, Ink>;

/** The derived colours may be a little dimmer than the code, where that has `AMPLE` times the contrast that it needs. */
const [SLACK, AMPLE] = [0.97, 1.2];

/**
 * The status colours also colour patches. On most backgrounds the derived ones do, and this gives none; on the rest it
 * gives `ui` entries that are as readable as `code`, and that colour-blind readers can tell apart.
 */
export function statusColorsFor(ground: Color, type: ThemeType, code: readonly Color[]): Record<string, string> {
  const { error, warning, success } = completeUi(
    { background: ground, foreground: isDarkType(type) ? WHITE : BLACK },
    type,
  );
  const dimmest = (colors: readonly Color[]): number => Math.min(...colors.map((color) => contrast(color, ground)));
  const areApart = distance(error, success) >= APART && !confusionOf(error, success, APART);
  const needed = dimmest(code) * (dimmest(code) >= textRatioOf(type) * AMPLE ? SLACK : 1);
  if (areApart && dimmest([error, warning, success]) >= needed) return {};
  const keys = Object.keys(STATUS_INKS);
  const colors = solveInks(Object.values(STATUS_INKS), ground, type)?.colors ?? [];
  return Object.fromEntries(colors.map((color, index) => [keys[index], toHex(color)]));
}
