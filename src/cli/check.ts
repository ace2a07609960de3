import { audit, hasPassed } from '../check/audit.js';
import { toReport } from '../report/json.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface CheckFlags extends SampleFlags {
  format?: string;
  output?: string;
  all?: boolean;
  only?: string[];
  min?: number;
  theme?: string;
  config?: string;
  baseline?: string;
  updateBaseline?: boolean;
}

export async function checkCommand(
  view: 'check' | 'coverage',
  targets: readonly string[],
  flags: CheckFlags,
  io: Io,
): Promise<ExitCode> {
  const only = flags.only ?? (view === 'coverage' ? ['coverage', 'grammar'] : undefined);
  const result = await audit(targets, { ...flags, ...sampleOptionsOf(flags), only });
  const report = toReport(result);
  const lines = report.themes.flatMap(({ name, findings }) => [
    name,
    ...findings.map((f) => `${f.severity} ${f.rule} ${f.message}`),
  ]);
  io.stdout.write(`${flags.format === 'json' ? JSON.stringify(report, null, 2) : lines.join('\n')}\n`);
  printProblems(result.problems, io);
  if (result.problems.length > 0) return EXIT.badInput;
  return result.themes.every(hasPassed) ? EXIT.passed : EXIT.failed;
}
