import { formatProblem, type Problem } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import type { Io } from './io.js';

/** A name from a file can be any length, and must not push the cure off the screen. */
const MOST_CHARACTERS = 1200;

function shortened(line: string): string {
  return line.length <= MOST_CHARACTERS
    ? line
    : `${line.slice(0, MOST_CHARACTERS / 2)} … ${line.slice(-MOST_CHARACTERS / 2)}`;
}

export function printProblems(problems: readonly Problem[], io: Io): void {
  for (const problem of problems) io.stderr.write(`${shortened(printable(formatProblem(problem)))}\n`);
}
