import { type Color, fromHex } from '../../../core/color/color.js';
import { composite, distance } from '../../../core/color/contrast.js';
import type { Meaning, Role } from '../../../core/roles/roles.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import type { Style } from '../../../core/vscode/theme.js';
import type { Tally } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';

/** The style that most tokens of a role have. */
export interface UsualStyle {
  role: Role;
  style: PaintedStyle;
  tokens: number;
  /** The commonest kind of token with this style. */
  tally: Tally;
}

/** Before or after the language server answers. */
export type Layer = 'before' | 'after';

/** Quotes, a `$` before a name, the `#` of a heading: punctuation that has the role of the text that it marks. */
export function isDelimiter({ stack }: Tally): boolean {
  // PHP ends some delimiters' stacks with the language's scope.
  const level = stack.scope.startsWith('source.') ? stack.parent : stack;
  return level?.scope.startsWith('punctuation') ?? false;
}

/** Tokens that have a role, but are not typical of it. */
export function isAtypical({ role, modifiers }: Meaning, tally: Tally): boolean {
  const { scope } = tally.stack;
  // Quotes often have a colour of their own, and a class in a CSS selector has no value beside it.
  if (isDelimiter(tally) || (role === 'attribute' && /\.(css|scss|less)$/.test(scope))) return true;
  // The key of a Perl hash is a string.
  if (role === 'key' && scope.endsWith('.perl')) return true;
  return modifiers.includes('documentation');
}

export function usualStylesOf(tokens: readonly PaintedTally[], layer: Layer): Map<Role, UsualStyle> {
  const byRole = new Map<Role, UsualStyle[]>();
  for (const token of tokens) {
    const meaning = (layer === 'after' && token.serverMeaning) || token.meaning;
    const style = token[layer];
    const { tally } = token;
    if (!meaning || isAtypical(meaning, tally)) continue;
    const usualStyles = byRole.get(meaning.role) ?? [];
    const usual = usualStyles.find((other) => other.style.color === style.color && other.style.font === style.font);
    if (!usual) byRole.set(meaning.role, [...usualStyles, { role: meaning.role, style, tokens: tally.tokens, tally }]);
    else {
      usual.tokens += tally.tokens;
      if (tally.tokens > usual.tally.tokens) Object.assign(usual, { tally, style });
    }
  }
  return new Map([...byRole].map(([role, styles]) => [role, styles.reduce((a, b) => (b.tokens > a.tokens ? b : a))]));
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Gives a role's usual style among these tokens: in one language, or else in all of them. */
export function usualStyleFinder(
  tokens: readonly PaintedTally[],
  layer: Layer,
): (role: Role, language?: string) => Style | undefined {
  const byLanguage = groupBy(tokens, ({ tally }) => tally.language);
  const known = new Map<string | undefined, Map<Role, UsualStyle>>();
  const stylesIn = (language?: string): Map<Role, UsualStyle> => {
    const styles =
      known.get(language) ?? usualStylesOf(language === undefined ? tokens : (byLanguage.get(language) ?? []), layer);
    known.set(language, styles);
    return styles;
  };
  return (role, language) => (stylesIn(language).get(role) ?? stylesIn().get(role))?.style;
}

/** The styles that share a screen: one set per language, and another where a server changes that language. */
export function screensOf({ painted }: CheckContext): Map<Role, UsualStyle>[] {
  return [...groupBy(painted, ({ tally }) => tally.language).values()].flatMap((tokens) => {
    const layers: Layer[] = tokens.some(({ before, after }) => before !== after) ? ['before', 'after'] : ['before'];
    return layers.map((layer) => usualStylesOf(tokens, layer));
  });
}

export type StyleComparer = (a: Style, b: Style | undefined) => boolean;

/** Tells whether two styles have one font, and colours closer than `limit` in OKLab on the editor's background. */
export function styleComparer({ painter }: CheckContext, limit: number): StyleComparer {
  const drawn = (color: string): Color => composite(painter.workbench.editorBackground, fromHex(color));
  const known = new Map<string, Map<string, boolean>>();
  return (a, b) => {
    if (a.font !== b?.font) return false;
    if (a.color === b.color) return true;
    const row = known.get(a.color) ?? new Map<string, boolean>();
    if (row.size === 0) known.set(a.color, row);
    if (!row.has(b.color)) row.set(b.color, distance(drawn(a.color), drawn(b.color)) < limit);
    return row.get(b.color) === true;
  };
}
