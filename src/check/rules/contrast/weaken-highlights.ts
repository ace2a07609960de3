import { type Color, quantize, toHex, toOklch, withAlpha } from '../../../core/color/color.js';
import { composite, contrast, distance } from '../../../core/color/contrast.js';
import { adjust } from '../../../core/color/mix.js';
import { bisect } from '../../../core/color/nearest.js';
import { groupBy, unique } from '../../../core/lists.js';
import type { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { findFault, windowColorsOf } from '../../../core/vscode/workbench/comparison.js';
import { HIGHLIGHT_PAIRS } from '../../../core/vscode/workbench/states.js';
import { backgroundOf, type Surface, surfaceNamed } from '../../../core/vscode/workbench/surfaces.js';
import type { WindowContext } from '../../context.js';
import { layersOf } from './code-failures.js';

/** A colour of code, and the ratio that it needs on a surface. */
export interface TextNeed {
  color: Color;
  required: number;
}

/**
 * The OKLab distance that a highlight keeps from its background, if it was that far before. `essential` applies to the
 * highlights in `ESSENTIAL`, such as the selection, which users need for their work.
 */
interface Visibility {
  essential: number;
  other: number;
}

const ESSENTIAL = new Set(['selection', 'find', 'otherFinds', 'inserted', 'removed', 'insertedLine', 'removedLine']);
/** The two sides of a diff. Neither may end up more than `MOST_IMBALANCE` times as strong as the other. */
const DIFF_SIDES = [
  ['insertedLine', 'removedLine'],
  ['inserted', 'removed'],
] as const;
const MOST_IMBALANCE = 1.5;
/** Every highlight in a stack is weakened to `COMFORTABLE` before any highlight is weakened to `LEAST`. */
const [COMFORTABLE, LEAST]: readonly [Visibility, Visibility] = [
  { essential: 0.07, other: 0.045 },
  { essential: 0.043, other: 0.024 },
];
/** The current find match is opaque in VS Code's own themes. It is always selected, so it hides nothing. */
const CURRENT_MATCH = 'editor.findMatchBackground';
/** A highlight is clearly fainter than another if it has at most this share of the other's opacity. */
const FAINTER_SHARE = 0.7;
const MOST_CHROMA = 0.08;
/** The OKLab distance that the current find match keeps from its highlighted line and from the other matches. */
const STANDS_OUT = 0.06;
const PRECISION = 0.004;

type WeakenedKeys = Map<string, Color>;

/** The background of a widget must cover the text under it, and need not differ from the editor's. */
export function isWidgetBackground(key: string, { alpha }: Color): boolean {
  return alpha === 1 && /^(peekViewEditor\.background|editorHoverWidget|editorStickyScroll\.|notebook\.)/.test(key);
}

/** A colour at a share of its opacity. With a `background`, the opaque result of drawing it on that background. */
export function weakened(color: Color, share: number, background?: Color): Color {
  const thinner = withAlpha(color, color.alpha * share);
  return background ? quantize(composite(background, thinner)) : thinner;
}

/** How far some colours are from a goal. At 1 or more, the goal is met. */
type GoalShare = (workbench: WorkbenchColors) => number;

const isMet =
  (test: (workbench: WorkbenchColors) => boolean): GoalShare =>
  (workbench) =>
    Number(test(workbench));

class HighlightWeakener {
  readonly changes: WeakenedKeys = new Map();
  private workbench: WorkbenchColors;

  constructor(
    private readonly context: WindowContext,
    private readonly surfaces: readonly Surface[],
    private readonly mayChange: (key: string) => boolean,
  ) {
    this.workbench = context.painter.workbench;
  }

  /** Weakens a surface's own backgrounds, and then the backgrounds beneath them, until code passes on the surface. */
  solve(surface: Surface, needs: readonly TextNeed[]): void {
    const goal: GoalShare = (workbench) => {
      const background = backgroundOf(workbench, layersOf(surface));
      return Math.min(...needs.map(({ color, required }) => contrast(color, background) / required));
    };
    if (goal(this.workbench) >= 1) return;
    const own = surface.layers.filter((key, index) => index === surface.layers.length - 1 || !this.isWidget(key));
    const lower = layersOf(surface).filter((key) => !own.includes(key));
    // An inline edit's box is seldom what is too strong, so it stays as it is if the stronger layer can do it alone.
    if (surface.isProvisional) this.weaken([this.strongestOf(surface)], goal, COMFORTABLE);
    for (const visibility of [COMFORTABLE, LEAST]) {
      this.weaken(own, goal, visibility);
      this.cover(surface, goal, visibility);
      for (const key of lower.toReversed()) this.weaken([key], goal, visibility);
    }
  }

  /** Two weakened highlights may now look alike. If so, weakens the originally fainter highlight further. */
  keepApart(): void {
    const before = this.context.painter.workbench;
    for (const row of HIGHLIGHT_PAIRS.flat()) {
      if (findFault(windowColorsOf(before), row)) continue;
      const strengthOf = (keys: readonly string[]): number =>
        distance(backgroundOf(before, keys), before.editorBackground);
      const [fainter = []] = [row.first, row.second]
        .map(({ layers }) => layers.flat())
        .sort((a, b) => strengthOf(a) - strengthOf(b));
      this.weaken(
        fainter,
        isMet((workbench) => !findFault(windowColorsOf(workbench), row)),
        LEAST,
      );
    }
  }

  /**
   * If the current find match was weakened and has no border, weakens the highlights around it so that it stands out.
   */
  keepCurrentMatchClear(): void {
    if (!this.changes.has(CURRENT_MATCH) || this.workbench.get('editor.findMatchBorder')?.alpha) return;
    const gapIn = (workbench: WorkbenchColors, other: Surface): number =>
      distance(backgroundOf(workbench, layersOf(surfaceNamed('find'))), backgroundOf(workbench, other.layers));
    for (const other of [surfaceNamed('range'), surfaceNamed('otherFinds')]) {
      const wanted = Math.min(STANDS_OUT, gapIn(this.context.painter.workbench, other));
      this.weaken(other.layers, (workbench) => (wanted > 0 ? gapIn(workbench, other) / wanted : 1), COMFORTABLE);
    }
  }

  /** Highlights that differ only in opacity, such as a conflict's header and its body, keep their order. */
  keepOrder(): void {
    const before = this.context.painter.workbench;
    const layers = unique(this.surfaces.flatMap((surface) => surface.layers)).flatMap((key) => {
      const color = before.get(key);
      return color && before.isSet(key) ? { key, alpha: color.alpha, solid: toHex(withAlpha(color, 1)) } : [];
    });
    for (const group of groupBy(layers, ({ key, solid }) => `${/^\w+\.[a-z]+/.exec(key)} ${solid}`).values()) {
      const [strongest, ...others] = group.sort((a, b) => b.alpha - a.alpha);
      const now = this.changes.get(strongest.key)?.alpha;
      for (const { key, alpha } of now === undefined ? [] : others) {
        const most = (now ?? 1) * Math.max(alpha / strongest.alpha, FAINTER_SHARE);
        this.weaken([key], (workbench) => most / (workbench.get(key)?.alpha ?? 0), LEAST);
      }
    }
  }

  /** If one side of a diff was weakened, weakens the other side too, so that neither hides the other. */
  keepDiffBalanced(): void {
    for (const names of DIFF_SIDES) {
      const [fainter, stronger] = names.map(surfaceNamed).sort((a, b) => this.strengthOf(a) - this.strengthOf(b));
      if (!fainter || !stronger || !this.surfaces.some(({ name }) => name === stronger.name)) continue;
      const most = this.strengthOf(fainter) * this.allowedImbalance(stronger, fainter);
      this.weaken(stronger.layers.slice(-1), (workbench) => most / this.strengthOf(stronger, workbench), LEAST);
    }
  }

  /** The OKLab distance of a highlight from the editor, or from the widget that it lies in. */
  private strengthOf({ layers }: Surface, workbench = this.workbench): number {
    const widget = layers.filter((key) => this.isWidget(key));
    return distance(backgroundOf(workbench, layers), backgroundOf(workbench, widget));
  }

  private strongestOf(surface: Surface): string {
    const strengthOf = (key: string): number => this.strengthOf({ ...surface, layers: [key] });
    return surface.layers.reduce((a, b) => (strengthOf(b) >= strengthOf(a) ? b : a));
  }

  /** A diff that the author made uneven may stay as uneven. */
  private allowedImbalance(stronger: Surface, fainter: Surface): number {
    const { workbench } = this.context.painter;
    return Math.max(MOST_IMBALANCE, this.strengthOf(stronger, workbench) / this.strengthOf(fainter, workbench));
  }

  /** The strength that one side of a diff must keep because its other side cannot be weakened. */
  private heldBy(surface: Surface): number {
    const other = DIFF_SIDES.find((names) => names.some((name) => name === surface.name))
      ?.map(surfaceNamed)
      .find(({ name }) => name !== surface.name);
    const isFixed = other && !this.mayChange(other.layers.at(-1) ?? '');
    return isFixed ? this.strengthOf(other) / this.allowedImbalance(other, surface) || 0 : 0;
  }

  private isWidget(key: string): boolean {
    const color = this.workbench.get(key);
    return color !== undefined && isWidgetBackground(key, color);
  }

  private apply(changes: WeakenedKeys): void {
    for (const [key, color] of changes) {
      if (toHex(color) !== toHex(this.workbench.get(key) ?? color)) this.changes.set(key, color);
    }
    this.workbench = this.context.painter.workbench.with(this.changes);
  }

  /** Returns a test of whether each highlight that these keys are part of can still be seen. */
  private visibilityTest(
    keys: readonly string[],
    { essential, other }: Visibility,
  ): (workbench: WorkbenchColors) => boolean {
    const floors = this.surfaces
      .filter(({ layers }) => layers.some((key) => keys.includes(key)))
      .map((surface) => {
        const wanted = Math.max(ESSENTIAL.has(surface.name) ? essential : other, this.heldBy(surface));
        return { surface, least: Math.min(wanted, this.strengthOf(surface)) };
      });
    return (workbench) => floors.every(({ surface, least }) => this.strengthOf(surface, workbench) >= least);
  }

  /**
   * Applies the highest share of opacity that meets the goal. If no visible share does, applies the lowest visible
   * share where that helps, or nothing with `onlyIfEnough`.
   */
  private settle(
    at: (share: number) => WeakenedKeys,
    goal: GoalShare,
    visibility: Visibility,
    onlyIfEnough: boolean,
  ): void {
    const { workbench } = this;
    const isVisible = this.visibilityTest([...at(1).keys()], visibility);
    const least = bisect(0, 1, PRECISION, (share) => isVisible(workbench.with(at(share))));
    const passesAt = (share: number): boolean => goal(workbench.with(at(share))) >= 1;
    if (passesAt(1)) this.apply(at(1));
    else if (passesAt(least)) this.apply(at(bisect(1, least, PRECISION, passesAt)));
    else if (!onlyIfEnough && goal(workbench.with(at(least))) > goal(workbench)) this.apply(at(least));
  }

  private weaken(keys: readonly string[], goal: GoalShare, visibility: Visibility): void {
    const { workbench } = this;
    const colors = keys.filter(this.mayChange).flatMap((key) => {
      const color = workbench.get(key);
      return color?.alpha ? { key, color, over: this.isWidget(key) ? workbench.editorBackground : undefined } : [];
    });
    if (colors.length === 0 || goal(workbench) >= 1) return;
    const at = (share: number): WeakenedKeys =>
      new Map(colors.map(({ key, color, over }) => [key, weakened(color, share, over)]));
    this.settle(at, goal, visibility, false);
  }

  /**
   * Makes the current find match opaque. It then covers the highlights beneath it, so they need not be weakened for it.
   */
  private cover({ layers }: Surface, goal: GoalShare, visibility: Visibility): void {
    const key = layers.at(-1) ?? '';
    const original = this.context.painter.workbench.get(key);
    if (key !== CURRENT_MATCH || !original?.alpha || !this.mayChange(key) || goal(this.workbench) >= 1) return;
    // Chroma costs code little contrast, and sets the match apart from the highlights around it.
    const { c, h } = toOklch(original);
    const at = (share: number): WeakenedKeys =>
      new Map([
        [key, adjust(weakened(original, share, this.workbench.editorBackground), { c: Math.min(c, MOST_CHROMA), h })],
      ]);
    this.settle(at, goal, visibility, true);
  }
}

/**
 * Weaker colours for the highlights on which code has too little contrast. Each stays visible, even if code still
 * fails.
 */
export function weakenHighlights(
  context: WindowContext,
  surfaces: readonly Surface[],
  needsOn: (surface: Surface) => TextNeed[],
  mayChange: (key: string) => boolean,
): Map<string, Color> {
  const weakener = new HighlightWeakener(context, surfaces, mayChange);
  // A stack is solved after the highlights that it is made of.
  for (const surface of surfaces.toSorted((a, b) => layersOf(a).length - layersOf(b).length)) {
    weakener.solve(surface, needsOn(surface));
  }
  if (weakener.changes.size === 0) return weakener.changes;
  weakener.keepDiffBalanced();
  weakener.keepOrder();
  weakener.keepCurrentMatchClear();
  weakener.keepApart();
  return weakener.changes;
}
