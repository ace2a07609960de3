import { InputError } from '../files/problem.js';
import { knownTokenTypes, type TokenTypes, withContributions } from '../vscode/token-types.js';
import { Bundle, type StoredLanguage } from './bundle.js';
import { Catalog, NO_USER_GRAMMARS } from './catalog.js';
import { CorpusBuilder } from './corpus.js';
import { FaultLog } from './fault-log.js';
import type { Language } from './languages.js';
import type { LiveTokenizer } from './live.js';
import type { Corpus, Sample, SampleFault, SampleOptions, Tally } from './sample.js';
import type { SampleFile } from './sample-files.js';

export { corpusOf } from './corpus.js';

export interface SampleHooks {
  /** Called as files are tokenized. The bundled samples are ready at once, and report nothing. */
  onProgress?(done: number, total: number): void;
}

/** Samples with their grammars. It holds nothing that needs closing. */
export interface SampleSet {
  /** VS Code's semantic token types, with those of the user's extensions. */
  readonly tokenTypes: TokenTypes;
  /** One for each cause. The list is whole once `samples` or `corpus` has run to its end. */
  readonly faults: readonly SampleFault[];
  /** In a stable order, and never all in memory at once. */
  samples(): AsyncIterable<Sample>;
  /** Tokenizes any text. With `file`, the recording beside that file is used where it fits the text. */
  tokenize(text: string, language: string, file?: string): Promise<Sample>;
  corpus(): Promise<Corpus>;
}

/** The bundled samples of these languages, or of all. */
function bundledLanguages(only: readonly Language[]): readonly StoredLanguage[] {
  const { languages } = Bundle.load();
  const missing = only.filter(({ id }) => !languages.some(({ summary }) => summary.id === id));
  if (missing.length > 0) {
    throw new InputError(
      missing.map(({ id }) => ({ message: `no sample of ${id} is bundled. Name some files with --samples.` })),
    );
  }
  return only.length === 0 ? languages : languages.filter(({ summary }) => only.some(({ id }) => id === summary.id));
}

class OpenSamples implements SampleSet {
  readonly tokenTypes: TokenTypes;
  faults: readonly SampleFault[];
  private tokenizer: Promise<LiveTokenizer> | undefined;
  private boiledDown: Promise<Corpus> | undefined;

  /** Without `files`, the samples are the bundled ones. */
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
    this.boiledDown ??= this.boilDown();
    return this.boiledDown;
  }

  private async boilDown(): Promise<Corpus> {
    const stored = this.files ? undefined : bundledLanguages(this.only);
    if (stored && !stored.some((language) => this.isAffected(language))) {
      const log = new FaultLog();
      log.add([this.catalog.user, ...stored.flatMap(({ samples }) => samples)].flatMap(({ faults }) => faults));
      this.faults = log.list();
      const tallies = ([] as Tally[]).concat(...stored.map((language) => Bundle.load().tallies(language)));
      return { tallies, languages: stored.map(({ summary }) => summary), faults: this.faults };
    }
    const builder = new CorpusBuilder();
    for await (const sample of this.samples()) builder.add(sample);
    return { ...builder.finish(), faults: this.faults };
  }

  private isAffected({ summary, samples }: StoredLanguage): boolean {
    return samples.some((sample) => this.catalog.affects(summary.id, sample));
  }

  private live(): Promise<LiveTokenizer> {
    this.tokenizer ??= import('./live.js').then(({ LiveTokenizer }) => new LiveTokenizer(this.catalog, this.only));
    return this.tokenizer;
  }

  private async *fromBundle(): AsyncGenerator<Sample | SampleFault> {
    const languages = bundledLanguages(this.only);
    const affected = languages.filter((language) => this.isAffected(language));
    const names = affected.flatMap(({ samples }) => samples.map(({ file }) => file));
    const files = names.length > 0 ? names.map((await import('./sample-files.js')).bundledFile) : [];
    const fresh = this.fromFiles(files);
    for (const language of languages) {
      for (const stored of language.samples) {
        const next = affected.includes(language) ? await fresh.next() : undefined;
        if (!next) yield Bundle.load().sample(stored, language.summary.id);
        else if (!next.done) yield next.value;
      }
    }
    if (files.length > 0) await fresh.next();
  }

  private async *fromFiles(files: readonly SampleFile[]): AsyncGenerator<Sample | SampleFault> {
    let [done, wanted] = [0, 0];
    const { TokenCache } = await import('./cache.js');
    for await (const outcome of (await this.live()).files(files, TokenCache.open())) {
      this.hooks.onProgress?.(++done, files.length);
      if (!outcome) continue;
      wanted++;
      yield 'sample' in outcome ? outcome.sample : outcome;
    }
    if (wanted > 0) return;
    const what = this.only.map(({ id }) => id).join(' or ') || 'any language';
    throw new InputError({ message: `none of the samples is in ${what}. Check --samples and --language.` });
  }
}

/** Finds the samples and reads the grammars; nothing is tokenized yet. Throws an `InputError` for bad options. */
export async function openSamples(options: SampleOptions = {}, hooks: SampleHooks = {}): Promise<SampleSet> {
  const { languages = [], samples = [], grammars = [], extensions = [] } = options;
  const user =
    grammars.length + extensions.length === 0
      ? NO_USER_GRAMMARS
      : await (await import('./user-grammars.js')).loadUserGrammars(grammars, extensions);
  const catalog = new Catalog(user);
  const only = [...new Map(languages.map((name) => catalog.require(name)).map((found) => [found.id, found])).values()];
  const files = samples.length === 0 ? undefined : await (await import('./sample-files.js')).findSampleFiles(samples);
  if (!files && only.length > 0) bundledLanguages(only);
  return new OpenSamples(catalog, only, files, hooks);
}
