/** Writes one file in two steps. The first step does all that is likely to fail, and leaves the file as it is. */
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../core/input/problem.js';
import { fileError } from '../io/file-error.js';
import { isFolder } from '../io/paths.js';

export type Content = string | Uint8Array;

/** The name of the copy beside a file: `.dark.json.4711.tmp`. Only a process that is killed outright leaves one. */
export const STAGED_NAME = /(^|\/)\.[^/]+\.\d+\.tmp$/;

/** On Windows, a virus scanner or an indexer often holds a file for a moment. These are the waits between tries. */
const RETRY_MILLISECONDS = [10, 30, 100, 300, 600];
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function whileBusy<Result>(attempt: () => Result): Result {
  for (const milliseconds of RETRY_MILLISECONDS) {
    try {
      return attempt();
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
    }
  }
  return attempt();
}

/** A rename would replace a broken symbolic link at this path. */
export function refuseBrokenLink(file: string): void {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const message = 'this is a link to a file that does not exist. Fix or remove the link, or write to another path.';
  throw new InputError({ location: { file }, message });
}

function withOpenFile(descriptor: number, work: (descriptor: number) => void): void {
  try {
    work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives the copy the owner and the mode of the original. Returns false if the system does not allow that. */
function takeOwnerAndMode(copy: number, { uid, gid, mode }: Stats): boolean {
  try {
    const own = fstatSync(copy);
    if (own.uid !== uid || own.gid !== gid) fchownSync(copy, uid, gid);
    if (own.mode !== mode) fchmodSync(copy, mode);
    return true;
  } catch {
    return false;
  }
}

let stagedCount = 0;

export class StagedFile {
  /** True once `publish` has touched the file, even if it then failed. */
  isChanged = false;
  private target: string;
  private copy: string | undefined;
  private readonly newFolders: string[] = [];
  /** A rename is atomic, but would cut a hard link, give the file a new owner, or replace a device such as /dev/stdout. */
  private method: 'rename' | 'overwrite' | 'device' = 'rename';

  constructor(
    readonly file: string,
    private readonly content: Content,
  ) {
    this.target = file;
  }

  /** `isPrecious` waits until the disk has the content, so that a power cut cannot leave an empty file. */
  stage(isPrecious = false): void {
    const existing = statSync(this.file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw fileError('write', this.file, { code: 'EISDIR' });
    if (existing && !existing.isFile()) {
      this.method = 'device';
      return;
    }
    if (existing) this.target = realpathSync(this.file);
    else refuseBrokenLink(this.file);
    this.makeFolder(dirname(this.target));

    // The copy is made for an overwrite too: it proves that the disk has room.
    const name = `.${basename(this.target).slice(0, 64)}.${stagedCount++}.${process.pid}.tmp`;
    const copy = join(dirname(this.target), name);
    withOpenFile(openSync(copy, 'w', existing?.mode), (descriptor) => {
      this.copy = copy;
      if (existing && (existing.nlink > 1 || !takeOwnerAndMode(descriptor, existing))) this.method = 'overwrite';
      writeFileSync(descriptor, this.content);
      if (isPrecious) fsyncSync(descriptor);
    });
    if (this.method === 'overwrite') closeSync(whileBusy(() => openSync(this.target, 'r+')));
  }

  /** `guard` runs just before each try, and throws to stop the write. */
  publish(guard?: () => void): void {
    const { copy, target, content } = this;
    if (copy === undefined) writeFileSync(target, content);
    else if (this.method === 'overwrite') {
      this.removeCopy();
      const descriptor = whileBusy(() => {
        guard?.();
        return openSync(target, 'r+');
      });
      this.isChanged = true;
      withOpenFile(descriptor, () => {
        writeFileSync(descriptor, content);
        ftruncateSync(descriptor, Buffer.byteLength(content));
      });
    } else {
      whileBusy(() => {
        guard?.();
        renameSync(copy, target);
      });
      [this.isChanged, this.copy] = [true, undefined];
    }
  }

  removeCopy(): void {
    const { copy } = this;
    if (copy !== undefined) whileBusy(() => rmSync(copy, { force: true }));
    this.copy = undefined;
  }

  /** Removes the folders that `stage` made, unless they hold something. */
  removeNewFolders(): void {
    try {
      for (const folder of this.newFolders.toReversed()) rmdirSync(folder);
    } catch {
      // Another program has put a file there.
    }
  }

  private makeFolder(folder: string): void {
    if (isFolder(folder) || dirname(folder) === folder) return;
    this.makeFolder(dirname(folder));
    // With `recursive`, it is no error if another process has just made the folder.
    if (mkdirSync(folder, { recursive: true }) !== undefined) this.newFolders.push(folder);
  }
}

/** Writes a file without looking at what it holds: for caches, scratch copies and this package's own build. */
export function writeAtomic(file: string, content: Content): void {
  const staged = new StagedFile(file, content);
  try {
    staged.stage();
    staged.publish();
  } catch (error) {
    staged.removeCopy();
    throw fileError('write', file, error);
  }
}
