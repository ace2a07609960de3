import type { Target } from '../compile/target.js';
import { fileStemOf } from '../compile/theme-file.js';
import { fileNameOf } from '../input/join-path.js';
import { Painter } from '../vscode/painter.js';
import { isDarkType, type SemanticSelector, type ThemeType, type TokenRule } from '../vscode/theme.js';
import { type Look, opaqueOn } from './look.js';
import { type RoleLooks, type RoleSighting, roleLooksOf } from './role-looks.js';
import { serverLooksOf } from './server-looks.js';
import { portStampFor } from './stamp.js';
import { type PortTerminal, terminalColorsOf, type WindowColor, windowColorsOf } from './window-colors.js';

/** A theme as every format sees it. It knows no editor, and every colour is an opaque `#rrggbb`. */
export interface PortTheme extends RoleLooks {
  name: string;
  /** The name as a part of a file's name: `dusk-light`. */
  slug: string;
  type: ThemeType;
  side: 'dark' | 'light';
  /** The sentence that marks a file as written from this theme. */
  stamp: string;
  ui: Readonly<Record<WindowColor, string>>;
  terminal: PortTerminal;
  /** The theme's own TextMate rules. */
  textMateRules(): Pick<TokenRule, 'name' | 'selectors' | 'foreground' | 'font'>[];
  /** What a language server's tokens change. An empty look leaves a token as the grammar shows it. */
  serverLooks(): [SemanticSelector, Look][];
}

/** Reads the built theme, not the palette, so that overrides count and a hand-written theme works too. */
export function portThemeOf(target: Target, sightings: readonly RoleSighting[]): PortTheme {
  const { theme } = target;
  const painter = new Painter(theme);
  const roles = roleLooksOf(target, painter, sightings);
  const ui = windowColorsOf(painter, roles);
  const opaque = opaqueOn(painter);
  return {
    name: theme.name,
    slug: fileStemOf(theme.name),
    type: theme.type,
    side: isDarkType(theme.type) ? 'dark' : 'light',
    stamp: portStampFor(fileNameOf(theme.file)),
    ui,
    terminal: terminalColorsOf(painter, ui),
    ...roles,
    textMateRules: () =>
      theme.tokenRules.map((rule) => ({ ...rule, foreground: rule.foreground && opaque(rule.foreground) })),
    serverLooks: () => serverLooksOf(painter),
  };
}
