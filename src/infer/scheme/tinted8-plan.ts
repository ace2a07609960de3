/** Gives a tinted8 scheme's colours the uses that the tinted8 specifications give them. */
import { fromHex } from '../../core/color/color.js';
import { brightNameOf, NORMAL_COLORS } from '../../core/palette/terminal.js';
import { listed } from '../../core/text/wording.js';
import { HUES, type Scheme, type Slot, type Tinted8Slot } from '../../io/schemes/scheme.js';
import { reference, type SchemeBlocks, type SchemeColor } from './plan.js';
import { selectionOf } from './selection.js';
import { tinted8Color, tinted8Name } from './tinted8-colors.js';

/** Each role's key under `syntax`, and the colour that the key has by default in a dark scheme. */
const ROLES: Readonly<Record<string, readonly [key: string, byDefault: string]>> = {
  comment: ['comment.line', 'gray-dim'],
  'comment.documentation': ['comment.documentation', 'gray-dim'],
  keyword: ['keyword.control', 'magenta'],
  modifier: ['storage.modifier', 'magenta'],
  selfKeyword: ['variable.language', 'magenta'],
  operator: ['keyword.operator', 'magenta'],
  punctuation: ['punctuation.separator', 'white'],
  string: ['string.quoted.double', 'green'],
  regexp: ['string.regexp', 'red'],
  number: ['constant.numeric.integer', 'orange'],
  constant: ['constant.language', 'orange'],
  escapeSequence: ['constant.character.escape', 'orange'],
  type: ['entity.name.type', 'cyan'],
  class: ['entity.name.class', 'yellow'],
  namespace: ['entity.name.namespace', 'yellow'],
  builtinType: ['support.type', 'blue'],
  function: ['entity.name.function', 'blue'],
  'function.defaultLibrary': ['support.function', 'blue'],
  decorator: ['meta.annotation', 'orange'],
  variable: ['variable.other', 'white'],
  parameter: ['variable.parameter', 'cyan-bright'],
  property: ['variable.other.property', 'white'],
  // The scope that grammars give a key in JSON.
  key: ['support.type.property-name', 'blue'],
  label: ['entity.name.label', 'white'],
  tag: ['entity.name.tag', 'white'],
  attribute: ['entity.other.attribute-name', 'magenta'],
  heading: ['markup.heading', 'magenta'],
  strong: ['markup.bold', 'orange'],
  emphasis: ['markup.italic', 'orange'],
  quote: ['markup.quote', 'orange'],
  code: ['markup.raw', 'orange'],
  link: ['markup.link', 'yellow'],
  inserted: ['markup.inserted', 'green-bright'],
  deleted: ['markup.deleted', 'red-bright'],
  changed: ['markup.changed', 'yellow-bright'],
  invalid: ['invalid.illegal', 'red-bright'],
};

/** The keys under `ui` that set a workbench key. The workbench key is derived if the scheme leaves its key out. */
const WORKBENCH: Readonly<Record<string, string>> = {
  'gutter.background': 'editorGutter.background',
  'gutter.foreground': 'editorLineNumber.foreground',
  'highlight.line.background': 'editor.lineHighlightBackground',
  'highlight.line.foreground': 'editorLineNumber.activeForeground',
  'indent-guide.background': 'editorIndentGuide.background1',
  'indent-guide.active-background': 'editorIndentGuide.activeBackground1',
  link: 'textLink.foreground',
  'tooltip.background': 'editorHoverWidget.background',
  'tooltip.foreground': 'editorHoverWidget.foreground',
  'whitespace.foreground': 'editorWhitespace.foreground',
};

/** From the darkest to the lightest. In a light scheme, a default is the grey at the same place from the other end. */
const GREYS = 'black-dim black black-bright gray-dim gray gray-bright white-dim white white-bright'.split(' ');

class Tinted8 {
  /** The palette's named colours, as hex. */
  readonly colors = new Map<string, string>();
  /** The keys under `syntax` and `ui` that the palette has no place for, so far. */
  readonly unused: Set<Slot>;
  readonly background: string;
  readonly foreground: string;
  private readonly isLight: boolean;

  constructor(private readonly scheme: Scheme) {
    const slots = [...scheme.colors.keys()];
    this.unused = new Set(slots.filter((slot) => /^(?:syntax|ui)\./.test(slot)));
    this.isLight = scheme.colors.get('background') !== tinted8Color(scheme, 'black');
    this.background = this.take('ui.background') ?? tinted8Color(scheme, this.isLight ? 'white' : 'black');
    this.foreground = this.take('ui.foreground') ?? tinted8Color(scheme, this.isLight ? 'black' : 'white');
    this.colors.set('background', this.background).set('foreground', this.foreground);
    for (const [slot, hex] of scheme.colors) if (slot.startsWith('palette.')) this.named(slot, hex);
  }

  private take(slot: Slot): string | undefined {
    this.unused.delete(slot);
    return this.scheme.colors.get(slot);
  }

  private named(slot: Slot, hex: string): SchemeColor {
    let name = tinted8Name(slot);
    while ((this.colors.get(name) ?? hex) !== hex) name += '2';
    this.colors.set(name, hex);
    return { name, hex };
  }

  /** A colour of the scheme's `palette`. */
  swatch(key: string): SchemeColor {
    return this.named(`palette.${key}`, tinted8Color(this.scheme, key));
  }

  /** The colour of the earliest of these keys that the scheme sets. A colour that has a name already keeps it. */
  given(...slots: readonly Tinted8Slot[]): SchemeColor | undefined {
    const slot = slots.find((each) => this.scheme.colors.has(each));
    const hex = slot && this.take(slot);
    if (!slot || !hex) return undefined;
    const name = [...this.colors].find(([, other]) => other === hex)?.[0];
    return name ? { name, hex } : this.named(slot, hex);
  }

  byDefault(darkKey: string): SchemeColor {
    const key = (this.isLight && GREYS.toReversed()[GREYS.indexOf(darkKey)]) || darkKey;
    return this.swatch(key);
  }

  ui(key: string, byDefault: string): SchemeColor {
    return this.given(`ui.${key}`) ?? this.byDefault(byDefault);
  }

  /** A key that is left out takes the colour of its nearest parent that is set. */
  syntax(key: string, byDefault: string): SchemeColor {
    const lineage = key.split('.').map((_, index, words) => `syntax.${words.slice(0, index + 1).join('.')}` as const);
    return this.given(...lineage.toReversed()) ?? this.byDefault(byDefault);
  }
}

export function tinted8Plan(scheme: Scheme): SchemeBlocks {
  const tinted = new Tinted8(scheme);
  const terminal = Object.fromEntries([
    ...NORMAL_COLORS.map((name) => [name, reference(tinted.swatch(name))]),
    ...NORMAL_COLORS.map((name) => [brightNameOf(name), reference(tinted.swatch(`${name}-bright`))]),
  ]);
  const tokens = Object.fromEntries(
    Object.entries(ROLES).map(([role, [key, byDefault]]) => [role, reference(tinted.syntax(key, byDefault))]),
  );
  const selection = selectionOf(tinted.ui('selection.background', 'black-bright'), fromHex(tinted.background), [
    fromHex(tinted.foreground),
    ...HUES.map((hue) => fromHex(tinted.swatch(hue).hex)),
  ]);
  const cursor = tinted.given('ui.cursor', 'ui.cursor.background');
  const ui = {
    background: '$background',
    foreground: '$foreground',
    accent: reference(tinted.ui('accent', 'cyan')),
    selection: selection.color,
    cursor: cursor ? reference(cursor) : '$foreground',
    error: reference(tinted.ui('status.error', 'red')),
    warning: reference(tinted.ui('status.warning', 'yellow')),
    success: reference(tinted.ui('status.success', 'green')),
    info: reference(tinted.ui('status.info', 'orange')),
  };
  const workbench = Object.fromEntries(
    Object.entries(WORKBENCH).map(([key, workbenchKey]) => {
      const given = tinted.given(`ui.${key}`);
      return [workbenchKey, given && reference(given)];
    }),
  );
  const unused = [...tinted.unused];
  return {
    colors: Object.fromEntries(tinted.colors),
    ui,
    tokens,
    terminal,
    workbench,
    comments: {},
    notes: [
      unused.length > 0 ? `Left out, since a role or a derived colour takes their place: ${listed(unused, 6)}.` : [],
      selection.note ?? [],
    ].flat(),
  };
}
