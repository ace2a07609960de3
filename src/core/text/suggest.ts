import { isRecord } from '../input/document.js';

/** The number of edits between two words; swapping neighbours counts as one. Returns Infinity above `limit`. */
function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Number.POSITIVE_INFINITY;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const replace = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      let edits = Math.min(replace, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        edits = Math.min(edits, (older[j - 2] ?? 0) + 1);
      }
      row.push(edits);
      least = Math.min(least, edits);
    }
    if (least > limit) return Number.POSITIVE_INFINITY;
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** Comparing two words takes time in proportion to the product of their lengths, so longer words are skipped. */
const LONGEST_WORD = 300;

/** The candidate that `word` is most likely a typo of, if any is close. Letter case is ignored. */
export function nearest(word: string, candidates: Iterable<string>, maxEdits = 8): string | undefined {
  const wanted = word.trim().toLowerCase();
  if (wanted === '' || wanted.length > LONGEST_WORD) return undefined;
  let limit = Math.min(maxEdits, Math.max(1, Math.floor(wanted.length / 3)));
  let best: string | undefined;
  for (const candidate of candidates) {
    const edits = editDistance(wanted, candidate.toLowerCase(), limit);
    if (edits > limit) continue;
    if (edits === 0) return candidate;
    [best, limit] = [candidate, edits - 1];
  }
  return best;
}

/** The suggestion for an unknown word, as a sentence: the nearest candidate, else `otherwise`. */
export function didYouMean(word: string, candidates: Iterable<string>, otherwise: string): string {
  const match = nearest(word, candidates);
  if (match === undefined) return otherwise;
  const caseNote = match.toLowerCase() === word.toLowerCase() ? ' Letter case matters.' : '';
  return `Did you mean "${match}"?${caseNote}`;
}

/** The suggestion for a missing key that `object` has in another letter case, else `otherwise`. */
export function suggestionForMissingKey(key: string, object: unknown, otherwise: string): string {
  const keys = isRecord(object) ? Object.keys(object) : [];
  const typo = keys.find((other) => other !== key && other.toLowerCase() === key.toLowerCase());
  return typo ? `Change "${typo}" to "${key}": letter case matters.` : otherwise;
}
