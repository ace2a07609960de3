import { existsSync, realpathSync, statSync } from 'node:fs';
import { nextSteps } from '../commands/import/next-steps.js';
import { summarize } from '../commands/import/summary.js';
import { slugOf } from '../core/compile/theme-file.js';
import { InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { importTheme } from '../infer/import.js';
import { fileError } from '../io/file-error.js';
import { userPath } from '../io/paths.js';
import { writeAtomic } from '../io/write.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import type { ImportFlags } from './usage/import.js';
import { sampleOptionsOf } from './usage/shared.js';

/** The author may have edited the palette, so even one that an earlier import wrote is not replaced. */
function refuseExisting(file: string): void {
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (!existing?.isFile() || existing.size === 0) return;
  } catch (error) {
    throw fileError('write', file, error);
  }
  const message = 'this file exists. Replace it with --force, or choose another file with --output.';
  throw new InputError({ location: { file }, message });
}

function write(file: string, palette: string, source: string, force = false): void {
  if (existsSync(file) && realpathSync(file) === realpathSync(source)) {
    const message = 'the output would overwrite the theme being imported. Choose another file with --output.';
    throw new InputError({ location: { file }, message });
  }
  if (!force) refuseExisting(file);
  writeAtomic(file, palette);
}

export async function importCommand(target: string, flags: ImportFlags, io: Io): Promise<ExitCode> {
  const { output, force, theme, name, exact, all } = flags;
  if (output === '') throw new InputError({ message: '--output is empty. Name a file, or - for stdout.' });
  const result = await importTheme(target, { ...sampleOptionsOf(flags), theme, name, exact });
  printProblems(result.problems, io);

  const file = output === '-' ? undefined : userPath(output ?? `${slugOf(result.name)}.palette.jsonc`);
  if (file === undefined) io.stdout.write(result.palette);
  else write(file, result.palette, userPath(target), force);
  // If the palette goes to stdout, the report goes to stderr.
  const report = file === undefined ? io.stderr : io.stdout;
  const next = file === undefined ? [] : await nextSteps(result, file);
  for (const line of summarize(result, { file, all, next })) report.write(`${printable(line)}\n`);
  return EXIT.passed;
}
