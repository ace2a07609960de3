import { InputError, type Problem } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { Catalog, NO_USER_GRAMMARS } from '../../samples/grammars/catalog.js';
import { languageOfFirstLine } from '../../samples/grammars/detect-language.js';
import { loadUserGrammars } from '../../samples/grammars/user-grammars.js';
import { findSampleFiles, readSample, type SampleFile } from '../../samples/sample-files.js';
import type { SourceFile } from './language-client.js';

export interface SourceOptions {
  /** The language of every file. Default: from each file's name. An unknown id is passed on to the server. */
  language?: string;
  /** Grammar files and language extensions, for the languages that they add. */
  grammars?: readonly string[];
  extensions?: readonly string[];
}

function readSource(sample: SampleFile, catalog: Catalog, named: string | undefined): SourceFile | Problem {
  const { file } = sample;
  const location = { file };
  if (sample.bundled) return { location, message: 'this sample is part of Themewright. Record a copy of it.' };
  const text = readSample(sample);
  if (typeof text !== 'string') return { message: `${text.message} ${text.fix}` };
  const lines = splitLines(text);
  const known = named ? catalog.find(named) : (catalog.ofFile(file) ?? languageOfFirstLine(lines[0] ?? ''));
  const language = known?.id ?? named;
  if (language) return { file, language, lines };
  return { location, message: "cannot detect this file's language. Pass --language or --extension." };
}

/**
 * Reads the files that these paths and globs name, as `--samples` would. Throws one error for all files that cannot be
 * recorded.
 */
export async function readSources(patterns: readonly string[], options: SourceOptions): Promise<SourceFile[]> {
  const { grammars = [], extensions = [] } = options;
  const hasOwn = grammars.length + extensions.length > 0;
  const catalog = new Catalog(hasOwn ? await loadUserGrammars(grammars, extensions) : NO_USER_GRAMMARS);
  const outcomes = (await findSampleFiles(patterns)).map((sample) => readSource(sample, catalog, options.language));
  const problems = outcomes.filter((outcome) => 'message' in outcome);
  if (problems.length > 0) throw new InputError(problems);
  if (outcomes.length === 0) throw new InputError({ message: 'there is no file to record. Name a source file.' });
  return outcomes.filter((outcome) => 'lines' in outcome);
}
