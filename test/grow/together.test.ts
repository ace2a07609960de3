/** `variant add` and `scaffold` on what other commands have written. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DUSK, FILE, jsonOf, textOf, themesOf } from './support.js';

const SLOW = { timeout: 120_000 };
const pretty = (value) => `${JSON.stringify(value, null, 2)}\n`;

describe('a long variant after a short one', SLOW, () => {
  test.each([
    ['LF and spaces', (text) => text],
    ['CRLF and tabs', (text) => text.replaceAll('  ', '\t').replaceAll('\n', '\r\n')],
  ])('gets lines of its own, with %s', async (_, style) => {
    workspace({ [FILE]: style(pretty(DUSK)) });
    await cli(['variant', 'add', 'no-italics']);
    await cli(['variant', 'add', 'light']);
    expect(textOf()).toContain(
      style(
        '  "variants": {\n    "Dusk No Italics": { "italic": false },\n    "Dusk Light": {\n      "type": "light",\n',
      ),
    );
    expect(textOf().endsWith(style('\n    }\n  }\n}\n'))).toBe(true);
  });

  test('keeps the comments on the line, and a dry run shows none of the lines below', async () => {
    const variants = '  "variants": { /* a */ "B": {"italic": false}, /* b */"C":{}, /* c */ },';
    workspace({ [FILE]: pretty(DUSK).replace('{', `{\n${variants}`) });
    const { stdout } = await cli(['variant', 'add', 'light', '--dry-run']);
    expect(stdout).toContain('"Dusk Light": {');
    expect(stdout).not.toContain('"tokens"');
    await cli(['variant', 'add', 'light']);
    expect(textOf().match(/\/\* . \*\//g)).toEqual(['/* a */', '/* b */', '/* c */']);
    expect(themesOf().map(({ name }) => name)).toEqual(['Dusk', 'B', 'C', 'Dusk Light']);
  });
});

describe('the twin of a theme that fails', SLOW, () => {
  const dim = { ...DUSK, colors: { ...DUSK.colors, ash: '#4a5060' } };

  test('is to be fixed together with that theme', async () => {
    workspace({ [FILE]: pretty(dim) });
    const { stdout } = await cli(['variant', 'add', 'no-italics']);
    expect(stdout).toContain('fails the check');
    expect(stdout).toContain(`Next: themewright fix ${FILE}\n`);
  });

  test('passes, as in check, if a baseline accepts the faults', async () => {
    workspace({ [FILE]: pretty(dim) });
    await cli(['fix', '--keep-colors']);
    expect((await cli(['variant', 'add', 'no-italics'])).stdout).toContain('Dusk No Italics passes the check');
    expect((await cli(['check'])).stdout).toContain('Passed: 2 themes');
  });

  test('is added though the baseline is not written yet', async () => {
    workspace({ [FILE]: pretty({ ...dim, check: { baseline: 'later.json' } }) });
    expect((await cli(['variant', 'add', 'no-italics'])).stdout).toContain('Added "Dusk No Italics"');
  });
});

test('scaffold names a copy of another Themewright, and its advice replaces it', SLOW, async () => {
  workspace({ [FILE]: pretty(DUSK), 'package.json': pretty({ name: 'dusk', version: '1.0.0' }) });
  const scaffold = async () => (await cli(['scaffold', '--no-picture'])).stdout.replace(/\s+/g, ' ');
  await scaffold();
  expect(await scaffold()).not.toContain('npm uninstall');

  const copy = jsonOf('package.json').devDependencies.themewright.replace('file:', '');
  writeFileSync(copy, 'older');
  expect(await scaffold()).toContain(`${copy}. It differs from the Themewright that is running`);
  expect(textOf(copy)).toBe('older');

  writeFileSync('package.json', pretty({ ...jsonOf('package.json'), devDependencies: undefined }));
  rmSync(copy);
  expect(await scaffold()).not.toContain('npm uninstall');
  expect(readFileSync(copy).length).toBeGreaterThan(1000);
});

describe('an extension that has switched one of its themes', SLOW, () => {
  async function switched() {
    const theme = (background, foreground) =>
      pretty({ colors: { 'editor.background': background, 'editor.foreground': foreground }, tokenColors: [] });
    const themes = [
      { label: 'Dusk', uiTheme: 'vs-dark', path: './dark.json' },
      { label: 'Dusk Light', uiTheme: 'vs', path: './light.json' },
    ];
    workspace({
      'package.json': pretty({ name: 'dusk', version: '1.0.0', contributes: { themes } }),
      'dark.json': theme('#14161f', '#d8dee9'),
      'light.json': theme('#ffffff', '#202020'),
    });
    await cli(['import', '--theme', 'Dusk']);
    expect((await cli(['import', '--theme', 'Dusk'])).stderr).toContain('--force');
    expect((await cli(['build', '--adopt'])).code).toBe(0);
    return textOf();
  }

  test('keeps the name of a hand-written theme from a variant, but not that of a variant that was removed', async () => {
    const before = await switched();
    expect((await cli(['variant', 'add', 'light'])).stderr).toContain('already a theme "Dusk Light"');
    expect(textOf()).toBe(before);

    const addDay = () => cli(['variant', 'add', 'light', '--name', 'Dusk Day']);
    await addDay();
    await cli(['build']);
    expect(textOf('package.json')).toContain('Dusk Day');
    writeFileSync(FILE, before);
    expect((await addDay()).code).toBe(0);
  });

  test('is not advised to force a second import over its palette', async () => {
    await switched();
    const { stderr } = await cli(['import', '--theme', 'Dusk']);
    expect(stderr).toContain('already built from it');
    expect(stderr).not.toContain('--force');
  });
});
