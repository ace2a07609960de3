/** A worker thread: one request in, one result out. An error ends the thread, and the pool reports it. */
import { parentPort, workerData } from 'node:worker_threads';
import { Engine, loadTextMate } from './engine.js';
import type { TokenizeRequest } from './tokenized.js';

/** The line in hand, in memory shared with the main thread, which cuts off a line that never ends. */
const progress: Int32Array = workerData;
let engine: Engine | undefined;

parentPort?.on('message', async ({ setup, scope, text }: TokenizeRequest) => {
  if (setup) engine = new Engine(await loadTextMate(), setup);
  parentPort?.postMessage(await engine?.tokenize(scope, text, (line) => Atomics.store(progress, 0, line)));
});
