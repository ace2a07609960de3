import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file and every bundle in dist/ lie one folder below the root, so one URL serves source and package alike.
const root = fileURLToPath(new URL('..', import.meta.url));

/** The path of a file that ships with Themewright: `packagePath('data', 'workbench-keys.json')`. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }).version;
}
