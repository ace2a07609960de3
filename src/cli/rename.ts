import { rename } from '../commands/rename/rename.js';
import { renameText } from '../commands/rename/report.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { textOptionsFor } from './terminal.js';

export async function renameCommand(args: Parameters<typeof rename>, io: Io): Promise<ExitCode> {
  io.stdout.write(renameText(await rename(...args), textOptionsFor(io)));
  return EXIT.passed;
}
