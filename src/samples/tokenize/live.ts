import { LIMITS } from '../../core/input/limits.js';
import { InputError } from '../../core/input/problem.js';
import type { Language } from '../../core/languages.js';
import { splitLines } from '../../core/text/lines.js';
import type { GrammarUse } from '../cache/bundle.js';
import { type Cache, codeVersion, digest, engineVersion } from '../cache/cache.js';
import type { CorpusKey } from '../cache/corpus-cache.js';
import { findSymptoms } from '../faults/symptoms.js';
import type { Catalog } from '../grammars/catalog.js';
import { languageOfFirstLine, otherLanguagesOf } from '../grammars/detect-language.js';
import { PHP_PAGE } from '../grammars/stock-grammars.js';
import { type Recording, readRecording } from '../recordings/recording.js';
import type { Sample, SampleFault } from '../sample.js';
import { contentDigest, readSample, type SampleFile, skipped } from '../sample-files.js';
import { buildLines } from './lines.js';
import { decodeTokenized, encodeTokenized, type GrammarSetup, type Tokenized, type Untokenized } from './tokenized.js';
import { tokenizeInWorker } from './worker-pool.js';

/** A sample, with the grammars that it depends on. */
export interface LiveSample extends GrammarUse {
  sample: Sample;
}

/** A file becomes a sample, is skipped with a fault, or is in a language that was not asked for. */
export type FileOutcome = LiveSample | SampleFault | undefined;

/** A file that is being tokenized. Until `finish` is called, it takes little more memory than its text. */
interface Pending {
  characters: number;
  finish(): Promise<FileOutcome>;
}

/** One pass over some files. */
interface Pass {
  cache?: Cache;
  /** Aborted when the reader stops early, so that the files ahead do not keep the process busy. */
  signal?: AbortSignal;
}

/** How far to read ahead of the current file, so that the other workers stay busy during one long file. */
const READ_AHEAD = { files: 48, characters: 4_000_000 };
/**
 * A grammar that fails this many times is not tried again. Otherwise a thousand files could take a thousand time-outs.
 */
const FAILURES_PER_GRAMMAR = 3;

/** PHP with no `<?` is a snippet of code, not a page. */
function rootScope({ scope }: Language, text: string): string {
  return scope === 'source.php' && text.includes('<?') ? PHP_PAGE : scope;
}

const FAILURES: Readonly<Record<Untokenized['failure'], [why: string, fix: string]>> = {
  timeout: ['took too long on it', 'Look for a regular expression in the grammar that backtracks on this line.'],
  crash: ['crashed on it', 'Look for rules in the grammar that include each other in an endless loop.'],
  nesting: [
    `nests more than ${LIMITS.scopeDepth} scopes in it`,
    'Leave generated files out of the samples, or look for a region in the grammar that does not close.',
  ],
};

function failureFault(file: string, { id }: Language, { failure, line }: Untokenized): SampleFault {
  const [why, fix] = FAILURES[failure];
  return { ...skipped(file, `${failure} in ${id}`, `the grammar for ${id} ${why}`, fix, line + 1), language: id };
}

function longLineFault(file: string, lines: readonly string[]): SampleFault | undefined {
  const at = lines.findIndex((line) => line.length > LIMITS.sampleLineLength);
  if (at < 0) return undefined;
  const why = `it has a line of over ${LIMITS.sampleLineLength} characters, which VS Code does not tokenize either`;
  return skipped(file, 'long line', why, 'Leave minified and generated files out of the samples.', at + 1);
}

const settled = (outcome: FileOutcome): Pending => ({ characters: 0, finish: async () => outcome });

/** Tokenizes texts and files at run time, in worker threads. */
export class LiveTokenizer {
  private readonly setup: GrammarSetup;
  private readonly setupKey: string;
  private readonly failures = new Map<string, Untokenized[]>();

  /** `only` holds the languages that were asked for, if any were. */
  constructor(
    private readonly catalog: Catalog,
    private readonly only: readonly Language[] = [],
  ) {
    const { grammars, injections } = catalog.user;
    this.setup = { grammars, injections };
    this.setupKey = digest(engineVersion(), ...[...grammars].flat(), JSON.stringify([...injections]));
  }

  /** With `path`, the recording beside that file is used if it matches the text. */
  async text(text: string, language: Language, file: string, path?: string): Promise<Sample> {
    const outcome = await this.start({ file, path, bundled: false }, language, text).finish();
    if (outcome && 'sample' in outcome) return outcome.sample;
    throw new InputError({ location: outcome?.location, message: `${outcome?.message} ${outcome?.fix}` });
  }

  /** One outcome for each file, in order. */
  async *files(files: readonly SampleFile[], cache?: Cache): AsyncGenerator<FileOutcome> {
    const window: Pending[] = [];
    const stop = new AbortController();
    let [next, characters] = [0, 0];
    try {
      for (let done = 0; done < files.length; done++) {
        for (let file = files[next]; file; file = files[++next]) {
          if (window.length >= READ_AHEAD.files || (window.length > 1 && characters > READ_AHEAD.characters)) break;
          const pending = this.open(file, { cache, signal: stop.signal });
          window.push(pending);
          characters += pending.characters;
        }
        const current = window.shift();
        characters -= current?.characters ?? 0;
        yield current?.finish();
      }
    } finally {
      stop.abort();
      cache?.prune();
    }
  }

  /** What the corpus of these files depends on. */
  corpusKey(files: readonly SampleFile[]): CorpusKey {
    const { languages, faults } = this.catalog.user;
    const named = files.map((source) => ({ source, language: this.namedLanguage(source) }));
    const wanted = named.filter(({ language }) => !language || this.isWanted(language));
    const slot = digest(process.cwd(), JSON.stringify([this.only, wanted]));
    const settings = [slot, this.setupKey, JSON.stringify([languages, faults]), codeVersion()];
    return { slot, content: () => digest(...settings, wanted.map(({ source }) => contentDigest(source)).join()) };
  }

  private namedLanguage({ file, language }: SampleFile): Language | undefined {
    if (language) return this.catalog.find(language);
    const usual = this.catalog.ofFile(file);
    if (!usual || this.isWanted(usual)) return usual;
    const others = otherLanguagesOf(file);
    return this.only.find(({ id }) => others.includes(id)) ?? usual;
  }

  private isWanted({ id }: Language): boolean {
    return this.only.length === 0 || this.only.some((wanted) => wanted.id === id);
  }

  private open(source: SampleFile, pass: Pass): Pending {
    const { catalog, only } = this;
    const named = this.namedLanguage(source);
    if (named && !this.isWanted(named)) return settled(undefined);

    const text = readSample(source);
    if (typeof text !== 'string') return settled(text);
    const announced = named ? undefined : languageOfFirstLine(splitLines(text.slice(0, 200))[0] ?? '');
    const language = named ?? (announced && catalog.find(announced.id)) ?? (only.length === 1 ? only[0] : undefined);
    if (language) return this.isWanted(language) ? this.start(source, language, text, pass) : settled(undefined);
    const fix = 'Name its language with --language, or add one with --grammar or --extension.';
    return settled(skipped(source.file, 'unknown language', 'its language is not known', fix));
  }

  private start(
    { file, path, bundled }: { file: string; path?: string; bundled: boolean },
    language: Language,
    text: string,
    pass: Pass = {},
  ): Pending {
    const texts = splitLines(text);
    const tooLong = longLineFault(file, texts);
    if (tooLong) return settled(tooLong);
    const scope = rootScope(language, text);
    const result = this.tokenize(scope, text, pass);
    // `finish` handles a rejection, but it may be called later, or never.
    result.catch(() => {});

    const finish = async (): Promise<FileOutcome> => {
      const tokenized = await result;
      if ('failure' in tokenized) return failureFault(file, language, tokenized);
      const recording: Recording = path === undefined ? { status: 'none' } : readRecording(path, text);
      const fresh = recording.status === 'fresh' ? recording : undefined;
      const lines = buildLines(texts, tokenized, fresh?.tokens ?? []);
      const sample: Sample = { file, bundled, language: language.id, lines, ...(fresh && { server: fresh.source }) };
      const faults = findSymptoms(sample, tokenized.open);
      if (recording.status === 'unusable') faults.push({ ...recording.fault, language: language.id });
      return { sample: { ...sample, faults }, scope, uses: tokenized.uses };
    };
    return { characters: text.length, finish };
  }

  private async tokenize(scope: string, text: string, { cache, signal }: Pass): Promise<Tokenized | Untokenized> {
    const { setup, setupKey, failures } = this;
    const key = cache ? digest(setupKey, scope, text) : '';
    const cached = cache?.read(key);
    if (cached) return decodeTokenized(cached);

    const giveUp = (): Untokenized | undefined => failures.get(scope)?.[FAILURES_PER_GRAMMAR - 1];
    const result = await tokenizeInWorker({ setup, setupKey, scope, text, giveUp, signal });
    if (!('failure' in result)) cache?.write(key, encodeTokenized(result));
    else if (result.failure !== 'nesting')
      failures.set(scope, [...(failures.get(scope) ?? []), { ...result, line: 0 }]);
    return result;
  }
}
