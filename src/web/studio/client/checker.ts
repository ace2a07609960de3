import type { Draft } from '../model/draft.js';
import { messageOf } from '../model/session.js';
import type { Review } from '../protocol.js';
import { post } from './post.js';

/** Several key presses in a row get one check. */
const DELAY_MILLISECONDS = 120;

interface CheckJob {
  draft: Draft;
  theme: string;
  names: readonly string[];
  /** The themes whose errors have been counted in this draft. */
  counted: Set<string>;
}

/** Keeps the findings up to date with the draft. The server runs the checks, because it has the samples. */
export class Checker {
  /** Of the theme on screen. */
  review?: Review;
  /** Why the checks have not run. */
  error?: string;
  /** Whether `review` is of an older draft. */
  isStale = true;
  /** The last known number of errors in each theme. */
  readonly errors = new Map<string, number>();
  private job?: CheckJob;
  private isOutdated = false;
  private queue = Promise.resolve();

  constructor(private readonly onChange: () => void) {}

  /** Whether `errors` has the theme's number for this very draft. */
  hasCounted(draft: Draft, theme: string): boolean {
    return this.job?.draft === draft && this.job.counted.has(theme);
  }

  /** Makes the next `follow` check again, because the samples or the settings may have changed. */
  forget(): void {
    this.isOutdated = true;
  }

  /** Checks `theme` after a short delay, and then counts the errors of each other theme in `names`. */
  follow(draft: Draft, theme: string, names: readonly string[]): void {
    const last = this.job;
    const isSameDraft = last?.draft === draft && !this.isOutdated;
    if (isSameDraft && last.theme === theme) return;
    if (last?.theme !== theme) this.review = undefined;
    const job = { draft, theme, names, counted: isSameDraft ? last.counted : new Set<string>() };
    [this.job, this.isStale, this.isOutdated] = [job, true, false];
    setTimeout(() => {
      this.queue = this.queue.then(() => this.run(job));
    }, DELAY_MILLISECONDS);
  }

  /** One request for each theme, so that a new edit never waits for more than one. */
  private async run(job: CheckJob): Promise<void> {
    const files = job.draft.texts;
    try {
      for (const theme of [job.theme, ...job.names.filter((name) => name !== job.theme && !job.counted.has(name))]) {
        if (job !== this.job) return;
        const review = theme === job.theme ? await post('review', { files, theme }) : undefined;
        const { errors } = review ?? (await post('count', { files, theme }));
        if (job !== this.job) return;
        if (review) [this.review, this.error, this.isStale] = [review, undefined, false];
        this.errors.set(theme, errors);
        job.counted.add(theme);
        this.onChange();
      }
    } catch (error) {
      if (job !== this.job) return;
      [this.review, this.error, this.isStale] = [undefined, messageOf(error), false];
      this.onChange();
    }
  }
}
