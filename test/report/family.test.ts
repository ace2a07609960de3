import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { textReport } from '../../src/check/report/text.js';
import { Ansi } from '../../src/io/format/ansi.js';
import { packagePath } from '../../src/io/package-root.js';
import { DARK, rule } from '../fix/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const DRACULA = packagePath('node_modules', 'tm-themes', 'themes', 'dracula.json');
const flavour = (name, comment, colors) =>
  JSON.stringify({ name, colors: { ...DARK, ...colors }, tokenColors: [rule('comment', comment)] }, null, 2);
const FAMILY = {
  'a.json': flavour('Ash', '#444444'),
  'b.json': flavour('Bay | *x*', '#304060'),
  'c.json': flavour('Cove', '#444444', { 'badge.background': '#000000', 'badge.foreground': '#222222' }),
};

async function reportOn(command, ...flags) {
  workspace(FAMILY);
  return (await cli([command, ...Object.keys(FAMILY), '--language', 'python', ...flags])).stdout;
}

describe('what siblings share is shown once', () => {
  test('in the list, with every colour, and apart from what only one has', async () => {
    const text = await reportOn('check');
    expect(text).toMatch(
      /^Errors in all 3 themes .*a\.json\)\n +\d+ +\d\.\d\d–\d\.\d\d:1 +#444444, #304060 on the editor: comment/m,
    );
    expect(text).toMatch(/^Errors in Cove .*c\.json\)\n +\d+ +1\.32:1 +badge\.foreground on its background/m);
  });

  test("with --all, with each sibling's own place and fix", async () => {
    const blocks = (await reportOn('check', '--all')).split('\n\n');
    const [comments, ...repeats] = blocks.filter((block) => block.includes('(comment'));
    expect(repeats).toEqual([]);
    expect(comments).toMatch(/^error contrast\/code +b\.json:.*\n {2}In Bay \| \*x\*\.\n {2}#304060 /);
    expect(comments).toMatch(/Also in Ash and Cove: #444444 has .*\n +a\.json:.*\n +c\.json:.*\n +Fix: .*#444444/);
  });

  test('in Markdown, where a name stays text', async () => {
    const rows = (await reportOn('check', '--format', 'markdown'))
      .split('\n')
      .filter((row) => row.includes('(comment'));
    expect(rows).toEqual([
      expect.stringMatching(
        /\*\*Bay \\\| \\\*x\\\*:\*\* `#304060` .*Ash and Cove:\*\* `#444444` has .*\| all 3 themes \| `a\.json.*`c\.json/,
      ),
    ]);
  });

  test("in coverage's findings", async () => {
    const text = await reportOn('coverage');
    expect(text.match(/^Missed in python/gm)).toHaveLength(1);
    expect(text.match(/^warning coverage\/role .*\n {2}In all 3 themes\./gm)).toHaveLength(
      (await cli(['coverage', 'a.json', '--language', 'python'])).stdout.match(/^warning coverage\/role/gm).length,
    );
  });

  test('in annotations: one for a line that variants share, and each different error before any repeat', async () => {
    const errors = (text) => text.split('\n').filter((line) => line.startsWith('::error'));
    const files = errors(await reportOn('check', '--format', 'github')).map((line) => line.match(/file=(\w)/)[1]);
    expect(files.join('')).toMatch(/^bcac$/);
    const ui = { background: '#16181f', foreground: '#e0e0e0' };
    const variants = { Upright: { italic: false } };
    workspace({ 'p.palette.jsonc': { format: 1, name: 'Main', ui, tokens: { comment: '#444444' }, variants } });
    const { stdout } = await cli(['check', 'p.palette.jsonc', '--language', 'python', '--format', 'github']);
    expect(errors(stdout)).toEqual([expect.stringContaining('title=contrast/code (both themes)')]);
  });
});

test('the text works out advice only for the few findings that it expands', async () => {
  const result = await audit([DRACULA]);
  const asked = new Set();
  for (const finding of result.themes[0].findings)
    for (const field of ['fix', 'suggestion', 'replacements', 'details']) {
      const value = finding[field];
      Object.defineProperty(finding, field, { enumerable: true, get: () => asked.add(finding) && value });
    }
  const text = textReport(result, { ansi: new Ansi() });
  expect(asked.size).toBe(text.match(/^ {2}Fix: /gm).length);
  expect(asked.size).toBeLessThanOrEqual(4);
});

describe('the ways forward', () => {
  const commandsOf = (text) => text.match(/themewright (check|fix) .*/g);

  test('start with the essential preset, and quote a path', async () => {
    workspace({ 'my theme.json': FAMILY['a.json'] });
    expect(commandsOf((await cli(['check', 'my theme.json', '--language', 'python'])).stdout)).toEqual([
      'themewright check "my theme.json" --preset essential',
      'themewright fix "my theme.json"',
      'themewright fix "my theme.json" --keep-colors',
    ]);
  });

  test('keep to the essential preset once it is in use', async () => {
    workspace(FAMILY);
    const result = await audit(['a.json'], { languages: ['python'] });
    result.themes[0].preset = 'essential';
    const text = textReport(result, { ansi: new Ansi() });
    expect(text.split('\n')[1]).toMatch(/ · essential preset$/);
    expect(commandsOf(text)).toEqual([
      'themewright fix a.json --preset essential',
      'themewright fix a.json --preset essential --keep-colors',
    ]);
  });

  test('are left out when the check passes', async () => {
    expect(commandsOf(await reportOn('check', '--only', 'lint'))).toBeNull();
  });
});

test("SARIF has GitHub's fingerprint, which is unique and survives a move of the line", async () => {
  const hashes = async () => {
    const { stdout } = await cli(['check', 'a.json', 'twin.json', '--language', 'python', '--format', 'sarif']);
    return JSON.parse(stdout).runs[0].results.map((result) => result.partialFingerprints.primaryLocationLineHash);
  };
  workspace({ 'a.json': FAMILY['c.json'], 'twin.json': FAMILY['c.json'] });
  const before = await hashes();
  expect(before[0]).toMatch(/^[\da-f]{16}:1$/);
  expect(new Set(before).size).toBe(before.length);
  writeFileSync('a.json', `\n\n${readFileSync('a.json', 'utf8')}`);
  expect(await hashes()).toEqual(before);
});
