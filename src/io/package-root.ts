import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

// A package can import itself by name, which works from both src/ and dist/.
const root = dirname(createRequire(import.meta.url).resolve('themewright/package.json'));

/** The path of a file that ships with Themewright: `packagePath('dist', 'page.js')`. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
