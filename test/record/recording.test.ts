import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { packagePath } from '../../src/io/package-root.js';
import { formatRecording, readRecording } from '../../src/samples/recordings/recording.js';
import { workspace } from '../support/workspace.js';

const TEXT = 'let one\nlet two\n';
const SOURCE = { name: 'mock', version: '1.0', modelLabelled: false };
const TOKENS = [
  { line: 0, start: 4, length: 3, token: semanticToken('variable', ['readonly']) },
  { line: 1, start: 4, length: 3, token: semanticToken('function', []) },
];
const STORED = formatRecording(TEXT, SOURCE, TOKENS);

function read(stored, text = TEXT) {
  workspace({ 'a.js.tokens.json': stored });
  return readRecording('a.js', text);
}

describe('a recording', () => {
  test('keeps its stored form', () => {
    expect(STORED).toBe(`{
  "format": 1,
  "server": {
    "name": "mock",
    "version": "1.0"
  },
  "modelLabelled": false,
  "sourceHash": "sha256:37e03fd7d623013beeb4bb4a06ba9eceefaaa9b94030672c56a23143f92fdb71",
  "tokens": [
    [1, 5, "one", "variable", "readonly"],
    [2, 5, "two", "function"]
  ]
}
`);
  });

  test('may be absent', () => {
    workspace();
    expect(readRecording('a.js', TEXT)).toEqual({ status: 'none' });
  });

  test.each([TEXT, '\ufefflet one\r\nlet two\r\n'])('is fresh for %j', (text) => {
    expect(read(STORED, text)).toEqual({ status: 'fresh', source: SOURCE, tokens: TOKENS });
  });

  test('may be written out with comments, in any order', () => {
    const stored = JSON.parse(STORED);
    const written = `// From memory.\n${JSON.stringify({ ...stored, tokens: stored.tokens.toReversed() })}`;
    expect(read(written).tokens).toEqual(TOKENS);
  });

  test('is stale after an edit, even one that moves no token', () => {
    expect(read(STORED, 'var one\nlet two\n')).toMatchObject({
      status: 'unusable',
      fault: { rule: 'grammar/stale-recording', location: { file: 'a.js.tokens.json', line: 8 } },
    });
  });

  test.each([
    ['"format": 1', '"format": 2', 2, 'Update Themewright'],
    ['"name": "mock"', '"name": 7', 3, '"server" must be'],
    ['false', '"no"', 7, 'true or false'],
    ['"function"]', '"function"', 13, 'missing'],
    ['[2, 5,', '[2, 0,', 11, 'a token must be'],
    ['[2, 5,', '[9, 5,', 11, 'does not have "two" at line 9'],
    ['[2, 5, "two"', '[1, 6, "ne"', 11, 'overlap'],
  ])('is not used with %s changed to %s', (from, to, line, cause) => {
    const { fault } = read(STORED.replace(from, to));
    expect(fault).toMatchObject({ rule: 'grammar/bad-recording', location: { line } });
    expect(fault.message).toContain(cause);
  });
});

describe('the bundled recordings', () => {
  test.each([
    ['typescript', 'typescript-language-server', /defaultLibrary/],
    ['typescriptreact', 'typescript-language-server', /defaultLibrary/],
    ['javascript', 'typescript-language-server', /defaultLibrary/],
    ['python', 'basedpyright', /defaultLibrary/],
    ['rust', 'rust-analyzer', /defaultLibrary/],
    ['c', 'clangd', /defaultLibrary/],
    ['cpp', 'clangd', /defaultLibrary/],
    ['csharp', 'Roslyn', /xmlDocComment/],
  ])('%s is fresh, from %s, and resolved', (language, name, expected) => {
    const file = packagePath('samples', language, readdirSync(packagePath('samples', language)).sort()[0]);
    const recording = readRecording(file, readFileSync(file, 'utf8'));
    expect(recording).toMatchObject({ status: 'fresh', source: { name, modelLabelled: language === 'csharp' } });
    const keys = recording.tokens.map(({ token }) => token.key).join(' ');
    expect(keys).toMatch(expected);
    expect(keys).not.toContain('unresolvedReference');
  });
});
