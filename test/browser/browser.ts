import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { fromHex } from '../../src/core/color/color.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!found) throw new Error('The browser tests need `chromium` on PATH, or its path in CHROMIUM.');
  return found;
}

/** Starts one browser for a file of tests. Each page fails its test if it logs an error or asks for anything else. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(() => browser?.close());

  return async (fileOrUrl, viewport = { width: 1440, height: 900 }) => {
    const url = fileOrUrl.startsWith('http:') ? fileOrUrl : pathToFileURL(fileOrUrl).href;
    const page = await browser.newPage({ viewport });
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    // A live page logs that its server has stopped.
    page.on(
      'console',
      (message) => message.type() === 'error' && !message.text().includes('net::') && faults.push(message.text()),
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

export const token = (page, text) => page.locator('#editor [data-piece]').getByText(text, { exact: true });
