/** Bundles the script and the style sheet that every preview page holds into dist/. */
import { build } from 'esbuild';
import { packagePath } from '../../src/io/package-root.js';

await build({
  absWorkingDir: packagePath(),
  entryPoints: [
    { in: 'src/commands/preview/client/main.ts', out: 'page' },
    { in: 'src/commands/preview/client/page.css', out: 'page' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'iife',
  platform: 'browser',
  target: 'es2023',
});
