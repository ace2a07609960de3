/** A worker thread: one request in, one result out. An error ends the thread, and the pool reports it. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { Engine, loadTextMate } from './engine.js';
import type { TokenizeRequest } from './tokenized.js';

/** The current line's number. The main thread reads it, and stops this worker if one line takes too long. */
const progress: Int32Array = workerData;
let engine: Engine | undefined;

const CHARACTERS_PER_COLLECTION = 1_000_000;
let sinceCollection = 0;

/** Each line's state holds WebAssembly memory until a full garbage collection. V8 cannot see that, so it waits too long. */
function collectGarbageAfter(characters: number): void {
  sinceCollection += characters;
  if (sinceCollection < CHARACTERS_PER_COLLECTION) return;
  sinceCollection = 0;
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

parentPort?.on('message', async ({ setup, scope, text }: TokenizeRequest) => {
  if (setup) engine = new Engine(await loadTextMate(), setup);
  parentPort?.postMessage(await engine?.tokenize(scope, text, (line) => Atomics.store(progress, 0, line)));
  collectGarbageAfter(text.length);
});
