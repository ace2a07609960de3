/** Edits to JSONC and property lists that leave every other byte as it is. */
import { createScanner, stripComments, visit } from 'jsonc-parser';
import { isRecord, type JsonPath, type ParsedDocument } from '../core/input/document.js';
import { groupBy } from '../core/lists.js';
import { escapeHtml } from '../core/text/escape.js';

/**
 * Sets the value at a path, and adds what the path lacks. With `rename`, `value` is the key's new name. `undefined`
 * removes a key from JSONC, and must be the only edit to its object.
 */
export interface ValueEdit {
  path: JsonPath;
  value: unknown;
  rename?: boolean;
}

/** As the last step of a path: a new item at the end of a list. */
export const APPEND = -1;

interface Splice {
  start: number;
  end: number;
  text: string;
}

export function valueAt(root: unknown, path: JsonPath): unknown {
  const childOf = (value: unknown, step: string | number): unknown =>
    typeof value === 'object' && value !== null && Object.hasOwn(value, step) ? Reflect.get(value, step) : undefined;
  return path.reduce(childOf, root);
}

/** What `edits` add below the first `depth` steps of their paths. */
function nested(edits: readonly ValueEdit[], depth: number): unknown {
  const leaf = edits.find(({ path }) => path.length === depth);
  if (leaf) return leaf.value;
  const entries = [...groupBy(edits, (edit) => (edit.path[depth] === APPEND ? edit : edit.path[depth]))].map(
    ([step, group]) => [step, nested(group, depth + 1)],
  );
  return typeof entries[0]?.[0] !== 'string' ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

class TextEditor {
  private readonly lineStarts: number[];
  private readonly eol: string;
  private readonly unit: string;

  constructor(
    private readonly text: string,
    private readonly document: ParsedDocument,
    private readonly isPlist: boolean,
    private readonly inlineWidth: number,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (match) => match.index + match[0].length)];
    this.eol = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
    this.unit = /^[ \t]+(?=["<])/m.exec(text)?.[0] ?? '  ';
  }

  splicesFor(edits: readonly ValueEdit[]): Splice[] {
    const holds = (path: JsonPath): boolean => valueAt(this.document.value, path) !== undefined;
    const depthOf = ({ path }: ValueEdit): number =>
      path.findLastIndex((_, index) => holds(path.slice(0, index + 1))) + 1;
    return [
      ...groupBy(edits, (edit) => JSON.stringify([edit.path.slice(0, depthOf(edit)), edit.rename])).values(),
    ].flatMap((group) => {
      const path = group[0].path.slice(0, depthOf(group[0]));
      if (group[0].rename) return this.rename(path, group[0].value);
      if (group[0].value === undefined) return holds(group[0].path) ? this.remove(path) : [];
      const [old, value] = [valueAt(this.document.value, path), nested(group, path.length)];
      const isAddition = path.length < group[0].path.length && typeof old === 'object' && old !== null;
      return isAddition ? this.append(path, old, value as object) : this.replace(path, value);
    });
  }

  private rangeOf(path: JsonPath, part?: 'key'): { start: number; end: number } {
    const { line, column, endLine = line, endColumn = column } = this.document.locate(path, part);
    const offset = (row: number, place: number): number => (this.lineStarts[row - 1] ?? 0) + place - 1;
    return { start: offset(line, column), end: offset(endLine, endColumn) };
  }

  private indentAt(offset: number): string {
    return (
      /^[ \t]*/.exec(
        this.text.slice(
          this.lineStarts.findLast((start) => start <= offset),
          offset,
        ),
      )?.[0] ?? ''
    );
  }

  /** On several lines at `indent`, or on one line without it. */
  private format(value: unknown, indent?: string): string {
    if (this.isPlist) return this.formatPlist(value, indent);
    const inline = JSON.stringify(value, null, 1)
      .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
      .replace(/\n */g, ' ');
    if (indent === undefined || inline.length <= this.inlineWidth || !/^[[{].{2}/.test(inline)) return inline;
    const inner = indent + this.unit;
    const entries = Object.entries(value as object)
      .filter(([, child]) => child !== undefined)
      .map(([key, child]) => `${isRecord(value) ? `${JSON.stringify(key)}: ` : ''}${this.format(child, inner)}`);
    return (
      inline.charAt(0) + entries.map((entry) => this.eol + inner + entry).join(',') + this.eol + indent + inline.at(-1)
    );
  }

  private formatPlist(value: unknown, indent?: string): string {
    if (!isRecord(value)) return `<string>${escapeHtml(String(value))}</string>`;
    const inner = indent === undefined ? undefined : indent + this.unit;
    const [gap, closing] = indent === undefined ? ['', ''] : [this.eol + inner, this.eol + indent];
    const entries = Object.entries(value).map(
      ([key, child]) => `${gap}<key>${escapeHtml(key)}</key>${gap}${this.formatPlist(child, inner)}`,
    );
    return `<dict>${entries.join('')}${closing}</dict>`;
  }

  private rename(path: JsonPath, name: unknown): Splice {
    const { start } = this.rangeOf(path, 'key');
    const key = /^"(?:[^"\\]|\\.)*"/.exec(this.text.slice(start))?.[0] ?? '';
    return { start, end: start + key.length, text: JSON.stringify(name) };
  }

  private replace(path: JsonPath, value: unknown): Splice {
    const range = this.rangeOf(path);
    return { ...range, text: [this.format(value), ...this.commentsIn(range)].join(' ') };
  }

  /** The comments inside a value that is about to go, in a form that can stand anywhere on a line. */
  private commentsIn({ start, end }: Omit<Splice, 'text'>): string[] {
    const [text, comments]: [string, string[]] = [this.isPlist ? '' : this.text.slice(start, end), []];
    visit(text, {
      onComment(offset, length) {
        const comment = text.slice(offset, offset + length);
        comments.push(comment.startsWith('//') ? `/* ${comment.slice(2).trim().replaceAll('*/', '* /')} */` : comment);
      },
    });
    return comments;
  }

  /** The comma that follows a value, if there is one. */
  private commaAfter(end: number): number | undefined {
    const scanner = createScanner(this.text, true);
    scanner.setPosition(end);
    scanner.scan();
    return this.text[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : undefined;
  }

  /** Removes a key with its value and one comma. Its comments stay. */
  private remove(path: JsonPath): Splice[] {
    const { start, end } = this.rangeOf(path, 'key');
    const parent = path.slice(0, -1);
    const ends = Object.keys(valueAt(this.document.value, parent) ?? {}).map(
      (key) => this.rangeOf([...parent, key]).end,
    );
    const previous = Math.max(...ends.filter((each) => each <= start));
    const comma = this.commaAfter(end) ?? (previous > 0 ? this.commaAfter(previous) : undefined);
    const to = comma === end ? end + 1 : end;
    // The space before it goes too, and so does the line if it had one to itself. At the start of a line, the space after it.
    const [before, after] = [this.text.slice(Math.max(0, start - 200), start), this.text.slice(to, to + 200)];
    const space = (/^[ \t]*[\r\n]/.test(after) ? /(\r\n|\r|\n)?[ \t]*$/ : /(?<=\S)[ \t]*$/).exec(before)?.[0];
    const comments = this.commentsIn(this.rangeOf(path)).join(' ');
    const commas = comma === undefined || comma === end ? [] : [{ start: comma, end: comma + 1, text: '' }];
    if (comments) return [{ start, end: to, text: comments }, ...commas];
    const range =
      space === undefined ? { start, end: to + after.search(/[^ \t]/) } : { start: start - space.length, end: to };
    return [{ ...range, text: '' }, ...commas];
  }

  private append(path: JsonPath, container: object, additions: object): Splice[] {
    const { start, end } = this.rangeOf(path);
    const closer = this.isPlist ? this.text.lastIndexOf('<', end - 1) : end - 1;
    const old = Object.keys(container).map((key) => this.rangeOf([...path, key], 'key'));
    const last = old.toSorted((a, b) => b.end - a.end)[0];
    // New entries go after any comments that follow the last one.
    const at = this.text.slice(0, closer).trimEnd().length;
    const isLong = JSON.stringify(additions).length > this.inlineWidth;
    // An object on one line is opened up for a long addition, such as a whole variant.
    const opens = isLong && this.inlineWidth > 0 && isRecord(container) && !/[\r\n]/.test(this.text.slice(start, end));
    const staysInline = !isLong || (last !== undefined && !opens);
    const isMultiline = /[\r\n]/.test(staysInline ? this.text.slice(at, closer) : this.text.trim());
    const indent = last && !opens ? this.indentAt(last.start) : this.indentAt(start) + this.unit;
    const entries = Object.entries(additions).map(([key, value]) => {
      const written = this.format(value, isMultiline ? indent : undefined);
      if (!isRecord(container)) return written;
      if (this.isPlist) return `<key>${escapeHtml(key)}</key>${isMultiline ? this.eol + indent : ''}${written}`;
      return `${JSON.stringify(key)}: ${written}`;
    });

    const hasTrailingComma = !this.isPlist && stripComments(this.text.slice(last?.end ?? closer, closer)).includes(',');
    const [comma, gap] = [this.isPlist ? '' : ',', isMultiline ? this.eol + indent : ' '];
    const closing = isMultiline && !/[\r\n]/.test(this.text.slice(at, closer)) ? this.eol + this.indentAt(start) : '';
    const padding = !last && !isMultiline && at === closer && this.inlineWidth > 0 ? ' ' : '';
    const text = gap + entries.join(comma + gap) + (hasTrailingComma ? comma : '') + closing + padding;
    const separator = last && !hasTrailingComma ? [{ start: last.end, end: last.end, text: comma }] : [];
    if (!opens || !isMultiline) return [...separator, { start: at, end: at, text }];
    const breaks = old.map((key) => ({
      start: this.text.slice(0, key.start).trimEnd().length,
      end: key.start,
      text: gap,
    }));
    return [...breaks, ...separator, { start: at, end: closer, text }];
  }
}

/** A new object or list stays on one line if it is no longer than `inlineWidth`. */
export function editText(
  text: string,
  document: ParsedDocument,
  edits: readonly ValueEdit[],
  isPlist: boolean,
  inlineWidth = 0,
): string {
  let [result, copied] = ['', 0];
  for (const splice of new TextEditor(text, document, isPlist, inlineWidth)
    .splicesFor(edits)
    .sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, splice.start) + splice.text;
    copied = splice.end;
  }
  return result + text.slice(copied);
}
