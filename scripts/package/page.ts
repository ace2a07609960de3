/** Bundles the script and the style sheet that every preview page holds into dist/. */
import { build } from 'esbuild';
import { packagePath } from '../../src/package-root.js';

await build({
  absWorkingDir: packagePath(),
  entryPoints: [
    { in: 'src/preview/client/main.ts', out: 'page' },
    { in: 'src/preview/client/page.css', out: 'page' },
  ],
  outdir: 'dist',
  bundle: true,
  minify: true,
  format: 'iife',
  platform: 'browser',
  target: 'es2023',
});
