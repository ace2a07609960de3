import { readFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { LEFT_OUT } from '../../src/cli/bundles.js';
import { packagePath } from '../../src/io/package-root.js';
import { writeAtomic } from '../../src/io/write.js';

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

/** The whole bundle keeps its names, so that the stack trace in a bug report can be read. */
const compact = (name: string): BuildOptions => ({
  minifyWhitespace: true,
  minifySyntax: true,
  minifyIdentifiers: name !== 'whole',
  lineLimit: 200,
});

function leavingOut(modules: readonly string[]): Plugin {
  const files = modules.map((module) => packagePath(`${module}.ts`));
  const contents = 'throw new Error("this bundle lacks a module that the command needs");';
  return {
    name: 'leave-out',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => (files.includes(path) ? { contents } : undefined)),
  };
}

/** commander loads child_process, and with it much of Node, for a kind of subcommand that we do not have. */
const lazyChildProcess: Plugin = {
  name: 'lazy-child-process',
  setup: (bundler) =>
    bundler.onLoad({ filter: /commander.lib.command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        "require('node:child_process')",
        "{ get spawn() { return require('node:child_process').spawn; } }",
      ),
    })),
};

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
  // tinyglobby is on the way of every run with --samples, and starting Node's module loader for it would take 30 ms.
  const body = ascii
    .replaceAll('import("tinyglobby")', 'Promise.resolve(require("tinyglobby"))')
    .replace(/\bimport\((?="[\w@])/g, 'importModule(');
  return `(function(module,require,__filename,importModule){${body}})`;
}

/** Writes the bundles, and returns the names of the packages whose code is in them. */
export async function bundleCode(): Promise<string[]> {
  const metafiles = await Promise.all([
    ...Object.entries(LEFT_OUT).map(([name, modules]) =>
      bundle(
        'src/cli/main.ts',
        `cli-${name}.cjs`,
        { ...COMMON_JS, ...compact(name), plugins: [leavingOut(modules), lazyChildProcess] },
        asFunction,
      ),
    ),
    bundle('src/cli/launch.ts', 'launch.cjs', COMMON_JS),
    bundle('src/index.ts', 'index.js', { format: 'esm' }),
    bundle('src/samples/tokenize/worker.ts', 'tokenize-worker.js', { format: 'esm' }),
  ]);
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile?.inputs ?? {}));
  return [...new Set(inputs.flatMap((input) => /node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1] ?? []))].sort();
}
