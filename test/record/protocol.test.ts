import { describe, expect, test } from 'vitest';
import { clientCapabilities } from '../../src/commands/record/capabilities.js';
import { commandOf, splitCommand } from '../../src/commands/record/command-line.js';
import { identifyServer } from '../../src/commands/record/server-identity.js';
import { decodeTokens } from '../../src/commands/record/token-data.js';
import { workspace } from '../support/workspace.js';

describe('splitCommand', () => {
  test.each([
    ['  clangd   --log=error ', 'linux', ['clangd', '--log=error']],
    [`"my server" --name='a "b"' ""`, 'linux', ['my server', '--name=a "b"', '']],
    ['my\\ server "a\\"b" c\\d', 'linux', ['my server', 'a"b', 'c\\d']],
    ['a; b | $c', 'linux', ['a;', 'b', '|', '$c']],
    ['"C:\\Program Files\\ls.cmd" "D:\\src\\" x', 'win32', ['C:\\Program Files\\ls.cmd', 'D:\\src\\', 'x']],
  ])('%s', (command, platform, words) => expect(splitCommand(command, platform)).toEqual(words));

  test.each([
    ['"clangd', 'has an unclosed'],
    [' ', 'the server command is empty'],
  ])('refuses %j', (command, cause) => expect(() => splitCommand(command)).toThrow(cause));

  test('refuses an empty list of words', () => expect(() => commandOf([])).toThrow('the server command is empty'));
});

describe('decodeTokens', () => {
  const legend = { tokenTypes: ['comment', 'member'], tokenModifiers: ['static', 'async'] };
  const decode = (data, language = 'go') => {
    const { tokens, invalidCount } = decodeTokens(data, legend, { lines: ['/* one', 'two */ x'], language });
    return [invalidCount, ...tokens.map(({ line, start, length, token }) => `${line}:${start}+${length} ${token.key}`)];
  };

  test.each([
    [
      'steps are relative',
      [0, 0, 2, 0, 0, 0, 3, 3, 1, 2, 1, 7, 1, 1, 0],
      [0, '0:0+2 comment', '0:3+3 member.async', '1:7+1 member'],
    ],
    ['a multi-line token stops at its line', [0, 0, 13, 0, 0, 1, 7, 1, 1, 0], [1, '0:0+6 comment', '1:7+1 member']],
    ['the first of two overlapping tokens is kept', [0, 0, 4, 0, 0, 0, 3, 3, 1, 0], [1, '0:0+4 comment']],
    [
      'a step backwards is dropped',
      [0, 3, 1, 0, 0, 0, 2 ** 32 - 3, 1, 1, 0, 0, 5, 1, 1, 0],
      [1, '0:3+1 comment', '0:5+1 member'],
    ],
    ['tokens outside the file or legend are dropped', [0, 0, 1, 9, 0, 0, 30, 1, 0, 0, 7, 0, 1, 0, 0], [3]],
  ])('%s', (_, data, expected) => expect(decode(data)).toEqual(expected));

  test("TypeScript's member is a method, as in VS Code", () => {
    expect(decode([1, 7, 1, 1, 0], 'javascriptreact')).toEqual([0, '1:7+1 method']);
  });
});

describe('a server that declares no encoding', () => {
  const legend = { tokenTypes: ['variable', 'string', 'comment'], tokenModifiers: [] };

  test.each([
    ['UTF-16 stays', '"é" + one', [0, 6, 3, 0, 0], ['one'], undefined],
    ['UTF-8 shows in a split word', '"é" + one', [0, 7, 3, 0, 0], ['one'], true],
    ['UTF-8 shows in a name past the line', '"日本語" + x', [0, 14, 1, 0, 0], ['x'], true],
    ['an escape may split a word', '"é \\nabc"', [0, 3, 2, 1, 0], ['\\n'], undefined],
    ['a comment may include its line end', '// é', [0, 0, 5, 2, 0], ['// é'], undefined],
    ['a name that fits neither way stays', '"é" + three', [0, 8, 2, 0, 0], ['re'], undefined],
  ])('%s', (_, line, data, texts, isUtf8) => {
    const { tokens, isUndeclaredUtf8 } = decodeTokens(data, legend, { lines: [line], language: 'go' });
    expect(tokens.map(({ start, length }) => line.slice(start, start + length))).toEqual(texts);
    expect(isUndeclaredUtf8).toBe(isUtf8);
  });
});

test("only Terraform's server is offered Terraform's ids", () => {
  const offered = (language) => {
    const { tokenTypes, tokenModifiers } = clientCapabilities([language]).textDocument.semanticTokens;
    return [...tokenTypes, ...tokenModifiers];
  };
  expect(offered('terraform-vars')).toEqual(expect.arrayContaining(['type', 'hcl-mapKey', 'terraform-data']));
  expect(offered('go').filter((id) => !/^[a-z]+$/i.test(id))).toEqual([]);
});

describe('identifyServer', () => {
  test.each([
    ['Debian clangd version 19.1.7 (3~deb12u1) linux+grpc x86_64-pc-linux-gnu', '19.1.7'],
    ['{"GoVersion":"go1.22.1","Main":{"Path":"golang.org/x/tools/gopls","Version":"v0.16.2"}}', '0.16.2'],
    ['2024-05-13', '2024-05-13'],
  ])('takes the number from %s', (version, number) => {
    expect(identifyServer({ name: 'it', version }, ['x'])).toEqual({ name: 'it', version: number });
  });

  test.each([[['npx', '--no', 'quiet-ls', '--stdio']], [['node', 'node_modules/quiet-ls/lib/cli.js']]])(
    'finds the npm package of %j',
    (command) => {
      workspace({
        'node_modules/.bin/quiet-ls': 'a shim',
        'node_modules/quiet-ls/lib/cli.js': '',
        'node_modules/quiet-ls/package.json': { name: 'quiet-ls', version: '2.0.1', bin: 'lib/cli.js' },
      });
      expect(identifyServer(undefined, command)).toEqual({ name: 'quiet-ls', version: '2.0.1' });
    },
  );

  test("falls back on the program's name, without its path or an unrelated package's version", () => {
    workspace({ 'tools/serve.py': '', 'package.json': { name: 'app', version: '9.0.0' } });
    expect(identifyServer(undefined, ['python3', 'tools/serve.py'])).toEqual({ name: 'serve' });
  });
});
