import { existsSync } from 'node:fs';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import type { ParsedDocument } from '../core/input/document.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { parsePlist } from '../core/input/plist.js';
import { InputError, type Location } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { decode, encodeLike } from '../io/encoding.js';
import { fileId } from '../io/paths.js';
import { readBytes } from '../io/read.js';
import { type Address, type AddressReader, type Edit, isInstalled, type PathFinder, pathFinder } from './address.js';
import { commit, type FileAsRead, type FileWrite } from './commit.js';
import { editText, valueAt } from './text-edits.js';

interface OpenFile {
  /** `undefined` for a file that is not on disk yet. */
  bytes: FileAsRead['bytes'];
  original: string;
  text: string;
  document?: ParsedDocument;
  pathAt?: PathFinder;
}

const isPlist = (text: string): boolean => text.trimStart().startsWith('<');

/** A user's files, each read once. Edits are held in memory until `commit` writes them all. */
export class EditedFiles implements AddressReader {
  private readonly files = new Map<string, OpenFile>();

  /** By each path that has been asked for, and by each file's id. */
  private readonly names = new Map<string, string>();

  readonly read = (file: string): string => this.open(file).text;

  /** One name for a file, however many links lead to it: the name that was used first. */
  readonly nameOf = (file: string): string => {
    let name = this.names.get(file);
    if (name === undefined) {
      const id = fileId(file);
      name = this.names.get(id) ?? file;
      this.names.set(id, name).set(file, name);
    }
    return name;
  };

  /** Whether the next install or build would undo an edit to this file. */
  isGenerated(file: string): boolean {
    return isInstalled(file) || paletteStampedOn(this.read(file)) !== undefined;
  }

  /** The text as it was read, without the edits. */
  originalOf(file: string): string {
    return this.open(file).original;
  }

  /** Whether the file is on disk, or has been started. */
  has(file: string): boolean {
    return this.files.has(this.nameOf(file)) || existsSync(file);
  }

  /** Gives a file a new text, in the encoding that it has. The file need not exist. */
  write(file: string, edited: string): void {
    const { bytes, original, text } = this.has(file) ? this.open(file) : { bytes: undefined, original: '', text: '' };
    if (edited === text) return;
    // A file that mixes encodings cannot be written back with its other bytes unchanged.
    if (bytes && text === original && Buffer.compare(encodeLike(bytes, original), bytes) !== 0) {
      const message = "this file's encoding cannot be kept in an edit. Save it as UTF-8, and try again.";
      throw new InputError({ location: { file }, message });
    }
    this.files.set(this.nameOf(file), { bytes, original, text: edited });
  }

  documentOf(file: string): ParsedDocument {
    const open = this.open(file);
    open.document ??= (isPlist(open.text) ? parsePlist : parseJsonc)(open.text, file);
    return open.document;
  }

  valueOf({ file, path }: Address): unknown {
    return valueAt(this.documentOf(file).value, path);
  }

  addressAt(location: Location): Address | undefined {
    const { file } = location;
    const open = this.open(file);
    open.pathAt ??= pathFinder(this.documentOf(file));
    const path = open.pathAt(location);
    return path && { file: this.nameOf(file), path };
  }

  /** A new object or list stays on one line if it is no longer than `inlineWidth`. */
  apply(edits: readonly Edit[], inlineWidth = 0): void {
    for (const [file, own] of groupBy(edits, (edit) => this.nameOf(edit.file))) {
      const text = this.read(file);
      this.write(file, editText(text, this.documentOf(file), own, isPlist(text), inlineWidth));
    }
  }

  /** Returns a function that undoes the edits made from now on. */
  checkpoint(): () => void {
    const saved = new Map(this.files);
    return () => {
      this.files.clear();
      for (const [file, open] of saved) this.files.set(file, open);
    };
  }

  changedFiles(): string[] {
    return [...this.files].flatMap(([file, { text, original }]) => (text === original ? [] : file));
  }

  /** Writes `outputs` and the changed files: all of them, or none. It writes none if any file that was read has changed. */
  commit(outputs: readonly FileWrite[] = []): void {
    const edits = this.changedFiles().map((file): FileWrite => {
      const { bytes, text } = this.open(file);
      return { file, bytes, content: bytes ? encodeLike(bytes, text) : text };
    });
    // New files come first, so that no file ever names a file that is not there yet.
    const isNew = ({ bytes }: FileWrite): number => Number(bytes === undefined);
    commit(
      [...outputs, ...edits.sort((a, b) => isNew(b) - isNew(a))],
      Array.from(this.files, ([file, { bytes }]) => ({ file, bytes })),
    );
  }

  private open(path: string): OpenFile {
    const file = this.nameOf(path);
    let open = this.files.get(file);
    if (!open) {
      const bytes = readBytes(file);
      const { text } = decode(bytes);
      open = { bytes, original: text, text };
      this.files.set(file, open);
    }
    return open;
  }
}
