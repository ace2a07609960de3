import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { positionFinder } from '../text/lines.js';
import type { DuplicateKey, JsonPath, ParsedDocument } from './document.js';
import { LIMITS, NESTED_TOO_DEEP } from './limits.js';
import { mergeConflictProblem } from './merge-conflict.js';
import { otherFormatProblem } from './other-formats.js';
import { InputError, type Location, type Problem } from './problem.js';

const SYNTAX_MESSAGES: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text. Keys and strings need straight double quotes',
  InvalidNumberFormat: 'this is not a number. Write it like 0.5',
  PropertyNameExpected: 'a key is missing. Write one in double quotes, or remove the extra comma',
  ValueExpected: 'a value is missing. Add one',
  ColonExpected: 'a colon is missing. Add one after the key',
  CommaExpected: 'a comma is missing. Add one before this',
  CloseBraceExpected: 'an object is never closed. Add a "}"',
  CloseBracketExpected: 'a list is never closed. Add a "]"',
  EndOfFileExpected: 'there is text after the end of the data. Remove it, or look for an extra "}" above',
  UnexpectedEndOfComment: 'a comment is never closed. Add "*/"',
  UnexpectedEndOfString: 'a string is never closed. Add a double quote',
  UnexpectedEndOfNumber: 'a number is unfinished. Write it like 0.5',
  InvalidUnicode: 'a \\u escape needs four hex digits. For a backslash write \\\\',
  InvalidEscapeCharacter: 'unknown escape in a string. For a backslash write \\\\, or use "/" in a path',
  InvalidCharacter: 'a string contains a control character. Remove it or escape it',
};

const MAX_ERRORS = 1000;

function syntaxProblems(errors: readonly ParseError[], locate: (offset: number) => Location): Problem[] {
  const byLine = new Map<number, Problem>();
  for (const { error, offset } of errors) {
    const location = locate(offset);
    // One typo causes several errors; the first on a line is the cause.
    if (byLine.has(location.line)) continue;
    byLine.set(location.line, {
      location,
      message: `${SYNTAX_MESSAGES[printParseErrorCode(error)] ?? 'not valid JSON'}.`,
    });
  }
  return [...byLine.values()].slice(0, 10);
}

/** Finds where data is nested too deep. The visitor stops there, before its own recursion could overflow the stack. */
function refuseDeepNesting(text: string, locate: (offset: number) => Location): void {
  let depth = 0;
  const open = (offset: number): void => {
    if (++depth <= LIMITS.nesting) return;
    throw new InputError({ location: locate(offset), message: NESTED_TOO_DEEP });
  };
  const close = (): void => void depth--;
  const errors = cappedErrorList(locate);
  visit(
    text,
    {
      onObjectBegin: open,
      onArrayBegin: open,
      onObjectEnd: close,
      onArrayEnd: close,
      onError: (error, offset, length) => void errors.push({ error, offset, length }),
    },
    { allowTrailingComma: true },
  );
}

function nodeValue({ type, children = [], value }: Node, depth: number): unknown {
  if (type !== 'array' && type !== 'object') return value;
  if (depth > LIMITS.nesting) throw new RangeError('nested too deep');
  if (type === 'array') return children.map((child) => nodeValue(child, depth + 1));
  // Unlike an assignment, `fromEntries` makes `__proto__` a key like any other.
  return Object.fromEntries(
    children.map(({ children: pair }) => [pair?.[0]?.value, pair?.[1] && nodeValue(pair[1], depth + 1)]),
  );
}

/** The parser continues after every error, which in a large file that is not JSON at all takes many seconds. */
function cappedErrorList(locate: (offset: number) => Location): ParseError[] {
  const errors: ParseError[] = [];
  errors.push = (error): number => {
    if (errors.length >= MAX_ERRORS) throw new InputError(syntaxProblems(errors, locate));
    return Array.prototype.push.call(errors, error);
  };
  return errors;
}

/** Characters that are white space to VS Code, but not to the parser. Text copied from a web page often has them. */
const UNUSUAL_SPACES = /[\v\f\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000\ufeff]/g;

/** Makes those spaces plain ones, except in strings. Every offset stays as it was. */
function withPlainSpaces(text: string): string {
  if (text.search(UNUSUAL_SPACES) < 0) return text;
  const plain = text.replace(UNUSUAL_SPACES, ' ');
  const scanner = createScanner(plain, true);
  let [result, copied] = ['', 0];
  while (scanner.getPosition() < plain.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    if (plain[start] !== '"') continue;
    result += plain.slice(copied, start) + text.slice(start, scanner.getPosition());
    copied = scanner.getPosition();
  }
  return result + plain.slice(copied);
}

function parseNodes(text: string, locate: (offset: number) => Location): { root: Node; value: unknown } {
  try {
    const errors = cappedErrorList(locate);
    const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length === 0 && root) return { root, value: nodeValue(root, 1) };
    const empty = { location: locate(0), message: 'the file has only comments. It should contain a JSON object.' };
    throw new InputError(errors.length > 0 ? syntaxProblems(errors, locate) : empty);
  } catch (error) {
    const { file } = locate(0);
    const cause = error instanceof InputError && (mergeConflictProblem(text, file) ?? otherFormatProblem(text, file));
    if (cause) throw new InputError(cause);
    refuseDeepNesting(text, locate);
    throw error;
  }
}

function findDuplicates(node: Node, path: JsonPath, locate: (offset: number) => Location): DuplicateKey[] {
  const seen = new Map<string, Node>();
  return (node.children ?? []).flatMap((child, index) => {
    if (node.type === 'array') return findDuplicates(child, [...path, index], locate);
    const [key, value] = child.children ?? [];
    if (!key || !value) return [];
    const first = seen.get(key.value);
    seen.set(key.value, key);
    const here = [...path, key.value];
    const inside = value.children ? findDuplicates(value, here, locate) : [];
    return first ? [{ path: here, first: locate(first.offset), again: locate(key.offset) }, ...inside] : inside;
  });
}

/** Parses JSON with comments and trailing commas. Throws an `InputError` that lists the syntax errors. */
export function parseJsonc(text: string, file: string): ParsedDocument {
  const positionOf = positionFinder(text);
  const at = (offset: number): Location => ({ file, ...positionOf(offset) });
  const { root, value } = parseNodes(withPlainSpaces(text), at);

  const properties = new WeakMap<Node, Map<unknown, Node>>();
  const propertyOf = (node: Node, key: string | number): Node | undefined => {
    if (!properties.has(node)) properties.set(node, new Map(node.children?.map((p) => [p.children?.[0]?.value, p])));
    return properties.get(node)?.get(key);
  };

  return {
    file,
    value,
    locate(path, part = 'value') {
      let key = root;
      let node = root;
      for (const step of path) {
        const child = node.type === 'array' ? node.children?.[Number(step)] : propertyOf(node, step);
        if (!child) break;
        key = child;
        node = child.type === 'property' ? (child.children?.[1] ?? child) : child;
      }
      const end = positionOf(node.offset + node.length);
      return { ...at((part === 'key' ? key : node).offset), endLine: end.line, endColumn: end.column };
    },
    duplicateKeys: () => findDuplicates(root, [], at),
  };
}
