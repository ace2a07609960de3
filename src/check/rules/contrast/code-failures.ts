/**
 * Measures every token colour on every surface. For each failure, decides whether to blame the colour or the surface.
 */
import { type Color, toHex } from '../../../core/color/color.js';
import { contrast } from '../../../core/color/contrast.js';
import { groupBy, unique } from '../../../core/lists.js';
import type { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import {
  backgroundOf,
  foregroundKeyOf,
  isJudged,
  SURFACES,
  type Surface,
} from '../../../core/vscode/workbench/surfaces.js';
import type { CheckContext } from '../../context.js';
import { TOO_STRONG } from './ratio.js';
import type { TokenColor, Use } from './token-colors.js';

/** A surface as one theme paints it. */
export interface PaintedSurface {
  surface: Surface;
  color: Color;
  /** The keys of the backgrounds that show, bottom first. */
  keys: string[];
  /** The key whose colour replaces the text's. */
  foregroundKey: string | undefined;
  /** The key of the background that lowers the text's contrast most. */
  culprit: string;
  /** An id for the highlight. Surfaces whose culprits have the same colour share it. */
  highlight: string;
}

/** A token colour with too little contrast on one surface. `uses` has only the uses that fail. */
export interface Failure {
  tokenColor: TokenColor;
  on: PaintedSurface;
  ratio: number;
  uses: Use[];
  /** The roles of `uses`, and the highest of their thresholds. */
  roles: string[];
  required: number;
  errorUnder: number;
  passesOnEditor: boolean;
}

export const layersOf = ({ beneath = [], layers }: Surface): string[] => [...beneath, ...layers];
export const isEditor = ({ surface }: PaintedSurface): boolean => surface.name === 'editor';

export const LAYER_KEYS: ReadonlySet<string> = new Set(SURFACES.flatMap(layersOf));

function culpritOf({ painter: { workbench } }: CheckContext, keys: readonly string[]): string {
  const text = workbench.get('editor.foreground') ?? workbench.editorBackground;
  const without = (key: string): number =>
    contrast(
      text,
      backgroundOf(
        workbench,
        keys.filter((other) => other !== key),
      ),
    );
  // If two backgrounds lower the contrast about equally, the upper background is blamed.
  const worst = keys.reduce((a, b) => (without(b) * 1.01 >= without(a) ? b : a));
  // An unset highlight may take its colour from another highlight, as the inactive selection does from the selection.
  return workbench.chain(worst).findLast((key) => LAYER_KEYS.has(key)) ?? worst;
}

function showingKeys(workbench: WorkbenchColors, surface: Surface): string[] {
  const painted = layersOf(surface).filter((key) => workbench.get(key)?.alpha);
  const topOpaque = painted.findLastIndex((key) => workbench.get(key)?.alpha === 1);
  return painted.slice(Math.max(0, topOpaque));
}

/** The editor, and every surface on which code looks different than on the editor. */
export function paintedSurfacesOf(context: CheckContext): PaintedSurface[] {
  const { workbench } = context.painter;
  const editor = toHex(workbench.editorBackground);
  return SURFACES.flatMap((surface) => {
    if (!isJudged(workbench, surface)) return [];
    const color = backgroundOf(workbench, layersOf(surface));
    const foregroundKey = foregroundKeyOf(workbench, surface);
    const showing = showingKeys(workbench, surface);
    // A highlight with no colour of its own shows only the surface beneath it, and that surface has its own row.
    const isOwn = toHex(color) !== editor && showing.some((key) => surface.layers.includes(key));
    if (surface.name !== 'editor' && !foregroundKey && !isOwn) return [];
    const keys = showing.length > 0 ? showing : ['editor.background'];
    const culprit = culpritOf(context, keys);
    const own = context.theme.colors.get(culprit);
    return { surface, color, keys, foregroundKey, culprit, highlight: own ? toHex(own.color) : culprit };
  });
}

/** The one colour that a theme forces on all text of a surface. */
function forcedColor({ painter, thresholds }: CheckContext, key: string): TokenColor[] {
  const color = painter.workbench.get(key);
  const use = { role: 'text', text: thresholds.text(), highlight: thresholds.readable, tokens: 0 };
  return color ? [{ hex: toHex(color), color, uses: [use], roles: [use.role] }] : [];
}

export function failuresOf(
  context: CheckContext,
  tokenColors: readonly TokenColor[],
  surfaces: readonly PaintedSurface[],
): Failure[] {
  const { editorBackground } = context.painter.workbench;
  return surfaces.flatMap((on) =>
    (on.foregroundKey ? forcedColor(context, on.foregroundKey) : tokenColors).flatMap((tokenColor) => {
      const ratio = contrast(tokenColor.color, on.color);
      const limit = on.surface.isProvisional ? 'highlight' : 'text';
      const uses = tokenColor.uses.filter((use) => ratio < use[limit]);
      if (uses.length === 0) return [];
      const onEditor = contrast(tokenColor.color, editorBackground);
      const passesOnEditor = !on.foregroundKey && uses.every((use) => onEditor >= use.text);
      // A dim colour, or a diff that is too strong, has its finding already.
      if (on.surface.isProvisional && !(passesOnEditor && on.surface.layers.includes(on.culprit))) return [];
      const required = uses.reduce((most, use) => Math.max(most, use[limit]), 0);
      const errorUnder = isEditor(on) ? required : uses.reduce((most, use) => Math.max(most, use.highlight), 0);
      const roles = uses.length === tokenColor.uses.length ? tokenColor.roles : unique(uses.map((use) => use.role));
      return { tokenColor, on, ratio, uses, roles, required, errorUnder, passesOnEditor };
    }),
  );
}

/** Finds the colour that fails on the most highlights, or the highlight on which the most colours fail. */
function widest(
  failures: readonly Failure[],
  own: (failure: Failure) => string,
  other: (failure: Failure) => string,
): { id: string; count: number } {
  return [...groupBy(failures, own)]
    .map(([id, group]) => ({ id, count: new Set(group.map(other)).size }))
    .reduce((a, b) => (b.count > a.count ? b : a));
}

/**
 * The highlights that are too strong. Only colours that pass on the editor count as evidence. A highlight that takes
 * away over a third of a colour's contrast is always too strong. For the other failures, the colour or highlight that
 * explains the most failures is blamed, until no failure is left.
 */
export function tooStrongHighlights({ painter }: CheckContext, failures: readonly Failure[]): Set<string> {
  const highlightOf = ({ on }: Failure): string => on.highlight;
  const colorOf = ({ tokenColor }: Failure): string => tokenColor.hex;
  const cost = ({ tokenColor, ratio }: Failure): number =>
    contrast(tokenColor.color, painter.workbench.editorBackground) / ratio;

  const open = failures.filter(({ passesOnEditor }) => passesOnEditor);
  const blamed = new Set(open.filter((failure) => cost(failure) > TOO_STRONG).map(highlightOf));
  for (let left = open.filter((failure) => !blamed.has(highlightOf(failure))); left.length > 0; ) {
    const [highlight, color] = [widest(left, highlightOf, colorOf), widest(left, colorOf, highlightOf)];
    if (highlight.count >= color.count) blamed.add(highlight.id);
    left =
      highlight.count >= color.count
        ? left.filter((failure) => highlightOf(failure) !== highlight.id)
        : left.filter((failure) => colorOf(failure) !== color.id);
  }
  return blamed;
}
