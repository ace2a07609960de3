import { InputError } from '../core/input/problem.js';
import type { Language } from '../core/languages.js';
import { knownTokenTypes, type TokenTypes, withContributions } from '../core/vscode/semantic/token-types.js';
import { loadBundle } from './cache/bundle.js';
import type { PackedSample } from './cache/packed.js';
import { CorpusBuilder } from './corpus.js';
import { FaultLog } from './faults/fault-log.js';
import { Catalog, NO_USER_GRAMMARS } from './grammars/catalog.js';
import type { Corpus, Sample, SampleFault, SampleOptions } from './sample.js';
import type { SampleFile } from './sample-files.js';
import type { LiveTokenizer } from './tokenize/live.js';

export { corpusOf } from './corpus.js';

export interface SampleHooks {
  /** Called as files are tokenized. The bundled samples are ready at once, and report nothing. */
  onProgress?(done: number, total: number): void;
}

/** Samples with their grammars. It holds nothing that needs closing. */
export interface SampleSet {
  /** VS Code's semantic token types, with those of the user's extensions. */
  readonly tokenTypes: TokenTypes;
  /** One fault for each cause. The list is complete once `samples` or `corpus` has finished. */
  readonly faults: readonly SampleFault[];
  /** In a stable order, and never all in memory at once. */
  samples(): AsyncIterable<Sample>;
  /** Tokenizes any text. With `file`, the recording beside that file is used where it fits the text. */
  tokenize(text: string, language: string, file?: string): Promise<Sample>;
  corpus(): Promise<Corpus>;
}

/** The bundled samples in these languages, or in all. */
function bundledSamples(only: readonly Language[]): readonly PackedSample[] {
  const { samples } = loadBundle().unpacker.packed;
  const missing = only.filter(({ id }) => !samples.some(({ language }) => language === id));
  if (missing.length > 0) {
    throw new InputError(
      missing.map(({ id }) => ({ message: `there is no bundled sample for ${id}. Name some files with --samples.` })),
    );
  }
  return only.length === 0 ? samples : samples.filter(({ language }) => only.some(({ id }) => id === language));
}

class OpenSamples implements SampleSet {
  readonly tokenTypes: TokenTypes;
  faults: readonly SampleFault[];
  private tokenizer: Promise<LiveTokenizer> | undefined;
  private corpusPromise: Promise<Corpus> | undefined;

  /** Without `files`, the bundled samples are used. */
  constructor(
    private readonly catalog: Catalog,
    private readonly only: readonly Language[],
    private readonly files: readonly SampleFile[] | undefined,
    private readonly hooks: SampleHooks,
  ) {
    const { contributions, faults } = catalog.user;
    this.tokenTypes = contributions.reduce<TokenTypes>(
      (types, more) => withContributions(types, more),
      knownTokenTypes(),
    );
    this.faults = faults;
  }

  async *samples(): AsyncGenerator<Sample> {
    const log = new FaultLog();
    log.add(this.catalog.user.faults);
    for await (const item of this.files ? this.fromFiles(this.files) : this.fromBundle()) {
      log.add('lines' in item ? item.faults : [item]);
      if ('lines' in item) yield item;
    }
    this.faults = log.list();
  }

  async tokenize(text: string, language: string, file?: string): Promise<Sample> {
    return (await this.live()).text(text, this.catalog.require(language), file ?? 'untitled', file);
  }

  corpus(): Promise<Corpus> {
    this.corpusPromise ??= (this.files ? this.corpusOfFiles(this.files) : this.corpusOfBundle()).then((corpus) => {
      this.faults = corpus.faults;
      return corpus;
    });
    return this.corpusPromise;
  }

  private async corpusOfBundle(): Promise<Corpus> {
    const samples = bundledSamples(this.only);
    if (samples.some((sample) => this.isAffected(sample))) return this.buildCorpus();
    const corpus = loadBundle().unpacker.corpus(new Set(samples.map(({ language }) => language)));
    return { ...corpus, faults: [...this.catalog.user.faults, ...corpus.faults] };
  }

  private async corpusOfFiles(files: readonly SampleFile[]): Promise<Corpus> {
    const cache = (await import('./cache/cache.js')).Cache.open();
    if (!cache) return this.buildCorpus();
    const { cachedCorpus } = await import('./cache/corpus-cache.js');
    return cachedCorpus(cache, (await this.live()).corpusKey(files), () => this.buildCorpus());
  }

  private async buildCorpus(): Promise<Corpus> {
    const builder = new CorpusBuilder();
    for await (const sample of this.samples()) builder.add(sample);
    return { ...builder.finish(), faults: this.faults };
  }

  private isAffected({ file, language }: PackedSample): boolean {
    const use = loadBundle().grammars[file];
    return !use || this.catalog.affects(language, use);
  }

  private live(): Promise<LiveTokenizer> {
    this.tokenizer ??= import('./tokenize/live.js').then(
      ({ LiveTokenizer }) => new LiveTokenizer(this.catalog, this.only),
    );
    return this.tokenizer;
  }

  private async *fromBundle(): AsyncGenerator<Sample | SampleFault> {
    const samples = bundledSamples(this.only);
    const affected = samples.filter((sample) => this.isAffected(sample));
    const { unpacker } = loadBundle();
    if (affected.length === 0) {
      for (const sample of samples) yield unpacker.sample(sample);
      return;
    }
    const { bundledFile } = await import('./sample-files.js');
    const fresh = this.fromFiles(affected.map(({ file }) => bundledFile(file)));
    for (const sample of samples) {
      const next = affected.includes(sample) ? await fresh.next() : { value: unpacker.sample(sample) };
      if (next.value) yield next.value;
    }
    await fresh.return();
  }

  private async *fromFiles(files: readonly SampleFile[]): AsyncGenerator<Sample | SampleFault, void> {
    let [done, wanted] = [0, 0];
    const { Cache } = await import('./cache/cache.js');
    for await (const outcome of (await this.live()).files(files, Cache.open())) {
      this.hooks.onProgress?.(++done, files.length);
      if (!outcome) continue;
      wanted++;
      yield 'sample' in outcome ? outcome.sample : outcome;
    }
    if (wanted > 0) return;
    const what = this.only.map(({ id }) => id).join(' or ') || 'a known language';
    throw new InputError({ message: `none of the samples is in ${what}. Check --samples and --language.` });
  }
}

/** Finds the samples and reads the grammars; nothing is tokenized yet. Throws an `InputError` for bad options. */
export async function openSamples(options: SampleOptions = {}, hooks: SampleHooks = {}): Promise<SampleSet> {
  const { languages = [], samples = [], grammars = [], extensions = [] } = options;
  const user =
    grammars.length + extensions.length === 0
      ? NO_USER_GRAMMARS
      : await (await import('./grammars/user-grammars.js')).loadUserGrammars(grammars, extensions);
  const catalog = new Catalog(user);
  const only = [...new Map(languages.map((name) => catalog.require(name)).map((found) => [found.id, found])).values()];
  const files = samples.length === 0 ? undefined : await (await import('./sample-files.js')).findSampleFiles(samples);
  if (!files && only.length > 0) bundledSamples(only);
  return new OpenSamples(catalog, only, files, hooks);
}
