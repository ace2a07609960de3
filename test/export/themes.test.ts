import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { fromHex } from '../../src/core/color/color.js';
import { contrast, distance } from '../../src/core/color/contrast.js';
import { portThemeOf } from '../../src/core/export/port-theme.js';
import { exportPorts, importTheme } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { chooseSchemes } from '../../src/io/schemes/choose.js';
import { findSchemes } from '../../src/io/schemes/find.js';
import { loadTargets } from '../../src/io/targets.js';
import { COLORS, opened, rule } from '../import/support.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';
import { FAMILY } from './support.js';

const read = (file) => readFileSync(file, 'utf8');

async function tokensOf(files) {
  workspace(files);
  await exportPorts(Object.keys(files), { to: ['json', 'neovim'] });
  return JSON.parse(read('ports/json/dusk.json')).tokens;
}

describe("a role's style", () => {
  test('in a theme with no roles is the one that its tokens most often have', async () => {
    const tokenColors = [
      rule('string', '#aaffaa'),
      rule('string.quoted.double.lua', '#ffaaaa'),
      rule('comment', '#ffffff80', 'italic'),
    ];
    const tokens = await tokensOf({ 'theme.json': { name: 'Dusk', colors: COLORS, tokenColors } });
    expect(tokens).toMatchObject({
      string: { foreground: '#aaffaa' },
      comment: { foreground: '#888a8c', italic: true },
      keyword: { foreground: '#dddddd' },
    });
    expect(read('ports/neovim/colors/dusk.lua')).toContain("['@string.lua'] = { fg = '#ffaaaa' }");
  });

  test('follows the rules of an exact import, not its roles', async () => {
    const palette = { ...DUSK, derive: { tokens: false }, textMateRules: [rule('string', '#ffaaaa')] };
    expect((await tokensOf({ 'dusk.palette.jsonc': palette })).string).toEqual({ foreground: '#ffaaaa' });
  });

  test('follows `scopes` only where they restyle most of the role', async () => {
    const scopes = { 'constant.numeric': '#ffaaaa', 'string.quoted.double.lua': '#aaaaff' };
    const { number, string } = await tokensOf({ 'dusk.palette.jsonc': { ...DUSK, scopes } });
    expect([number.foreground, string.foreground]).toEqual(['#ffaaaa', DUSK.colors.moss]);
  });
});

test('every highlight shows and can be read on, in the example themes and those of tm-themes', async () => {
  const folder = packagePath('node_modules', 'tm-themes', 'themes');
  const { targets } = await loadTargets([
    packagePath('templates'),
    ...readdirSync(folder).map((name) => `${folder}/${name}`),
  ]);
  expect(targets.length).toBeGreaterThan(60);
  const faults = targets.flatMap((target) => {
    const { name, ui } = portThemeOf(target, []);
    const [background, text] = [fromHex(ui.background), fromHex(ui.foreground)];
    const least = Math.min(3, contrast(text, background) * 0.65);
    return ['selection', 'match', 'word', 'popupSelection', 'insertedLine', 'removedLine', 'changedText']
      .filter((key) => distance(fromHex(ui[key]), background) < 0.03 || contrast(text, fromHex(ui[key])) < least)
      .map((key) => `${name} ${key}`);
  });
  expect(faults).toEqual([]);
});

describe.each(['dusk', 'dusk-light'])('%s comes back through import', (slug) => {
  test.each([
    ['iterm2', '.itermcolors'],
    ['windows-terminal', '.json'],
    ['alacritty', '.toml'],
    ['kitty', '.conf'],
    ['ghostty', ''],
  ])('from %s', async (format, ending) => {
    workspace({ 'dusk.palette.jsonc': FAMILY });
    await exportPorts([], { to: [format, 'json'] });
    const { terminal } = JSON.parse(read(`ports/json/${slug}.json`));
    const { cursorText, selectionText, ...common } = terminal;
    const file = `ports/${format}/${slug}${ending}`;
    const [scheme] = chooseSchemes(await findSchemes(file), file);
    expect(Object.fromEntries(scheme.colors)).toEqual(format === 'windows-terminal' ? common : terminal);

    workspace({ 'again.palette.jsonc': (await importTheme(file, { name: 'Again' })).palette });
    await exportPorts([], { to: ['json'] });
    expect(JSON.parse(read('ports/json/again.json')).terminal).toMatchObject(Object.fromEntries(scheme.colors));
  });

  test('from base16', async () => {
    workspace({ 'dusk.palette.jsonc': FAMILY });
    await exportPorts([], { to: ['base16'] });
    const file = `ports/base16/${slug}.yaml`;
    const written = Object.values(parseYaml(read(file)).palette);
    expect(written).toHaveLength(16);
    expect(Object.values(opened(await importTheme(file)).data.colors)).toEqual(written);
  });
});
