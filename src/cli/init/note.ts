import { printable } from '../../core/text/printable.js';
import { wrapped } from '../../io/format/text-layout.js';
import type { Io } from '../io.js';

/** Something that the author must not miss, broken between words to fit the terminal. */
export function printNote(note: string, { stderr }: Io): void {
  const lines = wrapped(printable(note), '', (stderr.isTTY && stderr.columns) || undefined);
  stderr.write(`${lines.join('\n')}\n`);
}
