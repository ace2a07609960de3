import { PassThrough } from 'node:stream';
import { stripVTControlCharacters } from 'node:util';
import { expect, vi } from 'vitest';
import { run } from '../../src/cli/program.js';

/** Runs a command on a fake terminal. Each step waits for its text to be drawn, then presses its keys. */
export async function onTerminal(argv, steps, { env = {}, stopsAtEnd = false } = {}) {
  const stop = new AbortController();
  const stdin = Object.assign(new PassThrough(), { isTTY: true });
  let [screen, seen] = ['', 0];
  const frames = [];
  const write = (text) => {
    screen += text;
    frames.push(stripVTControlCharacters(text).split('\n'));
  };
  const terminal = { isTTY: true, columns: 80, rows: 24, write };
  const done = run(argv, { stdin, stdout: terminal, stderr: terminal, env, signal: stop.signal });
  for (const [text, ...keys] of steps) {
    await vi.waitFor(() => expect(stripVTControlCharacters(screen.slice(seen))).toContain(text), 60_000);
    seen = screen.length;
    for (const key of keys) key === null ? stdin.end() : stdin.write(key);
  }
  if (stopsAtEnd) stop.abort();
  return { code: await done, screen, frames };
}
