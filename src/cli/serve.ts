import { InputError } from '../core/input/problem.js';
import { unique } from '../core/lists.js';
import type { LiveServer } from '../web/server.js';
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

/** A page that follows some files. */
export interface LivePage<Data> {
  /** `preview` */
  name: string;
  /** What to tell the user once it is served. */
  hint: string;
  files(): Promise<string[]>;
  load(): Promise<Data>;
  serverFor(data: Data): LiveServer<Data>;
}

/** Returns whether the files could be read. */
async function refresh<Data>(server: LiveServer<Data>, page: LivePage<Data>, io: Io): Promise<boolean> {
  try {
    if (server.show(await page.load())) io.stderr.write(`Updated the ${page.name}.\n`);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (server.showProblems(error.problems)) printProblems(error.problems, io);
    return false;
  }
}

/** Serves the page and keeps it up to date, until Ctrl-C. */
export async function serve<Data>(page: LivePage<Data>, port: number, io: Io): Promise<ExitCode> {
  const ended = new AbortController();
  const stop = AbortSignal.any([ended.signal, ...[io.signal ?? []].flat()]);
  // Each watch starts before the files are read, so that no save is missed.
  let lastGood = await page.files();
  let change = nextChange(lastGood, stop);
  let server: LiveServer<Data> | undefined;
  try {
    server = page.serverFor(await page.load());
    io.stdout.write(`The ${page.name} is at ${await server.listen(port)}\n`);
    io.stderr.write(`${page.hint} Press Ctrl-C to stop.\n`);
    for (await change; !stop.aborted; await change) {
      // A file that has gone is in no new list, and the page must learn when it is back.
      const files = await page.files();
      change = nextChange(unique([...files, ...lastGood]), stop);
      if (await refresh(server, page, io)) lastGood = files;
    }
    return EXIT.passed;
  } finally {
    ended.abort();
    await server?.close();
  }
}
