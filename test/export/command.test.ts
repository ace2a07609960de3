import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openProject } from '../../src/commands/studio/project.js';
import { save } from '../../src/commands/studio/save.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';
import { exported, FAMILY } from './support.js';

const PALETTE = 'dusk.palette.jsonc';
const KITTY = 'ports/kitty/dusk.conf';
const read = (file) => readFileSync(file, 'utf8');
const edit = (palette) => writeFileSync(PALETTE, JSON.stringify(palette));

describe('export', () => {
  test('writes what the core gives, says how to install it, and then has nothing to do', async () => {
    workspace({ [PALETTE]: FAMILY });
    const first = await cli(['export', '--to', 'all', '--out', 'out']);
    for (const [path, text] of Object.entries(exported(FAMILY))) expect(read(`out/${path}`)).toBe(text);
    expect(first.stdout).toMatch(/Copy out\/helix\/themes to .*\n {2}Limits: /);
    expect((await cli(['export', '--to', 'all', '--out', 'out'])).stdout).not.toContain('Wrote');
    edit({ ...FAMILY, terminal: { red: '#ff8080' } });
    expect((await cli(['export', '--to', 'all', '--out', 'out'])).code).toBe(0);
    expect(JSON.parse(read('out/windows-terminal/dusk.json')).schemes[0].red).toBe('#ff8080');
  });

  test("takes the palette's formats by default", async () => {
    workspace({ [PALETTE]: { ...DUSK, ports: ['kitty'] } });
    await cli(['export']);
    expect(readdirSync('ports')).toEqual(['kitty']);
  });

  test("makes one family of an extension's themes", async () => {
    const theme = { colors: { 'editor.background': '#101418' } };
    const themes = ['Night', 'Day'].map((name) => ({
      label: `Moss ${name}`,
      uiTheme: 'vs-dark',
      path: `./${name}.json`,
    }));
    workspace({ 'package.json': { contributes: { themes } }, 'Night.json': theme, 'Day.json': theme });
    await cli(['export', '--to', 'zed']);
    expect(JSON.parse(read('ports/zed/themes/moss.json')).themes).toHaveLength(2);
  });

  test.each([
    ['a typo in --to', {}, ['--to', 'kitty,neovm'], 'unknown format "neovm". Did you mean "neovim"?'],
    ['no format', {}, [], 'no format was named'],
    [
      'a typo in ports',
      { [PALETTE]: { ...DUSK, ports: ['kity'] } },
      [],
      /palette\.jsonc:\d+:\d+ .*Did you mean "kitty"/,
    ],
    ['a name with no letter', { [PALETTE]: { ...DUSK, name: '***' } }, ['--to', 'kitty'], 'gives no file name'],
    ['two themes of one name', { 'b.palette.jsonc': DUSK }, ['--to', 'kitty'], 'would have the same ports'],
    ['a foreign file', { 'ports/json/dusk.json': '{}' }, ['--to', 'kitty,json'], 'Themewright did not write it'],
  ])('writes nothing after %s', async (_, files, args, message) => {
    workspace({ [PALETTE]: DUSK, ...files });
    const { code, stderr } = await cli(['export', ...args]);
    expect(stderr).toMatch(message);
    expect([code, existsSync(KITTY)]).toEqual([2, false]);
  });
});

describe('build', () => {
  const WITH_PORTS = { ...FAMILY, ports: ['kitty', 'zed'] };

  test('keeps ports up to date beside the palette, whatever their line endings', async () => {
    workspace({ [`theme/${PALETTE}`]: WITH_PORTS });
    await cli(['build', 'theme']);
    writeFileSync(`theme/${KITTY}`, read(`theme/${KITTY}`).replaceAll('\n', '\r\n'));
    expect((await cli(['build', 'theme', '--check'])).code).toBe(0);
    writeFileSync(`theme/${KITTY}`, `${read(`theme/${KITTY}`)}color1 #000000\n`);
    const stale = await cli(['build', 'theme', '--check']);
    expect([stale.code, stale.stdout]).toEqual([1, expect.stringContaining(`Out of date: theme/${KITTY}\n`)]);
    await cli(['build', 'theme']);
    expect(read(`theme/${KITTY}`)).toBe(exported(WITH_PORTS, ['kitty'])['kitty/dusk.conf']);
  });

  test('writes no theme if a foreign file is in the way of a port', async () => {
    workspace({ [PALETTE]: WITH_PORTS, [KITTY]: 'mine' });
    expect((await cli(['build'])).code).toBe(2);
    expect([read(KITTY), existsSync('themes')]).toEqual(['mine', false]);
  });

  test("names the ports of a removed theme, and not another palette's", async () => {
    workspace({ [PALETTE]: WITH_PORTS, 'b.palette.jsonc': { ...DUSK, name: 'Other', ports: ['kitty'] } });
    await cli(['build']);
    edit({ ...WITH_PORTS, variants: {} });
    const { stdout } = await cli(['build', PALETTE]);
    expect(stdout.match(/\S+(?= is the port of)/g)).toEqual(['ports/kitty/dusk-light.conf']);
    expect(existsSync('ports/kitty/dusk-light.conf')).toBe(true);
  });

  test('inherits ports, unless the palette has its own list', async () => {
    const base = { ...DUSK, ports: ['kitty'] };
    workspace({
      'base.jsonc': base,
      [PALETTE]: { extends: 'base.jsonc' },
      'b.palette.jsonc': { extends: 'base.jsonc', name: 'B', ports: [] },
    });
    await cli(['build']);
    expect(readdirSync('ports/kitty')).toEqual(['dusk.conf']);
  });

  test("runs on the studio's Save too", async () => {
    const textsOf = (palette) => [{ file: PALETTE, text: JSON.stringify(palette) }];
    workspace({ [PALETTE]: JSON.stringify(WITH_PORTS) });
    const project = await openProject(PALETTE, { languages: ['typescript'] });
    await save(project, { seen: textsOf(WITH_PORTS), files: textsOf({ ...WITH_PORTS, terminal: { red: '#ff8080' } }) });
    expect(read(KITTY)).toContain('color1 #ff8080');
  });

  test('ports stay out of the .vsix', async () => {
    const manifest = { name: 'dusk', publisher: 'someone', version: '1.0.0', engines: { vscode: '^1.80.0' } };
    workspace({ [PALETTE]: { ...DUSK, ports: ['all'] }, 'package.json': manifest, 'css/page.css': 'a {}' });
    await cli(['build']);
    await cli(['export', '--to', 'css', '--out', '.']);
    await cli(['package', '--output', 'dusk.vsix']);
    const packed = Object.keys(unzipSync(readFileSync('dusk.vsix')));
    expect(packed.filter((path) => /ports|css/.test(path))).toEqual(['extension/css/page.css']);
  });
});
