import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diff } from '../../src/commands/diff/diff.js';
import { installedFile } from '../../src/samples/grammars/stock-grammars.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { rule, THEME, withRules } from './support.js';

const FILES = { 'old.json': THEME, 'new.json': withRules(rule('string', '#ff8000')) };
const run = (flags = [], io = {}) => cli(['diff', 'old.json', 'new.json', '--language', 'go', ...flags], io);

describe('diff', () => {
  it('exits with 1 only when asked, and only on a change', async () => {
    workspace(FILES);
    expect((await run()).code).toBe(0);
    expect((await run(['--exit-code'])).code).toBe(1);
    expect(await cli(['diff', 'old.json', 'old.json', '--exit-code'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Unchanged: Dusk looks the same.'),
    });
  });

  it('exits with 2 on bad input, and reports the errors of both sides', async () => {
    workspace(FILES);
    expect(await cli(['diff', 'old.json'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('nothing to compare'),
    });
    expect(await cli(['diff', 'a.json', 'b.json'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/a\.json.*\nb\.json/),
    });
  });

  it('prints as JSON what the library returns', async () => {
    workspace(FILES);
    const report = JSON.parse((await run(['--format', 'json'])).stdout);
    expect(report).toMatchObject({ format: 1, changed: true });
    expect(report).toEqual(await diff('old.json', 'new.json', { languages: ['go'] }));
  });

  it('shows old and new code in their colours on a terminal, and none in a pipe', async () => {
    workspace(FILES);
    const lines = (await run([], { stdout: { isTTY: true, columns: 100 } })).stdout.split('\n');
    expect(lines.find((line) => line.includes('mold'))).toContain('38;2;168;216;154;48;2;16;16;16m');
    expect(lines.find((line) => line.includes('mnew\x1b'))).toContain('38;2;255;128;0;48;2;16;16;16m');
    const { stdout } = await run();
    expect(stdout).toContain('#a8d89a → #ff8000');
    expect(stdout).not.toContain('\x1b');
  });

  it('fits a screen and a comment for unrelated themes, and lists everything with --all', async () => {
    const args = ['diff', ...['dracula', 'github-light'].map((name) => installedFile(`tm-themes/themes/${name}.json`))];
    expect((await cli(args)).stdout.split('\n').length).toBeLessThan(45);
    expect((await cli([...args, '--format', 'markdown'])).stdout.length).toBeLessThan(65_536);
    const { stdout } = await cli([...args, '--all']);
    const [{ workbench }] = (await diff(args[1], args[2])).themes;
    expect(workbench.flatMap(({ keys }) => keys).filter(({ key }) => !stdout.includes(key))).toEqual([]);
  });

  it.each([
    ['out.txt', 'Changed: '],
    ['out.md', '## Themewright'],
    ['out.json', '"format": 1'],
    ['out.HTML', '<!doctype html>'],
  ])('writes %s in the format of its extension, and replaces its own report', async (file, opening) => {
    workspace(FILES);
    await run(['-o', file]);
    expect(await run(['-o', file])).toMatchObject({ code: 0, stdout: '' });
    expect(readFileSync(file, 'utf8').slice(0, 80)).toContain(opening);
  });

  it('does not write over another file', async () => {
    workspace(FILES);
    expect(await run(['-o', 'new.json'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('did not write it'),
    });
    expect(JSON.parse(readFileSync('new.json', 'utf8'))).toEqual(FILES['new.json']);
  });

  it.each(['text', 'markdown', 'html'])('keeps markup and control characters as text in %s', async (format) => {
    const markup = '<u>x</u> | [a](b) \x1b[31m';
    const file = process.platform === 'win32' ? 'new.json' : '<u>new.json';
    const next = { ...withRules(rule(['comment', markup], '#444444')), name: markup, colors: { [markup]: '#ffffff' } };
    workspace({ 'old.json': THEME, [file]: next, 'a.ini': `;${markup}` });
    const { code, stdout } = await cli(['diff', 'old.json', file, '--samples', 'a.ini', '--format', format, '--all']);
    expect(code).toBe(0);
    expect(stdout).not.toContain('\x1b');
    expect(stdout.includes('<u>')).toBe(format === 'text');
    expect(stdout).toContain({ text: '<u>x', markdown: '&#60;/u&#62; \\| \\[a\\](b)', html: '&lt;u&gt;x' }[format]);
  });
});
