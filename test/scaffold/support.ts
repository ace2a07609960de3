import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { OLD_THEME } from '../init/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

export const read = (file) => readFileSync(file, 'utf8');

export const MANIFEST = {
  name: 'old',
  publisher: 'example',
  version: '2.0.0',
  repository: 'example/old',
  engines: { vscode: '^1.80.0' },
  contributes: { themes: [{ label: 'Old', uiTheme: 'vs-dark', path: './themes/old.json' }] },
};

export const PALETTE = { name: 'Old', ui: { background: '#101820', foreground: '#e0e0e0', accent: '#80b0ff' } };

/** A hand-written extension that has only what VS Code needs. */
export const extension = (manifest = {}, files = {}) =>
  workspace({ 'package.json': { ...MANIFEST, ...manifest }, 'themes/old.json': OLD_THEME, ...files });

/** Runs a command that must succeed, and returns what it printed. */
export async function run(...args) {
  const { code, stdout, stderr } = await cli(args);
  expect(code, stderr).toBe(0);
  return stdout;
}

export const scaffold = (...flags) => run('scaffold', '--dependency', 'github:example/themewright', ...flags);
