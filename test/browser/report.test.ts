import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { htmlReport } from '../../src/web/report/html.js';
import { MARKUP } from '../preview/support.js';
import { workspace } from '../support/workspace.js';
import { computed, css, useBrowser } from './browser.js';

const open = useBrowser();
const THEME = {
  name: 'Pale',
  colors: {
    'editor.background': '#ffffff',
    'editor.foreground': '#000000',
    'editor.selectionBackground': '#c0c0ff',
    'statusBar.background': '#eeeeee',
    'statusBar.foreground': '#dddddd',
  },
  tokenColors: [
    { scope: 'comment', settings: { foreground: '#bbbbbb' } },
    { scope: 'string', settings: { foreground: '#008000' } },
  ],
};

async function reportOf({ files, options, viewport } = {}) {
  workspace({ 'pale.json': THEME, ...files });
  writeFileSync(
    'report.html',
    await htmlReport(await audit(['pale.json'], { languages: ['python', 'go'], ...options })),
  );
  const page = await open('report.html', viewport);
  await page.$$eval('details', (all) => all.map((each) => each.toggleAttribute('open', true)));
  return page;
}

const isInSight = (locator) =>
  locator.first().evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + Math.min(width / 2, 4), y + height / 2));
  });

describe('the report page', () => {
  it.each([1440, 400])('leads from a finding to its code, on its surface, and back, at %i pixels', async (width) => {
    const page = await reportOf({ viewport: { width, height: 800 } });
    expect(await page.innerText('#verdict')).toMatch(/Failed\s+Pale: \d+ errors/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    const link = page.locator('.finding', { hasText: /#008000.* on the selection,/ }).getByRole('button');
    await link.click();
    const chosen = page.locator('#editor [data-surface="selection"] .chosen');
    expect(await computed(chosen, 'color')).toBe(css('#008000'));
    expect(await computed(chosen.locator('..'), 'backgroundColor')).toBe(css('#c0c0ff'));
    expect(await isInSight(chosen)).toBe(true);

    await page.getByRole('button', { name: 'Back to the report' }).click();
    expect(await link.evaluate((element) => element === document.activeElement)).toBe(true);
    expect(await isInSight(link)).toBe(true);

    await page.locator('.finding', { hasText: 'of the status bar is' }).getByRole('button').click();
    expect(await page.getAttribute('.chosen', 'data-keys')).toBe('statusBar.foreground');
    expect(await isInSight(page.locator('.chosen > text'))).toBe(true);
  });

  it('leads from the cells of both grids to the code, by keyboard too', async () => {
    const page = await reportOf();
    await page.getByRole('button', { name: /^Python, number: 0 of/ }).click();
    expect(await page.inputValue('#sample')).toMatch(/\.py$/);
    expect(await page.innerText('#facts')).toContain('constant.numeric');

    await page.locator('#contrast button[tabindex="0"]').focus();
    for (const key of ['ArrowRight', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await page.inputValue('#backdrop')).toBe('selection');
    const color = await page.locator('#contrast tbody th .hex').nth(1).innerText();
    expect(await computed(page.locator('#editor .chosen'), 'color')).toBe(css(color));
  });

  it('opens on the findings, the worst first', async () => {
    const page = await reportOf({ viewport: { width: 1280, height: 720 } });
    expect(await isInSight(page.locator('.finding'))).toBe(true);
    const severities = await page.$$eval('.finding', (all) => all.map((each) => each.classList[1]));
    expect([...new Set(severities)]).toEqual(['error', 'warning', 'info']);
    expect(severities).toEqual(
      ['error', 'warning', 'info'].flatMap((kind) => severities.filter((each) => each === kind)),
    );
  });

  it('marks waived and baselined findings', async () => {
    const config = { check: { waivers: [{ rule: 'contrast/workbench', reason: MARKUP }] } };
    const page = await reportOf({
      files: { 'themewright.config.jsonc': config },
      options: { baseline: 'known.json', updateBaseline: true },
    });
    expect(await page.innerText('#verdict')).toContain('Passed');
    expect(await page.innerText('[data-rule="contrast/workbench"]')).toContain(`Waived: ${MARKUP}`);
    expect(await page.innerText('[data-rule="contrast/code"]')).toContain('in the baseline');
  });
});
