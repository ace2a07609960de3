import {
  type Color as AnyColor,
  convertOklabToLrgb,
  convertRgbToLrgb,
  convertRgbToOklab,
  type Lrgb,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  type Oklab,
  parse,
  parseHex,
  useMode as registerMode,
} from 'culori/fn';

/** An sRGB colour; every channel runs from 0 to 1. */
export interface Color {
  readonly mode: 'rgb';
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

/** Lightness from 0 to 1, chroma from 0 to about 0.37, hue in degrees (0 for a grey). */
export interface Oklch {
  readonly l: number;
  readonly c: number;
  readonly h: number;
}

const toRgb = registerMode(modeRgb);
const toCuloriOklch = registerMode(modeOklch);
const anyToOklab = registerMode(modeOklab);
// Registering a mode lets `parse` read its CSS syntax.
for (const mode of [
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeP3,
  modeA98,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
]) {
  registerMode(mode as typeof modeHsl);
}

export const toOklab: (color: Color) => Oklab = convertRgbToOklab;
export const toLinear: (color: Color) => Lrgb = convertRgbToLrgb;

export const clamp = (value: number, low = 0, high = 1): number => Math.min(high, Math.max(low, value));
const toByte = (channel: number): number => Math.round(clamp(channel) * 255);

export function rgb(r: number, g: number, b: number, alpha = 1): Color {
  return { mode: 'rgb', r, g, b, alpha };
}

/** Rounds to what a hex colour can hold, so that what is measured is what gets written. */
export function quantize({ r, g, b, alpha }: Color): Color {
  return rgb(toByte(r) / 255, toByte(g) / 255, toByte(b) / 255, toByte(alpha) / 255);
}

/** Brings a colour of any culori mode into sRGB by reducing chroma, which keeps its lightness and hue. */
function intoGamut(color: AnyColor): Color {
  const direct = toRgb(color);
  // Half an 8-bit step of tolerance: a round trip through OKLCH leaves pure colours just outside the gamut.
  const fits = [direct.r, direct.g, direct.b].every((channel) => channel > -0.002 && channel < 1.002);
  const { r = 0, g = 0, b = 0 } = fits ? direct : toRgb(withChromaThatFits(anyToOklab(color)));
  return quantize(rgb(r, g, b, color.alpha ?? 1));
}

/** Bisects as culori's `clampChroma` does, but in linear light: several times faster, and every solver calls it. */
function withChromaThatFits({ l, a = 0, b = 0 }: Oklab): Oklab {
  let [fits, tooMuch] = [0, 1];
  for (let step = 0; step < 13; step++) {
    const share = (fits + tooMuch) / 2;
    const linear = convertOklabToLrgb({ l, a: a * share, b: b * share });
    if (Math.min(linear.r, linear.g, linear.b) >= 0 && Math.max(linear.r, linear.g, linear.b) <= 1) fits = share;
    else tooMuch = share;
  }
  return { mode: 'oklab', l, a: a * fits, b: b * fits };
}

/** The highest chroma that sRGB has at this lightness and hue. */
export function mostChroma(l: number, h: number): number {
  const angle = (h * Math.PI) / 180;
  const { a, b } = withChromaThatFits({ mode: 'oklab', l, a: 0.4 * Math.cos(angle), b: 0.4 * Math.sin(angle) });
  return Math.hypot(a, b);
}

/** Parses any CSS colour. Returns `undefined` for other text. */
export function tryParseCss(text: string): Color | undefined {
  const trimmed = text.trim().toLowerCase();
  // culori also reads "fab" as "#fab", and colour spaces of its own such as `color(--hsv ...)`. CSS does not.
  if (/^[0-9a-f]+$|--/.test(trimmed)) return undefined;
  try {
    const parsed = parse(trimmed);
    if (!parsed) return undefined;
    const color = intoGamut(parsed.mode === 'rgb' ? clampChannels(parsed) : parsed);
    return Number.isNaN(color.r + color.g + color.b + color.alpha) ? undefined : color;
  } catch {
    // culori throws on some malformed functions instead of returning `undefined`.
    return undefined;
  }
}

function clampChannels({ r = 0, g = 0, b = 0, alpha = 1 }: Partial<Color>): Color {
  return rgb(clamp(r), clamp(g), clamp(b), alpha);
}

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`: the only colours that a theme file may hold. */
export function isHex(text: string): boolean {
  return /^#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.test(text);
}

export function fromHex(hex: string): Color {
  const parsed = isHex(hex) ? parseHex(hex) : undefined;
  if (!parsed) throw new TypeError(`not a hex colour: ${hex}`);
  return rgb(parsed.r, parsed.g, parsed.b, parsed.alpha);
}

/** Lower-case `#rrggbb`, or `#rrggbbaa` where the colour is translucent. */
export function toHex({ r, g, b, alpha }: Color): string {
  // The leading 1 keeps the zeros in front.
  const opaque = (0x1000000 | (toByte(r) << 16) | (toByte(g) << 8) | toByte(b)).toString(16).slice(1);
  return toByte(alpha) === 255 ? `#${opaque}` : `#${opaque}${(0x100 | toByte(alpha)).toString(16).slice(1)}`;
}

/** Whether two colours have the same hex form. */
export const isSameColor = (a: Color, b: Color): boolean =>
  toByte(a.r) === toByte(b.r) &&
  toByte(a.g) === toByte(b.g) &&
  toByte(a.b) === toByte(b.b) &&
  toByte(a.alpha) === toByte(b.alpha);

export function toOklch(color: Color): Oklch {
  const { l, c, h = 0 } = toCuloriOklch(color);
  return { l, c, h };
}

export function fromOklch({ l, c, h }: Oklch, alpha = 1): Color {
  return intoGamut({ mode: 'oklch', l: clamp(l), c: Math.max(0, c), h: ((h % 360) + 360) % 360, alpha });
}

export function withAlpha(color: Color, alpha: number): Color {
  return rgb(color.r, color.g, color.b, toByte(alpha) / 255);
}

export const BLACK: Color = rgb(0, 0, 0);
export const WHITE: Color = rgb(1, 1, 1);
export const TRANSPARENT: Color = rgb(0, 0, 0, 0);
