/** Writes one declaration file into dist/ for each entry of the package's `exports`. */
import { generateDtsBundle } from 'dts-bundle-generator';
import { packagePath } from '../src/io/package-root.js';
import { writeAtomic } from '../src/io/write.js';

const ENTRIES = [
  { source: 'src/index.ts', types: 'dist/index.d.ts' },
  { source: 'src/core/index.ts', types: 'dist/core.d.ts' },
];

const output = { noBanner: true, exportReferencedTypes: false };
const entries = ENTRIES.map(({ source }) => ({ filePath: packagePath(source), output }));
const texts = generateDtsBundle(entries, { preferredConfigPath: packagePath('tsconfig.json') });
for (const [index, { types }] of ENTRIES.entries()) writeAtomic(packagePath(types), texts[index] ?? '');
