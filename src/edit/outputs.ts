/** What a new file, such as a report or a built theme, may replace. */
import { existsSync } from 'node:fs';
import { InputError } from '../core/input/problem.js';
import { fileId } from '../io/paths.js';
import { commit, type FileAsRead, type FileWrite, readBeforeWrite } from './commit.js';
import { type Content, refuseBrokenLink } from './staged-file.js';

/** Tells from its bytes whether an existing file is one that Themewright wrote, and so may be replaced. */
export type IsOurs = (existing: Buffer) => boolean;

/** Whether the file holds something that Themewright did not write. An empty file may be replaced. */
export function isForeign({ bytes }: FileAsRead, isOurs: IsOurs): boolean {
  return bytes !== undefined && bytes.length > 0 && !isOurs(Buffer.from(bytes));
}

/** Call it before long work too, so that a wrong path fails at once. */
export function refuseForeignFile(file: string, isOurs: IsOurs, existing = readBeforeWrite(file)): FileAsRead {
  if (existing.bytes === undefined && !existsSync(file)) refuseBrokenLink(file);
  if (!isForeign(existing, isOurs)) return existing;
  const message = 'this file exists and Themewright did not write it. Move it away, or write to another path.';
  throw new InputError({ location: { file }, message });
}

/** A write that replaces only Themewright's own output. */
export function planOutput(file: string, content: Content, isOurs: IsOurs, existing?: FileAsRead): FileWrite {
  return { ...refuseForeignFile(file, isOurs, existing), content, isOutput: true };
}

export function writeOutput(file: string, content: Content, isOurs: IsOurs): void {
  commit([planOutput(file, content, isOurs)]);
}

/** `--force` and `--adopt` replace a user's files, but never a file that the run has read, under any of its names. */
export function refuseInputs(outputs: readonly string[], inputs: readonly string[], cure: string): void {
  const read = new Set(inputs.map(fileId));
  const problems = outputs
    .filter((file) => read.has(fileId(file)))
    .map((file) => ({ location: { file }, message: `this file is an input, so it cannot be replaced. ${cure}` }));
  if (problems.length > 0) throw new InputError(problems);
}
