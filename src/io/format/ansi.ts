import { type Color, clamp, fromHex } from '../../core/color/color.js';
import { composite } from '../../core/color/contrast.js';
import { fontFlagsOf } from '../../core/vscode/theme.js';

/** How many colours a terminal shows. */
export type ColorDepth = 'none' | '256' | 'true';

const FONT_CODES = { italic: 3, bold: 1, underline: 4, strikethrough: 9 } as const;
const EMPHASIS_CODES = { strong: '1', dim: '2', error: '1;31', warning: '1;33', info: '36', good: '1;32' } as const;
export type Emphasis = keyof typeof EMPHASIS_CODES;

/** The nearest entry of the 6×6×6 cube or of the grey ramp. */
function indexOf256(channels: readonly number[]): number {
  const steps = channels.map((value) => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40)));
  const mean = channels.reduce((sum, value) => sum + value, 0) / 3;
  const grey = clamp(Math.round((mean - 8) / 10), 0, 23);
  const error = (shown: (index: number) => number): number =>
    channels.reduce((sum, value, index) => sum + (value - shown(index)) ** 2, 0);
  const isGreyNearer = error(() => 8 + 10 * grey) < error((index) => (steps[index] ? 55 + 40 * steps[index] : 0));
  return isGreyNearer ? 232 + grey : 16 + steps.reduce((index, step) => 6 * index + step, 0);
}

/** Colours text for a terminal, or leaves it plain. The text must already be `printable`. */
export class Ansi {
  constructor(readonly depth: ColorDepth = 'none') {}

  get isOn(): boolean {
    return this.depth !== 'none';
  }

  emphasize(emphasis: Emphasis, text: string): string {
    return this.wrap([EMPHASIS_CODES[emphasis]], text);
  }

  /** Text in a theme's own colours, given as hex. A translucent colour is drawn over the background. */
  paint(text: string, { color, background, font = 0 }: { color?: string; background?: string; font?: number }): string {
    if (!this.isOn) return text;
    const behind = background === undefined ? undefined : fromHex(background);
    const codes = fontFlagsOf(font).map((flag) => String(FONT_CODES[flag]));
    if (color) codes.push(`38;${this.code(behind ? composite(behind, fromHex(color)) : fromHex(color))}`);
    if (behind) codes.push(`48;${this.code(behind)}`);
    return this.wrap(codes, text);
  }

  /** A hex colour with a swatch in front, if colour is on. */
  swatch(hex: string): string {
    return this.isOn ? `${this.paint('  ', { background: hex })} ${hex}` : hex;
  }

  private code({ r, g, b }: Color): string {
    const channels = [r, g, b].map((channel) => Math.round(channel * 255));
    return this.depth === 'true' ? `2;${channels.join(';')}` : `5;${indexOf256(channels)}`;
  }

  private wrap(codes: readonly string[], text: string): string {
    return this.isOn && text && codes.length > 0 ? `\x1b[${codes.join(';')}m${text}\x1b[0m` : text;
  }
}
