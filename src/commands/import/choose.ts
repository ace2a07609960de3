import type { Style } from '../../core/vscode/theme.js';
import { addWeight, heaviest } from './weights.js';

const looks = new Map<string, Style>();

/** Equal styles are one object, so that they serve as map keys. */
export function lookOf({ color, font }: Style): Style {
  const key = `${color} ${font}`;
  const look = looks.get(key) ?? { color, font };
  looks.set(key, look);
  return look;
}

/** A line that the palette could have. */
export interface Option {
  /** The weight of tokens that it must put right to earn its place. */
  price: number;
  /** Set while it is chosen. */
  look?: Style;
}

/** Tokens that any palette paints alike, and how much speaks for each look. */
export interface Case<Line extends Option> {
  /** The lines that could style them, strongest first. */
  contenders: readonly Line[];
  /** Their look where none of those is chosen. */
  otherwise: Style;
  wanted: ReadonlyMap<Style, number>;
  /** What it is worth that no line takes them over. */
  leftAlone?: number;
}

interface Offer {
  look?: Style;
  /** The weight that the line puts right, less what it puts wrong and less its price. */
  profit: number;
}

/** The search settles in a few rounds; this only bounds the time that it can take. */
const MOST_ROUNDS = 12;

/** A case's look without `line`, or `undefined` where a stronger line is chosen. */
function lookUnder<Line extends Option>({ contenders, otherwise }: Case<Line>, line: Line): Style | undefined {
  let isPassed = false;
  for (const other of contenders) {
    if (other === line) isPassed = true;
    else if (other.look) return isPassed ? other.look : undefined;
  }
  return otherwise;
}

/** The best that a line can do while all the others stay as they are. */
function offerOf<Line extends Option>(line: Line, cases: readonly Case<Line>[]): Offer {
  const weights = new Map<Style, number>(line.look ? [[line.look, 0]] : []);
  let without = 0;
  for (const each of cases) {
    const under = lookUnder(each, line);
    if (!under) continue;
    without += each.wanted.get(under) ?? 0;
    if (each.leftAlone && each.contenders.every((other) => other === line || !other.look)) without += each.leftAlone;
    for (const [look, weight] of each.wanted) addWeight(weights, look, weight);
  }
  const look = heaviest(weights);
  return { look, profit: ((look && weights.get(look)) ?? 0) - without - line.price };
}

function casesByLine<Line extends Option>(cases: readonly Case<Line>[]): Map<Line, Case<Line>[]> {
  const index = new Map<Line, Case<Line>[]>();
  for (const each of cases) {
    for (const line of each.contenders) {
      const known = index.get(line);
      if (known) known.push(each);
      else index.set(line, [each]);
    }
  }
  return index;
}

class Search<Line extends Option> {
  private readonly index: Map<Line, Case<Line>[]>;

  constructor(cases: readonly Case<Line>[]) {
    this.index = casesByLine(cases);
  }

  /** Takes lines, the most profitable first. An offer is made afresh when its turn comes, since others have moved. */
  add(): boolean {
    const queue = [...this.index.keys()]
      .filter((line) => !line.look)
      .map((line) => ({ line, profit: this.offer(line).profit }))
      .filter(({ profit }) => profit > 0)
      .sort((a, b) => a.profit - b.profit);
    const hasAny = queue.length > 0;
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { look, profit } = this.offer(next.line);
      if (profit <= 0) continue;
      const place = queue.findLastIndex((other) => other.profit <= profit) + 1;
      if (place === queue.length) next.line.look = look;
      else queue.splice(place, 0, { line: next.line, profit });
    }
    return hasAny;
  }

  /** Restyles or drops each chosen line in the light of the others, the dearest first. */
  revise(): boolean {
    const chosen = [...this.index.keys()].filter(({ look }) => look).sort((a, b) => b.price - a.price);
    let hasChanged = false;
    for (const line of chosen) {
      const { look, profit } = this.offer(line);
      const next = profit > 0 ? look : undefined;
      hasChanged ||= next !== line.look;
      line.look = next;
    }
    return hasChanged;
  }

  private offer(line: Line): Offer {
    return offerOf(line, this.index.get(line) ?? []);
  }
}

/** Gives a `look` to the lines that earn their price, and takes it from the rest. Lines that have one are the start. */
export function choose<Line extends Option>(cases: readonly Case<Line>[]): void {
  const search = new Search(cases);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const moves = [search.revise(), search.add()];
    if (!moves.includes(true)) return;
  }
}
