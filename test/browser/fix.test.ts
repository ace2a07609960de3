import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../src/io/package-root.js';
import { MARKUP } from '../preview/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { axeResults, computed, css, useBrowser } from './browser.js';

const open = useBrowser();
const THEME = {
  name: MARKUP,
  colors: {
    'editor.background': '#ffffff',
    'editor.foreground': '#000000',
    'editorIndentGuide.background': '#dddddd',
    // The text on it keeps its default, so a fix must add a line to the file.
    'statusBar.background': '#f0f0f0',
  },
  tokenColors: [{ scope: 'comment', settings: { foreground: '#bbbbbb' } }, { scope: MARKUP }],
};

async function pageOf(flags, viewport) {
  workspace({ 't.json': JSON.stringify(THEME, null, 2) });
  const { stdout } = await cli(['fix', 't.json', '--language', 'python', '--output', 'fix.html', ...flags]);
  return { stdout, page: await open('fix.html', viewport) };
}

const squeezed = (text) => text.replace(/\s+/g, ' ').trim();

describe("fix's page", () => {
  it('says every line that the terminal says', async () => {
    const { page, stdout } = await pageOf([]);
    const text = squeezed(await page.innerText('main'));
    expect(stdout).toMatch(/^Fixed.*Colours of code.*The workbench.*Lints.*the key is deprecated.*Left for you/s);
    for (const line of stdout.split('\n')) expect(text).toContain(squeezed(line));
    expect(text).not.toContain('dry run');
    expect(await page.locator('img:not([src^="data:"])').count()).toBe(0);
  });

  it('draws each fault before and after, and a rename as a rename', async () => {
    const { page } = await pageOf([]);
    const fixed = JSON.parse(readFileSync('t.json', 'utf8')).tokenColors[0].settings.foreground;
    const patches = page.locator('.change', { hasText: '#bbbbbb' }).locator('.patch');
    expect([await computed(patches, 'color'), await computed(patches.last(), 'color')]).toEqual([
      css('#bbbbbb'),
      css(fixed),
    ]);
    const rename = page.locator('.change', { hasText: 'editorIndentGuide.background → editorIndentGuide.background1' });
    expect([await rename.count(), await rename.locator('.swatch, .patch').count()]).toEqual([1, 0]);
    expect(await page.$$eval('img', (images) => images.map((image) => image.naturalWidth > 0))).toEqual([true, true]);
  });

  it('says that it is a dry run, and gives the lines of the file as it still is', async () => {
    const { page } = await pageOf(['--dry-run']);
    expect(await page.innerText('main')).toMatch(/^Would fix.*This is a dry run.*\(added\)/s);
    const { stdout } = await cli(['check', 't.json', '--only', 'lint/no-settings']);
    const [place] = /t\.json:\d+:\d+/.exec(stdout);
    expect(await page.locator('.findings li', { hasText: 'lint/no-settings' }).innerText()).toContain(place);
  });

  it('lists the selectors of each new rule, and draws the shift that it removes', async () => {
    workspace({ 'nord.json': readFileSync(packagePath('node_modules/tm-themes/themes/nord.json'), 'utf8') });
    const { stdout } = await cli([
      'fix',
      'nord.json',
      '--only',
      'stability',
      '--language',
      'rust',
      '--output',
      'fix.html',
    ]);
    const page = await open('fix.html');
    const text = squeezed(await page.innerText('main'));
    for (const line of stdout.split('\n')) expect(text).toContain(squeezed(line));
    const patches = page.locator('.change', { hasText: 'from #eceff4 to #a3be8c' }).locator('.patch');
    const colors = await patches.evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    expect(colors).toEqual(['#eceff4', '#a3be8c', '#a3be8c', '#a3be8c'].map(css));
  });

  it('fits a narrow window, and axe-core finds nothing in it', async () => {
    const { page } = await pageOf(['--dry-run'], { width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect((await axeResults(page)).violations).toEqual([]);
  });
});
