import { type Color, fromHex } from '../../../core/color/color.js';
import { composite, distance } from '../../../core/color/contrast.js';
import { groupBy } from '../../../core/lists.js';
import type { Meaning, Role } from '../../../core/roles/roles.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import { StackTable } from '../../../core/vscode/textmate/scope-stack.js';
import { type Style, sameStyle } from '../../../core/vscode/theme.js';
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
export type PaintStage = 'before' | 'after';

const delimiters = new StackTable<boolean>();

/** Quotes, a `$` before a name, the `#` of a heading: punctuation that has the role of the text that it marks. */
export function isDelimiter({ stack }: Tally): boolean {
  let isOne = delimiters.get(stack);
  if (isOne === undefined) {
    // PHP ends some delimiters' stacks with the language's scope.
    const level = stack.scope.startsWith('source.') ? stack.parent : stack;
    isOne = level?.scope.startsWith('punctuation') ?? false;
    delimiters.set(stack, isOne);
  }
  return isOne;
}

/** Tokens that have a role, but are not typical of it. */
export function isAtypical({ role, modifiers }: Meaning, tally: Tally): boolean {
  const { stack } = tally;
  // Quotes often have a colour of their own, and a class in a CSS selector has no value beside it.
  if (isDelimiter(tally) || (role === 'attribute' && /\.(css|scss|less)$/.test(stack.scope))) return true;
  // The key of a Perl hash is a string.
  if (role === 'key' && stack.scope.endsWith('.perl')) return true;
  return modifiers.includes('documentation');
}

/** Adds a token to the count of its style. */
function countStyle(counts: UsualStyle[], role: Role, style: PaintedStyle, tally: Tally): void {
  for (const usual of counts) {
    if (usual.style !== style && !sameStyle(usual.style, style)) continue;
    usual.tokens += tally.tokens;
    if (tally.tokens > usual.tally.tokens) [usual.tally, usual.style] = [tally, style];
    return;
  }
  counts.push({ role, style, tokens: tally.tokens, tally });
}

function usualStylesOf(tokens: readonly PaintedTally[], layer: PaintStage): Map<Role, UsualStyle> {
  const byRole = new Map<Role, UsualStyle[]>();
  for (const token of tokens) {
    const meaning = (layer === 'after' && token.serverMeaning) || token.meaning;
    if (!meaning || isAtypical(meaning, token.tally)) continue;
    const counts = byRole.get(meaning.role) ?? [];
    if (counts.length === 0) byRole.set(meaning.role, counts);
    countStyle(counts, meaning.role, token[layer], token.tally);
  }
  const commonest = new Map<Role, UsualStyle>();
  byRole.forEach((counts, role) => {
    commonest.set(
      role,
      counts.reduce((a, b) => (b.tokens > a.tokens ? b : a)),
    );
  });
  return commonest;
}

/** Some tokens by language, with their usual styles. Each result is worked out once. */
export class TokenSet {
  readonly byLanguage: ReadonlyMap<string, readonly PaintedTally[]>;
  private readonly styles: Record<PaintStage, Map<string | undefined, Map<Role, UsualStyle>>> = {
    before: new Map(),
    after: new Map(),
  };

  constructor(readonly tokens: readonly PaintedTally[]) {
    this.byLanguage = groupBy(tokens, ({ tally }) => tally.language);
  }

  /** The usual style of every role in one language, or in all of them. */
  stylesIn(layer: PaintStage, language?: string): Map<Role, UsualStyle> {
    let styles = this.styles[layer].get(language);
    if (!styles) {
      styles = usualStylesOf(language === undefined ? this.tokens : (this.byLanguage.get(language) ?? []), layer);
      this.styles[layer].set(language, styles);
    }
    return styles;
  }

  /** Gives a role's usual style: in one language, or else in all of them. */
  usualStyleFinder(layer: PaintStage): (role: Role, language?: string) => Style | undefined {
    // Tokens come language by language, so most calls repeat the call before.
    let last: { role: Role; language: string | undefined; style: Style | undefined } | undefined;
    return (role, language) => {
      if (last?.role !== role || last.language !== language) {
        const usual = this.stylesIn(layer, language).get(role) ?? this.stylesIn(layer).get(role);
        last = { role, language, style: usual?.style };
      }
      return last.style;
    };
  }
}

let latest: TokenSet | undefined;

/**
 * All the tokens of a theme, for its rules to share. Only the latest theme's set is kept, as a run may have many
 * themes.
 */
export function allTokensOf({ painted }: CheckContext): TokenSet {
  if (latest?.tokens !== painted) latest = new TokenSet(painted);
  return latest;
}

/**
 * The sets of styles that are on screen together: one set per language, and a second if a server restyles the language.
 */
export function screensOf(context: CheckContext): Map<Role, UsualStyle>[] {
  const all = allTokensOf(context);
  return [...all.byLanguage].flatMap(([language, tokens]) => {
    const layers: PaintStage[] = tokens.some(({ before, after }) => before !== after)
      ? ['before', 'after']
      : ['before'];
    return layers.map((layer) => all.stylesIn(layer, language));
  });
}

export type StyleComparer = (a: Style, b: Style | undefined) => boolean;

/** Tells whether two styles have the same font, and colours closer than `limit` in OKLab on the editor's background. */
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
