import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import picomatch from 'picomatch';
import { type Document, isRecord } from '../../core/input/document.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { allLanguages, findLanguage, type Language } from '../../core/languages.js';
import { displayPath, pathFrom, userPath } from '../../io/paths.js';
import { readJsonc } from '../../io/read.js';
import { findGrammarFaults } from '../faults/grammar-faults.js';
import type { UserGrammars } from './catalog.js';
import { stockGrammarName } from './detect-language.js';
import { type GrammarFile, readGrammar } from './grammar-file.js';

/** What has been read so far. */
interface Collected {
  grammars: Map<string, GrammarFile>;
  injections: Map<string, string[]>;
  languages: Language[];
  files: Map<string, string>;
  patterns: { pattern: RegExp; id: string }[];
  contributions: unknown[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const stringsOf = (value: unknown): string[] => listOf(value).filter((item) => typeof item === 'string');

function inject({ injections }: Collected, scope: string, targets: readonly string[]): void {
  for (const target of targets) injections.set(target, [...(injections.get(target) ?? []), scope]);
}

/** A pattern may start in any folder, so a pattern with no slash matches the file's name. */
function globPattern(glob: string): RegExp {
  return picomatch.makeRe(`**/${glob.replace(/^(\*\*)?\//, '')}`, { dot: true, nocase: true });
}

function claimFiles({ files, patterns }: Collected, language: Record<string, unknown>): void {
  const { id, extensions, filenames, filenamePatterns } = language;
  if (typeof id !== 'string') return;
  for (const ending of stringsOf(extensions)) files.set(ending.toLowerCase().replace(/^\.?/, '.'), id);
  for (const name of stringsOf(filenames)) files.set(name.toLowerCase(), id);
  // picomatch throws on a pattern that is far longer than any path.
  for (const glob of stringsOf(filenamePatterns).filter(({ length }) => length < 4096))
    patterns.push({ pattern: globPattern(glob), id });
}

function readManifest(folder: string): Document {
  const path = userPath(folder);
  const file = basename(path) === 'package.json' ? path : displayPath(join(path, 'package.json'));
  if (existsSync(file)) return readJsonc(file);
  const message =
    'there is no package.json here. Name the folder of a language extension, or use --grammar for a file.';
  throw new InputError({ location: { file: path }, message });
}

async function readContributedGrammar(manifest: Document, index: number, path: unknown): Promise<GrammarFile> {
  const location = manifest.locate(['contributes', 'grammars', index, 'path']);
  if (typeof path !== 'string') {
    throw new InputError({ location, message: 'a grammar needs a "path", like "./syntaxes/example.tmLanguage.json".' });
  }
  const file = pathFrom(manifest.file, path);
  if (existsSync(file)) return readGrammar(file);
  throw new InputError({
    location,
    message: `there is no file ${file}. Check the path, or build the extension first.`,
  });
}

async function addExtension(collected: Collected, folder: string): Promise<void> {
  const manifest = readManifest(folder);
  const { contributes } = isRecord(manifest.value) ? manifest.value : {};
  const points = ['grammars', 'languages', 'semanticTokenTypes', 'semanticTokenModifiers', 'semanticTokenScopes'];
  if (!isRecord(contributes) || !points.some((point) => Array.isArray(contributes[point]))) {
    const message = 'this extension contributes no list of grammars, languages or token types. Is it the right one?';
    throw new InputError({ location: manifest.locate(['contributes']), message });
  }
  collected.contributions.push(contributes);
  const languages = listOf(contributes.languages).filter(isRecord);
  for (const language of languages) claimFiles(collected, language);

  for (const [index, entry] of listOf(contributes.grammars).entries()) {
    const { path, scopeName, language: id, injectTo } = isRecord(entry) ? entry : {};
    const grammar = await readContributedGrammar(manifest, index, path);
    if (scopeName !== grammar.scope) {
      const message = `"scopeName" must match the one in the grammar file, or VS Code cannot load it. Write "${grammar.scope}".`;
      throw new InputError({ location: manifest.locate(['contributes', 'grammars', index, 'scopeName']), message });
    }
    collected.grammars.set(grammar.scope, grammar);
    inject(collected, grammar.scope, stringsOf(injectTo));
    if (typeof id !== 'string') continue;
    const names = stringsOf(languages.find((language) => language.id === id)?.aliases);
    const aliases = names.map((name) => name.toLowerCase());
    collected.languages.push({ id, name: names[0] ?? id, scope: grammar.scope, aliases });
  }
}

/** Without a manifest, an injection goes into the languages that its selector names, or else into all. */
function injectionTargets({ root }: GrammarFile): string[] {
  const declared = stringsOf([root.injectTo].flat());
  if (declared.length > 0 || typeof root.injectionSelector !== 'string') return declared;
  return root.injectionSelector.split(',').flatMap((selector) => {
    const wanted = selector.replace(/(?<![\w.])-\s*(\([^)]*\)|[\w.-]+)/g, '');
    return wanted.match(/(?<![\w.-])(source|text)\.[\w.+#-]+/g) ?? ['source', 'text'];
  });
}

/** `source.quay` gets the id `quay`. `text.quay.xml` gets `quay-xml`, because `xml` is taken. */
function languageOf({ scope, root }: GrammarFile): Language {
  const segments = scope.toLowerCase().split('.');
  const last = segments.at(-1) ?? scope;
  const id = findLanguage(last) && segments.length > 2 ? segments.slice(1).join('-') : last;
  const name = typeof root.name === 'string' ? root.name : id;
  return { id: findLanguage(id)?.id ?? id, name, scope, aliases: [name.toLowerCase(), scope.toLowerCase()] };
}

async function addGrammar(collected: Collected, file: string): Promise<void> {
  const grammar = await readGrammar(userPath(file));
  const { scope, root } = grammar;
  const isReplacement = collected.grammars.has(scope) || stockGrammarName(scope) !== undefined;
  const targets = isReplacement ? [] : injectionTargets(grammar);
  const fileTypes = stringsOf(root.fileTypes);
  collected.grammars.set(scope, grammar);
  inject(collected, scope, targets);

  let language = [...collected.languages, ...allLanguages()].find((known) => known.scope === scope);
  if (!isReplacement && (targets.length === 0 || fileTypes.length > 0)) {
    language = languageOf(grammar);
    collected.languages.push(language);
  }
  // A new language with no file types uses its id as its file ending.
  const endings = fileTypes.length > 0 || isReplacement ? fileTypes : [language?.id];
  if (language) claimFiles(collected, { id: language.id, extensions: endings, filenames: fileTypes });
}

/** Grammar files win over extensions, and later files win over earlier files. All problems are thrown in one error. */
export async function loadUserGrammars(files: readonly string[], folders: readonly string[]): Promise<UserGrammars> {
  const collected: Collected = {
    grammars: new Map(),
    injections: new Map(),
    languages: [],
    files: new Map(),
    patterns: [],
    contributions: [],
  };
  const problems: Problem[] = [];
  const note = (error: unknown): void => {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
  };
  for (const folder of folders) await addExtension(collected, folder).catch(note);
  for (const file of files) await addGrammar(collected, file).catch(note);
  if (problems.length > 0) throw new InputError(problems);

  const grammars = new Map(Array.from(collected.grammars, ([scope, { root }]) => [scope, JSON.stringify(root)]));
  return { ...collected, grammars, faults: await findGrammarFaults(collected.grammars) };
}
