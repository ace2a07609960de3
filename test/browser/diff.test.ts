import { describe, expect, it } from 'vitest';
import { rule, THEME, withRules } from '../diff/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { computed, css, useBrowser } from './browser.js';

const open = useBrowser();
const MARKUP = '<u>under</u>';
const CODE = ['a=1', 'b=2', 'c=3', `;${MARKUP} ${'long'.repeat(40)}`, 'd=4'].join('\n');

async function pageOf(viewport) {
  const colors = { ...THEME.colors, 'editor.background': '#202030' };
  const next = { ...withRules(rule('comment', '#ff8000', 'italic')), name: MARKUP, colors };
  workspace({ 'old.json': THEME, 'new.json': next, 'a.ini': CODE });
  await cli(['diff', 'old.json', 'new.json', '--samples', 'a.ini', '--output', 'diff.html']);
  const page = await open('diff.html', viewport);
  return { page, old: page.locator('.file .changed .old'), next: page.locator('.file .changed .new') };
}

describe("diff's page", () => {
  it("marks the changed line, side by side in each version's colours", async () => {
    const { page, old, next } = await pageOf();
    expect(await page.locator('.file .new i').allTextContents()).toEqual(['2  ', '3  ', '4 +', '5  ']);
    expect(await computed(old.locator('mark'), 'color')).toBe(css('#a0a0a0'));
    expect(await computed(next.locator('mark'), 'color')).toBe(css('#ff8000'));
    expect(await computed(next.locator('mark'), 'fontStyle')).toBe('italic');
    expect(await computed(old, 'backgroundColor')).toBe(css('#101010'));
    expect(await computed(next, 'backgroundColor')).toBe(css('#202030'));
    expect((await old.boundingBox()).y).toBe((await next.boundingBox()).y);
    expect(await page.locator('img').evaluateAll((images) => images.map((image) => image.naturalWidth > 0))).toEqual([
      true,
      true,
    ]);
  });

  it('can hide the outlines', async () => {
    const { page, next } = await pageOf();
    expect(await computed(next.locator('mark'), 'outlineStyle')).toBe('solid');
    await page.getByLabel('Outline the tokens').press('Space');
    expect(await computed(next.locator('mark'), 'outlineStyle')).toBe('none');
  });

  it('keeps markup as text', async () => {
    const { page, next } = await pageOf();
    expect(await page.locator('u').count()).toBe(0);
    expect(await page.locator('h2').textContent()).toBe(`Dusk → ${MARKUP}`);
    expect(await next.textContent()).toContain(MARKUP);
  });

  it('stacks old over new in a narrow window, with nothing to scroll sideways', async () => {
    const { page, old, next } = await pageOf({ width: 360, height: 700 });
    expect((await old.boundingBox()).y).toBeLessThan((await next.boundingBox()).y);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});
