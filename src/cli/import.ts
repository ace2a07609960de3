import { nextSteps } from '../commands/import/next-steps.js';
import { summarize } from '../commands/import/summary.js';
import { importToFile } from '../commands/import/write-palette.js';
import { InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { importTheme } from '../infer/import.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import type { ImportFlags } from './usage/import.js';
import { sampleOptionsOf } from './usage/shared.js';

export async function importCommand(target: string, flags: ImportFlags, io: Io): Promise<ExitCode> {
  const { output, force, theme, name, exact, short, all } = flags;
  if (output === '') throw new InputError({ message: '--output is empty. Name a file, or - for stdout.' });
  const options = { ...sampleOptionsOf(flags), theme, name, exact, short };
  const { result, file } =
    output === '-'
      ? { result: await importTheme(target, options), file: undefined }
      : await importToFile(target, { ...options, output, force });
  printProblems(result.problems, io);

  if (file === undefined) io.stdout.write(result.palette);
  // If the palette goes to stdout, the report goes to stderr.
  const report = file === undefined ? io.stderr : io.stdout;
  const next = file === undefined ? [] : await nextSteps(result, file);
  for (const line of summarize(result, { file, all, next })) report.write(`${printable(line)}\n`);
  return EXIT.passed;
}
