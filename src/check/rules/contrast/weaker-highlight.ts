import { type Color, quantize, withAlpha } from '../../../core/color/color.js';
import { composite, contrast, distance } from '../../../core/color/contrast.js';
import { bisect } from '../../../core/color/nearest.js';
import { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { backgroundOf } from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import { themeStart } from '../../workbench-cause.js';
import { type Failure, layersOf } from './code-failures.js';
import { TOO_STRONG } from './ratio.js';

/** The OKLab distance from the editor that a weakened highlight keeps, so that it is still easy to see. */
const STILL_VISIBLE = 0.045;

/** The background of a widget must cover the text under it, and need not differ from the editor's. */
export function isWidgetBackground(key: string, { alpha }: Color): boolean {
  return alpha === 1 && /^(peekViewEditor\.background|editorHoverWidget|editorStickyScroll\.|notebook\.)/.test(key);
}

/** A colour at a share of its opacity. With a `background`, the opaque result of drawing it on that background. */
export function weakened(color: Color, share: number, background?: Color): Color {
  const thinner = withAlpha(color, color.alpha * share);
  return background ? quantize(composite(background, thinner)) : thinner;
}

export interface WeakerHighlight {
  color: Color;
  /** False where the highlight would have to be too faint to see before every colour passed on it. */
  isEnough: boolean;
}

/**
 * Weakens the colour that `keys` share, just enough that all `failures` pass. `undefined` if it is faint already. Token
 * colours in `replaced` get their own replacement, so they need only a highlight that is not too strong.
 */
export function weakerHighlight(
  context: CheckContext,
  keys: readonly string[],
  failures: readonly Failure[],
  replaced: ReadonlySet<string>,
): WeakerHighlight | undefined {
  const { theme, painter } = context;
  const { editorBackground } = painter.workbench;
  const original = painter.workbench.get(keys[0] ?? '') ?? editorBackground;
  const isWidget = keys.every((key) => isWidgetBackground(key, original));
  const at = (share: number): Color => weakened(original, share, isWidget ? editorBackground : undefined);

  const colors = new Map(theme.colors);
  const passes = (share: number): boolean => {
    for (const key of keys) colors.set(key, { color: at(share), location: themeStart(context) });
    const workbench = new WorkbenchColors({ type: theme.type, colors });
    return failures.every(({ tokenColor, on, uses }) => {
      const ratio = contrast(tokenColor.color, backgroundOf(workbench, layersOf(on.surface)));
      const isSound =
        replaced.has(tokenColor.hex) && contrast(tokenColor.color, editorBackground) / ratio <= TOO_STRONG;
      return isSound || uses.every((use) => ratio >= use.text);
    });
  };
  const isVisible = (share: number): boolean =>
    isWidget || distance(composite(editorBackground, at(share)), editorBackground) >= STILL_VISIBLE;

  if (!isVisible(1)) return undefined;
  const least = bisect(0, 1, 0.005, isVisible);
  const isEnough = passes(least);
  return { color: at(isEnough ? bisect(1, least, 0.005, passes) : least), isEnough };
}
