import { readFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { writeAtomic } from '../../src/files/write.js';
import { packagePath } from '../../src/package-root.js';

const manifest = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));

const COMMON = {
  absWorkingDir: packagePath(),
  bundle: true,
  write: false,
  metafile: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  legalComments: 'none',
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
} as const satisfies BuildOptions;

/** CommonJS starts sooner than a module does, and has its own name for the file that is running. */
const COMMON_JS = {
  format: 'cjs',
  define: { 'import.meta.url': 'bundleUrl' },
  banner: { js: "'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;" },
} as const satisfies BuildOptions;

async function bundle(
  entry: string,
  name: string,
  options: BuildOptions,
  finish = (code: string): string => code,
): Promise<Metafile | undefined> {
  const { outputFiles, metafile } = await build({ ...COMMON, ...options, entryPoints: [entry] });
  writeAtomic(packagePath('dist', name), finish(outputFiles?.[0]?.text ?? ''));
  return metafile;
}

/** The form that src/cli/launch.ts runs: one function, in ASCII, whose imports go through its last argument. */
function asFunction(code: string): string {
  const ascii = code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `(function(module,require,__filename,importModule){${ascii.replace(/\bimport\((?="[\w@])/g, 'importModule(')}})`;
}

/** Writes the bundles, and returns the names of the packages whose code is in them. */
export async function bundleCode(): Promise<string[]> {
  const metafiles = await Promise.all([
    bundle(
      'src/cli/main.ts',
      'cli.cjs',
      { ...COMMON_JS, minifyWhitespace: true, minifySyntax: true, lineLimit: 200 },
      asFunction,
    ),
    bundle('src/cli/launch.ts', 'launch.cjs', COMMON_JS),
    bundle('src/index.ts', 'index.js', { format: 'esm' }),
    bundle('src/samples/tokenize-worker.ts', 'tokenize-worker.js', { format: 'esm' }),
  ]);
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile?.inputs ?? {}));
  return [...new Set(inputs.flatMap((input) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? []))].sort();
}
