import { setFlagsFromString } from 'node:v8';
import { EXIT } from './io.js';
import { run } from './program.js';

/** With this many arguments a run is long, and gains from more memory. */
const MANY_ARGUMENTS = 16;

/**
 * Node 20 optimises code and grows its heap so eagerly that, in a run as short as most of ours, it costs a third of the
 * time. Other versions of V8 have other flags, and are left alone.
 */
function tuneEngine(isShort: boolean): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--interrupt-budget=1000000');
  if (isShort) setFlagsFromString('--semi-space-growth-factor=1');
}

/** Runs the command line of this process. */
export async function main(): Promise<void> {
  // `themewright check | head` closes the pipe early, which is no fault.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = EXIT.badInput;
    });
  }
  tuneEngine(process.argv.length < MANY_ARGUMENTS);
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
