import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { packagePath } from '../../src/io/package-root.js';

/** From the ground up. A file may import from its own folder and from those before it. */
const ORDER = ['core', 'io', 'samples', 'check', 'commands', 'cli', 'index.ts'];

const files = readdirSync(packagePath('src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));
const textOf = (file) => readFileSync(packagePath('src', file), 'utf8');
const rankOf = (file) => ORDER.indexOf(file.split('/')[0]);

const imports = files.flatMap((file) =>
  ts.preProcessFile(textOf(file)).importedFiles.map(({ fileName }) => ({
    file,
    isOwn: fileName.startsWith('.'),
    target: fileName.startsWith('.') ? posix.join(posix.dirname(file), fileName) : fileName,
  })),
);

test('every source file is on a known floor', () => {
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(imports.length).toBeGreaterThan(files.length);
});

test('imports point only down', () => {
  expect(imports.filter(({ file, isOwn, target }) => isOwn && rankOf(target) > rankOf(file))).toEqual([]);
});

test('the core imports only packages that run in a browser', () => {
  const packages = imports.filter(({ file, isOwn }) => file.startsWith('core/') && !isOwn);
  expect([...new Set(packages.map(({ target }) => target.split('/')[0]))].sort()).toEqual(['culori', 'jsonc-parser']);
});

test('the UI colours know no workbench key', () => {
  const own = files.filter((file) => file.startsWith('core/ui-colors/'));
  const quoted = own.flatMap((file) => textOf(file).match(/(?<=')\w+\.[\w.]+(?=')/g) ?? []);
  expect(own).not.toEqual([]);
  expect(quoted.filter((text) => workbenchKeys().has(text))).toEqual([]);
  expect(imports.filter(({ file, target }) => own.includes(file) && target.includes('/workbench/'))).toEqual([]);
});
