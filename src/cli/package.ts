import { packageExtension } from '../commands/package/package.js';
import { formatProblem } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export async function packageCommand(dir: string | undefined, flags: { output?: string }, io: Io): Promise<ExitCode> {
  const result = await packageExtension(dir, flags);
  if (result.status === 'stale') {
    for (const problem of result.problems) io.stderr.write(`${printable(formatProblem(problem))}\n`);
    io.stderr.write('Nothing was packed.\n');
    return EXIT.failed;
  }

  for (const { location, message } of result.warnings) {
    io.stderr.write(`${printable(formatProblem({ location, message: `warning: ${message}` }))}\n`);
  }
  const file = printable(result.file);
  io.stdout.write(`Wrote ${file}: ${result.files.length} files, ${Math.ceil(result.bytes / 1024)} KB\n`);
  const argument = /^[\w./:][\w./:@+-]*$/.test(file) ? file : 'FILE';
  io.stdout.write(`Install it with \`code --install-extension ${argument}\`\n`);
  return EXIT.passed;
}
