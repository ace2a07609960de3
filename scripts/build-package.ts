/** Bundles the source into dist/, and stores there what can be worked out before any theme is known. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { packagePath } from '../src/package-root.js';

const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const entries = { cli: 'src/cli/main.ts', index: 'src/index.ts', 'tokenize-worker': 'src/samples/tokenize-worker.ts' };

await build({
  absWorkingDir: packagePath(),
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(packagePath(file)))),
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
});

await import('./bundle-page.js');

if (!process.argv.includes('--code-only') && existsSync(packagePath('scripts/bundle-samples.ts'))) {
  execFileSync(process.execPath, ['--import', 'tsx', packagePath('scripts/bundle-samples.ts')], { stdio: 'inherit' });
}
