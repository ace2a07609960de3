import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { packagePath } from '../../src/io/package-root.js';

/** From the ground up. A file may import from its own folder and from the floors before it. */
const FLOORS = [
  ['core'],
  ['io'],
  ['edit'],
  ['samples'],
  ['build'],
  ['check'],
  ['explain'],
  ['repair', 'compare', 'infer'],
  ['window'],
  ['web', 'scaffold'],
  ['commands'],
  ['cli'],
  ['index.ts'],
];

const files = readdirSync(packagePath('src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file));
const textOf = (file) => readFileSync(packagePath('src', file), 'utf8');
const folderOf = (file) => file.split('/')[0];
const rankOf = (file) => FLOORS.findIndex((floor) => floor.includes(folderOf(file)));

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
  const across = imports.filter(({ file, isOwn, target }) => isOwn && folderOf(target) !== folderOf(file));
  expect(across.filter(({ file, target }) => rankOf(target) >= rankOf(file))).toEqual([]);
});

test('no command imports another', () => {
  const commandOf = (file) => /^commands\/([^/]+)/.exec(file)?.[1];
  const between = imports.filter(({ file, target }) => commandOf(file) && commandOf(target));
  expect(between).not.toEqual([]);
  expect(between.filter(({ file, target }) => commandOf(file) !== commandOf(target))).toEqual([]);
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

test("a type's name has one meaning", () => {
  const names = files.flatMap((file) => textOf(file).match(/(?<=^(export )?(interface|type|class) )\w+/gm) ?? []);
  expect(names).toContain('Finding');
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});
