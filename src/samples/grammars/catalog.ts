import { resolve, sep } from 'node:path';
import { InputError } from '../../core/input/problem.js';
import { allLanguages, findLanguage, type Language } from '../../core/languages.js';
import { didYouMean } from '../../core/text/suggest.js';
import type { GrammarUse } from '../cache/bundle.js';
import type { SampleFault } from '../sample.js';
import { type GrammarSetup, injectionsInto } from '../tokenize/tokenized.js';
import { fileKeys, languageOfFile } from './detect-language.js';

/** What `--grammar` and `--extension` add. */
export interface UserGrammars extends GrammarSetup {
  /** New languages, and known languages with another grammar. A later entry wins. */
  languages: readonly Language[];
  /** Language ids by lower-case extension or file name. */
  files: ReadonlyMap<string, string>;
  /** Language ids for files whose path matches. */
  patterns: readonly { pattern: RegExp; id: string }[];
  /** The `contributes` of each extension's manifest. */
  contributions: readonly unknown[];
  faults: readonly SampleFault[];
}

export const NO_USER_GRAMMARS: UserGrammars = {
  grammars: new Map(),
  injections: new Map(),
  languages: [],
  files: new Map(),
  patterns: [],
  contributions: [],
  faults: [],
};

/** The bundled languages, with the user's on top. */
export class Catalog {
  constructor(readonly user: UserGrammars) {}

  find(name: string): Language | undefined {
    const wanted = name.toLowerCase();
    const own = (id: string): Language | undefined =>
      this.user.languages.findLast((language) => language.id.toLowerCase() === id);
    const stock = findLanguage(name);
    if (stock) return own(wanted) ?? own(stock.id) ?? stock;
    return own(wanted) ?? this.user.languages.findLast(({ aliases }) => aliases.includes(wanted));
  }

  require(name: string): Language {
    const language = this.find(name);
    if (language) return language;
    const names = [...this.user.languages, ...allLanguages()].flatMap(({ id, aliases }) => [id, ...aliases]);
    const suggestion = didYouMean(name, names, "Use VS Code's id for it, or add it with --grammar or --extension.");
    throw new InputError({ message: `unknown language "${name}". ${suggestion}` });
  }

  ofFile(file: string): Language | undefined {
    const { files, patterns } = this.user;
    const path = patterns.length > 0 ? resolve(file).split(sep).join('/') : file;
    const matching = patterns.findLast(({ pattern }) => pattern.test(path))?.id;
    const ids = [matching, ...fileKeys(file).map((key) => files.get(key)), languageOfFile(file)?.id];
    return ids.map((id) => (id === undefined ? undefined : this.find(id))).find(Boolean);
  }

  /** Whether the user's grammars could change the tokens of a text that was tokenized without them. */
  affects(language: string, { scope, uses }: GrammarUse): boolean {
    const { grammars, languages } = this.user;
    if (grammars.size === 0) return false;
    const isReassigned = languages.some(({ id }) => id === language);
    return isReassigned || injectionsInto(scope, this.user).length > 0 || uses.some((used) => grammars.has(used));
  }
}
