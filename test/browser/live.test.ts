import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { PALETTE, until, watching, withKeyword } from '../preview/support.js';
import { workspace } from '../support/workspace.js';
import { computed, css, token, useBrowser } from './browser.js';

const open = useBrowser();
const VARIED = { ...PALETTE, variants: { 'Dusk Upright': { italic: false } } };
const save = (keyword) => writeFileSync('dusk.palette.jsonc', JSON.stringify(withKeyword(keyword, VARIED)));

it('updates on save without losing the position, and shows a broken edit over the last good page', async () => {
  workspace({ 'dusk.palette.jsonc': VARIED });
  const { url, stop } = await watching(['--language', 'typescript,python']);
  const page = await open(url, { width: 900, height: 600 });
  const shows = (color) => until(async () => expect(await computed(token(page, 'import'), 'color')).toBe(css(color)));
  const place = () =>
    page.evaluate(() => ({
      controls: [...document.querySelectorAll('select, input')].map((control) => control.checked ?? control.value),
      scroll: [scrollY, document.querySelector('#editor').scrollTop],
      chosen: document.querySelector('.chosen').textContent,
      focus: document.activeElement.id,
    }));

  await page.getByLabel('Variant').selectOption('Dusk Upright');
  await page.getByLabel('Language').selectOption('Python');
  await page.getByLabel('Colour vision').selectOption('Tritanopia');
  await page.getByLabel('Semantic tokens').uncheck();
  await token(page, 'return').last().click();
  await page.evaluate(() => scrollTo(0, 90));
  const before = await place();
  expect(Math.min(...before.scroll)).toBeGreaterThan(0);

  save('#ffaaaa');
  await shows('#ffaaaa');
  expect(await place()).toEqual(before);

  save('$<b>nothing');
  await page.getByRole('alert').getByText('$<b>nothing').waitFor();
  await shows('#ffaaaa');
  expect(await place()).toEqual(before);
  await page.reload();
  await page.getByRole('alert').getByText('last good preview').waitFor();

  save('#aaffaa');
  await shows('#aaffaa');
  await page.locator('#banner').waitFor({ state: 'hidden' });

  expect(await stop()).toBe(0);
  await page.getByRole('alert').getByText('has stopped').waitFor();
});
