import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { planFix } from '../../src/commands/fix/fix.js';
import { commit, readBeforeWrite } from '../../src/edit/commit.js';
import { build, init, packageExtension } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { DARK, fixed, read, rule, SAMPLES } from '../fix/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

vi.mock('node:fs', async (original) => {
  const real = await original();
  return { ...real, renameSync: vi.fn(real.renameSync), writeFileSync: vi.fn(real.writeFileSync) };
});
const real = await vi.importActual('node:fs');
afterEach(() => vi.resetAllMocks());

const DIM = { name: 'Dim', colors: DARK, tokenColors: [rule('comment', '#555555')] };
const PALETTE = { name: 'Dim', ui: { background: '#202020', foreground: '#e0e0e0' } };
const manifest = (path) => ({
  name: 'dim',
  publisher: 'local',
  version: '1.0.0',
  engines: { vscode: '^1.80.0' },
  contributes: { themes: [{ label: 'Dim', uiTheme: 'vs-dark', path }] },
});

/** Every file and folder, with its text. */
const snapshot = () =>
  fs.readdirSync('.', { recursive: true }).map((path) => [path, fs.statSync(path).isFile() && read(path)]);
const systemError = (code) => Object.assign(new Error(code), { code });
const edit = (file, content) => ({ ...readBeforeWrite(file), content });

/** Makes calls of a function fail with this code, whenever `fails` says so. */
function breaking(name, code, fails) {
  const { renameSync, writeFileSync } = fs;
  vi.mocked({ renameSync, writeFileSync }[name]).mockImplementation((...args) => {
    if (fails(...args)) throw systemError(code);
    return real[name](...args);
  });
}

describe('a file that changes meanwhile', () => {
  test.each(['a.json', 'b.json'])('stops fix from writing any file: %s', async (saved) => {
    workspace({ 'a.json': DIM, 'b.json': DIM });
    const { write } = await planFix(['a.json', 'b.json'], SAMPLES);
    fs.appendFileSync(saved, '// mine\n');
    const before = snapshot();
    expect(write).toThrow(new RegExp(`^${saved}.*changed while`));
    expect(snapshot()).toEqual(before);
  });

  test.each(['themewright.baseline.json', 'themewright.config.jsonc'])('may be a new %s', async (file) => {
    workspace({ 'a.json': DIM });
    const { write } = await planFix(['a.json'], { ...SAMPLES, keepColors: true });
    fs.writeFileSync(file, '{}');
    expect(write).toThrow('changed while');
    expect(read(file)).toBe('{}');
  });

  test('is noticed between two tries of a rename', () => {
    workspace({ 'a.txt': 'old' });
    vi.mocked(fs.renameSync).mockImplementationOnce(() => {
      real.writeFileSync('a.txt', 'mine');
      throw systemError('EPERM');
    });
    expect(() => commit([edit('a.txt', 'new')])).toThrow('changed while');
    expect(snapshot()).toEqual([['a.txt', 'mine']]);
  });
});

describe('an input is not replaced, even with --force', () => {
  const EXTENSION = {
    'package.json': manifest('./t.json'),
    't.json': { name: 'Dim', include: './parts/base.json' },
    'parts/base.json': DIM,
  };

  test.each([
    ['.', 't.json'],
    ['.', 'package.json'],
    ['t.json', 'parts/base.json'],
    ['t.json', 'package.json'],
    ['t.json', 'hard.json'],
    ['.', 'soft.json'],
  ])('import %s --output %s', async (target, output) => {
    workspace(EXTENSION);
    fs.linkSync('t.json', 'hard.json');
    fs.symlinkSync('parts/base.json', 'soft.json');
    const before = snapshot();
    const { code, stderr } = await cli(['import', target, '--output', output, '--force', '--language', 'json']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('is an input')]);
    expect(snapshot()).toEqual(before);
  });

  test('init --from', async () => {
    workspace(EXTENSION);
    const options = { name: 'Dim', picture: false, dependency: 'git+https://example.test/t.git', force: true };
    await expect(init('.', { ...options, from: '.' })).rejects.toThrow(/^package\.json.*is an input/);
    // This manifest does not list the file, so it is no input.
    expect((await init('.', { ...options, from: 'parts/base.json' })).files).toContain('package.json');
  });

  test('build --adopt, where the palette has the name of its theme file', async () => {
    workspace({ 'themes/dim-color-theme.json': PALETTE });
    await expect(build(['themes/dim-color-theme.json'], { adopt: true })).rejects.toThrow('is an input');
  });

  test('and two outputs do not share a file', async () => {
    workspace({ 'a.json': DIM });
    const { stderr } = await cli(['fix', 'a.json', '--keep-colors', '--output', 'themewright.baseline.json']);
    expect([stderr, fs.readdirSync('.')]).toEqual([expect.stringContaining('written twice'), ['a.json']]);
  });
});

describe.skipIf(process.platform === 'win32')('a fixed file keeps', () => {
  test.each([0o664, 0o600, 0o777])('its mode %o', async (mode) => {
    workspace({ 'a.json': DIM });
    fs.chmodSync('a.json', mode);
    expect((await fixed('a.json')).files).toEqual(['a.json']);
    expect(fs.statSync('a.json').mode & 0o777).toBe(mode);
  });

  test.runIf(process.getuid?.() === 0)('its owner', async () => {
    workspace({ 'a.json': DIM });
    fs.chownSync('a.json', 1234, 5678);
    expect((await fixed('a.json')).files).toEqual(['a.json']);
    expect(fs.statSync('a.json')).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test('its hard and symbolic links', async () => {
    workspace({ 'a.json': DIM });
    fs.linkSync('a.json', 'hard.json');
    fs.symlinkSync('a.json', 'soft.json');
    await fixed('soft.json');
    expect(read('a.json')).not.toContain('#555555');
    expect([read('hard.json'), fs.statSync('a.json').nlink]).toEqual([read('a.json'), 2]);
    expect(fs.lstatSync('soft.json').isSymbolicLink()).toBe(true);
    commit([edit('a.json', '{}')]);
    expect(read('hard.json')).toBe('{}');
  });
});

describe('a run that fails', () => {
  test('on a full disk changes no theme, and writes no report', async () => {
    workspace({ 'a.json': DIM, 'b.json': { ...DIM, name: 'Second' } });
    const before = snapshot();
    breaking('writeFileSync', 'ENOSPC', (_, content) => Buffer.from(content).includes('"name": "Second"'));
    const { code, stderr } = await cli(['fix', 'a.json', 'b.json', '--language', 'python', '-o', 'out/report.txt']);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^b\.json.*disk is full/)]);
    expect(snapshot()).toEqual(before);
  });

  test('at the last rename puts the earlier files back', () => {
    workspace({ 'a.txt': 'a', 'b.txt': 'b', 'c.txt': 'c' });
    fs.linkSync('b.txt', 'link.txt');
    const before = snapshot();
    breaking('renameSync', 'EIO', (_, to) => to.endsWith('c.txt'));
    const writes = ['new/deep/n.txt', 'a.txt', 'b.txt', 'c.txt'].map((file) => edit(file, 'changed'));
    expect(() => commit(writes)).toThrow(/^c\.txt[^\n]*$/);
    expect(snapshot()).toEqual(before);
  });

  test('names a file that it cannot put back', () => {
    workspace({ 'a.txt': 'a', 'b.txt': 'b' });
    let renames = 0;
    breaking('renameSync', 'EIO', () => renames++ > 0);
    expect(() => commit([edit('a.txt', 'A'), edit('b.txt', 'B')])).toThrow(/^b\.txt.*\na\.txt.*already written/);
    expect(snapshot()).toEqual([
      ['a.txt', 'A'],
      ['b.txt', 'b'],
    ]);
  });

  test('in build --adopt leaves no backup', async () => {
    const theme = 'themes/dim-color-theme.json';
    workspace({ 'package.json': manifest(`./${theme}`), [theme]: DIM, 'dim.palette.jsonc': PALETTE });
    const before = snapshot();
    breaking('renameSync', 'EROFS', (_, to) => !to.includes('original') && to.endsWith('theme.json'));
    await expect(build([], { adopt: true })).rejects.toThrow('read-only');
    expect(snapshot()).toEqual(before);
  });
});

describe('a file that another program holds', () => {
  test('is tried again', async () => {
    workspace({ 'dim.palette.jsonc': PALETTE });
    let tries = 0;
    breaking('renameSync', 'EPERM', () => tries++ < 2);
    expect((await build()).themes[0].status).toBe('written');
    expect(fs.readdirSync('themes')).toEqual(['dim-color-theme.json']);
  });

  test('is built by --watch once it is free, with no further save', async () => {
    workspace({ 'dim.palette.jsonc': PALETTE });
    let isHeld = true;
    breaking('renameSync', 'EBUSY', () => isHeld);
    const stop = new AbortController();
    const watching = cli(['build', '--watch'], { signal: stop.signal });
    await vi.waitUntil(() => vi.mocked(fs.renameSync).mock.calls.length > 5, { timeout: 30_000 });
    isHeld = false;
    await vi.waitUntil(() => fs.existsSync('themes/dim-color-theme.json'), { timeout: 30_000 });
    stop.abort();
    expect(await watching).toMatchObject({
      stderr: expect.stringContaining('another program has it open'),
      stdout: expect.stringContaining('Wrote themes/dim-color-theme.json'),
    });
  });
});

test.skipIf(process.platform === 'win32')('Ctrl-C during a write ends the process after the write', () => {
  workspace({
    'a.json': DIM,
    'b.json': DIM,
    'interrupt.cjs': `const fs = require('node:fs');
      const { fsyncSync } = fs;
      fs.fsyncSync = (file) => (process.kill(process.pid, 'SIGINT'), fsyncSync(file));
      require('node:module').syncBuiltinESMExports();`,
  });
  const args = ['--import', pathToFileURL('interrupt.cjs').href, packagePath('bin', 'themewright.js')];
  const { signal } = spawnSync(process.execPath, [...args, 'fix', 'a.json', 'b.json', '--language', 'python']);
  expect([signal, fs.readdirSync('.')]).toEqual(['SIGINT', ['a.json', 'b.json', 'interrupt.cjs']]);
  expect(read('a.json') + read('b.json')).not.toContain('#555555');
});

test('the copy that a killed run leaves is never packed', async () => {
  workspace({ 'package.json': manifest('./themes/t.json'), 'themes/t.json': DIM, '.vscodeignore': '!**/*.tmp' });
  vi.mocked(fs.renameSync).mockImplementationOnce(() => {});
  commit([edit('themes/t.json', '{}')]);
  expect(fs.readdirSync('themes')).toHaveLength(2);
  expect((await packageExtension()).files).toEqual(['package.json', 'themes/t.json']);
});
