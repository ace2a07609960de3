/** Builds dist/: the code, the scripts and styles of the preview and the studio, and the tokens of the bundled samples. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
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

/** The studio's script has these packages in it, so it carries their licences. */
const STUDIO_LICENSES = ['preact/LICENSE', 'culori/LICENSE', 'jsonc-parser/LICENSE.md'].map(
  (file) => `/*! ${dirname(file)}\n${readFileSync(packagePath('node_modules', file), 'utf8').replaceAll('\r', '')}*/`,
);

const STUDIO_PAGE: BuildOptions = {
  ...PREVIEW_PAGE,
  entryPoints: [
    { in: 'src/commands/studio/client/main.tsx', out: 'studio' },
    { in: 'src/commands/studio/client/studio.css', out: 'studio' },
  ],
  tsconfig: 'tsconfig.browser.json',
  mainFields: ['module', 'main'],
  footer: { js: STUDIO_LICENSES.join('\n') },
};

const results = await Promise.all(
  [PORTABLE_CORE, PREVIEW_PAGE, STUDIO_PAGE].map((options) =>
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
