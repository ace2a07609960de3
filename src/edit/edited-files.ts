import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { paletteStampedOn } from '../core/compile/theme-file.js';
import type { ParsedDocument } from '../core/input/document.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { parsePlist } from '../core/input/plist.js';
import { InputError, type Location } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { decode, encodeLike } from '../io/encoding.js';
import { fileError } from '../io/file-error.js';
import { readBytes } from '../io/read.js';
import { writeAtomic } from '../io/write.js';
import { type Address, type AddressReader, type Edit, isInstalled, type PathFinder, pathFinder } from './address.js';
import { editText, valueAt } from './text-edits.js';

/** A file has changed since the page last saw it. */
export class UnseenEdit extends InputError {}

interface OpenFile {
  bytes: Uint8Array;
  original: string;
  text: string;
  document?: ParsedDocument;
  pathAt?: PathFinder;
}

const isPlist = (text: string): boolean => text.trimStart().startsWith('<');

/** An atomic write replaces the file, so the system itself would not refuse a read-only one. */
export function refuseUnwritable(file: string): void {
  const exists = existsSync(file);
  if (exists && (statSync(file).mode & 0o222) === 0) {
    const message = 'this file is read-only, so nothing was changed. Make it writable, and try again.';
    throw new InputError({ location: { file }, message });
  }
  const needed = exists ? [file, dirname(realpathSync(file))] : [dirname(file)].filter(existsSync);
  try {
    for (const path of needed) accessSync(path, constants.W_OK);
  } catch (error) {
    throw fileError('write', file, error);
  }
}

/** The files that `fix` reads, with its edits held in memory until all are made. */
export class EditedFiles implements AddressReader {
  private readonly files = new Map<string, OpenFile>();

  /** By each path that has been asked for, and by each real path. */
  private readonly names = new Map<string, string>();

  readonly read = (file: string): string => this.open(file).text;

  /** One name for a file, however many symbolic links lead to it: the first that was used. */
  readonly nameOf = (file: string): string => {
    let name = this.names.get(file);
    if (name === undefined) {
      const real = existsSync(file) ? realpathSync(file) : file;
      name = this.names.get(real) ?? file;
      this.names.set(real, name).set(file, name);
    }
    return name;
  };

  /** The next install or build would undo an edit to this file. */
  isGenerated(file: string): boolean {
    return isInstalled(file) || paletteStampedOn(this.read(file)) !== undefined;
  }

  /** Starts a file that is not on disk, unless it has been started. */
  create(file: string, text: string): void {
    if (!this.files.has(file)) this.files.set(file, { bytes: new Uint8Array(), original: '', text });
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

  apply(edits: readonly Edit[]): void {
    for (const [file, own] of groupBy(edits, (edit) => this.nameOf(edit.file))) {
      const text = this.read(file);
      this.replace(file, editText(text, this.documentOf(file), own, isPlist(text)));
    }
  }

  replace(file: string, edited: string): void {
    const { bytes, original, text } = this.open(file);
    if (edited === text) return;
    // A file that mixes encodings cannot be written back with its other bytes unchanged.
    if (text === original && Buffer.compare(encodeLike(bytes, original), bytes) !== 0) {
      const message = "this file's encoding cannot be kept in an edit. Save it as UTF-8, and try again.";
      throw new InputError({ location: { file }, message });
    }
    this.files.set(this.nameOf(file), { bytes, original, text: edited });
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

  write(): void {
    for (const file of this.changedFiles()) writeAtomic(file, encodeLike(this.open(file).bytes, this.read(file)));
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
