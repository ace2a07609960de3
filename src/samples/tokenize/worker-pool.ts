import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { LIMITS } from '../../core/input/limits.js';
import { packagePath } from '../../io/package-root.js';
import type { GrammarSetup, Tokenized, TokenizeRequest, Untokenized } from './tokenized.js';

export interface Job {
  /** Equal keys mean equal setups. */
  setupKey: string;
  setup: GrammarSetup;
  scope: string;
  text: string;
  /** Called just before the job starts. If it returns a result, the job ends with that and uses no worker. */
  giveUp(): Untokenized | undefined;
  /** Once this is aborted, a job that still waits is rejected. */
  signal?: AbortSignal;
}

interface QueuedJob extends Job {
  resolve(result: Tokenized | Untokenized): void;
  reject(error: unknown): void;
}

const WATCH_MILLISECONDS = 200;
const IDLE_MILLISECONDS = 10_000;
/** A new worker must compile every pattern again, so it starts only if this much text is waiting per worker. */
const CHARACTERS_PER_WORKER = 20_000;
const NOT_STARTED = -1;

const queue: QueuedJob[] = [];
const threads = new Set<Thread>();

/** Counts time only while this process gets the processor, so a busy or sleeping machine causes no time-out. */
function stopwatch(): () => number {
  const [wall, cpu] = [performance.now(), process.cpuUsage()];
  return () => {
    const { user, system } = process.cpuUsage(cpu);
    return Math.min(performance.now() - wall, (user + system) / 1000);
  };
}

class Thread {
  job: QueuedJob | undefined;
  private setupKey: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = new Worker(packagePath('dist', 'tokenize-worker.js'), {
    workerData: this.progress,
    execArgv: [],
    // By default the young heap keeps growing in a long run, although its objects are short-lived.
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });

  constructor() {
    this.worker.on('message', (result: Tokenized | Untokenized) => this.finish(result));
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      // A broken installation must not be reported as a problem in the sample.
      if (error.code?.includes('MODULE_NOT_FOUND')) this.job?.reject(error);
      this.fail('crash');
    });
    this.worker.on('exit', () => this.fail('crash'));
  }

  start(job: QueuedJob): void {
    const { setupKey, setup, scope, text } = job;
    const request: TokenizeRequest = { scope, text, ...(setupKey !== this.setupKey && { setup }) };
    [this.job, this.setupKey] = [job, setupKey];
    Atomics.store(this.progress, 0, NOT_STARTED);
    this.worker.ref();
    this.worker.postMessage(request);
    clearTimeout(this.timer);
    this.timer = this.watch();
  }

  private watch(): NodeJS.Timeout {
    const onSample = stopwatch();
    let [line, onLine] = [NOT_STARTED, onSample];
    return setInterval(() => {
      const now = Atomics.load(this.progress, 0);
      if (now !== line) [line, onLine] = [now, stopwatch()];
      const isStuck = line !== NOT_STARTED && onLine() > LIMITS.lineMilliseconds;
      if (isStuck || onSample() > LIMITS.sampleMilliseconds + line * LIMITS.millisecondsPerLine) this.fail('timeout');
    }, WATCH_MILLISECONDS);
  }

  private finish(result: Tokenized | Untokenized): void {
    if (!this.job) return;
    this.job.resolve(result);
    this.job = undefined;
    clearTimeout(this.timer);
    this.worker.unref();
    this.timer = setTimeout(() => this.retire(), IDLE_MILLISECONDS).unref();
    dispatch();
  }

  private fail(failure: Untokenized['failure']): void {
    this.job?.resolve({ failure, line: Math.max(0, Atomics.load(this.progress, 0)) });
    this.job = undefined;
    this.retire();
    // Deferred, so that the caller sees this failure first and can give up on the queued jobs.
    setImmediate(dispatch);
  }

  private retire(): void {
    clearTimeout(this.timer);
    if (threads.delete(this)) void this.worker.terminate();
  }
}

function freeThread(): Thread | undefined {
  const idle = [...threads].find(({ job }) => !job);
  if (idle || threads.size >= availableParallelism()) return idle;
  const waiting = queue.reduce((sum, { text }) => sum + text.length, 0);
  if (waiting < threads.size * CHARACTERS_PER_WORKER) return undefined;
  const thread = new Thread();
  threads.add(thread);
  return thread;
}

function dispatch(): void {
  for (let job = queue[0]; job; job = queue[0]) {
    if (job.signal?.aborted) {
      queue.shift()?.reject(job.signal.reason);
      continue;
    }
    const refusal = job.giveUp();
    const thread = refusal ? undefined : freeThread();
    if (refusal) job.resolve(refusal);
    else if (thread) thread.start(job);
    else return;
    queue.shift();
  }
}

/** Tokenizes in a worker thread, within the time limits. Idle workers do not keep the process alive. */
export function tokenizeInWorker(job: Job): Promise<Tokenized | Untokenized> {
  return new Promise((resolve, reject) => {
    queue.push({ ...job, resolve, reject });
    dispatch();
  });
}
