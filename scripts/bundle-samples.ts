/** Tokenizes the bundled samples, with their recordings, into dist/data/samples.json. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { formatProblem } from '../src/core/input/problem.js';
import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';
import { bundleFile, type StoredBundle } from '../src/samples/cache/bundle.js';
import { digest, engineVersion } from '../src/samples/cache/cache.js';
import { asciiJson, pack } from '../src/samples/cache/pack.js';
import { corpusOf } from '../src/samples/corpus.js';
import { Catalog, NO_USER_GRAMMARS } from '../src/samples/grammars/catalog.js';
import { findBundledFiles } from '../src/samples/sample-files.js';
import { type LiveSample, LiveTokenizer } from '../src/samples/tokenize/live.js';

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
  const files = ['data', 'samples', 'src/samples'].flatMap((folder) =>
    readdirSync(packagePath(folder), { recursive: true, encoding: 'utf8' }).map((name) => packagePath(folder, name)),
  );
  const inputs = [...files.filter((file) => statSync(file).isFile()).sort(), fileURLToPath(import.meta.url)];
  return digest(engineVersion(), ...inputs.flatMap((file) => [file.slice(packagePath().length), readFileSync(file)]));
}

const inputs = inputsDigest();
if (!existsSync(bundleFile()) || !readFileSync(bundleFile(), 'utf8').includes(`"inputs":"${inputs}"`)) {
  const all = await tokenizeAll();
  const samples = all.map(({ sample }) => sample);
  const grammars = Object.fromEntries(all.map(({ sample, ...use }) => [sample.file, use]));
  const bundle: StoredBundle = { inputs, corpus: pack(corpusOf(samples), samples), grammars };
  writeAtomic(bundleFile(), asciiJson(bundle));
}
