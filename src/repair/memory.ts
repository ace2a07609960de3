import { getHeapStatistics } from 'node:v8';
import { InputError } from '../core/input/problem.js';

/** Measured on the bundled samples. A repair holds each theme three times: as it was, as it is, and as it would be. */
const MEGABYTES_PER_THEME = 10;

/** Stops at once, where the run would otherwise crash minutes later. */
export function refuseTooManyThemes(count: number): void {
  const needed = count * MEGABYTES_PER_THEME;
  const available = Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
  if (needed <= available) return;
  const cause = `to repair ${count} themes together takes about ${needed} MB, and Node may use ${available} MB.`;
  const cure = `Repair fewer files at a time, split the palette, or set NODE_OPTIONS=--max-old-space-size=${needed + 500}.`;
  throw new InputError({ message: `${cause} ${cure}` });
}
