import { Ansi } from '../io/format/ansi.js';
import type { TextOptions } from '../io/format/text-layout.js';
import type { Io, Output } from './io.js';

/** Colour for a terminal, and none for a pipe. `NO_COLOR` turns it off, and `FORCE_COLOR` on. */
export function ansiFor(output: Output, env: Io['env']): Ansi {
  const isForced = env.FORCE_COLOR !== undefined && !['0', 'false'].includes(env.FORCE_COLOR);
  const isWanted = env.FORCE_COLOR === undefined ? output.isTTY === true && env.TERM !== 'dumb' : isForced;
  if (env.NO_COLOR || !isWanted) return new Ansi('none');
  // Of today's terminals, only Apple's lacks 24-bit colour, and most of the others do not announce it.
  const isLimited = env.TERM_PROGRAM === 'Apple_Terminal' && !/truecolor|24bit/.test(env.COLORTERM ?? '');
  return new Ansi(isLimited || env.FORCE_COLOR === '2' ? '256' : 'true');
}

/** How to lay out text for stdout. */
export function textOptionsFor({ stdout, env }: Io): TextOptions {
  return { ansi: ansiFor(stdout, env), columns: (stdout.isTTY && stdout.columns) || undefined };
}

export interface Progress {
  update(phase: string, done: number, total: number): void;
  clear(): void;
}

/**
 * Shows the progress of a long run: in place on a terminal, and every few seconds in a log. A short run shows nothing.
 */
export function progressOn({ stderr }: Io): Progress {
  const [initialDelay, interval] = stderr.isTTY ? [400, 100] : [5000, 5000];
  let nextAt = Date.now() + initialDelay;
  let isShown = false;
  return {
    update(phase, done, total) {
      if (Date.now() < nextAt) return;
      nextAt = Date.now() + interval;
      isShown = true;
      const text = `Checking ${phase}: ${done} of ${total}`;
      stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
    },
    clear() {
      if (isShown && stderr.isTTY) stderr.write('\r\x1b[K');
    },
  };
}
