import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isRecord } from '../core/input/document.js';
import { type Fields, fieldsOf } from '../core/input/fields.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { unique } from '../core/lists.js';
import { type FileAsRead, readBeforeWrite } from '../edit/commit.js';
import { EditedFiles } from '../edit/edited-files.js';
import type { Content } from '../edit/staged-file.js';
import { editText, valueAt } from '../edit/text-edits.js';
import { displayPath, isFolder, isTaken } from '../io/paths.js';

export const MANIFEST = 'package.json';

/** An extension's files, by their paths from its folder, with forward slashes. Changes wait in memory for `commit`. */
export class ExtensionFiles {
  /** New files, and pictures that are drawn again. */
  readonly whole = new Map<string, Content>();
  private readonly edited = new EditedFiles();
  private readonly existence = new Map<string, boolean>();
  private readonly asRead = new Map<string, FileAsRead>();

  /** A new extension starts empty, whatever its folder holds. */
  constructor(
    readonly folder: string,
    readonly isNew = false,
  ) {}

  /** The path as messages show it. */
  fileOf(path: string): string {
    return displayPath(join(this.folder, path));
  }

  has(path: string): boolean {
    return this.whole.has(path) || this.isOnDisk(path);
  }

  /** The paths directly in a folder whose names match. */
  find(name: RegExp, folder = '.'): string[] {
    const onDisk = !this.isNew && isFolder(this.fileOf(folder)) ? readdirSync(this.fileOf(folder)) : [];
    const paths = [...onDisk.sort().map((each) => posix.join(folder, each)), ...this.whole.keys()];
    return unique(paths).filter((path) => posix.dirname(path) === folder && name.test(posix.basename(path)));
  }

  /** A file that is not there counts as empty. */
  text(path: string): string {
    return this.isOnDisk(path) ? this.edited.read(this.fileOf(path)) : String(this.whole.get(path) ?? '');
  }

  /** A picture as it is on disk. */
  bytes(path: string): Buffer | undefined {
    if (!this.isOnDisk(path)) return undefined;
    const read = this.asRead.get(path) ?? readBeforeWrite(this.fileOf(path));
    this.asRead.set(path, read);
    return read.bytes && Buffer.from(read.bytes);
  }

  /** A text file keeps its encoding. Bytes replace only a file that `bytes` has read. */
  write(path: string, content: Content): void {
    if (typeof content === 'string' && this.isOnDisk(path)) this.edited.write(this.fileOf(path), content);
    else this.whole.set(path, content);
  }

  get manifest(): Fields {
    return fieldsOf(parseJsonc(this.text(MANIFEST), this.fileOf(MANIFEST)).value);
  }

  /** Whether the manifest has no value at this path, or an empty one, and has room for it. */
  lacksField(path: readonly string[]): boolean {
    const [parent = {}, value] = [path.slice(0, -1), path].map((each) => valueAt(this.manifest, each));
    return isRecord(parent) && (value === undefined || /^(""|\[\]|null)$/.test(JSON.stringify(value)));
  }

  setField(path: readonly (string | number)[], value: unknown): void {
    const text = this.text(MANIFEST);
    this.write(MANIFEST, editText(text, parseJsonc(text, this.fileOf(MANIFEST)), [{ path, value }], false));
  }

  /** Writes all of the changes, or none. */
  commit(): void {
    const writes = [...this.whole].map(([path, content]) => ({
      file: this.fileOf(path),
      bytes: this.asRead.get(path)?.bytes,
      content,
    }));
    this.edited.commit(writes);
  }

  /** The first answer stands, so that `commit` refuses to write over a file that has appeared since. */
  private isOnDisk(path: string): boolean {
    const exists = this.existence.get(path) ?? (!this.isNew && isTaken(this.fileOf(path)));
    this.existence.set(path, exists);
    return exists;
  }
}
