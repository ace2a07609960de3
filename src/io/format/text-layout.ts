import type { Ansi } from './ansi.js';

export interface TextOptions {
  ansi: Ansi;
  /** Where lines wrap. If not set, as for a pipe, lines do not wrap. */
  columns?: number;
  /** Show everything, not only the worst. */
  all?: boolean;
  /** The targets as the user named them, for a command that the report suggests. */
  targets?: readonly string[];
}

/** Breaks plain text between words, with every line indented. */
export function wrapped(text: string, indent: string, columns = Number.POSITIVE_INFINITY): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= columns) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(indent + word);
  }
  return lines;
}

export function clipped(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, Math.max(0, most - 1))}…`;
}

/** Lines up plain cells, under dim headings. A heading that ends in `:` aligns its column to the right. */
export function textTable(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
  { ansi, columns }: TextOptions,
): string[] {
  const titles = headings.map((heading) => heading.replace(/:$/, ''));
  const widths = titles.map((title, index) => Math.max(title.length, ...rows.map((row) => row[index]?.length ?? 0)));
  const line = (cells: readonly string[]): string => {
    const padded = cells.map((cell, index) =>
      headings[index]?.endsWith(':') ? cell.padStart(widths[index] ?? 0) : cell.padEnd(widths[index] ?? 0),
    );
    return clipped(`  ${padded.join('  ')}`.trimEnd(), columns ?? Number.POSITIVE_INFINITY);
  };
  return [ansi.emphasize('dim', line(titles)), ...rows.map(line)];
}

export const percentText = (value: number | undefined): string => (value === undefined ? '' : `${value.toFixed(1)}%`);
