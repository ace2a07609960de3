/** Bundles the source into dist/, and stores there what can be worked out before any theme is known. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { packagePath } from '../src/io/package-root.js';
import { bundleCode } from './package/code.js';
import { writeLicences } from './package/licences.js';

mkdirSync(packagePath('dist'), { recursive: true });
// V8 checks only the length of the source, so bytecode must never outlive its bundle.
for (const name of readdirSync(packagePath('dist'))) if (name.endsWith('.bytecode')) rmSync(packagePath('dist', name));

writeLicences(await bundleCode());
await import('./package/page.js');

if (!process.argv.includes('--code-only')) {
  await import('./bundle-samples.js');
  execFileSync(process.execPath, [packagePath('scripts', 'package', 'bytecode.cjs')], { stdio: 'inherit' });
}
