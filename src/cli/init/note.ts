import { printable } from '../../core/text/printable.js';
import { wrapped } from '../../io/format/text-layout.js';
import type { Io } from '../io.js';

/** Prints a note for the author, wrapped to fit the terminal. */
export function printNote(note: string, { stderr }: Io): void {
  const lines = wrapped(printable(note), '', (stderr.isTTY && stderr.columns) || undefined);
  stderr.write(`${lines.join('\n')}\n`);
}
