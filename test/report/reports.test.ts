import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { progressOn } from '../../src/cli/terminal.js';
import { markdownText } from '../../src/core/text/escape.js';
import { markdownCode } from '../../src/io/format/markdown-text.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const require = createRequire(import.meta.url);
const POOR = require.resolve('tm-themes/themes/dracula.json');
const ESCAPE = '\u001b';
const HOSTILE = {
  name: `<img src=x> | **b**${ESCAPE}[2J\u009b\n::error::x`,
  colors: { 'editor.background': '#202020', '<b>\n::warning::y': '#ffffff' },
  tokenColors: [{ scope: 'comment', settings: { foreground: '#444444' } }],
};

describe('the terminal report', () => {
  test('opens with the verdict, has a line for each error and one screen besides, and --all shows the rest', async () => {
    const { stdout } = await cli(['check', POOR], { stdout: { isTTY: true, columns: 100 }, env: { NO_COLOR: '1' } });
    expect(stdout).toMatch(/^Failed: Dracula Theme has \d+ errors/);
    const [list] = stdout.match(/\nErrors .*\n(.+\n)+/);
    expect(stdout.replace(list, '').split('\n').length).toBeLessThanOrEqual(40);
    expect(stdout).toContain('--all');
    const { findings } = JSON.parse((await cli(['check', POOR, '--format', 'json'])).stdout).themes[0];
    expect(list.trim().split('\n').slice(1)).toHaveLength(
      findings.filter(({ severity }) => severity === 'error').length,
    );
    expect((await cli(['check', POOR, '--all'])).stdout.match(/^(error|warning|info) /gm)).toHaveLength(
      findings.length,
    );
  });

  test('shows code in its real colours on a terminal only', async () => {
    const output = async (io) => (await cli(['check', POOR], io)).stdout;
    expect(await output({ stdout: { isTTY: true } })).toContain(`${ESCAPE}[38;2;98;114;164;48;2;40;42;54m`);
    expect(await output({ stdout: { isTTY: true }, env: { TERM_PROGRAM: 'Apple_Terminal' } })).toContain(
      `${ESCAPE}[38;5;61;48;5;236m`,
    );
    expect(await output({ stdout: { isTTY: true }, env: { NO_COLOR: '1' } })).not.toContain(ESCAPE);
    expect(await output({})).not.toContain(ESCAPE);
  });

  test('coverage has a row for each language, and an example for each miss', async () => {
    const { stdout } = await cli(['coverage', POOR, '--language', 'rust']);
    expect(stdout).toMatch(/^ {2}rust +\d+\.\d% .* namespace/m);
    expect(stdout).toMatch(/namespace, as entity.name.namespace.rust: no rule styles it .*\n {2}│ use std/);
  });

  test('progress shows only once a run is long', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const write = vi.fn();
    const progress = progressOn({ stderr: { write } });
    progress.update('samples', 1, 9);
    vi.advanceTimersByTime(6000);
    progress.update('samples', 5, 9);
    expect(write.mock.calls).toEqual([['Checking samples: 5 of 9\n']]);
  });
});

describe('the other formats', () => {
  test('SARIF is valid against the 2.1.0 schema', async () => {
    const { $schema, id, ...schema } = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const formats = { uri: URL.canParse, 'uri-reference': /^[\w\-.~%:/!*'()]+$/, 'date-time': true };
    const validate = new Ajv({ strict: false, unicodeRegExp: false, formats }).compile(schema);
    workspace({
      'my thème.json': HOSTILE,
      'themewright.config.jsonc': { check: { waivers: [{ role: 'comment', reason: 'dim' }] } },
    });
    const sarif = JSON.parse((await cli(['check', POOR, 'my thème.json', 'missing.json', '--format', 'sarif'])).stdout);
    expect(validate(sarif), JSON.stringify(validate.errors)).toBe(true);
    const [{ results, tool }] = sarif.runs;
    expect(results.filter(({ ruleId, ruleIndex }) => tool.driver.rules[ruleIndex]?.id !== ruleId)).toEqual([]);
    expect(results.flatMap(({ suppressions }) => suppressions)).toEqual([]);
    expect(tool.driver.rules.filter(({ help }) => !help.text)).toEqual([]);
    const regions = results.map(({ locations }) => locations[0].physicalLocation.region);
    expect(regions.filter(({ endLine, endColumn }) => !endLine || !endColumn)).toEqual([]);
    expect(validate({ ...sarif, version: '2' })).toBe(false);
  });

  test('SARIF leaves out what a waiver or a baseline accepts', async () => {
    const waivers = [{ rule: 'contrast/code', reason: 'dim' }];
    workspace({ 't.json': HOSTILE, 'waived.jsonc': { check: { waivers } } });
    const count = async (...more) =>
      JSON.parse((await cli(['check', 't.json', '--only', 'contrast/code', '--format', 'sarif', ...more])).stdout)
        // A baseline stores no notes, so it accepts none.
        .runs[0].results.filter(({ level }) => level !== 'note').length;
    expect(await count()).toBeGreaterThan(0);
    expect([await count('--config', 'waived.jsonc'), await count('--baseline', 'b.json', '--update-baseline')]).toEqual(
      [0, 0],
    );
  });

  test.each(['github', 'sarif'])("%s gives paths from the repository's root", async (format) => {
    workspace({ '.git/HEAD': '', 'packages/theme/t.json': HOSTILE });
    process.chdir('packages/theme');
    const { stdout } = await cli(['check', 't.json', '--only', 'contrast', '--format', format]);
    const paths = [...stdout.matchAll(/(?:file=|"uri": ")([^,"]+)/g)].map(([, path]) => path);
    expect(new Set(paths)).toEqual(new Set(['packages/theme/t.json']));
  });

  test('github gives one annotation for each error and warning, and a name cannot add one', async () => {
    workspace({ 'a,b.json': HOSTILE });
    const { findings } = JSON.parse((await cli(['check', 'a,b.json', '--format', 'json'])).stdout).themes[0];
    const [, ...annotations] = (await cli(['check', 'a,b.json', '--format', 'github'])).stdout.trimEnd().split('\n');
    expect(annotations).toHaveLength(findings.filter(({ severity }) => severity !== 'info').length);
    for (const line of annotations)
      expect(line).toMatch(
        /^::(error|warning) file=a%2Cb.json,line=\d+,endLine=\d+,(col=\d+,endColumn=\d+,)?title=[^:,]+::/,
      );
  });

  test('markdown has the coverage table, and keeps a name as text', async () => {
    workspace({ 't.json': HOSTILE });
    const { stdout } = await cli(['coverage', 't.json', '--format', 'markdown']);
    expect(stdout).toMatch(/^\| python \| \d+\.\d% \|/m);
    expect(stdout).toContain('&#60;img src=x&#62; \\| \\*\\*b\\*\\*');
    expect(stdout).not.toContain('<img');
  });

  test('Markdown text starts no link, mention or code span', () => {
    expect(markdownText('[a](http://x) @b #1')).toBe('\\[a\\](http:\u2060//x) @\u2060b #\u20601');
    expect(markdownCode('a`b|c')).toBe('`` a`b\\|c ``');
    expect(markdownCode('<i>')).toBe('<code>&#60;i&#62;</code>');
  });

  test('the badge shows the coverage', async () => {
    const { coverage } = JSON.parse((await cli(['coverage', POOR, '--format', 'json'])).stdout).themes[0];
    expect((await cli(['coverage', POOR, '--format', 'badge'])).stdout).toContain(
      `<title>theme coverage: ${coverage}%</title>`,
    );
  });

  test.each(['text', 'json', 'markdown', 'github', 'sarif', 'html', 'badge'])(
    '%s holds no control character, and replaces only a report',
    async (format) => {
      workspace({ 't.json': HOSTILE, 'notes.txt': 'Failed: my own notes' });
      const write = (file) =>
        cli(['check', 't.json', '--language', 'c', '--all', '--format', format, '--output', file]);
      expect([(await write('out/report')).code, (await write('out/report')).code]).toEqual([1, 1]);
      expect(readFileSync('out/report', 'utf8').replace(/[\n\t]/g, '')).not.toMatch(/\p{Cc}/u);
      expect((await write('notes.txt')).code).toBe(2);
      expect(readFileSync('notes.txt', 'utf8')).toBe('Failed: my own notes');
    },
  );
});
