import { inquire } from '../explain/explain.js';
import { jsonText } from '../report/json-text.js';
import { explanationText } from '../report/text-explanation.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { textOptionsFor } from './terminal.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface ExplainFlags extends SampleFlags {
  format: 'text' | 'json';
  theme?: string;
}

export async function explainCommand(target: string, where: string, flags: ExplainFlags, io: Io): Promise<ExitCode> {
  const inquiry = await inquire(target, where, { ...sampleOptionsOf(flags), theme: flags.theme });
  io.stdout.write(
    flags.format === 'json' ? jsonText(inquiry.explanation) : explanationText(inquiry, textOptionsFor(io)),
  );
  return EXIT.passed;
}
