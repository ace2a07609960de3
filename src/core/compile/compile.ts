import { type Color, fromHex, isHex, toHex } from '../color/color.js';
import { fileNameOf } from '../input/join-path.js';
import type { Location } from '../input/problem.js';
import type { Palette } from '../palette/palette.js';
import { thresholdsOf } from '../palette/thresholds.js';
import type { UiKey } from '../palette/ui.js';
import { isRole, ROLE_NAMES, type Role } from '../roles/roles.js';
import type { RoleStyle, RoleStyler } from '../roles/style.js';
import { flatten, type UiInput } from '../ui-colors/derived-color.js';
import type { ThemeJson } from './built-theme.js';
import { isOnlyForLogs, locateStyle, locateUi, stylerOf } from './palette-styles.js';
import { buildSemanticColors } from './semantic-colors.js';
import { stampFor } from './theme-file.js';
import { buildTokenColors } from './token-colors.js';
import { type DerivedColor, deriveWorkbench } from './workbench/index.js';
import { followingColors, writtenColors } from './written-colors.js';
import { writtenSemanticColors, writtenTokenColors } from './written-rules.js';

export interface CompiledTheme {
  palette: Palette;
  json: ThemeJson;
  /** The source map: the palette line behind an entry of `colors`, `tokenColors` or `semanticTokenColors`. */
  locate(section: unknown, entry: unknown): Location;
  /** Describes how a workbench colour was derived. */
  derivationOf(key: string): string | undefined;
}

/** An object with no prototype accepts any key, and is several times faster to fill with a thousand keys. */
function recordOf<T>(keys: Iterable<string>, valueFor: (key: string) => T): Record<string, T> {
  const record: Record<string, T> = Object.create(null);
  for (const key of keys) record[key] = valueFor(key);
  return record;
}

/** If several roles share a colour, the colour must meet the highest of their thresholds. */
function thresholdsByColor({ check, type }: Palette, styler: RoleStyler): UiInput['thresholdsFor'] {
  // A preset chooses what is reported, and must not change the theme.
  const { text, highlight } = thresholdsOf({ ...check, preset: undefined }, type);
  const named = (check.roles ?? []).map(({ role }) => role);
  const meanings = named.length > 0 ? [...ROLE_NAMES.map((role) => ({ role, modifiers: [] })), ...named] : [];
  const colors = meanings.map(({ role, modifiers }) => styler.styleOf({ type: role, modifiers }).foreground);
  return (color) => {
    const users = color ? meanings.filter((_, index) => colors[index] === toHex(color)) : [];
    if (users.length === 0) return { text: text(), highlight: highlight() };
    return { text: Math.max(...users.map(text)), highlight: Math.max(...users.map(highlight)) };
  };
}

/** A palette's workbench colours, with highlights that keep all of `foregrounds` readable. */
export function workbenchFor(
  palette: Palette,
  foregrounds: readonly { foreground?: string }[],
  styler = stylerOf(palette),
): Map<string, DerivedColor> {
  return deriveWorkbench({
    type: palette.type,
    ui: palette.ui,
    written: palette.writtenUi,
    overrides: new Map([...writtenColors(palette)].map(([key, { color }]) => [key, color])),
    // One word of a log is no reason to weaken the highlights of all code.
    tokenColors: [...new Set(foregrounds.flatMap(({ foreground }) => foreground ?? []))]
      .filter((hex) => isHex(hex) && !isOnlyForLogs(palette, hex))
      .map(fromHex),
    extensions: palette.extensions,
    thresholdsFor: thresholdsByColor(palette, styler),
    roleColor: (role): Color =>
      fromHex(styler.styleOf({ type: role, modifiers: [] }).foreground ?? toHex(palette.ui.foreground)),
  });
}

/** Other extensions' keys are derived even where VS Code's own keys are not. */
function derivedKeysOf(
  palette: Palette,
  foregrounds: readonly { foreground?: string }[],
  styler: RoleStyler,
): Map<string, DerivedColor> {
  const { derive, extensions } = palette;
  if (derive.workbench) return workbenchFor(palette, foregrounds, styler);
  const all = extensions.length > 0 ? [...workbenchFor(palette, foregrounds, styler)] : [];
  return new Map(all.filter(([key]) => extensions.some((name) => key.startsWith(`${name}.`))));
}

/** The whole compiler: one palette in, one theme out. It reads no file, and equal palettes give equal bytes. */
export function compile(palette: Palette): CompiledTheme {
  const { derive } = palette;
  const styler = stylerOf(palette);
  const styleOf = (role: Role): RoleStyle => styler.styleOf({ type: role, modifiers: [] });
  const tokenColors = derive.tokens ? buildTokenColors(palette, styler) : writtenTokenColors(palette);
  const semanticColors = derive.tokens ? buildSemanticColors(palette, styler) : writtenSemanticColors(palette);

  const semanticTokenColors = recordOf(semanticColors.keys(), (key) => semanticColors.get(key)?.value ?? {});
  const foregrounds = [...tokenColors.map(({ value }) => value.settings), ...Object.values(semanticTokenColors)];
  const derived = derivedKeysOf(palette, foregrounds, styler);
  const own = writtenColors(palette);
  const colorOf = (key: string): Color => (own.get(key) ?? derived.get(key))?.color ?? palette.ui.background;
  if (derive.workbench) {
    const terminalBackground = flatten(
      palette.ui.background,
      colorOf('panel.background'),
      colorOf('terminal.background'),
    );
    for (const [key, color] of followingColors(palette, terminalBackground)) if (!own.has(key)) own.set(key, color);
  }
  const keys = [...derived.keys(), ...own.keys()].sort();

  const locateSource = (from: UiKey | Role = 'background'): Location =>
    isRole(from) ? locateStyle(palette, styleOf(from)) : locateUi(palette, from);
  return {
    palette,
    json: {
      $schema: 'vscode://schemas/color-theme',
      $comment: stampFor(fileNameOf(palette.file)),
      name: palette.name,
      type: palette.type,
      semanticHighlighting: palette.semanticHighlighting,
      colors: recordOf(keys, (key) => toHex(colorOf(key))),
      tokenColors: tokenColors.map(({ value }) => value),
      semanticTokenColors,
    },
    locate(section, entry) {
      const key = String(entry);
      if (section === 'colors') return own.get(key)?.location ?? locateSource(derived.get(key)?.from);
      const source = section === 'tokenColors' ? tokenColors[Number(entry)] : semanticColors.get(key);
      return source?.location ?? palette.location;
    },
    derivationOf: (key) => (own.get(key) ?? derived.get(key))?.how,
  };
}
