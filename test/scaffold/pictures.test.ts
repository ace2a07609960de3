import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageExtension } from '../../src/commands/package/package.js';
import { fromHex } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { portThemeOf } from '../../src/core/export/port-theme.js';
import { loadTargets } from '../../src/io/targets.js';
import { ExtensionFiles } from '../../src/scaffold/extension-files.js';
import { iconSvg } from '../../src/scaffold/icon.js';
import { withSection } from '../../src/scaffold/marked-sections.js';
import { SECTION_TEXTS } from '../../src/scaffold/section-texts.js';
import { snapshot } from '../init/support.js';
import { workspace } from '../support/workspace.js';
import { extension, PALETTE, read, run, scaffold } from './support.js';

const [ICON, PICTURE] = ['images/icon.png', 'images/preview-old.png'];
const setPalette = (changes) => writeFileSync('old.palette.jsonc', JSON.stringify({ ...PALETTE, ...changes }));
const RED = { ui: { ...PALETTE.ui, background: '#301010' } };

async function adopted() {
  extension({}, { 'old.palette.jsonc': PALETTE });
  await run('build', '--adopt');
  await scaffold();
}

test("a new variant and a new port reach the README, and the author's words stay", async () => {
  await adopted();
  writeFileSync('README.md', `Before\n\n${read('README.md').replace('## Install', 'Between\n\n## Install')}After`);
  const outside = () => read('README.md').replace(/<!-- themewright:(\w+)[\s\S]*?\/themewright:\1 -->/g, '');
  const words = outside();
  setPalette({ ports: ['kitty', 'helix'], variants: { 'Old Red': RED } });
  expect(await run('pictures')).toBe(
    `Up to date: ${PICTURE}\nWrote images/preview-old-red.png\nUp to date: ${ICON}\nWrote README.md\n`,
  );
  expect(read('README.md')).toContain('### Old Red\n\n![Code in Old Red](images/preview-old-red.png)');
  expect(read('README.md')).toContain('**Helix**: Copy `ports/helix/themes` to `~/.config/helix`, then `:theme old`.');
  expect(outside()).toBe(words);

  const before = snapshot();
  await run('pictures');
  expect(snapshot()).toEqual(before);

  setPalette({});
  expect(await run('pictures')).toContain('images/preview-old-red.png shows a theme that is gone');
  expect(read('README.md')).not.toMatch(/Red|Helix/);
  expect(existsSync('images/preview-old-red.png')).toBe(true);
});

test('our drawings follow the palette, and one that the author has touched stays', async () => {
  await adopted();
  const before = [ICON, PICTURE].map((file) => readFileSync(file));
  setPalette(RED);
  expect(await run('pictures')).toContain(`Wrote ${PICTURE}\nWrote ${ICON}`);
  expect([ICON, PICTURE].map((file, at) => readFileSync(file).equals(before[at]))).toEqual([false, false]);

  // The icon keeps our comment, as it would in an image editor.
  appendFileSync(ICON, 'x');
  writeFileSync(PICTURE, 'a screenshot');
  setPalette({});
  const own = snapshot();
  expect(await run('pictures')).toContain(`Left your own ${PICTURE}\nLeft your own ${ICON}`);
  expect(snapshot()).toEqual(own);

  rmSync(ICON);
  await run('pictures');
  expect(readFileSync(ICON).equals(before[0])).toBe(true);
  expect([16, 20].map((offset) => before[0].readUInt32BE(offset))).toEqual([256, 256]);
});

test('a README with no marked section is left alone, until it has the line that is suggested', async () => {
  extension({}, { 'README.md': 'Mine\n' });
  const [line] = /<!--.*-->/.exec(await run('pictures'));
  expect(read('README.md')).toBe('Mine\n');
  expect((await packageExtension()).files).not.toContain(PICTURE);
  writeFileSync('README.md', `Mine\n${line}\nMine too\n`);
  await run('pictures');
  expect(read('README.md')).toMatch(/^Mine\n<!--.*\n\n!\[Code in Old\].*\n\n<!--.*\nMine too\n$/);
});

test.each([
  '```\n<!-- themewright:ports -->\nkept\n<!-- /themewright:ports -->\n```',
  '<!-- themewright:ports -->\nkept\n<!-- themewright:ports -->\n<!-- /themewright:ports -->',
  '<!-- themewright:ports -->\nkept\n<!-- /themewright:install -->',
  '<!-- /themewright:ports -->\nkept\n<!-- themewright:ports -->',
])('no text is lost from %j', (readme) => {
  expect(withSection(withSection(readme, 'ports', 'new'), 'ports', 'newer')).toContain('kept');
});

test('a large family is shown two to a row, and names stay text', () => {
  const files = Object.assign(new ExtensionFiles('.', true), { has: () => true });
  const names = ['Main', 'a|b', '[a](b)', '***', ...Array.from({ length: 46 }, (_, at) => `T${at}`)];
  const text = SECTION_TEXTS.pictures({ files, themes: names.map((name) => ({ theme: { name } })) });
  expect(text).toMatch(/^### Main\n\n!\[Code in Main\]/);
  expect(text).toContain('| **a\\|b**<br>![Code in a\\|b](images/preview-a-b.png) | **\\[a\\](b)**<br>![Code in a(b)]');
  expect(new Set(text.match(/images\/\S+\.png/g)).size).toBe(48);
  expect(text.match(/^\| \*\*/gm)).toHaveLength(24);
  expect(text).toMatch(/\n\n- T44\n- T45$/);
});

test.each([
  ['one colour', []],
  ['invisible keywords', [{ scope: 'keyword', settings: { foreground: '#202020' } }]],
])('every bar of the icon shows, in a theme with %s', async (_, tokenColors) => {
  workspace({ 't.json': { colors: { 'editor.background': '#202020', 'editor.foreground': '#dddddd' }, tokenColors } });
  const [target] = (await loadTargets(['t.json'])).targets;
  const fills = iconSvg(portThemeOf(target, [])).match(/(?<=fill=")#\w+/g);
  expect(new Set(fills).size).toBeGreaterThan(2);
  expect(fills.filter((fill) => contrast(fromHex(fill), fromHex('#202020')) < 1.8)).toEqual([]);
});
