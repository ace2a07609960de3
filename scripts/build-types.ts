/** Writes one declaration file into dist/ for each entry of the package's `exports`. */
import { generateDtsBundle } from 'dts-bundle-generator';
import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';

const ENTRIES = [
  { source: 'src/index.ts', types: 'dist/index.d.ts' },
  { source: 'src/core/index.ts', types: 'dist/core.d.ts' },
];

const output = { noBanner: true, exportReferencedTypes: false };
const entries = ENTRIES.map(({ source }) => ({ filePath: packagePath(source), output }));
const texts = generateDtsBundle(entries, { preferredConfigPath: packagePath('tsconfig.json') });
for (const [index, { types }] of ENTRIES.entries()) writeAtomic(packagePath(types), texts[index] ?? '');
