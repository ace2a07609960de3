import type { Location } from '../../core/input/problem.js';
import type { TerminalColor } from '../../core/palette/terminal.js';
import type { UiKey } from '../../core/palette/ui.js';
import { type FontFlag, fontFlagsOf, type RuleSettings, type ThemeType } from '../../core/vscode/theme.js';

/** What one entry of `tokens` or `scopes` sets. */
export interface InferredStyle extends Partial<Record<FontFlag, boolean>> {
  foreground?: string;
}

/** An entry of `textMateRules`. */
export interface InferredRule {
  name?: string;
  scope: string | readonly string[];
  settings: Omit<RuleSettings, 'foreground'> & { foreground?: string | { invalid: string } };
}

export interface CopiedRules {
  textMate: readonly InferredRule[];
  semantic: ReadonlyMap<string, InferredStyle>;
}

/** A palette before it is written as text. Every colour is hex, as `toHex` writes it. */
export interface InferredPalette {
  name: string;
  type: ThemeType;
  /** If not set, semantic highlighting is on. */
  semanticHighlighting?: boolean;
  /** Set for the twin without italics of another theme. It then has that theme's styles. */
  italic?: false;
  ui: ReadonlyMap<UiKey, string>;
  terminal?: ReadonlyMap<TerminalColor, string>;
  tokens: ReadonlyMap<string, InferredStyle>;
  scopes: ReadonlyMap<string, InferredStyle>;
  workbench: ReadonlyMap<string, string>;
  allowKeys: readonly string[];
  /** The original's own rules, in an exact import. Nothing is then derived. */
  rules?: CopiedRules;
}

/** The location of a rule or a colour that is not in a file yet. */
export const NO_LOCATION: Location = { file: '', line: 1, column: 1 };

/** Each flag of a font, turned on or off. */
export function flagsOf(font: number, isOn: boolean): InferredStyle {
  return Object.fromEntries(fontFlagsOf(font).map((flag) => [flag, isOn]));
}
