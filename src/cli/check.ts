import { type Audit, audit, COVERAGE_FAMILIES } from '../check/audit.js';
import { auditPassed, verdictOf } from '../check/report/verdict.js';
import { InputError } from '../core/input/problem.js';
import type { Preset } from '../core/palette/check-settings.js';
import { printable } from '../core/text/printable.js';
import { Ansi } from '../io/format/ansi.js';
import type { TextOptions } from '../io/format/text-layout.js';
import { userPath } from '../io/paths.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { writerFor } from './output-format.js';
import { printProblems } from './problems.js';
import { progressOn, textOptionsFor } from './terminal.js';
import type { ReportFormat } from './usage/check.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface CheckFlags extends SampleFlags {
  format?: ReportFormat;
  output?: string;
  all?: boolean;
  only?: string[];
  preset?: Preset;
  min?: number;
  maxWarnings?: number;
  theme?: string;
  config?: string;
  baseline?: string;
  updateBaseline?: boolean;
  keys?: boolean;
}

type CheckCommandName = 'check' | 'coverage';
type AuditWriter = (audit: Audit, options: TextOptions, view: CheckCommandName) => Promise<string>;

const WRITERS: Readonly<Record<ReportFormat, AuditWriter>> = {
  text: async (result, options, view) =>
    view === 'check'
      ? (await import('../check/report/text.js')).textReport(result, options)
      : (await import('../check/report/text-coverage.js')).coverageReport(result, options),
  json: async (result) => (await import('../check/report/json.js')).jsonReport(result),
  markdown: async (result, options) => (await import('../check/report/markdown.js')).markdownReport(result, options),
  github: async (result, options) => (await import('../check/report/github.js')).githubReport(result, options),
  sarif: async (result) => (await import('../check/report/sarif.js')).sarifReport(result),
  html: async (result) => (await import('../web/report/html.js')).htmlReport(result),
  badge: async (result) => (await import('../check/report/badge.js')).badgeReport(result),
};

async function writerOf({ format, keys }: CheckFlags, file: string | undefined): Promise<AuditWriter> {
  const write = format ? WRITERS[format] : writerFor(file, WRITERS);
  if (!keys) return write;
  const { KEY_REPORTS } = await import('../commands/coverage/report.js');
  const [name = ''] = Object.entries(WRITERS).find(([, each]) => each === write) ?? [];
  const report = KEY_REPORTS[name];
  if (report) return async (result, options) => report(result, options);
  throw new InputError({ message: `--keys has no ${name} report. Use --format text, json or markdown.` });
}

async function writeReport(file: string, content: string): Promise<void> {
  const [{ writeOutput }, { isReport }, { isHtmlReport }] = await Promise.all([
    import('../edit/outputs.js'),
    import('../io/format/stamp.js'),
    import('../web/report/html.js'),
  ]);
  writeOutput(file, content, (bytes) => isReport(bytes) || isHtmlReport(bytes));
}

/** `check` and `coverage` are one audit. They differ in the rules that they run by default, and in their text report. */
export async function checkCommand(
  view: CheckCommandName,
  targets: readonly string[],
  flags: CheckFlags,
  io: Io,
): Promise<ExitCode> {
  const only = flags.only ?? (view === 'coverage' ? COVERAGE_FAMILIES : undefined);
  const file = flags.output === undefined || flags.output === '-' ? undefined : userPath(flags.output);
  const write = await writerOf(flags, file);
  const progress = progressOn(io);
  const result = await audit(targets, {
    ...flags,
    ...sampleOptionsOf(flags),
    only,
    // The essential preset has no rule about coverage, so the settings' preset does not apply to this report.
    ...(view === 'coverage' && { preset: 'standard' }),
    onProgress: progress.update,
  }).finally(progress.clear);

  if (file === undefined) {
    io.stdout.write(await write(result, { ...textOptionsFor(io), all: flags.all, targets }, view));
  } else {
    await writeReport(file, await write(result, { ansi: new Ansi(), all: flags.all, targets }, view));
    const { word, sentence } = verdictOf(result);
    io.stderr.write(`${printable(`${word}: ${sentence} Wrote ${file}`)}\n`);
  }
  if (flags.updateBaseline) {
    for (const baseline of new Set(result.themes.map((theme) => theme.baseline)))
      io.stderr.write(`Wrote ${printable(baseline ?? '')}\n`);
  }
  printProblems(result.problems, io);
  if (result.problems.length > 0) return EXIT.badInput;
  return auditPassed(result) ? EXIT.passed : EXIT.failed;
}
