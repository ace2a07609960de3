import { build } from '../build/build.js';
import { printBuild } from './build-output.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface BuildFlags {
  out: string;
  watch?: boolean;
  check?: boolean;
  adopt?: boolean;
}

export async function buildCommand(palettes: readonly string[], flags: BuildFlags, io: Io): Promise<ExitCode> {
  if (flags.watch) return (await import('./build-watch.js')).watchCommand(palettes, flags.out, io);
  const result = await build(palettes, flags);
  printBuild(result, io);
  const ports = result.ports?.flatMap(({ files }) => files) ?? [];
  if (![...result.themes, result.manifest, ...ports].some((file) => file?.status === 'stale')) return EXIT.passed;
  io.stderr.write('Run the same command without --check to update the files.\n');
  return EXIT.failed;
}
