import { ansiKeyOf } from '../../core/compile/workbench/areas/terminal.js';
import { TERMINAL_COLORS } from '../../core/palette/terminal.js';
import { splitLines } from '../../core/text/lines.js';
import { type FitOptions, type FittedTheme, withCode } from './fit.js';
import type { InferredPalette } from './inferred-palette.js';

/** About two screens. A family's variants come on top of this. */
const MAX_LINES = 100;
/** More roles than this do not fit beside the colours of any theme. */
const MAX_ROLES = 60;
/** Even a theme with a great many colours keeps this many roles. */
const MIN_ROLES = 8;

function withTerminal(fitted: FittedTheme): FittedTheme {
  const terminal = TERMINAL_COLORS.flatMap((name) => {
    const hex = fitted.keys.kept.get(ansiKeyOf(name));
    return hex ? [[name, hex] as const] : [];
  });
  return { ...fitted, inferred: { ...fitted.inferred, terminal: new Map(terminal), allowKeys: [] } };
}

/** Fits palettes with no overrides. The least useful roles are left out, until the first theme is short enough. */
export function fitShort(
  family: readonly FittedTheme[],
  options: FitOptions,
  textOf: (main: InferredPalette) => string,
): FittedTheme[] {
  for (let mostRoles = MAX_ROLES; ; ) {
    const fitted = withCode(family, { ...options, mostRoles }).map(withTerminal);
    const main = fitted[0]?.inferred;
    const excess = main ? splitLines(textOf(main).trimEnd()).length - MAX_LINES : 0;
    if (!main || excess <= 0 || mostRoles === MIN_ROLES) return fitted;
    mostRoles = Math.max(MIN_ROLES, Math.min(mostRoles, main.tokens.size) - excess);
  }
}
