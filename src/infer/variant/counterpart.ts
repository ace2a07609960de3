/** Converts a theme to another type, by giving its named colours new values wherever that is enough. */

import { BLACK, type Color, fromHex, isSameColor, toHex, WHITE, withAlpha } from '../../core/color/color.js';
import { composite, contrast, distance } from '../../core/color/contrast.js';
import { stylerOf } from '../../core/compile/palette-styles.js';
import type { JsonPath } from '../../core/input/document.js';
import { type Fields, fieldsOf } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import { groupBy, unique } from '../../core/lists.js';
import type { CheckSettings } from '../../core/palette/check-settings.js';
import type { Palette } from '../../core/palette/palette.js';
import { selects } from '../../core/palette/thresholds.js';
import { textRatioOf } from '../../core/palette/ui.js';
import { isRole, ROLE_NAMES, type Role } from '../../core/roles/roles.js';
import { ACCENT_KEYS, showsAsFill } from '../../core/ui-colors/accents.js';
import { CONTRAST_MARGIN, headroomFor } from '../../core/ui-colors/headroom.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../core/vscode/theme.js';
import {
  bareName,
  colorsIn,
  definitionsIn,
  namesInUse,
  namesUnder,
  referencesIn,
  stackTiers,
  tierWith,
  type WrittenUse,
} from '../../edit/written-theme.js';
import { resolveTier } from '../tiers.js';
import { backgroundFor, isSurface, moveSurface } from './grounds.js';
import { type Ink, type Move, moveInks } from './inks.js';
import { appendedRules } from './short-tier.js';

export interface Counterpart {
  /** The colours of the window that the author set, and that the new theme may either carry over or derive again. */
  optional: readonly JsonPath[];
  /** The tier that turns the theme into its counterpart. Of `optional`, it carries over only `kept`. */
  tier(kept?: readonly JsonPath[]): Fields;
}

/** A written colour, and the colour that it should come to. */
interface Aim extends WrittenUse {
  color: Color;
  /** For text, the contrast that it needs. */
  ratio?: number;
}

/** The `ui` colours that are derived when a palette leaves them out. Any other key is an accent or a status. */
const DERIVED_UI = ['selection', 'find', 'lineHighlight', 'surface', 'border', 'muted', 'inserted', 'removed'];
/** With more keys than this, `workbench` is a copy of a whole window, and not the author's few choices. */
const MOST_CARRIED_KEYS = 40;
/** A derivation stays if it lands this near its aim, in OKLab. */
const NEAR_ENOUGH = { ink: 0.05, surface: 0.025 };

const idOf = (path: JsonPath): string => JSON.stringify(path);
const isIn = (block: string, { path }: WrittenUse): boolean => path[0] === block;
const isBackground = (use: WrittenUse): boolean => isIn('ui', use) && use.path[1] === 'background';
const isWindow = (use: WrittenUse): boolean =>
  isIn('workbench', use) || isIn('terminal', use) || (isIn('ui', use) && DERIVED_UI.includes(String(use.path[1])));

/** Returns the contrast that a colour with these roles needs, so that it is readable on highlights too. */
function ratiosOn(background: Color, type: ThemeType, settings: CheckSettings): (roles: readonly Role[]) => number {
  const usual = textRatioOf(type);
  const { least = usual } = headroomFor({ background, foreground: isDarkType(type) ? WHITE : BLACK }, type) ?? {};
  return (roles) => {
    const own = (settings.roles ?? []).filter((each) =>
      roles.some((role) => selects(each.role, { ...each.role, role })),
    );
    const asked = Math.max(usual, settings.contrast ?? 0, ...own.map((each) => each.contrast ?? 0));
    return (least / usual) * asked * CONTRAST_MARGIN;
  };
}

/** Returns what a written colour comes to in a theme, or `undefined` if its `contrast` is out of reach there. */
function evaluator(theme: Fields): (use: WrittenUse) => Color | undefined {
  const definitions = definitionsIn(theme);
  const { background } = fieldsOf(theme.ui);
  return (use) => {
    const names = [use, { path: [], value: background }].flatMap((each) => namesUnder(each, definitions));
    const colors = Object.fromEntries(names.map((name) => [name, definitions.get(name)?.value]));
    try {
      return resolveTier({ colors, ui: { background, foreground: use.value } }).ui.foreground;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
}

function rolesByColor(palette: Palette): Map<string, Role[]> {
  const [styler, { ui }] = [stylerOf(palette), palette];
  const colors = ROLE_NAMES.map((role): [Role, Color] => {
    const { foreground } = styler.styleOf({ type: role, modifiers: [] });
    return [role, foreground ? fromHex(foreground) : ui.foreground];
  });
  for (const { selector, foreground } of palette.tokens)
    if (foreground && isRole(selector.type) && selector.modifiers.length === 0)
      colors.push([selector.type, fromHex(foreground)]);
  // The window shows these two side by side, whatever colours a patch file has.
  colors.push(['deleted', ui.error], ['inserted', ui.success], ['text', ui.foreground]);
  const groups = groupBy(colors, ([, color]) => toHex(composite(ui.background, color)));
  return new Map(Array.from(groups, ([hex, group]) => [hex, unique(group.map(([role]) => role))]));
}

/**
 * The places of the accents that stay as they are: an accent that shows on the new background, with its name and the
 * parts of the window that use the name. An accent whose name is also a colour of code moves with the code.
 */
function keptAccents(written: readonly WrittenUse[], palette: Palette, { background }: Move): WrittenUse[] {
  const isAccent = (use: WrittenUse): boolean => isIn('ui', use) && ACCENT_KEYS.some((key) => key === use.path[1]);
  return ACCENT_KEYS.flatMap((key) => {
    const [color, accent] = [palette.ui[key], written.find((use) => isAccent(use) && use.path[1] === key)];
    if (!color || !accent || !showsAsFill(color, background)) return [];
    if (referencesIn(accent).length === 0) return [accent];
    const name = accent.value;
    const users = written.filter((use) => use.value === name && !isIn('colors', use));
    const definition = written.find((use) => isIn('colors', use) && `$${bareName(String(use.path[1]))}` === name);
    const isOnlyForWindow = users.every((use) => isAccent(use) || isWindow(use));
    return definition && isOnlyForWindow ? [definition, ...users] : [];
  });
}

function aimsFor(theme: Fields, written: readonly WrittenUse[], move: Move, inkOf: (color: Color) => Ink): Aim[] {
  const [colorOf, old] = [evaluator(theme), move.from.background];
  const places = written.map((use) => ({ use, color: colorOf(use) ?? old }));
  const isText = (use: WrittenUse): boolean => !isIn('colors', use) && !isWindow(use) && !isBackground(use);
  const texts = new Set(places.flatMap(({ use, color }) => (isText(use) ? toHex(color) : [])));
  const sorted = places.map(({ use, color }) => {
    const isDrawn = isText(use) || (isIn('colors', use) && texts.has(toHex(color)) && !isSameColor(color, old));
    // Translucent text becomes opaque, as it is seen. Any other translucent colour stays a tint.
    const solid = isDrawn ? composite(old, color) : withAlpha(color, 1);
    return { use, solid, alpha: isDrawn ? 1 : color.alpha, isInk: isDrawn || !isSurface(solid, old) };
  });
  const hexes = unique(sorted.flatMap(({ solid, isInk }) => (isInk ? toHex(solid) : [])));
  const inks = moveInks(hexes.map(fromHex).map(inkOf), move);
  return sorted.map(({ use, solid, alpha, isInk }) => {
    const surface = isSameColor(solid, old) ? move.background : moveSurface(solid, old, move.background);
    const color = withAlpha((isInk && inks[hexes.indexOf(toHex(solid))]) || surface, alpha);
    return { ...use, color: alpha === 0 ? withAlpha(solid, 0) : color, ratio: isInk ? inkOf(solid).ratio : undefined };
  });
}

function reaches(aim: Aim, color: Color, { background }: Move): boolean {
  if (isSameColor(color, aim.color)) return true;
  if (referencesIn(aim).length === 0 || isBackground(aim)) return false;
  if (aim.color.alpha < 1 || color.alpha < 1) return aim.color.alpha < 1;
  const apart = distance(color, aim.color);
  return aim.ratio
    ? apart <= NEAR_ENOUGH.ink && contrast(color, background) >= aim.ratio
    : apart <= NEAR_ENOUGH.surface;
}

/** The new values for those written colours that do not reach their aim by following the names. */
function changesFor(theme: Fields, aims: readonly Aim[], move: Move): WrittenUse[] {
  const changes: WrittenUse[] = [];
  // The background is known from the start, because a colour with a `contrast` depends on it.
  const start = stackTiers([theme, { ui: { background: toHex(move.background) } }]);
  let colorOf = evaluator(start);
  for (const aim of aims) {
    const color = colorOf(aim);
    if (color && reaches(aim, color, move)) continue;
    const hex = toHex(aim.color);
    const [name] = changes.flatMap(({ path, value }) => (path[0] === 'colors' && value === hex ? [path[1]] : []));
    const isNamed = name !== undefined && !isIn('colors', aim);
    changes.push({ path: aim.path, value: isNamed ? `$${bareName(String(name))}` : hex });
    if (isIn('colors', aim)) colorOf = evaluator(stackTiers([start, tierWith(start, changes)]));
  }
  return changes;
}

/** A terminal's black and white are not hues. Each would turn into the other. */
const canCarry = (use: WrittenUse): boolean => !(isIn('terminal', use) && /black|white/i.test(String(use.path[1])));

/** `theme` is complete. The default for `settings` is its own `check` block. */
export function counterpartOf(theme: Fields, type: ThemeType, settings?: CheckSettings): Counterpart {
  const palette = resolveTier(theme);
  const move = { from: palette.ui, background: backgroundFor(type, palette.ui), isHighContrast: isHighContrast(type) };
  const [rolesOf, ratioOf] = [rolesByColor(palette), ratiosOn(move.background, type, settings ?? palette.check)];
  const inkOf = (color: Color): Ink => {
    const roles = rolesOf.get(toHex(color)) ?? [];
    return { color, roles, ratio: ratioOf(roles) };
  };

  const [definitions, all] = [definitionsIn(theme), colorsIn(theme)];
  // VS Code never draws the background of a rule.
  const uses = all.filter((use) => !isIn('colors', use) && use.path[3] !== 'background');
  const mayCarry = palette.derive.workbench && palette.workbench.size <= MOST_CARRIED_KEYS && !isHighContrast(type);
  const optional = uses.filter((use) => mayCarry && isWindow(use) && canCarry(use));
  const essential = uses.filter((use) => !isWindow(use));

  // A name that this theme does not use may serve an entry of an axis, or the author's next edit.
  // A name with a `contrast` must be able to reach it on the new background, even if nothing uses it there.
  const inUse = namesInUse(theme);
  const spare = [...definitions]
    .filter(([name, { value }]) => !inUse.has(name) || 'contrast' in fieldsOf(value))
    .map(([name]) => ({ path: [], value: `$${name}` }));
  const definitionsUnder = (some: readonly WrittenUse[]): WrittenUse[] =>
    unique(some.flatMap((use) => namesUnder(use, definitions))).flatMap((name) => definitions.get(name) ?? []);
  const aimed = [...essential, ...optional];
  const places = [...definitionsUnder([...aimed, ...spare]), ...aimed];
  const staying = keptAccents(places, palette, move);
  const aims = aimsFor(
    theme,
    places.filter((use) => !staying.includes(use)),
    move,
    inkOf,
  );
  const changes = new Map(changesFor(theme, aims, move).map((change) => [idOf(change.path), change]));

  const tier = (kept: readonly JsonPath[] = []): Fields => {
    const ids = new Set(kept.map(idOf));
    const live = [...essential, ...optional.filter(({ path }) => ids.has(idOf(path)))];
    const written = live.map((use) => changes.get(idOf(use.path)) ?? use);
    const needed = new Set([...live, ...definitionsUnder([...written, ...spare])].map(({ path }) => idOf(path)));
    const entries = all.flatMap((use): WrittenUse[] => {
      const change = changes.get(idOf(use.path));
      if (needed.has(idOf(use.path))) return change ? [change] : [];
      return isWindow(use) ? [{ path: use.path, value: null }] : [];
    });
    const isDropped = (block: string): boolean =>
      uses.some((use) => isIn(block, use)) && !live.some((use) => isIn(block, use));
    return {
      type,
      ...tierWith(theme, entries),
      ...appendedRules(theme, entries),
      ...Object.fromEntries(['terminal', 'workbench'].filter(isDropped).map((block) => [block, null])),
      ...(!palette.derive.workbench && { derive: { workbench: true } }),
    };
  };
  return { optional: optional.map(({ path }) => path), tier };
}
