import { type Color, toHex, toOklch, withAlpha } from '../../../core/color/color.js';
import { contrast, distance } from '../../../core/color/contrast.js';
import { adjust } from '../../../core/color/mix.js';
import { bisect } from '../../../core/color/nearest.js';
import { groupBy, unique } from '../../../core/lists.js';
import type { WorkbenchColors } from '../../../core/vscode/workbench/colors.js';
import { findFault, windowColorsOf } from '../../../core/vscode/workbench/comparison.js';
import { HIGHLIGHT_PAIRS } from '../../../core/vscode/workbench/states.js';
import { backgroundOf, type Surface, surfaceNamed } from '../../../core/vscode/workbench/surfaces.js';
import type { WindowContext } from '../../context.js';
import { withColors } from '../../fixer.js';
import { layersOf } from './code-failures.js';
import { isWidgetBackground, weakened } from './weaker-highlight.js';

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

const ESSENTIAL = new Set(['selection', 'find', 'otherFinds', 'inserted', 'removed']);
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
    const passes = (workbench: WorkbenchColors): boolean => {
      const background = backgroundOf(workbench, layersOf(surface));
      return needs.every(({ color, required }) => contrast(color, background) >= required);
    };
    const own = surface.layers.filter((key, index) => index === surface.layers.length - 1 || !this.isWidget(key));
    const lower = layersOf(surface).filter((key) => !own.includes(key));
    for (const visibility of [COMFORTABLE, LEAST]) {
      this.weaken(own, passes, visibility);
      this.cover(surface, passes, visibility);
      for (const key of lower.toReversed()) this.weaken([key], passes, visibility);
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
      const differ = (workbench: WorkbenchColors): boolean => !findFault(windowColorsOf(workbench), row);
      this.weaken(fainter, differ, LEAST, true);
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
      this.weaken(other.layers, (workbench) => gapIn(workbench, other) >= wanted, COMFORTABLE);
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
        this.weaken([key], (workbench) => (workbench.get(key)?.alpha ?? 0) <= most, LEAST);
      }
    }
  }

  private isWidget(key: string): boolean {
    const color = this.workbench.get(key);
    return color !== undefined && isWidgetBackground(key, color);
  }

  private with(changes: WeakenedKeys): WorkbenchColors {
    return withColors(this.context, [...this.changes, ...changes]).painter.workbench;
  }

  private apply(changes: WeakenedKeys): void {
    for (const [key, color] of changes) {
      if (toHex(color) !== toHex(this.workbench.get(key) ?? color)) this.changes.set(key, color);
    }
    this.workbench = this.with(new Map());
  }

  /** Whether each highlight that these keys are part of can still be seen. */
  private isVisible(workbench: WorkbenchColors, keys: readonly string[], { essential, other }: Visibility): boolean {
    return this.surfaces.every(({ name, layers }) => {
      if (!layers.some((key) => keys.includes(key))) return true;
      const widget = layers.filter((key) => this.isWidget(key));
      const strengthIn = (colors: WorkbenchColors): number =>
        distance(backgroundOf(colors, layers), backgroundOf(colors, widget));
      return strengthIn(workbench) >= Math.min(ESSENTIAL.has(name) ? essential : other, strengthIn(this.workbench));
    });
  }

  /**
   * Applies the highest share of opacity that passes. If no visible share passes, applies the lowest visible share, or
   * nothing with `onlyIfEnough`.
   */
  private settle(
    at: (share: number) => WeakenedKeys,
    passes: (workbench: WorkbenchColors) => boolean,
    visibility: Visibility,
    onlyIfEnough: boolean,
  ): void {
    const keys = [...at(1).keys()];
    const least = bisect(0, 1, PRECISION, (share) => this.isVisible(this.with(at(share)), keys, visibility));
    const passesAt = (share: number): boolean => passes(this.with(at(share)));
    if (passesAt(1)) this.apply(at(1));
    else if (passesAt(least)) this.apply(at(bisect(1, least, PRECISION, passesAt)));
    else if (!onlyIfEnough) this.apply(at(least));
  }

  private weaken(
    keys: readonly string[],
    passes: (workbench: WorkbenchColors) => boolean,
    visibility: Visibility,
    onlyIfEnough = false,
  ): void {
    const { workbench } = this;
    const colors = keys.filter(this.mayChange).flatMap((key) => {
      const color = workbench.get(key);
      return color?.alpha ? { key, color, over: this.isWidget(key) ? workbench.editorBackground : undefined } : [];
    });
    if (colors.length === 0 || passes(workbench)) return;
    const at = (share: number): WeakenedKeys =>
      new Map(colors.map(({ key, color, over }) => [key, weakened(color, share, over)]));
    this.settle(at, passes, visibility, onlyIfEnough);
  }

  /**
   * Makes the current find match opaque. It then covers the highlights beneath it, so they need not be weakened for it.
   */
  private cover({ layers }: Surface, passes: (workbench: WorkbenchColors) => boolean, visibility: Visibility): void {
    const key = layers.at(-1) ?? '';
    const original = this.context.painter.workbench.get(key);
    if (key !== CURRENT_MATCH || !original?.alpha || !this.mayChange(key) || passes(this.workbench)) return;
    // Chroma costs code little contrast, and sets the match apart from the highlights around it.
    const { c, h } = toOklch(original);
    const at = (share: number): WeakenedKeys =>
      new Map([
        [key, adjust(weakened(original, share, this.workbench.editorBackground), { c: Math.min(c, MOST_CHROMA), h })],
      ]);
    this.settle(at, passes, visibility, true);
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
  weakener.keepOrder();
  weakener.keepCurrentMatchClear();
  weakener.keepApart();
  return weakener.changes;
}
