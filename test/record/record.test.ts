import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { recordCommand } from '../../src/cli/record.js';
import { record } from '../../src/commands/record/record.js';
import { InputError } from '../../src/core/input/problem.js';
import { packagePath } from '../../src/io/package-root.js';
import { workspace } from '../support/workspace.js';

const SOURCE = { 'main.go': 'var one = two\n' };
const FINAL = [[1, 5, 'one', 'function', 'declaration', 'readonly']];
const isWindows = process.platform === 'win32';

const mock = (...args) => [process.execPath, packagePath('test/record/mock-server.mjs'), ...args];
const quoted = (words) => words.map((word) => `"${word}"`).join(' ');
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isRunning(pid) {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  // An orphan that has ended stays listed until something reaps it.
  return (
    isWindows || /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout?.trim() ?? '')
  );
}

/** For tests that mostly wait, and so run side by side. They cannot share the working folder. */
function separateFolder({ onTestFinished }) {
  const folder = mkdtempSync(join(tmpdir(), 'themewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, 'main.go');
  writeFileSync(file, SOURCE['main.go']);
  return { folder, file };
}

async function expectAllEnded(count, folder = '.') {
  const pids = readFileSync(join(folder, 'pids'), 'utf8').trim().split('\n');
  expect(pids).toHaveLength(count);
  await vi.waitFor(() => expect(pids.filter(isRunning)).toEqual([]), 5000);
}

async function failure(files, options) {
  const error = await record(files, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

function captureIo(signal) {
  const text = { stdout: '', stderr: '' };
  const output = (name) => ({ write: (more) => (text[name] += more) });
  return { text, io: { stdout: output('stdout'), stderr: output('stderr'), env: {}, signal } };
}

describe('a real server', () => {
  test('typescript-language-server gives the tokens that VS Code shows', async () => {
    const code = 'const s = "🙂"; const max = Math.max(1, 2);\r\nclass A { run(n: number) { return n; } }\r\n';
    const folder = workspace({ 'my códe/a.ts': Buffer.from(`\ufeff${code}`, 'utf16le') });
    const program = packagePath('node_modules/.bin/typescript-language-server');
    const { text, io } = captureIo();
    const initializationOptions = '{ "disableAutomaticTypingAcquisition": true }';

    expect(await recordCommand(['my códe/a.ts'], { server: `"${program}" --stdio`, initializationOptions }, io)).toBe(
      0,
    );

    const stored = readJson('my códe/a.ts.tokens.json');
    const { version } = readJson(packagePath('node_modules/typescript-language-server/package.json'));
    expect(stored).toMatchObject({ format: 1, server: { name: 'typescript-language-server', version } });
    expect(stored.tokens).toEqual([
      [1, 7, 's', 'variable', 'declaration', 'readonly'],
      [1, 23, 'max', 'variable', 'declaration', 'readonly'],
      [1, 29, 'Math', 'variable', 'defaultLibrary'],
      [1, 34, 'max', 'method', 'defaultLibrary'],
      [2, 7, 'A', 'class', 'declaration'],
      [2, 11, 'run', 'method', 'declaration'],
      [2, 15, 'n', 'parameter', 'declaration'],
      [2, 35, 'n', 'parameter'],
    ]);
    expect(JSON.stringify(stored)).not.toContain(folder);
    expect(text.stdout).toBe(`Wrote my códe/a.ts.tokens.json: 8 tokens from typescript-language-server ${version}\n`);
  });
});

describe('servers with unusual behaviour', () => {
  test.concurrent.for([
    ['progress', 'reports progress'],
    ['dynamic', 'registers late, and per language'],
    ['modified', 'answers ContentModified'],
    ['improves', 'improves its answer without a notification'],
    ['stays', 'will not shut down'],
  ])('%s: one that %s', async ([mode], context) => {
    const { folder, file } = separateFolder(context);
    await record([file], { server: mock(mode, '--in', folder, '--child', '--daemon') });
    expect(readJson(`${file}.tokens.json`).tokens).toEqual(FINAL);
    await expectAllEnded(3, folder);
  });

  test('waits for a quiescent status, and passes its warning on', async () => {
    workspace(SOURCE);
    const { text, io } = captureIo();
    await recordCommand(['main.go'], { server: quoted(mock('status')) }, io);
    expect(readJson('main.go.tokens.json')).toMatchObject({
      server: { name: 'mock', version: '1.2.3' },
      tokens: FINAL,
    });
    expect(text.stderr).toBe('main.go  warning: the server says: No project was found.\n');
  });

  test.each([
    ['utf-8', [0, 9, 4, 0, 0, 0, 5, 3, 1, 0]],
    ['utf-16', [0, 7, 3, 0, 0, 0, 4, 3, 1, 0]],
    ['utf-32', [0, 6, 3, 0, 0, 0, 4, 3, 1, 0]],
  ])('stores the right columns for one that counts in %s', async (encoding, data) => {
    workspace({ 'main.go': '/*🙂*/ thé(one)' });
    const [{ warnings }] = await record(['main.go'], { server: mock('encoding', encoding, JSON.stringify(data)) });
    expect(readJson('main.go.tokens.json').tokens).toEqual([
      [1, 8, 'thé', 'variable'],
      [1, 12, 'one', 'function'],
    ]);
    expect(warnings).toEqual([]);
  });

  test('corrects one that counts in UTF-8 without saying so, and warns', async () => {
    workspace({ 'main.go': '/*é*/ one(two)' });
    const [{ warnings }] = await record(['main.go'], { server: mock('data', '[0, 7, 3, 1, 0]') });
    expect(readJson('main.go.tokens.json').tokens).toEqual([[1, 7, 'one', 'function']]);
    expect(warnings).toEqual([expect.stringContaining('counts columns in UTF-8')]);
  });

  test.each([
    [['encoding', 'utf-7'], 'counts columns in an unknown encoding, "utf-7"'],
    [['needs-tsserver'], "works only beside an editor's own TypeScript server"],
  ])('refuses %j at once, with the real cause', async (args, cause) => {
    workspace(SOURCE);
    const message = await failure(['main.go'], { server: mock(...args) });
    expect(message).toContain(cause);
    expect(message).not.toContain('--timeout');
    expect(existsSync('main.go.tokens.json')).toBe(false);
    await expectAllEnded(1);
  });

  test('asks a range-only server for the whole file', async () => {
    workspace({ 'main.go': 'var one\n= two' });
    await record(['main.go'], { server: mock('range') });
    expect(readJson('seen.json').request.range).toEqual({
      start: { line: 0, character: 0 },
      end: { line: 1, character: 5 },
    });
    expect(readJson('main.go.tokens.json').tokens).toEqual(FINAL);
  });

  test("answers the server's requests, and passes arguments with no shell", async () => {
    workspace({ 'app/main.txt': 'var one' });
    const server = `${quoted(mock('asks'))} 'a b' $HOME *`;
    const initializationOptions = { mock: { style: 'full' } };
    await record(['app/main.txt'], { server, initializationOptions, root: 'app', language: 'tsx' });
    expect(readJson('seen.json')).toMatchObject({
      args: ['a b', '$HOME', '*'],
      initialize: { initializationOptions, capabilities: { general: { positionEncodings: ['utf-16'] } } },
      settings: ['full', null],
      folders: [{ name: 'app', uri: pathToFileURL('app').href }],
      unknown: null,
      opened: [{ languageId: 'typescriptreact', text: 'var one' }],
    });
  });

  test("takes a file's language from the user's extension", async () => {
    const contributes = {
      languages: [{ id: 'plan', extensions: ['.plan'] }],
      grammars: [{ language: 'plan', scopeName: 'source.plan', path: 'plan.json' }],
    };
    const grammar = { scopeName: 'source.plan', patterns: [] };
    workspace({ 'a.plan': 'var one', 'plan/package.json': { contributes }, 'plan/plan.json': grammar });
    await record(['*.plan'], { server: mock('plain'), extensions: ['plan'] });
    expect(readJson('seen.json').opened).toMatchObject([{ languageId: 'plan' }]);
  });

  test('says when tokens had to be dropped or cut', async () => {
    workspace(SOURCE);
    const [result] = await record(['main.go'], { server: mock('data', '[0,4,3,0,0, 0,1,1,1,0, 0,5,40,1,0]') });
    expect(readJson('main.go.tokens.json').tokens).toEqual([
      [1, 5, 'one', 'variable'],
      [1, 11, 'two', 'function'],
    ]);
    expect(result.warnings).toEqual([expect.stringContaining('2 of its tokens')]);
  });
});

describe('servers that fail', () => {
  test('a missing one', async () => {
    workspace(SOURCE);
    expect(await failure(['main.go'], { server: './no-such-server --stdio' })).toContain('was not found');
  });

  test.each([
    ['dies-at-once', 'exited with code 3'],
    ['dies', 'exited with code 3'],
    ['banner', 'not the Language Server Protocol: "Usage: mock [--stdio]"'],
    ['bad-json', 'not the Language Server Protocol'],
    ['refuses', 'refused to start: "no compiler was found"'],
  ])('%s', async (mode, cause) => {
    workspace(SOURCE);
    expect(await failure(['main.go'], { server: mock(mode, '--child') })).toContain(cause);
    expect(existsSync('main.go.tokens.json')).toBe(false);
    await expectAllEnded(2);
  });

  test.concurrent.for([
    ['silent', 'timed out after 5 s: it did not answer'],
    ['half-message', 'timed out after 5 s: it did not answer'],
    ['closes-output', 'timed out after 5 s: it did not answer'],
    ['hangs', 'timed out after 5 s: it did not give a stable set of tokens'],
    ['restless', 'timed out after 5 s: it did not give a stable set of tokens'],
    ['busy', 'still busy with "Indexing"'],
    ['no-provider', 'offers no semantic tokens for go'],
    ['empty', 'gave no tokens for this file'],
    ['fails', 'refused to give tokens: "cannot parse"'],
    ['malformed', 'tokens in an invalid format'],
  ])('%s', async ([mode, cause], context) => {
    const { folder, file } = separateFolder(context);
    expect(await failure([file], { server: mock(mode, '--in', folder, '--daemon'), timeout: 5 })).toContain(cause);
    expect(existsSync(`${file}.tokens.json`)).toBe(false);
    await expectAllEnded(2, folder);
  });

  test('shows only the end of stderr, made safe for a terminal', async () => {
    workspace(SOURCE);
    const message = await failure(['main.go'], { server: mock('dies') });
    expect(message).toMatch(/log line 50\n {2}stderr: panic: out of \\u0007luck$/);
    expect(message).not.toContain('log line 40');
  });

  test('a file with no tokens does not stop the rest', async () => {
    workspace({ 'barren.go': '// nothing', ...SOURCE });
    expect(await failure(['barren.go', 'main.go'], { server: mock('plain'), timeout: 4 })).toMatch(/^barren\.go /);
    expect(readdirSync('.').filter((name) => name.endsWith('.tokens.json'))).toEqual(['main.go.tokens.json']);
  });
});

describe('stopping', () => {
  const asked = () => vi.waitFor(() => expect(existsSync('seen.json')).toBe(true), 60_000);

  test('an abort ends the server', async () => {
    workspace(SOURCE);
    const controller = new AbortController();
    const { io } = captureIo(controller.signal);
    const exit = recordCommand(['main.go'], { server: quoted(mock('hangs', '--child')) }, io);
    await asked();
    controller.abort();
    expect(await exit).toBe(1);
    await expectAllEnded(2);
  });

  test.skipIf(isWindows).each(['SIGINT', 'SIGTERM'])('%s ends the server, and then the caller', async (signal) => {
    workspace(SOURCE);
    const url = (path) => JSON.stringify(pathToFileURL(packagePath(path)));
    const code = `const { record } = await import(${url('src/commands/record/record.ts')});
      await record(['main.go'], { server: ${JSON.stringify(mock('hangs', '--child', '--daemon'))} });`;
    const tsx = pathToFileURL(packagePath('node_modules/tsx/dist/loader.mjs')).href;
    const caller = spawn(process.execPath, ['--import', tsx, '--input-type=module', '-e', code], { stdio: 'inherit' });
    await asked();
    caller.kill(signal);
    expect(await once(caller, 'exit')).toEqual([null, signal]);
    await expectAllEnded(3);
  });
});

describe('bad input starts no server', () => {
  test.each([
    [['gone.go'], {}, 'no sample matches'],
    [['notes.unheard'], {}, '--language'],
    [['image.go'], {}, 'it is not text'],
    [['taken.go'], {}, 'Themewright did not write it'],
    [[], {}, 'no file'],
    [['main.go'], { timeout: Number.NaN }, '--timeout must be'],
    [['main.go'], { root: 'main.go' }, 'not a folder'],
  ])('%j %j', async (files, options, cause) => {
    const image = new Uint8Array([137, 80, 0, 0, 0, 1]);
    workspace({ ...SOURCE, 'notes.unheard': 'x', 'image.go': image, 'taken.go': 'x', 'taken.go.tokens.json': '[1]' });
    expect(await failure(files, { server: mock('plain'), ...options })).toContain(cause);
    expect(existsSync('pids')).toBe(false);
    expect(readFileSync('taken.go.tokens.json', 'utf8')).toBe('[1]');
  });
});

test('replaces its own recording, and does not treat it as a sample', async () => {
  const stale = { format: 1, server: { name: 'old' }, sourceHash: 'sha256:00', tokens: [] };
  workspace({ ...SOURCE, 'main.go.tokens.json': stale });
  const results = await record(['main.go', 'main.go.tokens.json', './main.go'], { server: mock('plain') });
  expect(results.map(({ recording }) => recording)).toEqual(['main.go.tokens.json']);
  expect(readJson('main.go.tokens.json').tokens).toEqual(FINAL);
});
