import { slugOf } from '../../core/compile/theme-file.js';
import { LIMITS } from '../../core/input/limits.js';
import { unique } from '../../core/lists.js';
import { words } from '../../core/text/wording.js';

/** Names that `axes` can give: `name`, then one key of each axis. The first keys give the family's first name. */
export interface LabelGrid {
  name: string;
  axes: string[][];
}

export const joinWords = (...parts: readonly string[]): string => parts.filter(Boolean).join(' ');

/** Every way to cut a name between two words, or at either end. */
function cutsOf(name: string): [head: string, tail: string][] {
  const all = words(name);
  return [...all, ''].map((_, at) => [all.slice(0, at).join(' '), all.slice(at).join(' ')]);
}

/** The largest sets of heads and tails such that each head with each tail is one of `names`, the first included. */
function largestProduct(names: readonly string[]): [heads: string[], tails: string[]] | undefined {
  const tailsByHead = new Map<string, string[]>();
  for (const [head, tail] of names.flatMap(cutsOf)) tailsByHead.set(head, [...(tailsByHead.get(head) ?? []), tail]);
  let best: [string[], string[]] | undefined;
  for (const [firstHead, firstTail] of cutsOf(names[0] ?? '')) {
    const own = tailsByHead.get(firstHead) ?? [];
    const shared = [...tailsByHead.values()].map((other) => own.filter((tail) => other.includes(tail)));
    for (const tails of new Map(shared.map((each) => [each.join('\n'), each])).values()) {
      if (tails.length < 2 || tails[0] !== firstTail) continue;
      const fitting = [...tailsByHead].filter(([, other]) => tails.every((tail) => other.includes(tail)));
      const heads = unique([firstHead, ...fitting.map(([head]) => head)]);
      const size = heads.length * tails.length;
      const isDistinct = new Set(heads.flatMap((head) => tails.map((tail) => joinWords(head, tail)))).size === size;
      if (heads.length > 1 && isDistinct && size > (best ? best[0].length * best[1].length : 0)) best = [heads, tails];
    }
  }
  return best;
}

/** Splits an axis further, where it is a whole grid itself. */
function factorsOf(keys: readonly string[]): string[][] {
  const product = largestProduct(keys);
  return product && product[0].length * product[1].length === keys.length ? product.flatMap(factorsOf) : [[...keys]];
}

/** The largest grid among `names`. If they form none, it has one axis. Its names must start with the same word. */
export function gridOf(names: readonly string[]): LabelGrid | undefined {
  const isRelated = (name: string): boolean => name === words(name).join(' ') && words(name)[0] === words(names[0])[0];
  const related = names.filter(isRelated);
  if (related.length < 2 || related.length > LIMITS.combinations || related[0] !== names[0]) return undefined;
  const [heads = [], ...others] = largestProduct(related)?.flatMap(factorsOf) ?? [related];
  const starts = cutsOf(heads[0] ?? '').map(([start]) => start);
  const name = starts.findLast((start) => heads.every((head) => `${head} `.startsWith(`${start} `))) ?? '';
  return slugOf(name) ? { name, axes: [heads.map((head) => head.slice(name.length).trim()), ...others] } : undefined;
}
