import { formatProblem, type Problem } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import type { Io } from './io.js';

/** A name from a file can be any length, and must not push the suggestion off the screen. */
const MAX_LINE_LENGTH = 1200;

function shortened(line: string): string {
  return line.length <= MAX_LINE_LENGTH
    ? line
    : `${line.slice(0, MAX_LINE_LENGTH / 2)} … ${line.slice(-MAX_LINE_LENGTH / 2)}`;
}

export function printProblems(problems: readonly Problem[], io: Io): void {
  for (const problem of problems) io.stderr.write(`${shortened(printable(formatProblem(problem)))}\n`);
}
