import type { Location } from '../input/problem.js';
import type { FontFlag, RuleSettings, ThemeType } from '../vscode/theme.js';

export interface TokenColorRule {
  name?: string;
  /** Always a list, unless the palette has the rule under `textMateRules`. */
  scope: string | string[];
  settings: RuleSettings;
}

export interface SemanticTokenStyle extends Partial<Record<FontFlag, boolean>> {
  foreground?: string;
  fontStyle?: string;
}

/** The content of a `*-color-theme.json` file. */
export interface ThemeJson {
  $schema: string;
  $comment: string;
  name: string;
  type: ThemeType;
  semanticHighlighting: boolean;
  colors: Record<string, string>;
  tokenColors: TokenColorRule[];
  semanticTokenColors: Record<string, SemanticTokenStyle>;
}

/** A piece of a built theme, with the palette line that it comes from. */
export interface Sourced<T> {
  value: T;
  location: Location;
}
