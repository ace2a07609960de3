/** Builds dist/: the code, the preview page's script and styles, and the tokens of the bundled samples. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { packagePath } from '../src/io/package-root.js';
import { writeAtomic } from '../src/io/write.js';

/**
 * Loads the packages that most runs need with `require`. To `import` them takes Node 20 longer than a whole `build`:
 * culori's ES modules are 200 files, and Node scans every CommonJS file that is imported for the names it exports.
 */
const requirePackages: Plugin = {
  name: 'require-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^(commander|culori\/fn|jsonc-parser|tinyglobby)$/ }, ({ path }) => ({
      path: path.replace('/fn', ''),
      namespace: 'require',
    }));
    bundler.onLoad({ filter: /./, namespace: 'require' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module';
        export const { ${Object.keys(createRequire(import.meta.url)(path))} } = createRequire(import.meta.url)('${path}');`,
    }));
  },
};

/** V8 reads a large table faster from JSON than from an object literal. */
const parseJson: Plugin = {
  name: 'parse-json',
  setup(bundler) {
    bundler.onLoad({ filter: /\.json$/ }, ({ path }) => {
      const compact = JSON.stringify(JSON.parse(readFileSync(path, 'utf8')));
      return { contents: `export default JSON.parse(${JSON.stringify(compact)});` };
    });
  },
};

const NODE_CODE: BuildOptions = {
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    core: 'src/core/index.ts',
    'tokenize-worker': 'src/samples/tokenize/worker.ts',
  },
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  packages: 'external',
  plugins: [requirePackages, parseJson],
  // Names are kept, so that the stack trace in a bug report can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  // The entries share their modules, so there is one `InputError` class, and a command loads only what it needs.
  splitting: true,
  // The cache keys rely on the hash: see `codeVersion` and `engineVersion`.
  chunkNames: '[name]-[hash]',
};

/** `themewright/core` outside Node. It imports its two packages in the usual way, for the user's bundler to follow. */
const PORTABLE_CORE: BuildOptions = {
  entryPoints: { 'core-portable': 'src/core/index.ts' },
  platform: 'neutral',
  target: 'es2023',
  packages: 'external',
};

const PREVIEW_PAGE: BuildOptions = {
  entryPoints: [
    { in: 'src/commands/preview/client/main.ts', out: 'page' },
    { in: 'src/commands/preview/client/page.css', out: 'page' },
  ],
  platform: 'browser',
  target: 'es2023',
  format: 'iife',
  minify: true,
};

const results = await Promise.all(
  [NODE_CODE, PORTABLE_CORE, PREVIEW_PAGE].map((options) =>
    build({ ...options, absWorkingDir: packagePath(), outdir: 'dist', bundle: true, write: false }),
  ),
);
const outputs = results.flatMap(({ outputFiles }) => outputFiles ?? []);
for (const { path, contents } of outputs) writeAtomic(path, contents);

// The samples' tokens and the types are slow to make, so they are kept from one build to the next.
const current = new Set([...outputs.map(({ path }) => basename(path)), 'data', 'index.d.ts', 'core.d.ts']);
for (const name of readdirSync(packagePath('dist'))) {
  if (!current.has(name)) rmSync(packagePath('dist', name), { recursive: true });
}

if (!process.argv.includes('--code-only')) await import('./bundle-samples.js');
