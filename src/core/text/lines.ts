export function splitLines(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** Returns a function from an offset in `text` to its line and column, both counted from 1. */
export function positionFinder(text: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n|\r|\n/g), (match) => match.index + match[0].length)];
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

/** The line ending that a text uses. */
export const eolOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

/** A text with more lines at its end. */
export function withLines(text: string, lines: readonly string[]): string {
  const eol = eolOf(text);
  return text + (/[^\n]$/.test(text) && lines.length > 0 ? eol : '') + lines.map((line) => line + eol).join('');
}
