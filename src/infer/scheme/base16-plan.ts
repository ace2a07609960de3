/** Gives a base16 or base24 scheme's colours the uses that the base16 styling guidelines give them. */
import { type Color, fromHex } from '../../core/color/color.js';
import { contrast, distance } from '../../core/color/contrast.js';
import { brightNameOf, type NormalColor, TERMINAL_COLORS } from '../../core/palette/terminal.js';
import { listed } from '../../core/text/wording.js';
import { BASE_SLOTS, type BaseSlot, type Scheme } from '../../io/schemes/scheme.js';
import { BRIGHT_OF, base16Swatches, hasUsualHue } from './base16-names.js';
import { reference, type SchemeBlocks, type SchemeColor } from './plan.js';
import { selectionOf } from './selection.js';

/** As base16's own terminal templates have them. A bright hue repeats the normal hue, unless base24 gives it. */
const TERMINAL: Readonly<Record<NormalColor, readonly [normal: BaseSlot, bright?: BaseSlot]>> = {
  black: ['base00', 'base03'],
  red: ['base08'],
  green: ['base0B'],
  yellow: ['base0A'],
  blue: ['base0D'],
  magenta: ['base0E'],
  cyan: ['base0C'],
  white: ['base05', 'base07'],
};

const ACCENT_SLOTS = BASE_SLOTS.slice(8, 16);

/** How far from the background, in OKLab, a colour can be and still suit the whole frame of the window. */
const FRAME_DISTANCE = { least: 0.008, most: 0.065 };

class Base16 {
  readonly swatches: ReadonlyMap<string, SchemeColor>;

  constructor(scheme: Scheme) {
    this.swatches = base16Swatches(scheme);
  }

  swatch(slot: BaseSlot): SchemeColor {
    const swatch = this.swatches.get(slot);
    if (!swatch) throw new TypeError(`a base16 scheme has ${slot}`);
    return swatch;
  }

  readonly color = (slot: BaseSlot): Color => fromHex(this.swatch(slot).hex);
  readonly use = (slot: BaseSlot): string => reference(this.swatch(slot));

  /** An error should be red, even in a scheme that keeps its red in another place. */
  status(slot: BaseSlot): string {
    return this.use([slot, ...ACCENT_SLOTS].find((each) => hasUsualHue(slot, this.color(each))) ?? slot);
  }

  /** base01 is meant for a status bar, and in some schemes is too strong for the side bar and tabs as well. */
  frame(): string | undefined {
    const [background, text] = [this.color('base00'), this.color('base05')];
    const suits = (slot: BaseSlot): boolean => {
      const apart = this.swatches.has(slot) ? distance(this.color(slot), background) : 0;
      if (apart < FRAME_DISTANCE.least || apart > FRAME_DISTANCE.most) return false;
      return contrast(text, this.color(slot)) >= Math.min(4.5, contrast(text, background) * 0.85);
    };
    const slot = (['base10', 'base01'] as const).find(suits);
    return slot && this.use(slot);
  }

  terminal(): SchemeBlocks['terminal'] {
    const slots = new Map<string, BaseSlot>();
    for (const [name, [normal, bright = BRIGHT_OF[normal]]] of Object.entries(TERMINAL)) {
      slots
        .set(name, normal)
        .set(brightNameOf(name as NormalColor), bright && this.swatches.has(bright) ? bright : normal);
    }
    return Object.fromEntries(TERMINAL_COLORS.map((name) => [name, this.use(slots.get(name) ?? 'base05')]));
  }
}

function tokensOf({ use }: Base16, ui: SchemeBlocks['ui']): SchemeBlocks['tokens'] {
  /** These roles take a status colour by default. */
  const unlessSame = (slot: BaseSlot, status: unknown): string | undefined =>
    use(slot) === status ? undefined : use(slot);
  return {
    comment: { foreground: use('base03'), italic: true },
    keyword: use('base0E'),
    string: use('base0B'),
    number: use('base09'),
    function: use('base0D'),
    type: use('base0A'),
    variable: use('base08'),
    // The guidelines give properties no colour, and as variables they would make most of a line red.
    property: use('base05'),
    key: use('base08'),
    tag: use('base08'),
    attribute: use('base09'),
    regexp: use('base0C'),
    escapeSequence: use('base0C'),
    'function.defaultLibrary': use('base0C'),
    formatSpecifier: use('base0F'),
    '*.deprecated': { foreground: use('base0F'), strikethrough: true },
    heading: use('base0D'),
    strong: use('base0A'),
    emphasis: use('base0E'),
    quote: use('base0C'),
    link: use('base08'),
    inserted: unlessSame('base0B', ui.success),
    deleted: unlessSame('base08', ui.error),
    changed: use('base0E'),
  };
}

export function base16Plan(scheme: Scheme): SchemeBlocks {
  const base = new Base16(scheme);
  const { color, use, swatches } = base;
  const selection = selectionOf(base.swatch('base02'), color('base00'), [color('base05'), ...ACCENT_SLOTS.map(color)]);
  const ui = {
    background: use('base00'),
    foreground: use('base05'),
    accent: use('base0D'),
    surface: base.frame(),
    selection: selection.color,
    cursor: use('base05'),
    error: base.status('base08'),
    warning: base.status('base0A'),
    success: base.status('base0B'),
    info: base.status('base0D'),
  };
  const extras = BASE_SLOTS.slice(16).filter((slot) => swatches.has(slot));
  const lacking = scheme.format.name === 'base24' ? BASE_SLOTS.filter((slot) => !swatches.has(slot)) : [];
  return {
    colors: Object.fromEntries([...swatches.values()].map(({ name, hex }) => [name, hex])),
    ui,
    tokens: tokensOf(base, ui),
    // The role `link` is both a link's text and its address, and the guidelines give each a colour.
    scopes: { 'markup.underline.link': use('base09') },
    terminal: base.terminal(),
    workbench: {},
    comments: {
      [`colors.${base.swatch('base00').name}`]: 'base00 to base07',
      [`colors.${base.swatch('base08').name}`]: 'base08 to base0F',
      ...(extras[0] && {
        [`colors.${base.swatch(extras[0]).name}`]: lacking.length > 0 ? extras.join(', ') : 'base10 to base17',
      }),
    },
    notes: [
      lacking.length > 0 ? `The scheme lacks ${listed(lacking, 8)}, so its base16 colours take their place.` : [],
      selection.note ?? [],
    ].flat(),
  };
}
