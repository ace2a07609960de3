/** Builds dist/: the code, the preview page's script and styles, and the tokens of the bundled samples. */
import { readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { packagePath } from '../src/io/package-root.js';
import { writeAtomic } from '../src/io/write.js';
import { buildNodeCode } from './build-node-code.js';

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
  [PORTABLE_CORE, PREVIEW_PAGE].map((options) =>
    build({ ...options, absWorkingDir: packagePath(), outdir: 'dist', bundle: true, write: false }),
  ),
);
const outputs = [...(await buildNodeCode()), ...results.flatMap(({ outputFiles }) => outputFiles ?? [])];
for (const { path, contents } of outputs) writeAtomic(path, contents);

// The samples' tokens and the types are slow to make, so they are kept from one build to the next.
const current = new Set([...outputs.map(({ path }) => basename(path)), 'data', 'index.d.ts', 'core.d.ts']);
for (const name of readdirSync(packagePath('dist'))) {
  if (!current.has(name)) rmSync(packagePath('dist', name), { recursive: true });
}

if (!process.argv.includes('--code-only')) await import('./bundle-samples.js');
