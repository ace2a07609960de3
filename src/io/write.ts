import { lstatSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../core/input/problem.js';
import { fileError } from './file-error.js';

/** Tells from its bytes whether an existing file is one that Themewright wrote, and so may be replaced. */
export type IsOurs = (existing: Buffer) => boolean;

/** The rename would replace a broken symbolic link at this path. */
function refuseBrokenLink(file: string): void {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const message = 'this is a link to a file that does not exist. Fix or remove the link, or write to another path.';
  throw new InputError({ location: { file }, message });
}

/** Writes beside the file and renames, so that a reader sees the old file or the new one, never a part. */
export function writeAtomic(file: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      // A device such as /dev/stdout must not be renamed over; a folder fails here with its own cause.
      writeFileSync(file, content);
      return;
    }
    if (!existing) refuseBrokenLink(file);
    mkdirSync(dirname(file), { recursive: true });
    const target = existing ? realpathSync(file) : file;
    const scratch = join(dirname(target), `.${basename(target).slice(0, 64)}.${process.pid}.tmp`);
    writeFileSync(scratch, '', { mode: existing?.mode });
    temporary = scratch;
    writeFileSync(temporary, content);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw fileError('write', file, error);
  }
}

/** Throws where `file` holds something that Themewright did not write. An empty file may be replaced. */
export function refuseForeignFile(file: string, isOurs: IsOurs): void {
  let existing: Buffer;
  try {
    if (!statSync(file).isFile()) return;
    existing = readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw fileError('write', file, error);
    refuseBrokenLink(file);
    return;
  }
  if (existing.length === 0 || isOurs(existing)) return;
  const message = 'this file exists and Themewright did not write it. Move it away, or write to another path.';
  throw new InputError({ location: { file }, message });
}

/** An atomic write that replaces only Themewright's own output. */
export function writeOutput(file: string, content: string | Uint8Array, isOurs: IsOurs): void {
  refuseForeignFile(file, isOurs);
  writeAtomic(file, content);
}
