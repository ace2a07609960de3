/** A worker thread: one request in, one result out. An error ends the thread, and the pool reports it. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { Engine, loadTextMate } from './engine.js';
import type { TokenizeRequest } from './tokenized.js';

/** The line in hand, in memory shared with the main thread, which cuts off a line that never ends. */
const progress: Int32Array = workerData;
let engine: Engine | undefined;

const CHARACTERS_PER_SWEEP = 1_000_000;
let unswept = 0;

/** Each line's state holds WebAssembly memory until a full collection, and V8, which cannot see that, puts one off. */
function sweepAfter(characters: number): void {
  unswept += characters;
  if (unswept < CHARACTERS_PER_SWEEP) return;
  unswept = 0;
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

parentPort?.on('message', async ({ setup, scope, text }: TokenizeRequest) => {
  if (setup) engine = new Engine(await loadTextMate(), setup);
  parentPort?.postMessage(await engine?.tokenize(scope, text, (line) => Atomics.store(progress, 0, line)));
  sweepAfter(text.length);
});
