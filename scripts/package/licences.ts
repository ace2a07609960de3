import { readdirSync } from 'node:fs';
import { readText } from '../../src/files/text.js';
import { writeAtomic } from '../../src/files/write.js';
import { packagePath } from '../../src/package-root.js';

/** Puts the licences of the bundled packages beside their code. */
export function writeLicences(packages: readonly string[]): void {
  const sections = packages.map((name) => {
    const file = readdirSync(packagePath('node_modules', name)).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
    return `# ${name}\n\n${readText(packagePath('node_modules', name, file)).trim()}\n`;
  });
  writeAtomic(packagePath('dist', 'LICENSES.md'), sections.join('\n'));
}
