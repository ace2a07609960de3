/** Bundles the code that runs in Node. This uses Rolldown, because esbuild cannot be told which chunks to make. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { packagePath } from '../src/io/package-root.js';

/**
 * Node takes nearly a millisecond to load each file, so the code that most runs need goes into a few shared chunks.
 * Each chunk holds these modules and all that they import, except what an earlier chunk holds.
 */
const SHARED_CHUNKS: Readonly<Record<string, readonly string[]>> = {
  text: ['core/input/problem.ts', 'core/text/lines.ts', 'core/text/printable.ts'],
  version: ['io/package-root.ts'],
  compiler: ['core/compile/compile.ts', 'core/palette/load.ts'],
  palettes: ['build/build.ts'],
  audit: ['check/audit.ts'],
  report: ['check/report/text.ts'],
};

const REQUIRED = '\0require:';

/**
 * Leaves packages out of the bundle, and loads those that most runs need with `require`. To `import` them takes Node 20
 * longer than a whole `build`: culori's ES modules are 200 files, and Node scans every CommonJS file that is imported
 * for the names it exports.
 */
const packages: Plugin = {
  name: 'packages',
  resolveId(id) {
    if (/^(commander|culori\/fn|jsonc-parser|tinyglobby)$/.test(id)) return REQUIRED + id.replace('/fn', '');
    return id.startsWith('.') || isAbsolute(id) ? null : { id, external: true };
  },
  load(id) {
    if (!id.startsWith(REQUIRED)) return null;
    const name = id.slice(REQUIRED.length);
    return `import { createRequire } from 'node:module';
      export const { ${Object.keys(createRequire(import.meta.url)(name))} } = createRequire(import.meta.url)('${name}');`;
  },
};

/** V8 reads a large table faster from JSON than from an object literal. */
const parseJson: Plugin = {
  name: 'parse-json',
  load(id) {
    if (!id.endsWith('.json')) return null;
    const compact = JSON.stringify(JSON.parse(readFileSync(id, 'utf8')));
    return { code: `export default JSON.parse(${JSON.stringify(compact)});`, moduleType: 'js' };
  },
};

async function bundle(
  entries: Readonly<Record<string, string>>,
  chunks: typeof SHARED_CHUNKS = {},
): Promise<{ path: string; contents: string }[]> {
  const groups = Object.entries(chunks).map(([name, modules]) => {
    const files = modules.map((module) => packagePath('src', module));
    return { name, test: (id: string) => files.includes(id) };
  });
  const { output } = await build({
    cwd: packagePath(),
    input: Object.fromEntries(Object.entries(entries).map(([name, module]) => [name, packagePath('src', module)])),
    platform: 'node',
    transform: { target: 'node20.19' },
    plugins: [packages, parseJson],
    write: false,
    output: {
      codeSplitting: { groups },
      // The cache keys rely on the hash: see `codeVersion`.
      chunkFileNames: '[name]-[hash].js',
      // Names are kept, so that the stack trace in a bug report can be read.
      minify: { mangle: false, codegen: { asciiOnly: true, removeWhitespace: false } },
      comments: false,
    },
  });
  return output.map((file) => ({
    path: packagePath('dist', file.fileName),
    contents: file.type === 'chunk' ? file.code : String(file.source),
  }));
}

export async function buildNodeCode(): Promise<{ path: string; contents: string }[]> {
  return [
    // These entries share their modules, so there is one `InputError` class.
    ...(await bundle({ cli: 'cli/main.ts', index: 'index.ts', core: 'core/index.ts' }, SHARED_CHUNKS)),
    ...(await bundle({ 'tokenize-worker': 'samples/tokenize/worker.ts' })),
  ];
}
