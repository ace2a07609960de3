/** The measure behind the tables of marks and states: can a reader tell two parts of the window apart? */

import type { Color } from '../../color/color.js';
import { composite, distance } from '../../color/contrast.js';
import { isHighContrast } from '../theme.js';
import type { WorkbenchColors } from './colors.js';
import type { Keys } from './pairs/pair.js';
import type { Layout } from './surfaces.js';

/** The OKLab distance at which two filled areas begin to differ. */
export const JUST_NOTICEABLE = 0.02;
/** The OKLab distance at which two filled areas differ at a glance. */
export const PLAIN_TO_SEE = 0.04;
/** The distance that a line one pixel wide, or thin text, needs. */
export const THIN_LINE = 0.08;

/** Used in the tables in place of a key, for the colour of comments. */
export const COMMENT = 'comment';

/** How one part of the window is drawn. */
export interface Appearance {
  /** Drawn over the editor's background, bottom first. Together they give the fill. */
  layers: readonly Keys[];
  /** Each is compared with the border at the same index in the other appearance, or else with the fill. */
  borders?: readonly Keys[];
  foreground?: Keys;
}

export type Cue = 'fill' | 'border' | 'foreground';

/**
 * A row of the tables: two things that must look different, such as a mark and its surroundings, or two states. A
 * difference in one cue (fill, border or foreground) is enough.
 */
export interface VisibilityPair {
  /** The `subject` of the row's fault. */
  name: string;
  /** `the cursor`, or `modified files and added files` */
  label: string;
  first: Appearance;
  second: Appearance;
  /** The key of `first` that a fix should change. */
  key: string;
  /**
   * Set if `first` is a dimmed form of `second`. It is the key of `second`, which a fix can strengthen to keep the
   * order.
   */
  strongerKey?: string;
  /** The OKLab distance that each cue needs. Unless given, a fill needs `JUST_NOTICEABLE` and the others `THIN_LINE`. */
  required?: Partial<Record<Cue, number>>;
  /** Users do not need this mark, so a theme may turn it off by making `key` transparent. */
  optional?: boolean;
  /** The row is judged only if the theme sets one of these keys. Their defaults are seldom drawn, or not its choice. */
  onlyIfSet?: readonly string[];
  /** Its check is new, so no preset makes it an error. */
  isProvisional?: boolean;
  /** Set where only one layout draws it. */
  layout?: Layout;
}

/** The colours that a comparison reads. */
export interface KeyColors {
  editorBackground: Color;
  get(key: string): Color | undefined;
}

/** One cue as a theme draws it. The colours are opaque. */
export interface CueDifference {
  cue: Cue;
  first: Color;
  second: Color;
  distance: number;
  required: number;
}

export function windowColorsOf(
  workbench: Pick<WorkbenchColors, 'type' | 'editorBackground' | 'get'>,
  comment?: Color,
): KeyColors {
  const ignored = isHighContrast(workbench.type) ? undefined : 'editor.selectionForeground';
  return {
    editorBackground: workbench.editorBackground,
    get: (key) => (key === COMMENT ? comment : key === ignored ? undefined : workbench.get(key)),
  };
}

/** The key that VS Code draws: the first of `keys` that has a colour. */
export function drawnKey(colors: KeyColors, keys: Keys | undefined): string | undefined {
  if (typeof keys === 'string') return colors.get(keys) && keys;
  return keys?.find((key) => colors.get(key));
}

function drawOn(colors: KeyColors, background: Color, keys: Keys | undefined): Color {
  const key = drawnKey(colors, keys);
  const color = key && colors.get(key);
  return color ? composite(background, color) : background;
}

export function fillOf(colors: KeyColors, layers: readonly Keys[]): Color {
  return layers.reduce<Color>((below, keys) => drawOn(colors, below, keys), colors.editorBackground);
}

export const isAmong = (key: string, keys: Keys = []): boolean =>
  typeof keys === 'string' ? keys === key : keys.includes(key);

/** Whether a row can read this key. The builder asks often, so this makes no lists. */
export function reads({ first, second }: VisibilityPair, key: string): boolean {
  const has = (keys: Keys | undefined): boolean => isAmong(key, keys);
  return [first, second].some(
    ({ layers, borders, foreground }) => layers.some(has) || borders?.some(has) || has(foreground),
  );
}

/** Every key that a row can read. */
export function keysOf({ first, second }: VisibilityPair): string[] {
  return [first, second].flatMap(({ layers, borders = [], foreground = [] }) =>
    [...layers.toReversed(), ...borders, foreground].flat(),
  );
}

/**
 * In OKLab, `#030303` is as far from black as `#dfdfdf` is from white. No screen shows that, so near black the RGB
 * channels must differ too.
 */
const DISTANCE_PER_CHANNEL = 1.5;

function isVisible({ first: a, second: b, distance, required }: CueDifference): boolean {
  const channelGap = Math.hypot(a.r - b.r, a.g - b.g, a.b - b.b) / Math.sqrt(3);
  const isNearBlack = Math.max(a.r, a.g, a.b, b.r, b.g, b.b) < 0.15;
  return distance >= required && (!isNearBlack || channelGap * DISTANCE_PER_CHANNEL >= required);
}

/** To three decimals, as findings give it. */
export const roundDistance = (value: number): number => Math.round(value * 1000) / 1000;

/**
 * `undefined` if a reader can tell the row's `first` and `second` apart. Otherwise, how little they differ in the cue
 * that `key` draws. `margin` multiplies the required distances.
 */
export function findFault(colors: KeyColors, row: VisibilityPair, margin = 1): CueDifference | undefined {
  const { first, second, key, required } = row;
  if (row.optional && !colors.get(key)?.alpha) return undefined;
  const measure = (cue: Cue, a: Color, b: Color): CueDifference => ({
    cue,
    first: a,
    second: b,
    distance: roundDistance(distance(a, b)),
    required: (required?.[cue] ?? (cue === 'fill' ? JUST_NOTICEABLE : THIN_LINE)) * margin,
  });

  const fill = fillOf(colors, first.layers);
  let fault = measure('fill', fill, fillOf(colors, second.layers));
  if (isVisible(fault)) return undefined;

  const lines: [Cue, Keys | undefined, Keys | undefined][] = [['foreground', first.foreground, second.foreground]];
  for (const [index, border] of first.borders?.entries() ?? []) lines.push(['border', border, second.borders?.[index]]);
  for (const [cue, own, other] of lines) {
    if (!own) continue;
    const difference = measure(cue, drawOn(colors, fill, own), drawOn(colors, fill, other));
    if (isVisible(difference)) return undefined;
    if (isAmong(key, own)) fault = difference;
  }
  return fault;
}
