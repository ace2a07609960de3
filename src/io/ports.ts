import { readFileSync, statSync } from 'node:fs';
import { sourceStampedOn } from '../core/export/stamp.js';

const sourceIn = (bytes: Buffer): string | undefined => sourceStampedOn(bytes.subarray(0, 2000).toString());

/** Whether Themewright wrote these bytes as a port. */
export const isPort = (bytes: Buffer): boolean => sourceIn(bytes) !== undefined;

/** The name of the file that a port was written from. `undefined` for any other file, or one that cannot be read. */
export function portSourceOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? sourceIn(readFileSync(file)) : undefined;
  } catch {
    return undefined;
  }
}
