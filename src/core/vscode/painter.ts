import { BLACK, toHex } from '../color/color.js';
import { type SemanticCandidate, SemanticLayer } from './semantic/layer.js';
import { knownTokenTypes, type TokenTypes } from './semantic/token-types.js';
import { type ScopeCandidate, type ScopeMatch, ScopeMatcher, type ScopeWinners } from './textmate/scope-matcher.js';
import { type ScopeStack, stackOf } from './textmate/scope-stack.js';
import {
  FONT_BITS,
  FONT_FLAGS,
  type SemanticRule,
  type SemanticToken,
  type Style,
  type Theme,
  type ThemeType,
  type TokenRule,
} from './theme.js';
import { WorkbenchColors } from './workbench/colors.js';

/** The rule behind a colour or a font. An empty `selector` is a stray comma: it restyles all plain text. */
export type StyleSource =
  | {
      layer: 'textmate' | 'fallback';
      rule: TokenRule;
      selector: string;
      /** In a fallback, the scope that VS Code looked up for the server's token. */
      probe?: string;
    }
  | { layer: 'semantic'; rule: SemanticRule };

export interface PaintedStyle extends Style {
  /** If not set, the colour is the default foreground. */
  colorFrom?: StyleSource;
  fontFrom?: StyleSource;
}

/** What the semantic layer sets for one token in one language, with the cached result for each TextMate style. */
interface Overlay {
  color?: SemanticCandidate;
  flags: { bit: number; isOn: boolean; source: StyleSource }[];
  results: Map<PaintedStyle, PaintedStyle>;
}

const LOG_SCOPES = ['token.info-token', 'token.warn-token', 'token.error-token', 'token.debug-token'] as const;
const LOG_COLORS: Readonly<Record<ThemeType, readonly string[]>> = {
  dark: ['#6796e6', '#cd9731', '#f44747', '#b267e6'],
  light: ['#316bcd', '#cd9731', '#cd3131', '#800080'],
  hcDark: ['#6796e6', '#008000', '#ff0000', '#b267e6'],
  hcLight: ['#316bcd', '#cd9731', '#cd3131', '#800080'],
};

/** Whether a rule only repeats VS Code's own colour for a level of a log. */
export const isDefaultLogColor = (selector: string, hex: string, type: ThemeType): boolean =>
  LOG_SCOPES.some((scope, index) => scope === selector && LOG_COLORS[type][index] === hex);

/** VS Code adds rules for the levels of a log, unless the theme has a rule whose whole scope is `token.info-token`. */
function builtInRules({ tokenRules, type, file }: Theme): TokenRule[] {
  if (tokenRules.some((rule) => rule.written?.scope === LOG_SCOPES[0])) return [];
  return LOG_SCOPES.map((scope, index) => ({
    name: "VS Code's default",
    selectors: [scope],
    foreground: LOG_COLORS[type][index],
    location: { file, line: 1, column: 1 },
  }));
}

function textmateSource(match: ScopeMatch<TokenRule> | undefined): StyleSource | undefined {
  return match && { layer: 'textmate', rule: match.rule, selector: match.selector };
}

function applyOverlay({ color, flags }: Overlay, under: PaintedStyle): PaintedStyle {
  const font = flags.reduce((bits, { bit, isOn }) => (isOn ? bits | bit : bits & ~bit), under.font);
  // Each flag has its own winner. Name the rule that best explains the font: a rule that changed a flag, or else a rule
  // that turned a flag on.
  const leaks = flags.reduce((bits, { bit }) => bits & ~bit, font) !== 0;
  const mainFlag =
    flags.find(({ bit }) => (font ^ under.font) & bit) ??
    flags.find(({ isOn }) => isOn) ??
    (leaks ? undefined : flags[0]);
  return {
    color: color?.foreground ?? under.color,
    font,
    colorFrom: color?.source ?? under.colorFrom,
    fontFrom: mainFlag?.source ?? under.fontFrom,
  };
}

/** Styles tokens as VS Code does under one theme, and tells which rule gave each colour and font. */
export class Painter {
  readonly workbench: WorkbenchColors;
  /** The style of text that no selector matches. */
  readonly plain: Style;
  private readonly foreground: string;
  private readonly matcher: ScopeMatcher<TokenRule>;
  private readonly layer: SemanticLayer;
  /** Thousands of stacks have the same few winners, and share one style. */
  private readonly styles = new Map<ScopeWinners<TokenRule>, PaintedStyle>();
  private readonly overlays = new Map<string, Map<SemanticToken, Overlay>>();

  constructor(
    readonly theme: Theme,
    tokenTypes: TokenTypes = knownTokenTypes(),
  ) {
    this.workbench = new WorkbenchColors(theme);
    const hexOf = (key: string): string => toHex(this.workbench.get(key) ?? BLACK);
    const builtIn = builtInRules(theme);
    this.foreground = hexOf('editor.foreground');
    this.matcher = new ScopeMatcher([...theme.tokenRules, ...builtIn]);
    const otherColors = [this.foreground, hexOf('editor.background'), ...builtIn.map((rule) => rule.foreground)];
    this.layer = new SemanticLayer(theme, tokenTypes, otherColors);
    const { color, font } = this.textmate(stackOf([]));
    this.plain = { color, font };
  }

  /** The style from the grammar's scopes alone. */
  textmate(stack: ScopeStack): PaintedStyle {
    const winners = this.matcher.resolve(stack);
    let style = this.styles.get(winners);
    if (!style) {
      style = {
        color: winners.color?.rule.foreground ?? this.foreground,
        font: winners.font?.rule.font ?? 0,
        colorFrom: textmateSource(winners.color),
        fontFrom: textmateSource(winners.font),
      };
      this.styles.set(winners, style);
    }
    return style;
  }

  /** The style after a server's token is applied over `under`, whatever the theme's `semanticHighlighting` says. */
  semantic(under: PaintedStyle, token: SemanticToken, language: string): PaintedStyle {
    const overlay = this.overlayOf(token, language);
    if (!overlay.color && overlay.flags.length === 0) return under;
    let style = overlay.results.get(under);
    if (!style) {
      style = applyOverlay(overlay, under);
      overlay.results.set(under, style);
    }
    return style;
  }

  /**
   * The style before and after the server answers. Both are the same object if there is no server token, or if
   * `semanticHighlighting` is off.
   */
  paint(
    token: { stack: ScopeStack; semantic?: SemanticToken },
    language: string,
  ): { before: PaintedStyle; after: PaintedStyle } {
    const before = this.textmate(token.stack);
    const semantic = this.theme.semanticHighlighting ? token.semantic : undefined;
    return { before, after: semantic ? this.semantic(before, semantic, language) : before };
  }

  /** Every selector that matches some level of the stack, innermost first. */
  textmateCandidates(stack: ScopeStack): ScopeCandidate<TokenRule>[] {
    return this.matcher.candidates(stack);
  }

  /** The semantic rules that match a token, then the rules that its fallback scopes find, strongest first. */
  semanticCandidates(token: SemanticToken, language: string): SemanticCandidate[] {
    return this.layer.candidates(token, language);
  }

  private overlayOf(token: SemanticToken, language: string): Overlay {
    const known = this.overlays.get(language)?.get(token);
    if (known) return known;
    const candidates = this.layer.deciding(token, language);
    const color = candidates.find(({ foreground }) => foreground !== undefined);
    const flags: Overlay['flags'] = [];
    for (const flag of FONT_FLAGS) {
      const winner = candidates.find((candidate) => candidate[flag] !== undefined);
      if (winner) flags.push({ bit: FONT_BITS[flag], isOn: winner[flag] === true, source: winner.source });
    }
    const overlay: Overlay = {
      color: color && this.layer.isDrawn(color) ? color : undefined,
      flags,
      results: new Map(),
    };
    this.overlays.set(language, (this.overlays.get(language) ?? new Map<SemanticToken, Overlay>()).set(token, overlay));
    return overlay;
  }
}
