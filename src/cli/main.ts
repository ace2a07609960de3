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

/** `themewright check | head` closes the pipe early, which is no fault. */
function onStreamError({ code }: NodeJS.ErrnoException): void {
  if (code !== 'EPIPE') process.exitCode = EXIT.badInput;
}

function guarded(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(onStreamError) ? stream : stream.on('error', onStreamError);
}

/** Runs the command line of this process. */
export async function main(): Promise<void> {
  tuneEngine(process.argv.length < MANY_ARGUMENTS);
  const stop = new AbortController();
  process.exitCode = await run(process.argv.slice(2), {
    get stdin() {
      return process.stdin;
    },
    // Node sets a stream up when it is first asked for, which takes a few milliseconds.
    get stdout() {
      return guarded(process.stdout);
    },
    get stderr() {
      return guarded(process.stderr);
    },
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
