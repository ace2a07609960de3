import type { BuildResult } from '../build/build.js';
import { formatProblem } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import type { Io } from './io.js';

const STATUS_WORDS = { written: 'Wrote', unchanged: 'Up to date:', stale: 'Out of date:' } as const;

export function printBuild({ themes, manifest, adoption, warnings = [] }: BuildResult, io: Io): void {
  const lines = themes.map(({ status, file, name, type }) => `${STATUS_WORDS[status]} ${file} (${name}, ${type})`);
  if (manifest && manifest.status !== 'unchanged')
    lines.push(`${STATUS_WORDS[manifest.status]} ${manifest.file} (contributes.themes)`);
  for (const file of manifest?.dropped ?? []) lines.push(`No palette builds ${file} any more. You can delete it.`);
  if (adoption) lines.push(`Kept a copy of the old themes in ${adoption.backup}/`);
  for (const file of adoption?.unused ?? []) lines.push(`No listed theme uses ${file} any more. You can delete it.`);
  for (const { message } of manifest?.notes ?? []) lines.push(`Note: ${message}`);
  for (const line of lines) io.stdout.write(`${printable(line)}\n`);
  for (const warning of warnings) io.stderr.write(`Warning: ${printable(formatProblem(warning))}\n`);
}
