import { markdownText } from '../../core/text/escape.js';
import { printable } from '../../core/text/printable.js';

/** A code span that no backtick or bar in the text can end. */
export function markdownCode(text: string): string {
  const safe = printable(text).trim();
  if (!safe) return '';
  // A backslash before a bar would undo the bar's escape in a table, and a span shows its tags to any later filter.
  if (/[<\\]/.test(safe)) return `<code>${markdownText(safe)}</code>`;
  const fence = '`'.repeat(1 + Math.max(0, ...(safe.match(/`+/g) ?? []).map((run) => run.length)));
  const padding = safe.includes('`') ? ' ' : '';
  return `${fence}${padding}${safe.replaceAll('|', '\\|')}${padding}${fence}`;
}

/** The cells must already be Markdown. A heading that ends in `:` aligns its column to the right. */
export function markdownTable(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const rule = headings.map((heading) => (heading.endsWith(':') ? '--:' : '---'));
  return [headings.map((heading) => heading.replace(/:$/, '')), rule, ...rows].map(line).join('\n');
}
