import { type Color, fromOklch, toHex, toOklch, tryParseCss, withAlpha } from '../color/color.js';
import { contrast, reachContrast } from '../color/contrast.js';
import { mix } from '../color/mix.js';
import { CSS_COLOR_NAMES } from '../color/names.js';
import { LIMITS } from '../input/limits.js';
import type { Location } from '../input/problem.js';
import { didYouMean, nearest } from '../text/suggest.js';
import type { ChannelChange, ColorExpression, Derivation } from './color-shape.js';
import { noteCssName, noteLargeChange, noteWrongScale } from './mistakes.js';
import type { Diagnostics } from './selectors.js';

const BACKGROUND = 'ui.background';
/** Each suggestion searches every name, so suggestions stop after this many problems. */
const MAX_SUGGESTIONS = 100;

function applyChange(value: number, change: ChannelChange | undefined): number {
  if (!change) return value;
  return { set: change.by, shift: value + change.by, scale: value * change.by }[change.operation];
}

/** CSS that computes a colour from others, and what a palette has in its place. */
const COMPUTED_CSS: readonly [RegExp, string][] = [
  [/^color-mix\(/i, 'Write a derivation: { "from": "$a", "mix": "$b", "amount": 0.3 }.'],
  [/^light-dark\(/i, 'Put the second colour in one of the "variants".'],
  [/^var\(|^currentcolor$/i, 'Define the colour under "colors", and use it as "$name".'],
  [/\(\s*from\s|calc\(|var\(|\(.*\$/i, 'Write a derivation: { "from": "$name", "lightness": "+0.1", "alpha": 0.5 }.'],
];

function suggestionForText(text: string, names: readonly string[]): string {
  const [, instead] = COMPUTED_CSS.find(([pattern]) => pattern.test(text)) ?? [];
  if (instead) return `A palette takes only fixed CSS colours. ${instead}`;
  if (/^([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.test(text)) return `Hex needs a "#": write "#${text}".`;
  if (text.startsWith('#')) return 'A hex colour has 3, 4, 6 or 8 digits from 0-9 and a-f.';
  const named = nearest(`$${text}`, names);
  if (named) return `Did you mean "${named}"? A named colour starts with "$".`;
  return didYouMean(
    text,
    CSS_COLOR_NAMES,
    'Write a CSS colour such as "#80c0ff" or "oklch(0.8 0.1 250)", or a "$name".',
  );
}

/** Resolves one theme's colours. An invalid colour is `undefined`, and its cause is reported once. */
export class ColorResolver {
  /** Every expression that was resolved. */
  readonly expressions: ColorExpression[] = [];
  readonly definitions: Map<string, ColorExpression | undefined>;
  private readonly resolved = new Map<string, Color | undefined>();
  private readonly resolving: string[] = [];

  constructor(
    named: ReadonlyMap<string, ColorExpression | undefined>,
    background: ColorExpression | undefined,
    private readonly diagnostics: Diagnostics,
  ) {
    // The "$" is optional where a colour is defined, and required where it is used.
    this.definitions = new Map([...named].map(([name, expression]) => [`$${name.replace(/^\$/, '')}`, expression]));
    this.definitions.set(BACKGROUND, background);
  }

  /** Every named colour, without its "$". Unused colours are resolved too, so that their problems are found. */
  named(): Map<string, Color> {
    const colors = new Map<string, Color>();
    for (const [name, expression] of this.definitions) {
      const color = name !== BACKGROUND && expression && this.lookUp(name, expression.location);
      if (color) colors.set(name.slice(1), color);
    }
    return colors;
  }

  background(): Color | undefined {
    const expression = this.definitions.get(BACKGROUND);
    return expression && this.lookUp(BACKGROUND, expression.location);
  }

  resolve(expression: ColorExpression | undefined): Color | undefined {
    if (!expression) return undefined;
    this.expressions.push(expression);
    if ('derivation' in expression) return this.derive(expression.derivation);
    const { text, literal, location } = expression;
    if (literal) {
      const name = `$${text}`;
      const hidesName = this.definitions.has(name) && this.resolving.at(-1) !== name;
      this.diagnostics.notes.push(
        ...(hidesName ? noteCssName(text, literal, location) : noteWrongScale(text, location)),
      );
      return literal;
    }
    if (text.startsWith('$') && this.definitions.has(text)) return this.lookUp(text, location);

    const defined = this.diagnostics.problems.length < MAX_SUGGESTIONS ? [...this.definitions.keys()] : [];
    const names = defined.filter((name) => name !== BACKGROUND);
    if (!text.startsWith('$'))
      return this.reject(location, `"${text}" is not a colour. ${suggestionForText(text, names)}`);
    const otherwise = tryParseCss(text.slice(1))
      ? `Define it under "colors", or write "${text.slice(1)}" for the CSS colour.`
      : 'Define it under "colors".';
    return this.reject(location, `unknown colour "${text}". ${didYouMean(text, names, otherwise)}`);
  }

  private lookUp(name: string, usedAt: Location): Color | undefined {
    if (this.resolved.has(name)) return this.resolved.get(name);
    if (this.resolving.includes(name)) {
      const cycle = [...this.resolving.slice(this.resolving.indexOf(name)), name];
      const suggestion = cycle.includes(BACKGROUND)
        ? 'The background cannot depend on "contrast".'
        : 'Give one of them a real colour.';
      return this.reject(usedAt, `these colours refer to each other: ${cycle.join(' → ')}. ${suggestion}`);
    }
    if (this.resolving.length >= LIMITS.nesting) {
      return this.reject(usedAt, `more than ${LIMITS.nesting} colours refer to each other in a chain. Shorten it.`);
    }
    this.resolving.push(name);
    const color = this.resolve(this.definitions.get(name));
    this.resolving.pop();
    this.resolved.set(name, color);
    return color;
  }

  private derive(derivation: Derivation): Color | undefined {
    const { lightness, chroma, hue, alpha, amount = 0.5 } = derivation;
    const [from, other] = [this.resolve(derivation.from), this.resolve(derivation.mix)];
    if (!from || (derivation.mix && !other)) return undefined;

    this.diagnostics.notes.push(...noteLargeChange('lightness', lightness), ...noteLargeChange('chroma', chroma));
    let color = other ? mix(from, other, amount) : from;
    if (lightness || chroma || hue) {
      const { l, c, h } = toOklch(color);
      color = fromOklch(
        { l: applyChange(l, lightness), c: Math.min(0.5, applyChange(c, chroma)), h: applyChange(h, hue) },
        color.alpha,
      );
    }
    if (alpha !== undefined) color = withAlpha(color, alpha);
    return derivation.contrast
      ? this.withContrast(color, derivation.contrast.value, derivation.contrast.location)
      : color;
  }

  private withContrast(color: Color, ratio: number, location: Location): Color | undefined {
    const background = this.lookUp(BACKGROUND, location);
    if (!background) return undefined;
    const moved = reachContrast(color, background, ratio);
    const reached = contrast(moved, background);
    if (reached >= ratio) return moved;
    const highest = Math.floor(reached * 10) / 10;
    return this.reject(
      location,
      `this colour cannot reach ${ratio}:1 on ${toHex(background)}. Use ${highest} or less, or change the background.`,
    );
  }

  private reject(location: Location, message: string): undefined {
    this.diagnostics.problems.push({ location, message });
    return undefined;
  }
}
