/** The colours that lie behind text in a converted theme. */
import { type Color, clamp, fromOklch, toOklch, WHITE } from '../../core/color/color.js';
import { contrast, isDark } from '../../core/color/contrast.js';
import type { WrittenUi } from '../../core/palette/ui.js';
import { isHighContrast, type ThemeType } from '../../core/vscode/theme.js';
import { GREY } from './inks.js';

/** With less contrast than this on the background, a colour or a grey is a surface or a line, and not text. */
const FAINT = { color: 2, grey: 3.5 };
/** A background with less chroma than this has no hue of its own. */
const NEUTRAL = 0.005;

export const isSurface = (color: Color, background: Color): boolean =>
  contrast(color, background) < (toOklch(color).c < GREY ? FAINT.grey : FAINT.color);

/** A background of this type, with a little of the old theme's hue. */
export function backgroundFor(type: ThemeType, { background, foreground }: WrittenUi): Color {
  const { l, ...own } = toOklch(background);
  // Cream text on neutral grey gives cream paper, and blue-grey text on any paper gives a blue-grey night.
  const text = toOklch(foreground);
  const takesText = !isHighContrast(type) && (own.c < NEUTRAL || (type === 'dark' && text.c > 2 * NEUTRAL));
  const { c, h } = takesText ? { c: text.c * 0.5, h: text.h } : own;
  // Near black, yellow turns to mud. Near white it is cream, and takes more chroma than the other hues.
  const warmth = Math.max(0, Math.cos(((h - 85) * Math.PI) / 180));
  if (type === 'hcLight') return WHITE;
  if (type === 'hcDark') return fromOklch({ l: Math.min(l, 0.14), c: Math.min(c * 0.6, 0.02), h });
  if (type === 'dark') return fromOklch({ l: 0.235, c: Math.min(c * 1.6, 0.03 - 0.02 * warmth), h });
  return fromOklch({ l: 0.986, c: Math.min(c * 0.6, 0.007 + 0.011 * warmth ** 8), h });
}

/** Surfaces that are this near the background, in lightness, are the window's frame. */
const FRAME_STEP = 0.04;

/** A surface that stands out from the new background as this one does from the old. */
export function moveSurface(color: Color, old: Color, background: Color): Color {
  const [{ l, c, h }, from, to] = [toOklch(color), toOklch(old), toOklch(background)];
  const step = Math.abs(l - from.l);
  if (!isDark(background)) return fromOklch({ l: to.l - step * 0.6, c: Math.min(c * 0.6, to.c + step * 0.25), h });
  const isFrame = step < FRAME_STEP && l < from.l;
  return fromOklch({ l: clamp(to.l + (isFrame ? -step : step * 1.15)), c: Math.min(c * 1.3, to.c + step * 0.4), h });
}
