import { meaningOf } from '../core/compile/bridge/meaning.js';
import { isKindOf, type Role } from '../core/roles/roles.js';
import type { Mark, Scene, Suggestion, TextRange } from './parts/content.js';
import { CODE, textOf } from './parts/rows.js';
import { SUGGEST } from './parts/widgets.js';
import type { Piece } from './pieces.js';

/** The part of a sample that an image shows. The scene must fit in it. */
export const VISIBLE = { lines: 27, columns: 100 } as const;
const SUGGESTIONS = 5;
/** The typed word is within this many lines of the top, so that a short window shows its suggest list. */
const TYPING_LINES = 14;
const MAX_WORDS = 500;
const SUGGEST_COLUMNS = Math.ceil(SUGGEST.width / CODE.characterWidth);
/** The diff's editor is about half as wide as the main editor. */
const DIFF_COLUMNS = 56;

interface Word extends TextRange {
  text: string;
  role: Role;
  /** Set on an identifier, but not on a keyword or a word of prose. */
  kind: Suggestion['kind'] | undefined;
}

function wordsOf(lines: readonly (readonly Piece[])[]): Word[] {
  return lines.flatMap((pieces, line) =>
    Array.from(textOf(pieces).matchAll(/(?<![\w\\])[A-Za-z]\w{2,23}\b/g), ({ index: start, 0: text }) => {
      let offset = 0;
      const piece = pieces.find((each) => {
        offset += each.text.length;
        return offset > start;
      });
      const role = (piece && meaningOf(piece.token.stack)?.role) ?? 'text';
      return { line, start, end: start + text.length, text, role, kind: kindOf(role) };
    }),
  );
}

function kindOf(role: Role): Suggestion['kind'] | undefined {
  if (isKindOf(role, 'function')) return 'function';
  if (isKindOf(role, 'type')) return 'class';
  if (isKindOf(role, 'property')) return 'field';
  return isKindOf(role, 'variable') ? 'variable' : undefined;
}

/** The item with the highest score. The earlier item wins a tie. */
function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]?.item;
}

/** Chooses the word being typed, so that the suggest list hides as little code as possible. */
function chooseTyping(words: readonly Word[], texts: readonly string[]): Scene['typing'] {
  const hidden = ({ line, start }: Word): number =>
    texts
      .slice(line + 1, line + SUGGESTIONS + 2)
      .reduce((sum, text) => sum + text.slice(Math.max(0, start - 4), start + SUGGEST_COLUMNS).trim().length, 0);
  const candidates = words.filter(
    ({ line, start }) => line < TYPING_LINES && start < VISIBLE.columns - SUGGEST_COLUMNS,
  );
  const names = [...new Set(words.filter(({ kind }) => kind).map(({ text }) => text.toLowerCase()))];
  const suggestionCount = ({ text }: Word): number =>
    names.filter((name) => name.includes(text.charAt(0).toLowerCase())).length;
  const word = best(
    candidates,
    (each) => (each.kind ? 12 : 0) + 3 * Math.min(suggestionCount(each), SUGGESTIONS) - hidden(each),
  );
  if (!word) return undefined;

  const letter = word.text.charAt(0).toLowerCase();
  const rank = (each: Word): number =>
    (each.kind ? 0 : each.role === 'comment' ? 4 : 2) + Number(!each.text.toLowerCase().startsWith(letter));
  const matching = words.filter(({ text }) => text.toLowerCase().includes(letter)).sort((a, b) => rank(a) - rank(b));
  const byName = new Map<string, Suggestion>();
  for (const each of [word, ...matching]) {
    if (!byName.has(each.text)) byName.set(each.text, { name: each.text, kind: each.kind ?? 'variable' });
  }
  return { line: word.line, start: word.start, end: word.end, suggestions: [...byName.values()].slice(0, SUGGESTIONS) };
}

/** Chooses the find matches: a name that is visible about three times, and is not on the current line. */
function chooseMatches(words: readonly Word[], texts: readonly string[], currentLine?: number): Word[] {
  const visible = words.filter(({ line }) => line < VISIBLE.lines);
  const free = visible.filter(({ text }) => !texts[currentLine ?? -1]?.includes(text));
  const word = best(free, (each) => {
    const count = visible.filter(({ text }) => text === each.text).length;
    return (each.kind ? 1.5 : 0) + Math.min(each.text.length, 8) / 8 - Math.abs(count - 3);
  });
  if (!word) return [];
  return texts.flatMap((text, line) =>
    Array.from(text.matchAll(new RegExp(word.text, 'g')), ({ index }) => ({
      ...word,
      line,
      start: index,
      end: index + word.text.length,
    })),
  );
}

/** Chooses the selection: the line that has the most roles and no other highlight. */
function chooseSelection(lines: readonly (readonly Piece[])[], busy: ReadonlySet<number | undefined>): Mark[] {
  const free = [...lines.slice(0, VISIBLE.lines).entries()].filter(
    ([line, pieces]) => !busy.has(line) && textOf(pieces).trim(),
  );
  const chosen = best(free, ([, pieces]) => new Set(pieces.map(({ token }) => meaningOf(token.stack)?.role)).size);
  if (!chosen) return [];
  const text = textOf(chosen[1]);
  return [{ line: chosen[0], start: text.search(/\S/), end: text.length, surface: 'selection' }];
}

/**
 * Chooses the diff's changed word: a name among lines that fill the diff well, preferably outside the main editor's
 * view.
 */
function chooseChange(words: readonly Word[], texts: readonly string[]): Scene['change'] {
  const fits = (line: number): number => {
    const text = texts[line] ?? '';
    return text.length > DIFF_COLUMNS ? 0 : Math.min(text.trim().length, 24) / 24;
  };
  const word = best(
    words.filter(({ end }) => end < DIFF_COLUMNS - 16),
    (each) =>
      [-2, -1, 0, 0, 0, 1, 1, 1, 2, 3].reduce((sum, step) => sum + fits(each.line + step), 0) +
      (each.kind ? 2 : 0) +
      Number(each.line > VISIBLE.lines),
  );
  if (!word) return undefined;
  const was = words.find(({ role, text }) => role === word.role && text !== word.text)?.text ?? 'old';
  return { line: word.line, start: word.start, end: word.end, was };
}

/** The most common increase in indent from one line to the next. */
function indentOf(texts: readonly string[]): number {
  const indents = texts.map((text) => text.search(/\S/)).filter((indent) => indent >= 0);
  const steps = indents.map((indent, at) => indent - (indents[at - 1] ?? 0));
  return best([4, 2, 3, 8], (size) => steps.filter((step) => step === size).length) ?? 4;
}

/** Chooses what the editor shows in a sample: a word being completed, a search, a selection and a change. */
export function sceneOf(lines: readonly (readonly Piece[])[]): Scene {
  const texts = lines.map(textOf);
  const words = wordsOf(lines.slice(0, 4 * VISIBLE.lines)).slice(0, MAX_WORDS);
  const typing = chooseTyping(words, texts);
  const matches = chooseMatches(words, texts, typing?.line);
  const finds = matches.map(
    ({ line, start, end }, at): Mark => ({ line, start, end, surface: at === 0 ? 'find' : 'otherFinds' }),
  );
  const selection = chooseSelection(lines, new Set([typing?.line, ...matches.map(({ line }) => line)]));
  return {
    typing,
    find: matches[0] && { word: matches[0].text, matches: matches.length },
    marks: [...finds, ...selection],
    change: chooseChange(words, texts),
    indent: indentOf(texts),
  };
}
