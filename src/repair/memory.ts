import { getHeapStatistics } from 'node:v8';
import { InputError } from '../core/input/problem.js';

/** Measured on the bundled samples. A repair holds each theme three times: as it was, as it is, and as it would be. */
const MEGABYTES = { paletteTheme: 9, themeFile: 5 };

/** Stops at once, where the run would otherwise crash minutes later. */
export function refuseTooManyThemes(paletteThemes: number, themeFiles: number): void {
  const needed = paletteThemes * MEGABYTES.paletteTheme + themeFiles * MEGABYTES.themeFile;
  const available = Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20);
  if (needed <= available) return;
  const cause = `to repair ${paletteThemes + themeFiles} themes together takes about ${needed} MB, and Node may use ${available} MB.`;
  const cure = `Repair fewer files at a time, split the palette, or set NODE_OPTIONS=--max-old-space-size=${needed + 500}.`;
  throw new InputError({ message: `${cause} ${cure}` });
}
