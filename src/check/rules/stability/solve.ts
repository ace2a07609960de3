/** Finds the TextMate selectors that give tokens, from the start, the style that the server will give them. */
import { type Style, sameStyle } from '../../../core/vscode/theme.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import type { Shift } from './measure.js';
import { selectorsFor } from './selectors.js';
import { type AddedSelector, keepsFinalLook, reachOf, type TriedTally, tryOut } from './trial.js';

/** A selector, with the shifts that it removes, the commonest first. */
export interface SteadyingSelector extends AddedSelector {
  shifts: [Shift, ...Shift[]];
}

/** What a rule could set: only what differs, or else the whole style. */
function stylesFor({ before, after: { color, font } }: Shift): Partial<Style>[] {
  if (before.font === font) return [{ color }, { color, font }];
  return before.color === color ? [{ font }, { color, font }] : [{ color, font }];
}

const isSteady = ({ before, after }: Omit<TriedTally, 'old'>): boolean => sameStyle(before, after);
const tokensOf = (tried: readonly TriedTally[]): number => tried.reduce((sum, { old }) => sum + old.tally.tokens, 0);

/** As in the bridge, an ambiguous scope follows what servers make of it at least 70% of the time. */
const LEAST_SHARE = 0.7;

class ShiftSolver {
  private chosen: AddedSelector[] = [];
  private readonly reaches = new Map<string, PaintedTally[]>();

  constructor(private readonly context: CheckContext) {}

  solve(shifts: readonly Shift[]): SteadyingSelector[] {
    for (const shift of shifts) {
      if (tryOut(this.context, this.chosen, [shift]).every(isSteady)) continue;
      const best = this.bestFor(shift);
      if (best) this.chosen.push(best);
    }
    // A wide selector can make an earlier, narrower selector needless.
    for (const each of this.chosen) this.replaceIfAlike([each], []);
    this.mergeRules();
    return this.chosen.flatMap((each) => {
      const steady = new Set(
        this.paint(this.chosen, each).flatMap((tried) => (isSteady(tried) ? tried.old.tally : [])),
      );
      const [first, ...others] = shifts.filter(({ tally }) => steady.has(tally));
      return first ? { ...each, shifts: [first, ...others] } : [];
    });
  }

  bestFor(shift: Shift): AddedSelector | undefined {
    return selectorsFor(shift)
      .filter((selector) => !this.chosen.some((other) => other.selector === selector))
      .flatMap((selector) => stylesFor(shift).map((style) => ({ selector, ...style })))
      .find((candidate) => this.helps(candidate, shift));
  }

  /** A rule that sets only a colour joins the rule that sets this colour and a font, if its tokens have that font. */
  private mergeRules(): void {
    for (const { color, font } of this.chosen) {
      if (font === undefined) continue;
      const withoutFont = this.chosen.filter((each) => each.color === color && each.font === undefined);
      this.replaceIfAlike(
        withoutFont,
        withoutFont.map((each) => ({ ...each, font })),
      );
    }
  }

  private replaceIfAlike(old: readonly AddedSelector[], replacements: readonly AddedSelector[]): void {
    const changed = [...this.chosen.filter((each) => !old.includes(each)), ...replacements];
    const isAlike = (each: AddedSelector): boolean => {
      const tried = this.paint(changed, each);
      return this.paint(this.chosen, each).every(({ before }, index) =>
        sameStyle(before, tried[index]?.before ?? before),
      );
    };
    if (old.every(isAlike)) this.chosen = changed;
  }

  /** Paints the tokens that `reaching` matches. */
  private paint(added: readonly AddedSelector[], { selector }: AddedSelector): TriedTally[] {
    const reach = this.reaches.get(selector) ?? reachOf(this.context, selector);
    this.reaches.set(selector, reach);
    return tryOut(this.context, added, reach);
  }

  private helps(candidate: AddedSelector, shift: Shift): boolean {
    const tried = this.paint([...this.chosen, candidate], candidate);
    if (!keepsFinalLook(tried) || !tried.some((each) => each.old.tally === shift.tally && isSteady(each))) return false;
    const wasSteady = this.paint(this.chosen, candidate).map(isSteady);
    const gained = tokensOf(tried.filter((each, index) => isSteady(each) && !wasSteady[index]));
    const lost = tokensOf(tried.filter((each, index) => !isSteady(each) && wasSteady[index]));
    return gained >= LEAST_SHARE * (gained + lost);
  }
}

/** Leaves out a shift that no selector can remove without a change to the final look of another token. */
export function steadyingSelectors(context: CheckContext, shifts: readonly Shift[]): SteadyingSelector[] {
  return new ShiftSolver(context).solve(shifts.toSorted((a, b) => b.tally.tokens - a.tally.tokens));
}

export function canSteady(context: CheckContext, shifts: readonly Shift[]): boolean {
  const solver = new ShiftSolver(context);
  return shifts.some((shift) => solver.bestFor(shift));
}
