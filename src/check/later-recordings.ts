import type { Tally } from '../samples/sample.js';

const LANGUAGES: ReadonlySet<string> = new Set(['go', 'lua', 'dart']);

/**
 * Whether a tally is from a bundled sample that was released before it had a recording. A theme that passed without
 * the recording must pass with it, so it adds no error of contrast and moves no figure of coverage.
 */
export const isRecordedLater = ({ language, example }: Tally): boolean => example.bundled && LANGUAGES.has(language);
