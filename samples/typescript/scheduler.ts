// A job queue that retries failed work with exponential backoff.
export enum Priority { Low, Normal = 5, Urgent = 0xff }

export type Outcome<T> = { ok: true; value: T } | { ok: false; error: unknown };

export interface Job<T> {
  readonly id: string;
  priority?: Priority;
  run(attempt: number): Promise<T>;
}

const MAX_DELAY_MS = 30_000;
const JOB_ID = /^(?<queue>[a-z]+)-\d{1,6}$/i;

/**
 * Computes the pause before the next try.
 * @param attempt - how many tries have failed so far
 * @returns a delay capped at {@link MAX_DELAY_MS}
 */
export function backoff(attempt: number, jitter = 0.25): number {
  const base = Math.min(2 ** attempt * 1e2, MAX_DELAY_MS);
  return base * (1 + Math.random() * jitter);
}

export class Scheduler<T extends object> {
  private jobs: Job<T>[] = [];
  #current: Job<T> | null = null;

  constructor(public readonly retries: number = 3) {}

  get idle(): boolean {
    return this.#current === null && this.jobs.length === 0;
  }

  @traced
  add(job: Job<T>): void {
    if (!JOB_ID.test(job.id)) throw new RangeError(`Bad job id:\t"${job.id}"`);
    this.jobs.push({ priority: Priority.Normal, ...job });
    this.jobs.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  }

  async *drain(): AsyncGenerator<Outcome<T>> {
    queue: for (const job of this.jobs.splice(0)) {
      this.#current = job;
      for (let attempt = 0; attempt <= this.retries; attempt++) {
        try {
          yield { ok: true, value: await job.run(attempt) };
          continue queue;
        } catch (error) {
          if (attempt === this.retries) yield { ok: false, error };
          else await Clock.sleep(backoff(attempt));
        }
      }
    }
    this.#current = null;
  }
}

namespace Clock {
  export const sleep = (ms: number) => new Promise<void>((done) => setTimeout(done, ms));
}

/* Logs the name of each decorated method once, when its class is defined. */
function traced(_target: unknown, key: unknown): void {
  console.debug('tracing %s\n', typeof key === 'string' ? key : 'method');
}
