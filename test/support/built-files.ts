import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/io/package-root.js';

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((file) => statSync(join(folder, file)).isFile());

/** The checkout's own path is not enough to search for: it can be as short as `/app`. */
const BUILDER_PATHS = ['bin', 'data', 'dist', 'node_modules', 'samples', 'scripts', 'src'].map((name) =>
  packagePath(name),
);

/** The files in a copy of the package that name a folder of this checkout. */
export const filesWithBuilderPath = (folder) =>
  filesIn(folder).filter((file) => {
    const content = readFileSync(join(folder, file));
    return BUILDER_PATHS.some((path) => content.includes(path));
  });
