/** Imports and rebuilds every theme of tm-themes, and prints the figures that the manual gives. Takes `--short`. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importTheme } from '../src/infer/import.js';
import { packagePath } from '../src/io/package-root.js';

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = sorted.slice(Math.ceil(sorted.length / 2) - 1, Math.floor(sorted.length / 2) + 1);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

const folder = packagePath('node_modules', 'tm-themes', 'themes');
const short = process.argv.includes('--short');
const rows: Record<'lines' | 'entries' | 'tokens' | 'workbench', number>[] = [];
console.log('entries  tokens kept  workbench kept');
for (const file of readdirSync(folder).sort()) {
  const { entries, preserved, palette } = await importTheme(join(folder, file), { short });
  const row = {
    lines: palette.trimEnd().split('\n').length,
    entries: entries.tokens + entries.scopes,
    tokens: preserved.tokens,
    workbench: preserved.workbench,
  };
  rows.push(row);
  const [tokens, workbench] = [row.tokens, row.workbench].map((share) => `${share.toFixed(1)}%`.padStart(12));
  console.log(`${String(row.entries).padStart(7)} ${tokens}    ${workbench}  ${file}`);
}

const kept = rows.map(({ tokens }) => tokens);
console.log(
  `\n${rows.length} themes. Median entries under tokens and scopes: ${median(rows.map(({ entries }) => entries))}.`,
);
const lines = rows.map((row) => row.lines);
console.log(`Lines: median ${median(lines)}, most ${Math.max(...lines)}.`);
console.log(`Sample tokens kept: median ${median(kept)}%, lowest ${Math.min(...kept)}%.`);
