import type { Color } from '../color/color.js';
import type { Location } from '../input/problem.js';
import type { Located } from '../input/shape.js';
import type { Role } from '../roles/roles.js';
import type { RoleRule, WrittenStyle } from '../roles/style.js';
import type { LoadNote, RuleSettings, ThemeType } from '../vscode/theme.js';
import type { CheckSettings } from './check-settings.js';
import type { ColorExpression } from './color-shape.js';
import type { PortFormat } from './port-formats.js';
import type { TerminalColor } from './terminal.js';
import type { Ui, UiKey, WrittenUi } from './ui.js';

/** VS Code has a colour for each of these depths of brackets, and then starts again. */
export const BRACKET_DEPTHS = [1, 2, 3, 4, 5, 6] as const;

/** The extensions whose colours can be derived. Each name is also the prefix of that extension's workbench keys. */
export const DERIVED_EXTENSIONS = ['gitlens', 'errorLens'] as const;
export type DerivedExtension = (typeof DERIVED_EXTENSIONS)[number];

/** An entry of `scopes`: `"comment, string.quoted"` has two selectors. */
export interface ScopeStyle extends WrittenStyle {
  selectors: readonly string[];
}

/** An entry of `textMateRules`. Its location is that of its foreground, if it has one. */
export interface TextMateRule {
  name?: string;
  scope: string | string[];
  settings: RuleSettings;
  location: Location;
}

/** One theme of a palette file (the main one or a variant), with every tier merged and every colour resolved. */
export interface Palette {
  name: string;
  /** The palette's own `name`, which all of its themes share. */
  familyName: string;
  /** The formats that `build` also writes. */
  ports: readonly PortFormat[];
  /** Where the name is written. */
  location: Location;
  /** For a combination of `axes`, where the entry that it uses from each axis is written. */
  axisEntries: readonly Location[];
  /** The palette file itself. An inherited setting has its location in another file. */
  file: string;
  type: ThemeType;
  colors: ReadonlyMap<string, Color>;
  /** Its colours as the author wrote them: the definition of each `$name`, and every colour that is in use. */
  asWritten: { definitions: ReadonlyMap<string, ColorExpression | undefined>; expressions: readonly ColorExpression[] };
  ui: Ui;
  writtenUi: WrittenUi;
  uiLocations: ReadonlyMap<UiKey, Location>;
  terminal: ReadonlyMap<TerminalColor, Located<Color>>;
  /** Empty if the bracket colours are to be derived. */
  brackets: readonly Located<Color>[];
  tokens: readonly RoleRule[];
  serverTokens: ReadonlyMap<string, Role>;
  scopes: readonly ScopeStyle[];
  workbench: ReadonlyMap<string, Located<Color>>;
  textMateRules: readonly TextMateRule[];
  semanticRules: ReadonlyMap<string, WrittenStyle>;
  /** If `derive.tokens` is false, code is styled by `textMateRules` and `semanticRules`, and not by roles. */
  derive: Readonly<Record<'workbench' | 'tokens', boolean>>;
  /** The extensions that `derive` turns on. */
  extensions: readonly DerivedExtension[];
  semanticHighlighting: boolean;
  /** The font flags that are removed from code, as a bit mask. */
  strippedFont: number;
  check: CheckSettings;
  /** Things that are accepted but may be typos. */
  notes: readonly LoadNote[];
}

export interface PaletteSource {
  /** The file itself, then the files that it extends. */
  files: readonly string[];
  /** The main theme or the combinations of its axes, then the variants. */
  themes: readonly Palette[];
}
