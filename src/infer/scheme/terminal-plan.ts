/** Gives a terminal's colours the uses that they have in programs that run in it. */
import { type Color, clamp, fromHex, toOklch } from '../../core/color/color.js';
import { contrast, distance, isDark } from '../../core/color/contrast.js';
import { hueDistance } from '../../core/color/mix.js';
import { brightNameOf, TERMINAL_COLORS } from '../../core/palette/terminal.js';
import { listed } from '../../core/text/wording.js';
import { type AnsiHue, HUES, type Scheme, type Slot, TERMINAL_SLOTS } from '../../io/schemes/scheme.js';
import { reference, type SchemeBlocks, type SchemeColor, type Written } from './plan.js';
import { selectionOf } from './selection.js';

const READABLE = 4.5;
/** Below these ratios a colour is too faint to use as it is. Colours on a light background stay legible for longer. */
const FAINT = { onDark: 3, onLight: 2.25, comment: 2.25, cursor: 1.5 };
/** In OKLCH. A colour with less chroma is a grey, or near enough for comments. */
const GREY_CHROMA = 0.07;

/** A colour that fills several slots is named after the earliest slot. */
function swatchesOf({ colors }: Scheme): Map<Slot, SchemeColor> {
  const byHex = new Map<string, SchemeColor>();
  const swatches = new Map<Slot, SchemeColor>();
  for (const slot of TERMINAL_SLOTS) {
    const hex = colors.get(slot);
    if (!hex) continue;
    // The roles are written with these names, so each stays separate even if two are alike.
    const isMain = slot === 'foreground' || HUES.some((hue) => hue === slot);
    const swatch = (!isMain && byHex.get(hex)) || { name: slot, hex };
    if (!byHex.has(hex)) byHex.set(hex, swatch);
    swatches.set(slot, swatch);
  }
  return swatches;
}

/** Some schemes, such as Solarized, use their bright places for greys and for further hues. */
function isSameHue(normal: Color, bright: Color): boolean {
  const [a, b] = [toOklch(normal), toOklch(bright)];
  return a.c < 0.03 || (b.c > a.c * 0.35 && hueDistance(a.h, b.h) < 40);
}

class TerminalScheme {
  readonly swatches: ReadonlyMap<Slot, SchemeColor>;
  readonly background: Color;
  readonly foreground: Color;
  /** The named colours that are not the scheme's own. */
  readonly derived: Record<string, Written> = {};
  /** The scheme's colours that were too faint for code. */
  readonly faint: string[] = [];

  constructor(scheme: Scheme) {
    this.swatches = swatchesOf(scheme);
    const [background, foreground] = this.given('background', 'foreground').map(({ hex }) => fromHex(hex));
    if (!background || !foreground) throw new TypeError("a terminal's scheme has a background and a foreground");
    [this.background, this.foreground] = [background, foreground];
  }

  given(...slots: readonly Slot[]): SchemeColor[] {
    return slots.flatMap((slot) => this.swatches.get(slot) ?? []);
  }

  use(slot: Slot): string | undefined {
    return this.given(slot).map(reference)[0];
  }

  ratio({ hex }: SchemeColor): number {
    return contrast(fromHex(hex), this.background);
  }

  /** The normal colour if it is readable, or else the bright colour if that is clearer. */
  clearest(hue: AnsiHue): SchemeColor {
    const [normal, bright] = this.given(hue, brightNameOf(hue));
    if (!normal) throw new TypeError(`a terminal's scheme has ${hue}`);
    if (!bright || this.ratio(normal) >= READABLE || this.ratio(bright) <= this.ratio(normal)) return normal;
    return isSameHue(fromHex(normal.hex), fromHex(bright.hex)) ? bright : normal;
  }

  /** The colour that code and the window use for a hue. */
  hue(hue: AnsiHue): string {
    const swatch = this.clearest(hue);
    const least = Math.min(isDark(this.background) ? FAINT.onDark : FAINT.onLight, this.textRatio() * 0.7);
    if (this.ratio(swatch) >= least) return reference(swatch);
    this.faint.push(swatch.name);
    // As strong as the other hues, so that it does not stand out among pale hues.
    const typical = HUES.map((each) => this.ratio(this.clearest(each))).sort((a, b) => a - b)[HUES.length / 2] ?? 0;
    const ratio = Math.min(clamp(Math.round(typical * 10) / 10, 3, READABLE), this.textRatio());
    return this.derive(`${hue}Text`, { from: reference(swatch), contrast: ratio });
  }

  /** Bright black by convention. In many schemes it is a background or the text itself, so other greys can stand in. */
  comment(): string {
    const suits = (swatch: SchemeColor): boolean =>
      this.ratio(swatch) >= FAINT.comment && distance(fromHex(swatch.hex), this.foreground) >= 0.06;
    const isDimGrey = (swatch: SchemeColor): boolean =>
      toOklch(fromHex(swatch.hex)).c < GREY_CHROMA && this.ratio(swatch) < this.textRatio() * 0.7;
    const [usual] = this.given('brightBlack');
    if (usual && suits(usual) && this.ratio(usual) < this.textRatio()) return reference(usual);
    const other = this.given('white', 'black', 'brightWhite').find((swatch) => suits(swatch) && isDimGrey(swatch));
    if (other) return reference(other);
    const ratio = Math.min(READABLE, Math.round(this.textRatio() * 5) / 10);
    if (usual && this.ratio(usual) < FAINT.comment && ratio >= 3) {
      return this.derive('comment', { from: reference(usual), contrast: ratio });
    }
    const floor = this.textRatio() >= 4 ? 3 : undefined;
    return this.derive('comment', { from: '$foreground', mix: '$background', amount: 0.4, contrast: floor });
  }

  /** Rounded down, so that a colour can always be made to reach it. */
  private textRatio(): number {
    return Math.floor(contrast(this.foreground, this.background) * 10) / 10;
  }

  private derive(name: string, color: Written): string {
    this.derived[name] = color;
    return `$${name}`;
  }
}

function tokensOf(
  { red, green, yellow, blue, magenta, cyan }: Record<AnsiHue, string>,
  comment: string,
): SchemeBlocks['tokens'] {
  return {
    comment: { foreground: comment, italic: true },
    keyword: magenta,
    string: green,
    number: cyan,
    function: blue,
    type: yellow,
    // Red means an error in a terminal, so little of the code has it.
    selfKeyword: red,
    key: blue,
    tag: red,
    attribute: yellow,
    regexp: cyan,
    heading: blue,
    '*.deprecated': { strikethrough: true },
  };
}

export function terminalPlan(scheme: Scheme): SchemeBlocks {
  const terminal = new TerminalScheme(scheme);
  const { background, foreground, swatches, derived, faint } = terminal;
  const hues = Object.fromEntries(HUES.map((hue) => [hue, terminal.hue(hue)])) as Record<AnsiHue, string>;
  const tokens = tokensOf(hues, terminal.comment());
  const code = HUES.map((hue) => fromHex(terminal.clearest(hue).hex));
  const selection = selectionOf(swatches.get('selection'), background, [foreground, ...code]);
  const isCursorFaint = terminal.given('cursor').some((cursor) => terminal.ratio(cursor) < FAINT.cursor);
  const lacking = TERMINAL_COLORS.filter((slot) => !swatches.has(slot));
  const isSelectionKept = typeof selection.color === 'string';
  return {
    colors: { ...Object.fromEntries([...swatches.values()].map(({ name, hex }) => [name, hex])), ...derived },
    ui: {
      background: '$background',
      foreground: '$foreground',
      accent: hues.blue,
      selection: selection.color,
      cursor: isCursorFaint ? undefined : terminal.use('cursor'),
      error: hues.red,
      warning: hues.yellow,
      success: hues.green,
      info: hues.blue,
    },
    tokens,
    terminal: Object.fromEntries(TERMINAL_COLORS.map((slot) => [slot, terminal.use(slot)])),
    workbench: {
      'terminalCursor.foreground': isCursorFaint ? terminal.use('cursor') : undefined,
      'terminalCursor.background': terminal.use('cursorText'),
      // Without its text colour, a selection that hides code would hide the terminal's text too.
      'terminal.selectionBackground':
        isSelectionKept || swatches.has('selectionText') ? terminal.use('selection') : undefined,
      'terminal.selectionForeground': swatches.has('selection') ? terminal.use('selectionText') : undefined,
    },
    comments: Object.fromEntries(
      Object.keys(derived)
        .slice(0, 1)
        .map((name) => [`colors.${name}`, 'Derived for code, where the scheme has no colour that can be read.']),
    ),
    notes: [
      lacking.length > 0 ? `The scheme has no ${listed(lacking)}. The terminal's missing colours are derived.` : [],
      faint.length > 0 ? `Too faint for code, which gets a readable shade: ${listed(faint, 6)}.` : [],
      'comment' in derived ? 'No grey of the scheme suits comments, so their colour is derived.' : [],
      selection.note ?? [],
      isCursorFaint ? "The scheme's cursor is too faint for a thin line, so only the terminal has it." : [],
    ].flat(),
  };
}
