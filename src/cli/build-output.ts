import type { BuildResult } from '../build/build.js';
import type { PortsResult } from '../build/port-files.js';
import { formatProblem } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import { printable } from '../core/text/printable.js';
import { listed } from '../core/text/wording.js';
import type { Io } from './io.js';

const STATUS_WORDS = { written: 'Wrote', unchanged: 'Up to date:', stale: 'Out of date:' } as const;

/** One line for the files of each status. */
export function portFileLines(ports: PortsResult['ports']): string[] {
  const files = ports.flatMap((port) => port.files);
  return [...groupBy(files, ({ status }) => status)].map(
    ([status, group]) => `${STATUS_WORDS[status]} ${listed(group.map(({ file }) => file))}`,
  );
}

export const leftOverLine = (file: string): string =>
  `${file} is the port of a theme that is gone or renamed. You can delete it.`;

export function printBuild(result: BuildResult, io: Io): void {
  const { themes, manifest, ports = [], leftOver = [], adoption, warnings = [] } = result;
  const lines = themes.map(({ status, file, name, type }) => `${STATUS_WORDS[status]} ${file} (${name}, ${type})`);
  if (manifest && manifest.status !== 'unchanged')
    lines.push(`${STATUS_WORDS[manifest.status]} ${manifest.file} (contributes.themes)`);
  lines.push(...portFileLines(ports), ...leftOver.map(leftOverLine));
  for (const file of manifest?.dropped ?? []) lines.push(`No palette builds ${file} any more. You can delete it.`);
  if (adoption) lines.push(`Kept a copy of the old themes in ${adoption.backup}/`);
  for (const file of adoption?.unused ?? []) lines.push(`No listed theme uses ${file} any more. You can delete it.`);
  for (const { message } of manifest?.notes ?? []) lines.push(`Note: ${message}`);
  for (const note of result.notes ?? []) lines.push(`Note: ${note}`);
  for (const line of lines) io.stdout.write(`${printable(line)}\n`);
  for (const warning of warnings) io.stderr.write(`Warning: ${printable(formatProblem(warning))}\n`);
}
