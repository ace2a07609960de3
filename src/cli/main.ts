/** The entry point of the `themewright` command: connects the program to this process. */
import { EXIT } from './io.js';
import { run } from './program.js';

/** `themewright check | head` closes the pipe early, which is not an error. */
function onStreamError({ code }: NodeJS.ErrnoException): void {
  if (code !== 'EPIPE') process.exitCode = EXIT.badInput;
}

function guarded(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listeners('error').includes(onStreamError) ? stream : stream.on('error', onStreamError);
}

const stop = new AbortController();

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
    for (const name of ['SIGINT', 'SIGTERM'] as const) {
      if (!stop.signal.aborted && process.listenerCount(name) === 0) process.once(name, () => stop.abort());
    }
    return stop.signal;
  },
}).then((exitCode) => {
  process.exitCode = exitCode;
});
