/** The workbench keys that a theme leaves to VS Code. */
import type { Audit, ThemeAudit } from '../../check/audit.js';
import type { CheckContext } from '../../check/context.js';
import { type Report, type ThemeReport, toReport } from '../../check/report/json.js';
import { type Color, fromHex, isHex, toHex, toOklch, withAlpha } from '../../core/color/color.js';
import { composite, distance } from '../../core/color/contrast.js';
import { groupBy, unique } from '../../core/lists.js';
import { workbenchKeys } from '../../core/vscode/workbench/keys.js';
import { NAMED_AREAS } from './areas.js';

export interface UnsetKey {
  key: string;
  /** `stock`: a fixed colour of VS Code's. `theme`: it follows a key that the theme sets. `none`: it has no colour. */
  source: 'stock' | 'theme' | 'none';
  color?: string;
  /** The key that its default comes from, if any. To set that key changes this key too. */
  follows?: string;
  /** Set if a stock colour is unlike all the theme's colours. `nearest` is the most similar, at this OKLab distance. */
  clash?: { nearest: string; distance: number };
}

export interface AreaKeys {
  area: string;
  /** How many of its keys the theme sets. */
  set: number;
  /** The clashes, the worst first; then the other stock colours; then the rest. */
  unset: UnsetKey[];
}

export interface KeyCoverage {
  /** The number of current keys, and how many of them the theme sets. */
  total: number;
  set: number;
  /** Those that are most often on screen come first. */
  areas: AreaKeys[];
}

export interface CoverageReport extends Report {
  themes: (ThemeReport & { keys?: KeyCoverage })[];
}

/** The OKLab distance from which a stock colour clashes. A smaller difference shows between two backgrounds. */
const CLASH = { background: 0.02, other: 0.04 };
const MOST_GREY_CHROMA = 0.02;
const SOURCE_ORDER: readonly UnsetKey['source'][] = ['stock', 'theme', 'none'];
const OTHER_AREA = 'Other';

const familyOf = (key: string): string => key.split('.')[0] ?? key;

/** The builder leaves some keys unset, so they have no area. Such a key goes with the keys that start as it does. */
function keysByArea(): Map<string, string[]> {
  const placed = Object.entries(NAMED_AREAS).flatMap(([area, keys]) => Object.keys(keys).map((key) => ({ key, area })));
  const byKey = new Map(placed.map(({ key, area }) => [key, area]));
  const byFamily = groupBy(placed, ({ key }) => familyOf(key));
  const current = [...workbenchKeys()].flatMap(([key, { deprecated }]) => (deprecated ? [] : key));
  const groups = groupBy(current, (key) => byKey.get(key) ?? byFamily.get(familyOf(key))?.[0].area ?? OTHER_AREA);
  return new Map([...Object.keys(NAMED_AREAS), OTHER_AREA].map((area) => [area, groups.get(area) ?? []]));
}

function ownColorsOf({ theme }: CheckContext): Color[] {
  const ofCode = [...theme.tokenRules, ...theme.semanticRules].flatMap(({ foreground }) => foreground ?? []);
  const ofKeys = [...theme.colors.values()].map(({ color }) => toHex(color));
  return unique([...ofKeys, ...ofCode.filter(isHex)])
    .map(fromHex)
    .filter(({ alpha }) => alpha > 0);
}

/** Colours are compared on the editor's background. A translucent colour is also compared with tints of its opacity. */
function clashOf(key: string, stock: Color, own: readonly Color[], background: Color): UnsetKey['clash'] {
  const isSurface = stock.alpha === 1 && /background$/i.test(key);
  // Grey text, lines and shadows go with any theme.
  if (!isSurface && toOklch(stock).c < MOST_GREY_CHROMA) return undefined;
  const drawn = composite(background, stock);
  const [nearest] = own
    .flatMap((color) => (stock.alpha < 1 ? [withAlpha(color, stock.alpha), color] : color.alpha === 1 ? color : []))
    .map((color) => ({ color, away: distance(drawn, composite(background, color)) }))
    .sort((a, b) => a.away - b.away);
  const least = isSurface ? CLASH.background : CLASH.other;
  if (!nearest || nearest.away < least) return undefined;
  return { nearest: toHex(nearest.color), distance: Math.round(nearest.away * 1000) / 1000 };
}

export function keyCoverageOf({ context }: ThemeAudit): KeyCoverage {
  const { workbench } = context.painter;
  const own = ownColorsOf(context);
  const unsetKey = (key: string): UnsetKey => {
    const color = workbench.get(key);
    if (!color || color.alpha === 0) return { key, source: 'none' };
    const origin = workbench.chain(key).at(-1) ?? key;
    const common = { color: toHex(color), follows: origin === key ? undefined : origin };
    if (workbench.isSet(origin)) return { key, source: 'theme', ...common };
    return { key, source: 'stock', ...common, clash: clashOf(key, color, own, workbench.editorBackground) };
  };
  const areas = [...keysByArea()].flatMap(([area, keys]) => {
    const unset = keys
      .filter((key) => !workbench.isSet(key))
      .map(unsetKey)
      .sort(
        (a, b) =>
          (b.clash?.distance ?? 0) - (a.clash?.distance ?? 0) ||
          SOURCE_ORDER.indexOf(a.source) - SOURCE_ORDER.indexOf(b.source),
      );
    return keys.length > 0 ? { area, set: keys.length - unset.length, unset } : [];
  });
  const set = areas.reduce((sum, area) => sum + area.set, 0);
  return { total: areas.reduce((sum, { unset }) => sum + unset.length, set), set, areas };
}

/** The usual report, with `keys` on each theme. */
export function reportWithKeys(audit: Audit): CoverageReport {
  const report = toReport(audit);
  const keys = audit.themes.map(keyCoverageOf);
  return { ...report, themes: report.themes.map((theme, index) => ({ ...theme, keys: keys[index] })) };
}
