import { type Fix, planFix } from '../commands/fix/fix.js';
import { fixText } from '../commands/fix/report.js';
import type { Preset } from '../core/palette/check-settings.js';
import { printable } from '../core/text/printable.js';
import { planOutput, refuseForeignFile } from '../edit/outputs.js';
import { Ansi } from '../io/format/ansi.js';
import { jsonText } from '../io/format/json-text.js';
import { isReport } from '../io/format/stamp.js';
import type { TextOptions } from '../io/format/text-layout.js';
import { userPath } from '../io/paths.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { writerFor } from './output-format.js';
import { progressOn, textOptionsFor } from './terminal.js';
import type { FixFormat } from './usage/fix.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface FixFlags extends SampleFlags {
  dryRun?: boolean;
  keepColors?: boolean;
  only?: string[];
  preset?: Preset;
  theme?: string;
  format?: FixFormat;
  output?: string;
  config?: string;
}

const WRITERS: Readonly<Record<FixFormat, (fix: Fix, options: TextOptions) => string | Promise<string>>> = {
  text: fixText,
  json: ({ result }) => jsonText(result),
  html: async (fix) => (await import('../commands/fix/page.js')).fixHtml(fix),
};

export async function fixCommand(targets: readonly string[], flags: FixFlags, io: Io): Promise<ExitCode> {
  const file = flags.output === undefined || flags.output === '-' ? undefined : userPath(flags.output);
  if (file !== undefined) refuseForeignFile(file, isReport);
  const write = flags.format ? WRITERS[flags.format] : writerFor(file, WRITERS);

  const progress = progressOn(io);
  const fix = await planFix(targets, { ...flags, ...sampleOptionsOf(flags), onProgress: progress.update }).finally(
    progress.clear,
  );
  fix.write(file === undefined ? [] : [planOutput(file, await write(fix, { ansi: new Ansi() }), isReport)]);
  io.stdout.write(await (file === undefined ? write : fixText)(fix, textOptionsFor(io)));
  if (file !== undefined) io.stderr.write(`${printable(`Wrote ${file}`)}\n`);
  return fix.result.passed ? EXIT.passed : EXIT.failed;
}
