/** The entry point of the `themewright` command: connects the program to this process. */
import { setFlagsFromString } from 'node:v8';
import { EXIT } from './io.js';
import { run } from './program.js';

/** With this many arguments a run is long, and is faster with more memory. */
const MANY_ARGUMENTS = 16;

// Node 20 optimises code and grows its heap so early that a short `check` takes twice the processor time.
// Other versions of V8 have other flags, and keep their defaults.
if (process.versions.v8.startsWith('11.3.')) {
  setFlagsFromString('--interrupt-budget=1000000');
  if (process.argv.length < MANY_ARGUMENTS) setFlagsFromString('--semi-space-growth-factor=1');
}

/** `themewright check | head` closes the pipe early, which is not an error. */
function onStreamError({ code }: NodeJS.ErrnoException): void {
  if (code !== 'EPIPE') process.exitCode = EXIT.badInput;
}

function guarded(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(onStreamError) ? stream : stream.on('error', onStreamError);
}

let stop: AbortController | undefined;

void run(process.argv.slice(2), {
  // These are getters because Node takes a few milliseconds to set up each stream.
  get stdin() {
    return process.stdin;
  },
  get stdout() {
    return guarded(process.stdout);
  },
  get stderr() {
    return guarded(process.stderr);
  },
  env: process.env,
  // Only a command that reads the signal handles Ctrl-C itself. Any other command is simply ended by it.
  get signal() {
    if (!stop) {
      stop = new AbortController();
      for (const name of ['SIGINT', 'SIGTERM'] as const) process.once(name, () => stop?.abort());
    }
    return stop.signal;
  },
}).then((exitCode) => {
  process.exitCode = exitCode;
});
