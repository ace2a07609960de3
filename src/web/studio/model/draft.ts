import type { JsonPath, ParsedDocument } from '../../../core/input/document.js';
import { parseJsonc } from '../../../core/input/jsonc.js';
import { InputError, type Location, type Problem } from '../../../core/input/problem.js';
import { readPalette } from '../../../core/palette/load.js';
import type { Palette } from '../../../core/palette/palette.js';
import { type Address, type AddressReader, type Edit, type PathFinder, pathFinder } from '../../../edit/address.js';
import { editText, valueAt } from '../../../edit/text-edits.js';
import type { PaletteText } from '../protocol.js';

/** Authors keep a style or a recipe on one line. */
const INLINE_WIDTH = 80;

/** One version of a file, parsed when it is first needed. Drafts share the files that an edit leaves alone. */
class DraftFile implements PaletteText {
  private parsed?: ParsedDocument;
  private finder?: PathFinder;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  get document(): ParsedDocument {
    this.parsed ??= parseJsonc(this.text, this.file);
    return this.parsed;
  }

  pathAt(location: Location): JsonPath | undefined {
    this.finder ??= pathFinder(this.document);
    return this.finder(location);
  }

  edited(edits: readonly Edit[]): DraftFile {
    const apply = (from: DraftFile, some: readonly Edit[]): DraftFile =>
      some.length === 0
        ? from
        : new DraftFile(from.file, editText(from.text, from.document, some, false, INLINE_WIDTH));
    const own = edits.filter(({ file }) => file === this.file);
    const removals = own.filter(({ value }) => value === undefined).map((edit) => [edit]);
    return [own.filter(({ value }) => value !== undefined), ...removals].reduce(apply, this);
  }
}

/** One version of a palette's files: the palette, then the files that it extends. It never changes. */
export class Draft implements AddressReader {
  /** The text that this draft was edited from, as the author or a command laid it out. */
  readonly original: Draft;
  private readonly files: readonly DraftFile[];
  private names?: readonly string[];

  constructor(texts: readonly PaletteText[], original?: Draft) {
    this.original = original ?? this;
    this.files = texts.map((each) => (each instanceof DraftFile ? each : new DraftFile(each.file, each.text)));
  }

  get texts(): PaletteText[] {
    return this.files.map(({ file, text }) => ({ file, text }));
  }

  get chain(): string[] {
    return this.files.map(({ file }) => file);
  }

  get themeNames(): readonly string[] {
    return this.names ?? this.palettes().map(({ name }) => name);
  }

  /** Reads all of its themes. They are large, and the history keeps every draft, so only their names are kept. */
  palettes(): readonly Palette[] {
    const palettes = this.read();
    this.names = palettes.map(({ name }) => name);
    return palettes;
  }

  /** Reads only the named theme, which keeps a drag fast in a palette with many themes. */
  palette(name: string): Palette {
    const [palette] = this.read(name);
    if (!palette) throw new InputError({ message: `there is no theme "${name}".` });
    return palette;
  }

  /** What is wrong with any of its themes. */
  problems(): readonly Problem[] {
    try {
      if (!this.names) this.palettes();
      return [];
    } catch (error) {
      if (error instanceof InputError) return error.problems;
      throw error;
    }
  }

  valueOf({ file, path }: Address): unknown {
    return valueAt(this.fileNamed(file)?.document.value, path);
  }

  addressAt(location: Location): Address | undefined {
    const path = this.fileNamed(location.file)?.pathAt(location);
    return path && { file: location.file, path };
  }

  edited(edits: readonly Edit[]): Draft {
    if (edits.length === 0) return this;
    const files = this.files.map((each) => each.edited(edits));
    return new Draft(files, this.original);
  }

  private fileNamed(name: string): DraftFile | undefined {
    return this.files.find(({ file }) => file === name);
  }

  private read(only?: string): readonly Palette[] {
    const { chain } = this;
    const read = (file: string): string => this.fileNamed(file)?.text ?? '';
    // The studio never edits `extends`, so `extends` always names the next file of the chain.
    const resolve = (file: string): string => chain[chain.indexOf(file) + 1] ?? '';
    return readPalette(chain[0] ?? '', { read, resolve }, only).themes;
  }
}
