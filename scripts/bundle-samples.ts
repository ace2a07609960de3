/** Tokenizes the bundled samples, with their recordings, into dist/data/samples.json. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatProblem } from '../src/files/problem.js';
import { writeAtomic } from '../src/files/write.js';
import { packagePath } from '../src/package-root.js';
import { bundleFile, type StoredBundle, type StoredLanguage, type StoredSample } from '../src/samples/bundle.js';
import { digest, engineVersion } from '../src/samples/cache.js';
import { Catalog, NO_USER_GRAMMARS } from '../src/samples/catalog.js';
import { corpusOf } from '../src/samples/corpus.js';
import { type LiveSample, LiveTokenizer } from '../src/samples/live.js';
import { findBundledFiles } from '../src/samples/sample-files.js';
import type { ScopeStack } from '../src/vscode/scope-stack.js';
import type { SemanticToken } from '../src/vscode/theme.js';

const scopes = new Map<string, number>();
const stacks = new Map<ScopeStack, number>();
const semantics = new Map<SemanticToken, number>();

function indexIn<T>(table: Map<T, number>, item: T): number {
  if (!table.has(item)) table.set(item, table.size);
  return table.get(item) ?? 0;
}

function stackIndex(stack: ScopeStack): number {
  if (stack.parent) stackIndex(stack.parent);
  return indexIn(stacks, stack);
}

function semanticIndex(semantic: SemanticToken | undefined): number {
  return semantic ? indexIn(semantics, semantic) + 1 : 0;
}

function storeSample({ sample: { file, server, lines, faults = [] }, scope, uses }: LiveSample): StoredSample {
  const words = lines.flatMap(({ tokens }) => [
    tokens.length,
    ...tokens.flatMap(({ end, stack, semantic }) => [end, stackIndex(stack), semanticIndex(semantic)]),
  ]);
  const plainFaults = faults.map(({ example: _, ...fault }) => fault);
  return {
    file,
    server,
    scope,
    uses,
    texts: lines.map(({ text }) => text),
    tokens: JSON.stringify(words),
    faults: plainFaults,
  };
}

function storeLanguage(summary: StoredLanguage['summary'], live: readonly LiveSample[]): StoredLanguage {
  const samples = live.map(({ sample }) => sample);
  const tallies = corpusOf(samples).tallies.flatMap(({ stack, semantic, tokens, characters, example }) => [
    stackIndex(stack),
    semanticIndex(semantic),
    tokens,
    characters,
    samples.findIndex(({ file }) => file === example.file),
    example.line,
    example.column,
    example.length,
  ]);
  return { summary, samples: live.map(storeSample), tallies };
}

async function tokenizeAll(): Promise<LiveSample[]> {
  const all: LiveSample[] = [];
  const tokenizer = new LiveTokenizer(new Catalog(NO_USER_GRAMMARS));
  for await (const outcome of tokenizer.files(await findBundledFiles())) {
    if (outcome && !('sample' in outcome)) throw new Error(formatProblem(outcome));
    if (!outcome) continue;
    for (const fault of outcome.sample.faults ?? []) console.warn(formatProblem(fault));
    all.push(outcome);
  }
  return all;
}

function inputsDigest(): string {
  const files = ['samples', 'src/samples'].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' }).map((name) => packagePath(folder, name)),
  );
  const inputs = [...files.filter((file) => statSync(file).isFile()).sort(), fileURLToPath(import.meta.url)];
  return digest(engineVersion(), ...inputs.flatMap((file) => [file.slice(packagePath().length), readFileSync(file)]));
}

const inputs = inputsDigest();
if (!existsSync(bundleFile()) || !readFileSync(bundleFile(), 'utf8').includes(`"inputs":"${inputs}"`)) {
  const all = await tokenizeAll();
  const languages = corpusOf(all.map(({ sample }) => sample)).languages.map((summary) =>
    storeLanguage(
      summary,
      all.filter(({ sample }) => sample.language === summary.id),
    ),
  );
  const rows = [...stacks.keys()].flatMap(({ parent, scope }) => [
    parent ? indexIn(stacks, parent) + 1 : 0,
    indexIn(scopes, scope),
  ]);
  const bundle: StoredBundle = {
    format: 1,
    inputs,
    scopes: [...scopes.keys()],
    stacks: rows,
    semantics: Array.from(semantics.keys(), ({ type, modifiers }) => [type, ...modifiers]),
    languages,
  };
  // Pure ASCII decodes and parses faster.
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeAtomic(bundleFile(), JSON.stringify(bundle).replace(/[\x80-\uffff]/g, escaped));
}
