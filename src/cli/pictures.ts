import { pictures } from '../commands/pictures/pictures.js';
import { printable } from '../core/text/printable.js';
import { EXIT, type ExitCode, type Io } from './io.js';

const STATUS_WORDS = { written: 'Wrote', unchanged: 'Up to date:', own: 'Left your own' } as const;

export async function picturesCommand(dir: string | undefined, io: Io): Promise<ExitCode> {
  const { files, notes } = await pictures(dir);
  const lines = [...files.map(({ file, status }) => `${STATUS_WORDS[status]} ${file}`), ...notes];
  for (const line of lines) io.stdout.write(`${printable(line)}\n`);
  return EXIT.passed;
}
