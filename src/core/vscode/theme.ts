import type { Color } from '../color/color.js';
import type { Location } from '../input/problem.js';

export const THEME_TYPES = ['dark', 'light', 'hcDark', 'hcLight'] as const;
export type ThemeType = (typeof THEME_TYPES)[number];

/** The manifest's name for each theme type. */
export const UI_THEMES = { dark: 'vs-dark', light: 'vs', hcDark: 'hc-black', hcLight: 'hc-light' } as const;

export const isHighContrast = (type: ThemeType): boolean => type === 'hcDark' || type === 'hcLight';
export const isDarkType = (type: ThemeType): boolean => type === 'dark' || type === 'hcDark';

/** Font flags as vscode-textmate packs them. A font is their sum: 3 is bold italic. */
export const FONT_BITS = { italic: 1, bold: 2, underline: 4, strikethrough: 8 } as const;
export type FontFlag = keyof typeof FONT_BITS;
export const FONT_FLAGS = Object.keys(FONT_BITS) as readonly FontFlag[];

export const fontFlagsOf = (font: number): FontFlag[] => FONT_FLAGS.filter((flag) => font & FONT_BITS[flag]);

/** A font as `fontStyle` spells it: `'italic bold'`, or `''` for none. */
export function fontStyleOf(font: number): string {
  return fontFlagsOf(font).join(' ');
}

/** How text is drawn: `{ color: '#c8a8ff', font: 1 }`. The colour is as `toHex` writes it. */
export interface Style {
  readonly color: string;
  readonly font: number;
}

export const sameStyle = (a: Style, b: Style): boolean => a.color === b.color && a.font === b.font;

/** The `settings` of a `tokenColors` entry, as a theme file has them. */
export interface RuleSettings {
  foreground?: string;
  background?: string;
  fontStyle?: string;
  fontFamily?: string;
  fontSize?: number | string;
  lineHeight?: number | string;
}

/** A `tokenColors` entry as VS Code reads it. */
export interface TokenRule {
  name?: string;
  /** `"comment, string meta.embedded"` gives two. */
  selectors: readonly string[];
  /** As `toHex` writes it. */
  foreground?: string;
  /** If not set, the font is inherited; 0 resets it. */
  font?: number;
  /** The entry as written. VS Code reads it again, with different rules, for a semantic token's fallback. */
  written?: RuleSettings & { scope: string | readonly string[] };
  location: Location;
}

/** `variable.readonly:rust` is `{ type: 'variable', modifiers: ['readonly'], language: 'rust' }`. `*` is any type. */
export interface SemanticSelector {
  type: string;
  modifiers: readonly string[];
  language?: string;
}

/** A `semanticTokenColors` entry as VS Code reads it. */
export interface SemanticRule extends Partial<Record<FontFlag, boolean>> {
  /** The key as written. */
  id: string;
  selector: SemanticSelector;
  foreground?: string;
  location: Location;
}

/** A language server's type and modifiers for a range of text. `key` is `type.modifier.modifier`. */
export interface SemanticToken {
  readonly type: string;
  readonly modifiers: readonly string[];
  readonly key: string;
}

/** The dark or the light type. It has high contrast if `like` has. */
export function typeOfSide(dark: boolean, like: ThemeType = 'dark'): ThemeType {
  if (isHighContrast(like)) return dark ? 'hcDark' : 'hcLight';
  return dark ? 'dark' : 'light';
}

/** Something in a theme or its manifest that VS Code silently ignores or misreads. */
export interface LoadNote {
  /** The `lint/` rule that reports it, without the family: `bad-color`. */
  kind: string;
  /** What it concerns, in words that stay the same when lines move: a key, or a rule's selectors. */
  subject: string;
  message: string;
  fix?: string;
  /** Set where the theme's users can see the problem. */
  breaks?: boolean;
  /** Set where the problem stops VS Code from loading the theme, or all of its token colours. */
  stopsLoading?: boolean;
  /** The workbench key that it concerns. */
  key?: string;
  location: Location;
}

/** An entry of a palette's `scopes`, without its style. */
export interface ScopeOverride {
  selectors: readonly string[];
  location: Location;
}

/** Whether the author styles code by roles, and not by rules. */
export const usesRoles = ({ isBuilt = false, hasWrittenRules }: Theme): boolean => isBuilt && !hasWrittenRules;

/** The block in which the author writes one layer's rules. */
export function rulesBlockOf(theme: Theme, section: 'tokenColors' | 'semanticTokenColors'): string {
  if (!theme.isBuilt) return section;
  const [textmate, semantic] = theme.hasWrittenRules ? ['textMateRules', 'semanticRules'] : ['scopes', 'tokens'];
  return section === 'tokenColors' ? textmate : semantic;
}

/** A theme as VS Code holds it after loading, with its includes. */
export interface Theme {
  name: string;
  /** The file that the user named: the theme's own, or the palette that it was built from. */
  file: string;
  /** Whether Themewright built it from a palette. */
  isBuilt?: boolean;
  /** Whether its palette has the rules as written, so that roles have no effect. Known only for the palette itself. */
  hasWrittenRules?: boolean;
  /** The `scopes` that its palette applies. Known only for the palette itself. */
  scopeOverrides?: readonly ScopeOverride[];
  type: ThemeType;
  colors: ReadonlyMap<string, { color: Color; location: Location }>;
  tokenRules: readonly TokenRule[];
  semanticRules: readonly SemanticRule[];
  semanticHighlighting: boolean;
  notes: readonly LoadNote[];
}
