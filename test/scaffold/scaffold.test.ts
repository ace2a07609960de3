import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { packageExtension } from '../../src/commands/package/package.js';
import { LICENSE_IDS } from '../../src/scaffold/licenses.js';
import { toPng } from '../../src/window/png.js';
import { readJson, snapshot } from '../init/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { extension, MANIFEST, PALETTE, read, run, scaffold } from './support.js';

vi.mock('../../src/window/png.js', { spy: true });

describe('a bare extension', () => {
  test('gets everything, packs with no warning, and a second run changes nothing', async () => {
    extension();
    const before = snapshot();
    const planned = await scaffold('--license', 'MIT', '--dry-run');
    expect(snapshot()).toEqual(before);
    const done = await scaffold('--license', 'MIT');
    expect(planned).toContain(done.replace(/^Added/, 'Would add').trim());
    expect(done).toContain('`themewright check` fails today');
    expect(await packageExtension()).toMatchObject({
      warnings: [],
      files: ['CHANGELOG.md', 'LICENSE', 'README.md', 'images/icon.png', 'package.json', 'themes/old.json'],
    });
    expect(read('README.md')).toMatch(/^# Old\n[\s\S]*\(images\/preview-old\.png\)[\s\S]*itemName=example\.old/);
    expect(readJson('package.json').keywords).toEqual(['theme', 'color theme', 'dark theme']);
    // It has no palette to build.
    expect(read('package.json') + read('.github/workflows/release.yml')).not.toContain('build');

    const after = snapshot();
    expect(await scaffold('--license', 'MIT')).toMatch(/^Nothing to add/);
    expect(snapshot()).toEqual(after);
  });

  test.each(LICENSE_IDS)('can have the licence %s', async (id) => {
    extension({ author: 'The $& Team <team@example.com>' });
    await scaffold('--no-picture', '--license', id);
    expect(readJson('package.json').license).toBe(id);
    expect(read('LICENSE')).toMatch(/MIT|BSD/.test(id) ? /Copyright \(c\) \d{4},? The \$& Team\n/ : id.split('-')[0]);
  });

  test("takes its repository from git, without the address's password", async () => {
    extension({ repository: undefined });
    execFileSync('git', ['init', '-q']);
    execFileSync('git', ['remote', 'add', 'origin', 'https://me:secret@github.com/example/old.git']);
    await scaffold('--no-picture');
    expect(readJson('package.json').repository.url).toBe('https://github.com/example/old');
  });

  test('gets placeholders, which only the flags replace', async () => {
    extension({ repository: undefined, publisher: undefined });
    expect(await scaffold()).toMatch(/publisher is a placeholder[\s\S]*repository is a placeholder/);
    await scaffold('--publisher', 'first', '--repository', 'https://github.com/first/old');
    expect(await scaffold('--publisher', 'second', '--repository', 'https://github.com/second/old')).toContain(
      'publisher. To change it',
    );
    expect(readJson('package.json')).toMatchObject({
      publisher: 'first',
      repository: { url: 'https://github.com/first/old' },
    });
  });
});

describe('nothing that it has is lost', () => {
  test('its files stay, under any of their usual names', async () => {
    const own = {
      'readme.md': '# Old\n\n![Old](shot.jpg)\n\nUsage\n-----\n',
      'changelog.md': 'mine',
      'LICENCE.txt': 'mine',
      'art/logo.png': 'mine',
      '.vscode/launch.json': '{}',
      '.github/workflows/ship.yaml': 'run: npx vsce publish',
      '.github/workflows/theme.yml': 'run: npm run lint',
    };
    const fields = { icon: 'art/logo.png', keywords: ['mine'], description: 'Mine', license: 'ISC' };
    extension({ ...fields, scripts: { check: 'eslint' } }, own);
    const report = await scaffold('--license', 'MIT');
    for (const [file, text] of Object.entries(own)) expect(read(file)).toBe(text);
    expect(readJson('package.json')).toMatchObject({ ...fields, scripts: { check: 'eslint' } });
    expect(readdirSync('.').filter((name) => /^(readme|changelog|licen|images)/i.test(name))).toHaveLength(3);
    expect(readdirSync('.github/workflows')).toEqual(['ship.yaml', 'theme.yml', 'themewright-theme.yml']);
    expect(read('.github/workflows/themewright-theme.yml')).toContain('npx --no-install themewright check');
    for (const word of ['scripts.check.', 'ship.yaml.', 'LICENCE.txt.', 'the pictures in readme.md.'])
      expect(report).toContain(word);
    expect(await scaffold()).toMatch(/^Nothing to add/);
  });

  test('its texts only grow, in their own encoding and line ending', async () => {
    const crlf = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`;
    const [head, tail] = [crlf('# Öld\n\n```\n## Install\n```\n\n'), '## Licence\r\n\r\nMine'];
    const files = {
      'README.md': head + tail,
      'package.json': crlf(JSON.stringify(MANIFEST, null, '\t')),
      '.gitignore': crlf('a\n*.tgz'),
      '.github/CONTRIBUTING.md': crlf('# Help\n'),
    };
    extension({}, files);
    await run('scaffold', '--no-picture');
    for (const file of Object.keys(files)) expect(read(file)).toMatch(/^\ufeff([^\n]*\r\n)+[^\n]*$/);
    expect(read('README.md').replace(/## Themes[\s\S]*\/themewright:install -->\r\n\r\n/, '')).toBe(head + tail);
    expect(read('package.json')).toContain('\r\n\t"scripts": {\r\n\t\t"check"');
    expect(read('.gitignore')).toBe(crlf('a\n*.tgz\nnode_modules/\n*.vsix\n!vendor/themewright-*.tgz\n'));
    expect(read('.github/CONTRIBUTING.md')).toMatch(/^\ufeff# Help\r\n\r\n## Working on the theme/);
  });

  test.each([
    ['a list of files', { files: ['themes'] }, {}],
    ['an ignore file that leaves out everything', {}, { '.vscodeignore': '**\n!themes' }],
  ])('with %s, the new files are packed', async (_, manifest, files) => {
    extension(manifest, files);
    await scaffold('--no-picture', '--license', 'MIT');
    expect((await packageExtension()).files).toEqual(
      expect.arrayContaining(['CHANGELOG.md', 'LICENSE', 'images/icon.png', 'themes/old.json']),
    );
  });

  test('an icon that the manifest forgot is used, and no new line hides a file that it names', async () => {
    const contributes = { ...MANIFEST.contributes, walkthroughs: [{ image: './images/preview-tour.png' }] };
    extension({ contributes }, { 'icon.png': 'mine', 'images/preview-tour.png': 'mine', 'vendor/lib.js': '' });
    await scaffold('--no-picture');
    expect(readJson('package.json').icon).toBe('icon.png');
    expect((await packageExtension()).files).toEqual(
      expect.arrayContaining(['icon.png', 'images/preview-tour.png', 'vendor/lib.js']),
    );
  });

  test.each([
    ['saved', { 'README.md': 'first' }],
    ['created', {}],
  ])('a README that is %s meanwhile stops the run', async (_, files) => {
    extension({ icon: 'a.png' }, files);
    vi.mocked(toPng).mockImplementationOnce(async () => {
      writeFileSync('README.md', 'mine');
      return Buffer.alloc(40);
    });
    expect(await cli(['scaffold'])).toMatchObject({ code: 2, stderr: expect.stringContaining('this file changed') });
    expect(read('README.md')).toBe('mine');
    expect(existsSync('CHANGELOG.md')).toBe(false);
  });
});

test('an adopted extension builds where its manifest says, and keeps its sources from vsce', async () => {
  const { name, ui } = PALETTE;
  extension({ main: 'main.js' }, { 'old.palette.jsonc': { name, extends: './base.jsonc' }, 'base.jsonc': { ui } });
  expect(await scaffold('--dry-run', '--no-picture')).toContain('`themewright build --adopt`');
  await run('build', '--adopt', '--out', 'built');
  expect(await scaffold('--no-picture')).not.toContain('--adopt');
  expect(readJson('package.json').scripts.build).toBe('themewright build --out built');
  expect(read('.vscodeignore').split('\n')).toEqual(expect.arrayContaining(['base.jsonc', 'ports/**', '.github/**']));
  expect(read('.github/workflows/release.yml')).toContain('vsce@3 package');
});

test.each([
  [{}, [], 'there is no package.json here'],
  [{ 'package.json': {} }, [], 'lists no colour theme'],
  [{ 'package.json': '{' }, [], 'package.json:1'],
  [{ 'package.json': MANIFEST }, [], 'old.json'],
  [{ 'package.json': MANIFEST }, ['--license', 'GPL'], 'Use one of MIT'],
])('%j with %j is refused', async (files, flags, message) => {
  workspace(files);
  const before = snapshot();
  expect(await cli(['scaffold', ...flags])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  expect(snapshot()).toEqual(before);
});
