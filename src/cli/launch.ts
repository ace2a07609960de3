import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { packagePath } from '../io/package-root.js';
import { bundleFor } from './bundles.js';

type Cli = typeof import('./main.js');

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/**
 * Loads the command line's bundle, which is one function, with the bytecode that the package's build stored.
 * Compiling would take a short run longer than its work does.
 */
export function loadCli(argv: readonly string[]): Cli & { storeBytecode(): void } {
  const bundle = packagePath('dist', `cli-${bundleFor(argv)}.cjs`);
  // V8 accepts bytecode only from its own version. With any other Node the bundle is simply compiled.
  const bytecode = `${bundle}.${process.version}-${process.platform}-${process.arch}.bytecode`;
  const script = new Script(readFileSync(bundle, 'latin1'), { filename: bundle, cachedData: readIfThere(bytecode) });
  const module = { exports: {} as Cli };
  // Code from stored bytecode cannot use `import()` itself.
  script.runInThisContext()(module, createRequire(bundle), bundle, (specifier: string) => import(specifier));
  return { ...module.exports, storeBytecode: () => writeFileSync(bytecode, script.createCachedData()) };
}
