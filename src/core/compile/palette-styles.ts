import { toHex } from '../color/color.js';
import { composite, reachContrast } from '../color/contrast.js';
import type { Location } from '../input/problem.js';
import type { Palette } from '../palette/palette.js';
import { codeRatioOf, type UiKey } from '../palette/ui.js';
import { type RoleRule, type RoleStyle, RoleStyler } from '../roles/style.js';

/** A second accent colours numbers, and so constants and escapes, unless the palette gives `number` a colour. */
function secondAccentRules(palette: Palette): RoleRule[] {
  const { ui, type, tokens, check } = palette;
  const isColored = ({ selector, foreground }: RoleRule): boolean =>
    foreground !== undefined && selector.type === 'number' && selector.modifiers.length === 0 && !selector.language;
  if (!ui.secondAccent || tokens.some(isColored)) return [];
  const color = reachContrast(
    composite(ui.background, ui.secondAccent),
    ui.background,
    codeRatioOf(ui, type, check.contrast),
  );
  const location = locateUi(palette, 'secondAccent');
  return [{ selector: { type: 'number', modifiers: [] }, foreground: toHex(color), location, colorLocation: location }];
}

export function stylerOf(palette: Palette): RoleStyler {
  const { serverTokens, strippedFont, ui } = palette;
  const tokens = [...secondAccentRules(palette), ...palette.tokens];
  const uiColors = {
    foreground: toHex(ui.foreground),
    success: toHex(ui.success),
    error: toHex(ui.error),
    warning: toHex(ui.warning),
    info: toHex(ui.info),
  };
  return new RoleStyler({ tokens, serverTokens, strippedFont, uiColors });
}

/** Whether a colour is in the theme's rules only because it is `ui.info`, from which `logInfo` starts. */
export function isOnlyForLogs({ ui, tokens, scopes, derive }: Palette, hex: string): boolean {
  if (!derive.tokens || hex !== toHex(ui.info)) return false;
  const inCode = [...tokens, ...scopes].map(({ foreground }) => foreground);
  return ![...inCode, ...[ui.error, ui.warning, ui.success].map(toHex)].includes(hex);
}

/** The line of a `ui` colour. A colour that the palette omits is derived from the background, and gets that line. */
export function locateUi(palette: Palette, key: UiKey): Location {
  return palette.uiLocations.get(key) ?? palette.uiLocations.get('background') ?? palette.location;
}

/** The palette line that gave a style its colour, or else its font. */
export function locateStyle(palette: Palette, { colorFrom, fontFrom }: RoleStyle): Location {
  if (typeof colorFrom === 'string') return locateUi(palette, colorFrom);
  return colorFrom?.colorLocation ?? Object.values(fontFrom)[0]?.location ?? palette.location;
}
