import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { fromHex } from '../../src/core/color/color.js';
import { launchFirefox } from './firefox.js';

const isFirefox = process.env.THEMEWRIGHT_TEST_BROWSER === 'firefox';
const DOWNLOADS = join(tmpdir(), `themewright-downloads-${process.pid}`);

/** The path of the page's next download. Firefox does not report a download that a script makes. */
export async function nextDownload(page, name) {
  if (!isFirefox) return (await page.waitForEvent('download')).path();
  onTestFinished(() => rmSync(DOWNLOADS, { recursive: true, force: true }));
  await vi.waitFor(() => expect(readFileSync(join(DOWNLOADS, name), 'utf8')).not.toBe(''), { timeout: 60_000 });
  return join(DOWNLOADS, name);
}

/** Starts one browser for a file of tests. Each page fails its test if it logs an error or asks for anything else. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await (isFirefox ? launchFirefox(DOWNLOADS) : launchChromium());
  });
  afterAll(() => browser?.close());

  return async (fileOrUrl, viewport = { width: 1440, height: 900 }) => {
    const url = fileOrUrl.startsWith('http:') ? fileOrUrl : pathToFileURL(fileOrUrl).href;
    const page = await browser.newPage({ viewport });
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    // A live page logs that its server has stopped, or has refused a request.
    page.on(
      'console',
      (message) =>
        message.type() === 'error' &&
        !/net::|status of 4(03|09|22)/.test(message.text()) &&
        faults.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(url) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** An opaque hex colour as `getComputedStyle` gives it. */
export function css(hex) {
  const { r, g, b } = fromHex(hex);
  return `rgb(${[r, g, b].map((channel) => Math.round(255 * channel)).join(', ')})`;
}

export const computed = (locator, property) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], property);

/** What axe-core finds. The code and the window's parts are left out, because they are the theme itself. */
export async function axeResults(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const { violations, passes } = await page.evaluate(() =>
    axe.run({ exclude: ['#window .lines', '#window > [aria-hidden]', '#facts .specimen', '.code'] }),
  );
  return { violations: violations.map(({ id, nodes }) => [id, nodes[0].html]), passes: passes.map(({ id }) => id) };
}

export const token = (page, text) => page.locator('#editor [data-piece]').getByText(text, { exact: true });

/** The fill of each box of the window that a workbench key colours. */
export const boxWith = (page, key) => page.locator(`[data-keys~="${key}"] > path:not([fill="none"])`);
