/** The one way to change files in a user's project: all of a run's files, or none. */
import { readFileSync, rmSync, statSync } from 'node:fs';
import { InputError, type Problem } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { fileError } from '../io/file-error.js';
import { fileId } from '../io/paths.js';
import { holdSignals } from './hold-signals.js';
import { type Content, StagedFile, writeAtomic } from './staged-file.js';

/** A file as a run has read it. */
export interface FileAsRead {
  file: string;
  /** `undefined` if there was no such file. */
  bytes: Uint8Array | undefined;
}

export interface FileWrite extends FileAsRead {
  content: Content;
  /** Themewright can make the file again, so a read-only mode does not protect it. */
  isOutput?: boolean;
}

/** A file has changed since it was read. */
export class UnseenEdit extends InputError {}

/** The system refused a write. Unlike other bad input, the same write may work a moment later. */
export class WriteFailure extends InputError {}

/** Reads a file that is about to be replaced. A device such as /dev/stdout counts as no file. */
export function readBeforeWrite(file: string): FileAsRead {
  try {
    return { file, bytes: statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined };
  } catch (error) {
    throw fileError('write', file, error);
  }
}

function isStill(file: string, expected: Uint8Array | undefined): boolean {
  const { bytes } = readBeforeWrite(file);
  return bytes && expected ? Buffer.compare(bytes, expected) === 0 : bytes === expected;
}

function refuseChanged({ file, bytes }: FileAsRead): void {
  if (isStill(file, bytes)) return;
  const message = 'this file changed while Themewright was working, so nothing was written. Try again.';
  throw new UnseenEdit({ location: { file }, message });
}

/** A rename replaces the file, so the system itself would not refuse a read-only file. */
function refuseReadOnly({ file, bytes, isOutput }: FileWrite): void {
  if (isOutput || bytes === undefined || (statSync(file).mode & 0o222) !== 0) return;
  const message = 'this file is read-only, so nothing was changed. Make it writable, and try again.';
  throw new InputError({ location: { file }, message });
}

function refuseRepeats(writes: readonly FileWrite[]): void {
  for (const [first, second] of groupBy(writes, ({ file }) => fileId(file)).values()) {
    if (!second) continue;
    const alias = first.file === second.file ? '' : `, once as ${first.file}`;
    const message = `this file would be written twice${alias}, so nothing was written. Give each output its own file.`;
    throw new InputError({ location: { file: second.file }, message });
  }
}

/** Puts a file back as it was. Returns a problem if that fails. */
function restore({ file, bytes }: FileWrite): Problem[] {
  try {
    if (bytes === undefined) rmSync(file, { force: true });
    else writeAtomic(file, bytes);
    return [];
  } catch {
    const message = 'this file was already written, and could not be put back. Look at it before you try again.';
    return [{ location: { file }, message }];
  }
}

/**
 * Writes the files in order. It writes none if one of them, or of `alsoRead`, has changed since it was read. If a
 * write fails, the earlier files are put back. Nothing is awaited between the comparison and the write.
 */
export function commit(writes: readonly FileWrite[], alsoRead: readonly FileAsRead[] = []): void {
  if (writes.length === 0) return;
  [...writes, ...alsoRead].forEach(refuseChanged);
  writes.forEach(refuseReadOnly);
  refuseRepeats(writes);

  holdSignals();
  const files = writes.map((write) => ({ write, staged: new StagedFile(write.file, write.content) }));
  const forEach = (work: (staged: StagedFile, write: FileWrite) => void): void => {
    for (const { write, staged } of files) {
      try {
        work(staged, write);
      } catch (error) {
        throw error instanceof InputError ? error : new WriteFailure(fileError('write', write.file, error).problems);
      }
    }
  };
  try {
    forEach((staged, { isOutput }) => staged.stage(!isOutput));
    forEach((staged, write) => staged.publish(() => refuseChanged(write)));
  } catch (error) {
    // The copies go first, because a full disk needs their space.
    forEach((staged) => staged.removeCopy());
    const lasting = files.toReversed().flatMap(({ write, staged }) => (staged.isChanged ? restore(write) : []));
    for (const { staged } of files.toReversed()) staged.removeNewFolders();
    throw lasting.length > 0 ? new WriteFailure([...(error as InputError).problems, ...lasting]) : error;
  }
}
