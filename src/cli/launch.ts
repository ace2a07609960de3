import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { packagePath } from '../package-root.js';

type Cli = typeof import('./main.js');

const BUNDLE = packagePath('dist', 'cli.cjs');
/** V8 accepts bytecode only from its own version. With any other Node the bundle is simply compiled. */
const BYTECODE = packagePath('dist', `cli-${process.version}-${process.platform}-${process.arch}.bytecode`);

function storedBytecode(): Buffer | undefined {
  try {
    return readFileSync(BYTECODE);
  } catch {
    return undefined;
  }
}

/**
 * Loads the command line's bundle, which is one function, with the bytecode that the package's build stored.
 * Compiling would take a short run longer than its work does.
 */
export function loadCli(): Cli & { storeBytecode(): void } {
  const script = new Script(readFileSync(BUNDLE, 'latin1'), { filename: BUNDLE, cachedData: storedBytecode() });
  const module = { exports: {} as Cli };
  // Code from stored bytecode cannot use `import()` itself.
  script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE, (specifier: string) => import(specifier));
  return { ...module.exports, storeBytecode: () => writeFileSync(BYTECODE, script.createCachedData()) };
}
