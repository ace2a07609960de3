import { type PreviewOptions, previewData } from '../commands/preview/preview.js';
import { PreviewServer } from '../commands/preview/server.js';
import { filesToWatch } from '../commands/preview/watched-files.js';
import { InputError } from '../core/input/problem.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { watchFiles } from './watch-files.js';

/** Resolves at the next change to these files, or when `stop` aborts. */
function nextChange(files: readonly string[], stop: AbortSignal): Promise<void> {
  const changed = new AbortController();
  return watchFiles(
    () => files,
    () => changed.abort(),
    AbortSignal.any([stop, changed.signal]),
  );
}

async function refresh(
  server: PreviewServer,
  targets: readonly string[],
  options: PreviewOptions,
  io: Io,
): Promise<void> {
  try {
    const { data, problems } = await previewData(targets, options);
    // Keep the last good page: one without the broken theme would lose the reader's position.
    if (problems.length > 0) throw new InputError(problems);
    if (server.show(data)) io.stderr.write('Updated the preview.\n');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (server.showProblems(error.problems)) printProblems(error.problems, io);
  }
}

/** Serves the page and keeps it up to date, until Ctrl-C. */
export async function watchPreview(
  targets: readonly string[],
  options: PreviewOptions,
  port: number,
  io: Io,
): Promise<ExitCode> {
  const ended = new AbortController();
  const stop = AbortSignal.any([ended.signal, ...[io.signal ?? []].flat()]);
  // Each watch starts before the files are read, so that no save is missed.
  let change = nextChange(await filesToWatch(targets, options), stop);
  let server: PreviewServer | undefined;
  try {
    const { data, problems } = await previewData(targets, options);
    if (problems.length > 0) throw new InputError(problems);
    server = new PreviewServer(data);
    io.stdout.write(`The preview is at ${await server.listen(port)}\n`);
    io.stderr.write('It updates when you save. Press Ctrl-C to stop.\n');
    for (await change; !stop.aborted; await change) {
      change = nextChange(await filesToWatch(targets, options), stop);
      await refresh(server, targets, options, io);
    }
    return EXIT.passed;
  } finally {
    ended.abort();
    await server?.close();
  }
}
