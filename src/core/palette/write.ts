import { isRecord } from '../input/document.js';
import { splitLines } from '../text/lines.js';
import { printable } from '../text/printable.js';
import { STYLE_BLOCKS } from './style-shape.js';

/**
 * Comments, by the path of the key below them, joined with dots: `tokens`, `ui.accent`,
 * `tokens.comment.documentation`. The empty path is the top of the file.
 */
export type PaletteComments = Readonly<Record<string, string | undefined>>;

const INDENT = '  ';
const LINE_WIDTH = 120;
/** Authors add entries to these blocks, so each entry gets its own line. */
const SECTIONS = [
  'colors',
  'ui',
  'terminal',
  'tokens',
  'serverTokens',
  'scopes',
  'semanticRules',
  'workbench',
  'variants',
  'check',
];

/** JSON leaves direction overrides and some control characters unescaped. Escaping makes them visible. */
const quoted = (text: string): string => printable(JSON.stringify(text));

function entriesOf(value: Record<string, unknown>): [string, unknown][] {
  return Object.entries(value).filter(([, each]) => each !== undefined);
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return typeof value === 'string' ? quoted(value) : JSON.stringify(value);
  const fields = entriesOf(value).map(([key, each]) => `${quoted(key)}: ${inline(each)}`);
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`;
}

/** The rest of a path that leads into a variant, or into an entry of an axis. */
function pathInVariant(path: readonly string[]): readonly string[] | undefined {
  const depth = path[0] === 'variants' ? 2 : path[0] === 'axes' ? 3 : Infinity;
  return path.length >= depth ? path.slice(depth) : undefined;
}

function isSection(path: readonly string[]): boolean {
  // An entry of an axis is most often a few colours, which read best on one line.
  if (path[0] === 'axes') return path.length <= 2;
  if (isVariantColors(path)) return false;
  const inTier = pathInVariant(path) ?? path;
  return path.length === 0 || (inTier.length === 1 && SECTIONS.includes(inTier[0] ?? ''));
}

/** A variant's colours repeat the names of the main theme's colours, so they share lines and the file stays short. */
const isVariantColors = (path: readonly string[]): boolean => pathInVariant(path)?.join('.') === 'colors';

/** Joins indented entries of one line each into as few lines as fit. */
function packLines(entries: readonly string[]): string[] {
  const lines: string[] = [];
  for (const entry of entries) {
    const joined = `${lines.at(-1)}, ${entry.trimStart()}`;
    if (lines.length > 0 && joined.length < LINE_WIDTH && !joined.includes('\n')) lines[lines.length - 1] = joined;
    else lines.push(entry);
  }
  return lines;
}

class PaletteWriter {
  private readonly comments: ReadonlyMap<string, string | undefined>;

  constructor(comments: PaletteComments) {
    this.comments = new Map(Object.entries(comments));
  }

  comment(path: readonly string[], indent: string): string {
    const text = this.comments.get(path.join('.'));
    const lines = text ? splitLines(text) : [];
    return lines.map((line) => `${`${indent}// ${printable(line)}`.trimEnd()}\n`).join('');
  }

  /** `width` is the number of columns left on the line. */
  value(value: unknown, path: readonly string[], width: number): string {
    const flat = inline(value);
    // A style stays on the line of its selector, even if the line gets long.
    const fits = flat.length <= width || STYLE_BLOCKS.includes(path.at(-2) ?? '');
    if (flat === '{}' || flat === '[]' || (fits && !this.needsLines(value, path))) return flat;
    const indent = INDENT.repeat(path.length);
    if (Array.isArray(value)) {
      const items = value.map((item, index) => this.entry('', item, [...path, String(index)]));
      return `[\n${items.join(',\n')}\n${indent}]`;
    }
    if (!isRecord(value)) return flat;
    const entries = entriesOf(value).map(([key, each]) => this.entry(`${quoted(key)}: `, each, [...path, key]));
    return `{\n${(isVariantColors(path) ? packLines(entries) : entries).join(',\n')}\n${indent}}`;
  }

  private entry(label: string, value: unknown, path: readonly string[]): string {
    const indent = INDENT.repeat(path.length);
    const width = LINE_WIDTH - indent.length - label.length - ','.length;
    return `${this.comment(path, indent)}${indent}${label}${this.value(value, path, width)}`;
  }

  private needsLines(value: unknown, path: readonly string[]): boolean {
    if (!isRecord(value)) return false;
    const needsOwnLine = ([key, each]: [string, unknown]): boolean =>
      Boolean(this.comments.get([...path, key].join('.'))) || this.needsLines(each, [...path, key]);
    return isSection(path) || entriesOf(value).some(needsOwnLine);
  }
}

/** A palette's JSONC, laid out as a person would write it. Keys whose value is `undefined` are left out. */
export function formatPalette(data: object, comments: PaletteComments = {}): string {
  const writer = new PaletteWriter(comments);
  return `${writer.comment([], '')}${writer.value(data, [], LINE_WIDTH)}\n`;
}
