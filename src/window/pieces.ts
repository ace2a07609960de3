import { basename } from 'node:path';
import { LIMITS } from '../core/input/limits.js';
import { findLanguage } from '../core/languages.js';
import { visibleText } from '../core/text/escape.js';
import type { Sample, SampleLine, Token } from '../samples/sample.js';
import { type Bracket, findBrackets } from './brackets.js';
import type { Code } from './parts/content.js';
import { columnsOf } from './parts/rows.js';

const TAB_SIZE = 4;

/** A token, or a part of one that is split at a bracket, with its text as the editor shows it. */
export interface Piece {
  text: string;
  token: Token;
  /** Set on a bracket that is coloured by its depth. */
  depth?: number;
}

function splitAtBrackets(text: string, token: Token, brackets: readonly Bracket[] = []): Piece[] {
  const pieces: Piece[] = [];
  let done = token.start;
  for (const { start, end, depth } of brackets) {
    pieces.push({ text: text.slice(done, start), token }, { text: text.slice(start, end), token, depth });
    done = end;
  }
  return [...pieces, { text: text.slice(done, token.end), token }].filter((piece) => piece.text);
}

function cutLine({ text, tokens }: SampleLine, brackets: ReadonlyMap<Token, Bracket[]>): Piece[] {
  const kept = text.slice(0, LIMITS.previewLineLength);
  let column = 0;
  const expand = (part: string): string => {
    const shown = part === '\t' ? ' '.repeat(TAB_SIZE - (column % TAB_SIZE)) : part;
    column += columnsOf(shown);
    return shown;
  };
  const pieces = tokens.flatMap((token) => splitAtBrackets(kept, token, brackets.get(token)));
  for (const piece of pieces) piece.text = visibleText(piece.text).replace(/\t|[^\t]+/g, expand);
  const last = pieces.at(-1);
  return last && kept !== text ? [...pieces, { text: '…', token: last.token }] : pieces;
}

/** The pieces of each line. A very long line is cut, and ends in an ellipsis. */
export function cutLines(lines: readonly SampleLine[]): Piece[][] {
  const brackets = findBrackets(lines);
  return lines.map((line) => cutLine(line, brackets));
}

/** The names that the window shows for a sample and its language. */
export function namesOf({ file, language }: Pick<Sample, 'file' | 'language'>): Pick<Code, 'name' | 'language'> {
  return { name: visibleText(basename(file)), language: visibleText(findLanguage(language)?.name ?? language) };
}
