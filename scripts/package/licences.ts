import { readdirSync } from 'node:fs';
import { packagePath } from '../../src/io/package-root.js';
import { readText } from '../../src/io/read.js';
import { writeAtomic } from '../../src/io/write.js';

/** Puts the licences of the bundled packages beside their code. */
export function writeLicences(packages: readonly string[]): void {
  const sections = packages.map((name) => {
    const file = readdirSync(packagePath('node_modules', name)).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    return `# ${name}\n\n${readText(packagePath('node_modules', name, file)).trim()}\n`;
  });
  writeAtomic(packagePath('dist', 'LICENSES.md'), sections.join('\n'));
}
