/** Builds dist/: the code, the scripts and styles of the preview and the studio, and the tokens of the bundled samples. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';
import { buildNodeCode } from './build-node-code.js';

/** `themewright/core` outside Node. It imports its two packages in the usual way, for the user's bundler to follow. */
const PORTABLE_CORE: BuildOptions = {
  entryPoints: { 'core-portable': 'src/core/index.ts' },
  platform: 'neutral',
  target: 'es2023',
  packages: 'external',
};

/** A page's script and styles. The script has these packages in it, so it ends with their licences. */
function browserBundle(out: string, script: string, style: string, licenses: readonly string[]): BuildOptions {
  const notices = licenses.map(
    (file) => `/*! ${dirname(file)}\n${readFileSync(packagePath('node_modules', file), 'utf8').replaceAll('\r', '')}*/`,
  );
  return {
    entryPoints: [script, style].map((file) => ({ in: `src/web/${file}`, out })),
    platform: 'browser',
    mainFields: ['module', 'main'],
    tsconfig: 'tsconfig.browser.json',
    target: 'es2023',
    format: 'iife',
    minify: true,
    footer: { js: notices.join('\n') },
  };
}

const PREVIEW_PAGE = browserBundle('page', 'page/client/main.tsx', 'page/client/page.css', ['preact/LICENSE']);
const STUDIO_PAGE = browserBundle('studio', 'studio/client/main.tsx', 'studio/client/studio.css', [
  'preact/LICENSE',
  'culori/LICENSE',
  'jsonc-parser/LICENSE.md',
]);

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
