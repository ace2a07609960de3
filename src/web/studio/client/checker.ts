import type { Draft } from '../model/draft.js';
import type { Review } from '../protocol.js';
import { messageOf, post } from './post.js';

/** Several key presses in a row get one check. */
const DELAY_MILLISECONDS = 120;
/** How many other themes are checked too, since an edit can reach them. */
const MOST_OTHER_THEMES = 8;

/** Keeps the findings up to date with the draft. The server runs the checks, because it has the samples. */
export class Checker {
  review?: Review;
  /** Why there is no review. */
  error?: string;
  /** Whether `review` is of an older draft. */
  isStale = true;
  /** The other themes that have errors, with their counts. */
  others: readonly { name: string; counts: string }[] = [];
  private wanted?: { draft: Draft; theme: string; names: readonly string[]; isOutdated?: boolean };
  private queue = Promise.resolve();

  constructor(private readonly onChange: () => void) {}

  /** Makes the next `follow` check again, because the samples or the settings may have changed. */
  forget(): void {
    if (this.wanted) this.wanted = { ...this.wanted, isOutdated: true };
  }

  /** Checks `theme` after a short delay, and then the other themes in `names`. */
  follow(draft: Draft, theme: string, names: readonly string[]): void {
    const { wanted } = this;
    if (wanted?.draft === draft && wanted.theme === theme && !wanted.isOutdated) return;
    if (wanted?.theme !== theme) [this.review, this.others] = [undefined, []];
    const job = { draft, theme, names };
    [this.wanted, this.isStale] = [job, true];
    setTimeout(() => {
      this.queue = this.queue.then(() => this.run(job));
    }, DELAY_MILLISECONDS);
  }

  private async run(job: NonNullable<Checker['wanted']>): Promise<void> {
    const files = job.draft.texts;
    const others: { name: string; counts: string }[] = [];
    try {
      for (const theme of [job.theme, ...job.names.filter((name) => name !== job.theme).slice(0, MOST_OTHER_THEMES)]) {
        const review = job === this.wanted && (await post('review', { files, theme }));
        if (!review || job !== this.wanted) return;
        if (theme === job.theme) [this.review, this.error, this.isStale] = [review, undefined, false];
        else if (review.findings.some(({ severity }) => severity === 'error'))
          others.push({ name: theme, counts: review.counts });
        this.onChange();
      }
      this.others = others;
    } catch (error) {
      if (job === this.wanted) [this.review, this.error, this.isStale] = [undefined, messageOf(error), false];
    }
    this.onChange();
  }
}
