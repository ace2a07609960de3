import { compare, type DiffRun } from '../commands/diff/diff.js';
import { diffMarkdown } from '../commands/diff/report/markdown.js';
import { diffText } from '../commands/diff/report/text.js';
import { diffVerdict } from '../commands/diff/report/wording.js';
import { needsReview } from '../compare/theme-diff.js';
import { printable } from '../core/text/printable.js';
import { refuseForeignFile, writeOutput } from '../edit/outputs.js';
import { Ansi } from '../io/format/ansi.js';
import { jsonText } from '../io/format/json-text.js';
import { isReport } from '../io/format/stamp.js';
import type { TextOptions } from '../io/format/text-layout.js';
import { userPath } from '../io/paths.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { writerFor } from './output-format.js';
import { progressOn, textOptionsFor } from './terminal.js';
import type { DiffFormat } from './usage/diff.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface DiffFlags extends SampleFlags {
  format?: DiffFormat;
  output?: string;
  all?: boolean;
  exitCode?: boolean;
  theme?: string;
  oldGrammar?: string;
  newGrammar?: string;
}

type DiffWriter = (comparison: DiffRun, options: TextOptions) => string | Promise<string>;

const WRITERS: Readonly<Record<DiffFormat, DiffWriter>> = {
  text: diffText,
  markdown: ({ report }, options) => diffMarkdown(report, options),
  json: ({ report }) => jsonText(report),
  html: async (comparison) => (await import('../commands/diff/report/html.js')).diffHtml(comparison),
};

export async function diffCommand(
  oldTarget: string,
  newTarget: string | undefined,
  flags: DiffFlags,
  io: Io,
): Promise<ExitCode> {
  const { theme, oldGrammar, newGrammar, all } = flags;
  const file = flags.output === undefined || flags.output === '-' ? undefined : userPath(flags.output);
  if (file !== undefined) refuseForeignFile(file, isReport);
  const write = flags.format ? WRITERS[flags.format] : writerFor(file, WRITERS);
  const layout = file === undefined ? textOptionsFor(io) : { ansi: new Ansi() };

  const progress = progressOn(io);
  const options = { ...sampleOptionsOf(flags), theme, oldGrammar, newGrammar, onProgress: progress.update };
  const { report, themes, content } = await compare(oldTarget, newTarget, options)
    .then(async (comparison) => ({ ...comparison, content: await write(comparison, { ...layout, all }) }))
    .finally(progress.clear);

  if (file === undefined) io.stdout.write(content);
  else {
    writeOutput(file, content, isReport);
    const { word, sentence } = diffVerdict(report);
    io.stderr.write(`${printable(`${word}: ${sentence} Wrote ${file}`)}\n`);
  }
  const hasChange = report.added.length + report.removed.length > 0 || themes.some(needsReview);
  return flags.exitCode && hasChange ? EXIT.failed : EXIT.passed;
}
