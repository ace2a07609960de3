import { positionFinder } from '../text/lines.js';
import type { DuplicateKey, JsonPath, ParsedDocument } from './document.js';
import { LIMITS, NESTED_TOO_DEEP } from './limits.js';
import { mergeConflictProblem } from './merge-conflict.js';
import { InputError, type Location } from './problem.js';

/** `<dict>`, `</dict>` or `<dict/>`. */
interface Tag {
  name: string;
  kind: 'open' | 'close' | 'empty';
  offset: number;
}

interface PlistNode {
  value: unknown;
  offset: number;
  end: number;
  keyOffset?: number;
  /** The earlier entry of the same dict with the same key. */
  replaces?: PlistNode;
  /** By key in a dict, and by index in an array. */
  children?: Map<string, PlistNode>;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Markup that holds no data, with what ends it. */
const SKIPPED = [
  ['<!--', '-->'],
  ['<?', '?>'],
  ['<!', '>'],
  ['<plist', '>'],
  ['</plist', '>'],
] as const;

function decodeEntities(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-fA-F]+));/g, (entity, name?: string, code?: string) => {
    if (name) return ENTITIES[name] ?? entity;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** Many grammars have an unescaped `&` or `<` in a string. VS Code accepts that and XML libraries do not. */
class PlistReader {
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly at: (offset: number) => Location,
  ) {}

  read(): PlistNode {
    const tag = this.nextTag() ?? this.fail(0, 'the file has no data. A property list needs a <dict>.');
    const root = this.node(tag, 1);
    const extra = this.nextTag();
    if (extra) this.fail(extra.offset, 'there is text after the end of the data. Look for an extra </dict> above.');
    return root;
  }

  private fail(offset: number, message: string): never {
    const location = this.at(offset);
    throw new InputError(mergeConflictProblem(this.text, location.file) ?? { location, message });
  }

  /** Moves past the next `end`, and returns the text before it. */
  private until(end: string, opened: number): string {
    const found = this.text.indexOf(end, this.position);
    if (found < 0) this.fail(opened, 'this tag is never closed. Is the file incomplete?');
    const passed = this.text.slice(this.position, found);
    this.position = found + end.length;
    return passed;
  }

  private nextTag(): Tag | undefined {
    for (;;) {
      while (/\s/.test(this.text.charAt(this.position))) this.position++;
      const offset = this.position;
      if (offset >= this.text.length) return undefined;
      if (this.text[offset] !== '<') this.fail(offset, 'expected a tag. Is this an XML property list?');
      const skipped = SKIPPED.find(([start]) => this.text.startsWith(start, offset));
      const inside = this.until(skipped?.[1] ?? '>', offset).slice(1);
      if (skipped) continue;
      if (inside.startsWith('/')) return { name: inside.slice(1).trim(), kind: 'close', offset };
      if (inside.endsWith('/')) return { name: inside.slice(0, -1).trim(), kind: 'empty', offset };
      return { name: inside.trim(), kind: 'open', offset };
    }
  }

  private content(tag: Tag): string {
    if (tag.kind === 'empty') return '';
    const content = this.until('</', tag.offset);
    this.until('>', tag.offset);
    return decodeEntities(content);
  }

  private node(tag: Tag, depth: number): PlistNode {
    const { name, offset } = tag;
    if (tag.kind === 'close') this.fail(offset, 'a value is missing before this closing tag. Add one.');
    if (name !== 'dict' && name !== 'array') return { value: this.scalar(tag), offset, end: this.position };
    if (depth > LIMITS.nesting) {
      this.fail(offset, NESTED_TOO_DEEP);
    }
    const children = new Map<string, PlistNode>();
    for (let inner = this.nextInside(tag); inner; inner = this.nextInside(tag)) {
      if (name === 'array') children.set(String(children.size), this.node(inner, depth + 1));
      else this.addEntry(children, inner, depth + 1);
    }
    const entries = Array.from(children, ([key, child]) => [key, child.value] as const);
    const value = name === 'dict' ? Object.fromEntries(entries) : entries.map(([, item]) => item);
    return { value, offset, end: this.position, children };
  }

  private nextInside({ name, kind, offset }: Tag): Tag | undefined {
    if (kind === 'empty') return undefined;
    const tag = this.nextTag() ?? this.fail(offset, `this <${name}> is never closed. Add a </${name}>.`);
    if (tag.kind !== 'close') return tag;
    if (tag.name !== name) this.fail(tag.offset, `the <${name}> above is still open. Add a </${name}> before this.`);
    return undefined;
  }

  private addEntry(children: Map<string, PlistNode>, keyTag: Tag, depth: number): void {
    if (keyTag.name !== 'key') this.fail(keyTag.offset, 'this value has no key. Add a <key> before it.');
    const key = this.content(keyTag);
    const afterKey = this.position;
    const tag = this.nextTag();
    // VS Code ignores a last key that has no value.
    if (!tag || tag.kind === 'close') this.position = afterKey;
    else children.set(key, { ...this.node(tag, depth), keyOffset: keyTag.offset, replaces: children.get(key) });
  }

  private scalar(tag: Tag): string | number | boolean {
    const { name, offset } = tag;
    if (name === 'key') this.fail(offset, 'expected a value, not a <key>. Add the value, or remove a key.');
    if (!/^(?:string|data|date|true|false|integer|real)$/.test(name)) {
      this.fail(offset, 'unknown tag in a property list. Use <dict>, <array>, <key> or <string>.');
    }
    const content = this.content(tag);
    if (name === 'true' || name === 'false') return name === 'true';
    if (name !== 'integer' && name !== 'real') return content;
    const number = name === 'real' ? Number.parseFloat(content) : Number.parseInt(content, 10);
    return Number.isNaN(number) ? this.fail(offset, 'this is not a number. Write one, or use <string>.') : number;
  }
}

function findDuplicates(node: PlistNode, path: JsonPath, at: (offset: number) => Location): DuplicateKey[] {
  const keyOf = ({ keyOffset = 0 }: PlistNode): Location => at(keyOffset);
  return [...(node.children ?? [])].flatMap(([key, child]) => {
    const here = [...path, Array.isArray(node.value) ? Number(key) : key];
    const found = findDuplicates(child, here, at);
    for (let later = child; later.replaces; later = later.replaces) {
      found.push({ path: here, first: keyOf(later.replaces), again: keyOf(later) });
    }
    return found;
  });
}

/** Parses an XML property list: a `.tmTheme` or a `.tmLanguage`. Throws an `InputError` at the first error. */
export function parsePlist(text: string, file: string): ParsedDocument {
  const positionOf = positionFinder(text);
  const at = (offset: number): Location => ({ file, ...positionOf(offset) });
  const root = new PlistReader(text, at).read();
  return {
    file,
    value: root.value,
    locate(path, part = 'value') {
      let node = root;
      for (const step of path) {
        const child = node.children?.get(String(step));
        if (!child) break;
        node = child;
      }
      const [start, end] = [(part === 'key' ? node.keyOffset : undefined) ?? node.offset, positionOf(node.end)];
      return { ...at(start), endLine: end.line, endColumn: end.column };
    },
    duplicateKeys: () => findDuplicates(root, [], at),
  };
}
