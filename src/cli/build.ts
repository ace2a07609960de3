import { type BuildResult, build } from '../build/build.js';
import { printable } from '../files/text.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface BuildFlags {
  out: string;
  watch?: boolean;
  check?: boolean;
}

const STATUS_WORDS = { written: 'Wrote', unchanged: 'Up to date:', stale: 'Out of date:' } as const;

export function printBuild({ themes, manifest }: BuildResult, io: Io): void {
  const lines = themes.map(({ status, file, name, type }) => `${STATUS_WORDS[status]} ${file} (${name}, ${type})`);
  if (manifest && manifest.status !== 'unchanged')
    lines.push(`${STATUS_WORDS[manifest.status]} ${manifest.file} (contributes.themes)`);
  for (const file of manifest?.dropped ?? []) lines.push(`No palette builds ${file} any more. You can delete it.`);
  for (const line of lines) io.stdout.write(`${printable(line)}\n`);
}

export async function buildCommand(palettes: readonly string[], flags: BuildFlags, io: Io): Promise<ExitCode> {
  const result = await build(palettes, flags);
  printBuild(result, io);
  if (![...result.themes, result.manifest].some((file) => file?.status === 'stale')) return EXIT.passed;
  io.stderr.write('Run the same command without --check to bring the files up to date.\n');
  return EXIT.failed;
}
