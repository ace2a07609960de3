import { explainWithCode } from '../commands/explain/explain.js';
import { explanationText } from '../commands/explain/report.js';
import { jsonText } from '../io/format/json-text.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { textOptionsFor } from './terminal.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface ExplainFlags extends SampleFlags {
  format: 'text' | 'json';
  theme?: string;
}

export async function explainCommand(target: string, where: string, flags: ExplainFlags, io: Io): Promise<ExitCode> {
  const result = await explainWithCode(target, where, { ...sampleOptionsOf(flags), theme: flags.theme });
  io.stdout.write(flags.format === 'json' ? jsonText(result.explanation) : explanationText(result, textOptionsFor(io)));
  return EXIT.passed;
}
