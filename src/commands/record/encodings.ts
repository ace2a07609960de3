/** The protocol's ways to count the columns of a line. VS Code, and so a recording, counts in UTF-16. */
const WIDTHS = {
  'utf-8': (character: string): number => Buffer.byteLength(character),
  'utf-16': (character: string): number => character.length,
  'utf-32': (): number => 1,
} as const;

export type PositionEncoding = keyof typeof WIDTHS;

export function isEncoding(name: unknown): name is PositionEncoding {
  return typeof name === 'string' && Object.hasOwn(WIDTHS, name);
}

export function lengthIn(encoding: PositionEncoding, line: string): number {
  return [...line].reduce((length, character) => length + WIDTHS[encoding](character), 0);
}

/** Converts a server's offsets in this line to UTF-16. An offset outside the line stays outside it. */
export function columnsOf(line: string, encoding: PositionEncoding): (offset: number) => number {
  if (encoding === 'utf-16') return (offset) => offset;
  const columns: number[] = [];
  let column = 0;
  for (const character of line) {
    for (let units = WIDTHS[encoding](character); units > 0; units--) columns.push(column);
    column += character.length;
  }
  return (offset) => (offset < 0 ? offset : (columns[offset] ?? line.length + offset - columns.length));
}
