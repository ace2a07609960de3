import { EXIT } from './io.js';
import { run } from './program.js';

/** Runs the command line of this process. */
export async function main(): Promise<void> {
  // `themewright check | head` closes the pipe early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = EXIT.badInput;
    });
  }
  const stop = new AbortController();
  process.exitCode = await run(process.argv.slice(2), {
    get stdin() {
      return process.stdin;
    },
    stdout: process.stdout,
    stderr: process.stderr,
    env: process.env,
    // Only a command that asks for the signal takes Ctrl-C over; any other is simply ended by it.
    get signal() {
      for (const name of ['SIGINT', 'SIGTERM'] as const) {
        if (!stop.signal.aborted && process.listenerCount(name) === 0) process.once(name, () => stop.abort());
      }
      return stop.signal;
    },
  });
}
export { run };
