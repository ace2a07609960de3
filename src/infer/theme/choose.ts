import type { Style } from '../../core/vscode/theme.js';
import { addWeight, heaviest } from './weights.js';

const internedStyles = new Map<string, Style>();

/** Returns one shared object for equal styles, so that styles can be map keys. */
export function internStyle({ color, font }: Style): Style {
  const key = `${color} ${font}`;
  const style = internedStyles.get(key) ?? { color, font };
  internedStyles.set(key, style);
  return style;
}

/** An entry that the palette could have. */
export interface CandidateEntry {
  /** The weight of the tokens that the entry must correct to be worth adding. */
  price: number;
  /** Set only while the entry is chosen. */
  style?: Style;
}

/** Tokens that get the same style from any palette. */
export interface Case<Entry extends CandidateEntry> {
  /** The entries that could style the tokens, in order of precedence. */
  contenders: readonly Entry[];
  /** The tokens' style if no contender is chosen. */
  fallback: Style;
  /** The styles that the original theme gives the tokens, each with its weight. */
  wanted: ReadonlyMap<Style, number>;
  /** Extra weight that counts while no entry styles the tokens. */
  unmatchedBonus?: number;
}

interface Evaluation {
  style?: Style;
  /** The weight that the entry corrects, minus the weight that it makes wrong, minus its price. */
  profit: number;
}

/** The search normally ends after a few rounds. This limit is a safeguard. */
const MAX_ROUNDS = 12;

/** A case's style without `entry`, or `undefined` if a chosen entry takes precedence over it. */
function styleWithout<Entry extends CandidateEntry>(
  { contenders, fallback }: Case<Entry>,
  entry: Entry,
): Style | undefined {
  let isPassed = false;
  for (const other of contenders) {
    if (other === entry) isPassed = true;
    else if (other.style) return isPassed ? other.style : undefined;
  }
  return fallback;
}

/** The best style for an entry, if all other entries stay as they are. */
function evaluate<Entry extends CandidateEntry>(entry: Entry, cases: readonly Case<Entry>[]): Evaluation {
  const weights = new Map<Style, number>(entry.style ? [[entry.style, 0]] : []);
  let without = 0;
  for (const each of cases) {
    const under = styleWithout(each, entry);
    if (!under) continue;
    without += each.wanted.get(under) ?? 0;
    if (each.unmatchedBonus && each.contenders.every((other) => other === entry || !other.style))
      without += each.unmatchedBonus;
    for (const [style, weight] of each.wanted) addWeight(weights, style, weight);
  }
  const style = heaviest(weights);
  return { style, profit: ((style && weights.get(style)) ?? 0) - without - entry.price };
}

function casesByEntry<Entry extends CandidateEntry>(cases: readonly Case<Entry>[]): Map<Entry, Case<Entry>[]> {
  const index = new Map<Entry, Case<Entry>[]>();
  for (const each of cases) {
    for (const entry of each.contenders) {
      const known = index.get(entry);
      if (known) known.push(each);
      else index.set(entry, [each]);
    }
  }
  return index;
}

class Search<Entry extends CandidateEntry> {
  private readonly index: Map<Entry, Case<Entry>[]>;

  constructor(cases: readonly Case<Entry>[]) {
    this.index = casesByEntry(cases);
  }

  /**
   * Adds entries, the most profitable first. Each is evaluated again at its turn, because earlier choices affect it.
   */
  add(): boolean {
    const queue = [...this.index.keys()]
      .filter((entry) => !entry.style)
      .map((entry) => ({ entry, profit: this.evaluate(entry).profit }))
      .filter(({ profit }) => profit > 0)
      .sort((a, b) => a.profit - b.profit);
    const hasAny = queue.length > 0;
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { style, profit } = this.evaluate(next.entry);
      if (profit <= 0) continue;
      const place = queue.findLastIndex((other) => other.profit <= profit) + 1;
      if (place === queue.length) next.entry.style = style;
      else queue.splice(place, 0, { entry: next.entry, profit });
    }
    return hasAny;
  }

  /** Evaluates each chosen entry again, highest price first, and changes its style or drops it. */
  revise(): boolean {
    const chosen = [...this.index.keys()].filter(({ style }) => style).sort((a, b) => b.price - a.price);
    let hasChanged = false;
    for (const entry of chosen) {
      const { style, profit } = this.evaluate(entry);
      const next = profit > 0 ? style : undefined;
      hasChanged ||= next !== entry.style;
      entry.style = next;
    }
    return hasChanged;
  }

  /** Drops the least profitable entry, if more than `most` are chosen. */
  drop(most: number): boolean {
    const chosen = [...this.index.keys()].filter(({ style }) => style);
    if (chosen.length <= most) return false;
    const weakest = heaviest(new Map(chosen.map((entry) => [entry, -this.evaluate(entry).profit])));
    if (weakest) weakest.style = undefined;
    return weakest !== undefined;
  }

  private evaluate(entry: Entry): Evaluation {
    return evaluate(entry, this.index.get(entry) ?? []);
  }
}

/**
 * A greedy search. Sets `style` on the entries that are worth their price, and clears it on the rest. Entries that
 * already have a style are the starting point. At most `most` entries stay.
 */
export function choose<Entry extends CandidateEntry>(cases: readonly Case<Entry>[], most = Infinity): void {
  const search = new Search(cases);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const moves = [search.revise(), search.add()];
    if (!moves.includes(true)) break;
  }
  while (search.drop(most)) search.revise();
}
