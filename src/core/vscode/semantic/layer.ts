import { isHex, toHex } from '../../color/color.js';
import { fontFlagsOf, looseColor, looseFont } from '../read/values.js';
import { type ProbeMatch, ProbeMatcher } from '../textmate/probe-matcher.js';
import {
  FONT_FLAGS,
  type FontFlag,
  type SemanticRule,
  type SemanticSelector,
  type SemanticToken,
  type Theme,
  type TokenRule,
} from '../theme.js';
import { scoreSelector } from './selector.js';
import { type Fallback, hierarchyOf, type TokenTypes } from './token-types.js';

export type SemanticSource =
  { layer: 'semantic'; rule: SemanticRule } | { layer: 'fallback'; rule: TokenRule; selector: string; probe: string };

/** One rule's style for a server's token. Each property comes from the first candidate that sets it. */
export interface SemanticCandidate extends Partial<Record<FontFlag, boolean>> {
  source: SemanticSource;
  /** The semantic selector that matches the token: the rule's own, or the selector that leads to the fallback scope. */
  selector: SemanticSelector;
  score: number;
  foreground?: string;
}

type RuleStyle = Omit<SemanticCandidate, 'selector' | 'score'>;

const PROPERTIES = ['foreground', ...FONT_FLAGS] as const;

interface Scored<Item> {
  item: Item;
  score: number;
}

/** The items whose selector matches, highest score first, and the later item first where scores are equal. */
function matching<Item extends { selector: SemanticSelector }>(
  items: readonly Item[],
  hierarchy: readonly string[],
  token: SemanticToken,
  language: string,
): Scored<Item>[] {
  const found: Scored<Item>[] = [];
  for (const item of items) {
    const score = scoreSelector(item.selector, hierarchy, token.modifiers, language);
    if (score >= 0) found.push({ item, score });
  }
  return found.reverse().sort((a, b) => b.score - a.score);
}

/** Which fallbacks match a token does not depend on the theme. */
const fallbacksByTypes = new WeakMap<TokenTypes, Map<string, Scored<Fallback>[]>>();

function fallbacksOf(types: TokenTypes, token: SemanticToken, language: string): Scored<Fallback>[] {
  const known = fallbacksByTypes.get(types) ?? new Map<string, Scored<Fallback>[]>();
  const key = `${token.key}:${language}`;
  const fallbacks = known.get(key) ?? matching(types.fallbacks, hierarchyOf(types, token.type), token, language);
  fallbacksByTypes.set(types, known.set(key, fallbacks));
  return fallbacks;
}

function candidateOf(
  source: SemanticSource,
  { foreground, italic, bold, underline, strikethrough }: Omit<RuleStyle, 'source'>,
  selector: SemanticSelector,
  score: number,
): SemanticCandidate {
  return { source, selector, score, foreground, italic, bold, underline, strikethrough };
}

/** How a theme styles a server's tokens: by its semantic rules, and then by the fallback scopes. */
export class SemanticLayer {
  private matcher: ProbeMatcher | undefined;
  private readonly styles = new Map<Fallback, RuleStyle[]>();
  private readonly rulesByType = new Map<string, readonly SemanticRule[]>();

  /** `otherColors` are the colours in the editor's table of token colours that come from no theme rule. */
  constructor(
    private readonly theme: Theme,
    private readonly types: TokenTypes,
    private readonly otherColors: readonly (string | undefined)[],
  ) {}

  /** Strongest first: every semantic rule beats every fallback, then the score counts, then the later rule wins. */
  candidates(token: SemanticToken, language: string): SemanticCandidate[] {
    return [...this.fromRules(token, language), ...this.fromFallbacks(token, language)];
  }

  /** As `candidates`, but without fallbacks if the semantic rules set every property. */
  deciding(token: SemanticToken, language: string): SemanticCandidate[] {
    const own = this.fromRules(token, language);
    const isComplete = PROPERTIES.every((property) => own.some((candidate) => candidate[property] !== undefined));
    return isComplete ? own : own.concat(this.fromFallbacks(token, language));
  }

  private fromRules(token: SemanticToken, language: string): SemanticCandidate[] {
    const hierarchy = hierarchyOf(this.types, token.type);
    const rules =
      this.rulesByType.get(token.type) ??
      this.theme.semanticRules.filter(({ selector: { type } }) => type === '*' || hierarchy.includes(type));
    this.rulesByType.set(token.type, rules);
    return matching(rules, hierarchy, token, language).map(({ item: rule, score }) =>
      candidateOf({ layer: 'semantic', rule }, rule, rule.selector, score),
    );
  }

  private fromFallbacks(token: SemanticToken, language: string): SemanticCandidate[] {
    return fallbacksOf(this.types, token, language).flatMap(({ item: fallback, score }) =>
      this.stylesOf(fallback).map((style) => candidateOf(style.source, style, fallback.selector, score)),
    );
  }

  /**
   * Whether a winning colour reaches the screen. A malformed colour in a fallback rule is not in the editor's table of
   * token colours, unless some other rule happens to put it there; the TextMate colour then shows.
   */
  isDrawn({ source, foreground }: SemanticCandidate): boolean {
    if (source.rule.foreground !== undefined || this.otherColors.includes(foreground)) return true;
    const { tokenRules, semanticRules } = this.theme;
    const isBackground = (text = ''): boolean => isHex(text) && toHex(looseColor(text)) === foreground;
    return (
      [...tokenRules, ...semanticRules].some((rule) => rule.foreground === foreground) ||
      tokenRules.some((rule) => isBackground(rule.written?.background))
    );
  }

  private stylesOf(fallback: Fallback): RuleStyle[] {
    let styles = this.styles.get(fallback);
    if (styles) return styles;
    styles = [];
    for (const probe of fallback.probes) if (styles.length === 0) styles = this.probe(probe);
    this.styles.set(fallback, styles);
    return styles;
  }

  private probe(scopes: readonly string[]): RuleStyle[] {
    this.matcher ??= new ProbeMatcher(this.theme.tokenRules);
    const { color, font } = this.matcher.resolve(scopes);
    const styleOf = (match: ProbeMatch): RuleStyle => {
      const { rule, selector } = match;
      const style: RuleStyle = { source: { layer: 'fallback', rule, selector, probe: scopes.join(' ') } };
      if (match === color) style.foreground = rule.foreground ?? toHex(looseColor(rule.written?.foreground ?? ''));
      if (match !== font) return style;
      const fontStyle = rule.written?.fontStyle;
      return { ...style, ...fontFlagsOf(fontStyle === undefined ? (rule.font ?? 0) : looseFont(fontStyle)) };
    };
    return [...new Set([color, font])].flatMap((match) => (match ? [styleOf(match)] : []));
  }
}
