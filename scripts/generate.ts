/** Writes the files that are made from the source and kept in the repository. A test fails when one is out of date. */

import { writeAtomic } from '../src/edit/staged-file.js';
import { packagePath } from '../src/io/package-root.js';
import { generatedFiles } from './generated-files.js';

for (const [file, content] of generatedFiles()) writeAtomic(packagePath(file), content);
