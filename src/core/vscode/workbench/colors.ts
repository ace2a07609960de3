import { BLACK, type Color, fromHex, quantize, rgb, TRANSPARENT, WHITE, withAlpha } from '../../color/color.js';
import { composite, luminance } from '../../color/contrast.js';
import { scaleHslLightness } from '../../color/hsl.js';
import type { Theme, ThemeType } from '../theme.js';
import { type DefaultColor, defaultOf, type Transform } from './keys.js';

/** A colour, and the key that it was taken from, if any. */
interface Resolved {
  color: Color;
  source?: string;
}

/** What VS Code draws behind everything, and so what shows through a translucent editor. */
const WINDOW: Readonly<Record<ThemeType, Color>> = {
  dark: rgb(0x25 / 255, 0x25 / 255, 0x26 / 255),
  light: rgb(0xf3 / 255, 0xf3 / 255, 0xf3 / 255),
  hcDark: BLACK,
  hcLight: WHITE,
};

/** The fixed colours among VS Code's defaults. Every theme shares them, so each is parsed once. */
const fixedColors = new Map<string, Color>();

function fixedColor(hex: string): Color {
  const color = fixedColors.get(hex) ?? fromHex(hex);
  fixedColors.set(hex, color);
  return color;
}

/** A theme's workbench colours as VS Code resolves them. */
export class WorkbenchColors {
  /** Always opaque. */
  readonly editorBackground: Color;
  readonly type: ThemeType;
  private readonly colors: Theme['colors'];
  private readonly resolved = new Map<string, Resolved | undefined>();

  /** `changes` replace the theme's own colours. */
  constructor(
    theme: Pick<Theme, 'type' | 'colors'>,
    private readonly changes?: ReadonlyMap<string, Color>,
  ) {
    this.type = theme.type;
    this.colors = theme.colors;
    const background = this.get('editor.background') ?? TRANSPARENT;
    this.editorBackground = quantize(composite(WINDOW[theme.type], background));
  }

  /** The theme's colour, else VS Code's default. Many keys have none. */
  get(key: string): Color | undefined {
    return this.lookUp(key)?.color;
  }

  isSet(key: string): boolean {
    return this.colors.has(key) || (this.changes?.has(key) ?? false);
  }

  /** The colours as they would be if the theme set these keys. */
  with(changes: Iterable<readonly [string, Color]>): WorkbenchColors {
    return new WorkbenchColors(
      { type: this.type, colors: this.colors },
      new Map([...(this.changes ?? []), ...changes]),
    );
  }

  /**
   * The key, then each key that its default comes from, ending at a key that the theme sets or that has a fixed
   * default.
   */
  chain(key: string): string[] {
    const source = this.lookUp(key)?.source;
    return source ? [key, ...this.chain(source)] : [key];
  }

  /** The key's default for this type of theme, in words: `foreground at 70% opacity`. */
  describeDefault(key: string): string {
    return describe(defaultOf(key, this.type));
  }

  private lookUp(key: string): Resolved | undefined {
    if (this.resolved.has(key)) return this.resolved.get(key);
    const own = this.changes?.get(key) ?? this.colors.get(key)?.color;
    const result = own ? { color: own } : this.resolve(defaultOf(key, this.type));
    this.resolved.set(key, result);
    return result;
  }

  private resolve(value: DefaultColor): Resolved | undefined {
    if (value === null) return undefined;
    if (typeof value !== 'string') return this.transform(value);
    if (value.startsWith('#')) return { color: fixedColor(value) };
    const color = this.get(value);
    return color && { color, source: value };
  }

  private transform(transform: Transform): Resolved | undefined {
    const change = (value: DefaultColor, apply: (color: Color) => Color): Resolved | undefined => {
      const from = this.resolve(value);
      return from && { ...from, color: apply(from.color) };
    };
    switch (transform[0]) {
      case 'darken':
        return change(transform[1], (color) => scaleHslLightness(color, 1 - transform[2]));
      case 'lighten':
        return change(transform[1], (color) => scaleHslLightness(color, 1 + transform[2]));
      case 'transparent':
        return change(transform[1], (color) => scaleAlpha(color, transform[2]));
      case 'opaque':
        return change(transform[1], (color) => makeOpaque(color, this.resolve(transform[2])?.color));
      case 'lessProminent': {
        const [, value, background, factor, alpha] = transform;
        return change(value, (color) =>
          scaleAlpha(lessProminent(color, this.resolve(background)?.color, factor), alpha),
        );
      }
      case 'mix': {
        const [from, to] = [this.resolve(transform[1]), this.resolve(transform[2])];
        const color = mixChannels(from?.color ?? TRANSPARENT, to?.color ?? TRANSPARENT, transform[3]);
        return { color, source: from?.source ?? to?.source };
      }
      case 'ifDefinedThenElse':
        return this.resolve(this.isSet(transform[1]) ? transform[2] : transform[3]);
      case 'oneOf':
        return transform[1].map((value) => this.resolve(value)).find((candidate) => candidate !== undefined);
    }
  }
}

function scaleAlpha(color: Color, factor: number): Color {
  return withAlpha(color, color.alpha * factor);
}

/** VS Code drops the fraction of each channel where it blends. */
function truncated(r: number, g: number, b: number, alpha: number): Color {
  const whole = (channel: number): number => Math.floor(channel * 255 + 1e-6) / 255;
  return withAlpha(rgb(whole(r), whole(g), whole(b)), alpha);
}

function makeOpaque(color: Color, background: Color | undefined): Color {
  if (background?.alpha !== 1) return color;
  const { r, g, b } = composite(background, color);
  return truncated(r, g, b, 1);
}

function mixChannels(from: Color, to: Color, ratio: number): Color {
  const at = (channel: 'r' | 'g' | 'b' | 'alpha'): number => from[channel] + (to[channel] - from[channel]) * ratio;
  return truncated(at('r'), at('g'), at('b'), at('alpha'));
}

/** Moves a colour towards its background's lightness. */
function lessProminent(color: Color, background: Color | undefined, factor: number): Color {
  if (!background) return scaleAlpha(color, factor);
  const [own, behind] = [luminance(color), luminance(background)];
  const gap = own === behind ? 0 : (behind - own) / Math.max(own, behind);
  return scaleHslLightness(color, 1 + factor * gap);
}

const percent = (share: number): string => `${Number((share * 100).toFixed(1))}%`;

function describe(value: DefaultColor): string {
  if (value === null) return 'no colour';
  if (typeof value === 'string') return value;
  switch (value[0]) {
    case 'darken':
      return `${describe(value[1])} darkened by ${percent(value[2])}`;
    case 'lighten':
      return `${describe(value[1])} lightened by ${percent(value[2])}`;
    case 'transparent':
      return `${describe(value[1])} at ${percent(value[2])} opacity`;
    case 'opaque':
      return `${describe(value[1])} drawn over ${describe(value[2])}`;
    case 'lessProminent':
      return `${describe(value[1])} moved ${percent(value[3])} towards ${describe(value[2])}, at ${percent(value[4])} opacity`;
    case 'mix':
      return `${describe(value[1])} mixed with ${percent(value[3])} of ${describe(value[2])}`;
    case 'ifDefinedThenElse':
      return `${describe(value[2])} if the theme sets ${value[1]}, else ${describe(value[3])}`;
    case 'oneOf':
      return value[1].map(describe).join(', or else ');
  }
}
