import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { packagePath } from '../../src/io/package-root.js';
import { launchChromium } from '../chromium.js';
import { median } from './process.js';

/**
 * Runs in the page. It moves the Lightness slider step by step, and after each step waits until the browser has laid out and
 * painted the next frame. It fails unless the code has another colour by then. What the page does between two frames
 * is timed too.
 */
const TIME_STEPS = `async (steps) => {
  const slider = document.querySelector('.picker input');
  const shown = () => document.querySelector('#editor .chosen').style.color;
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  for (let step = 0; step < steps; step++) {
    const before = shown();
    slider.valueAsNumber = slider.valueAsNumber < 0.55 ? 0.75 : slider.valueAsNumber - 0.005;
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (shown() === before) throw new Error('The edit did not reach the code.');
  }
  return (performance.now() - start) / steps;
}`;

/** The median milliseconds for one step of a drag, in a studio for each list of arguments. They take turns. Nothing is saved. */
async function timeSteps(studios: readonly (readonly string[])[], steps: number, rounds: number): Promise<number[]> {
  const browser = await launchChromium();
  const [servers, pages]: [ChildProcess[], Page[]] = [[], []];
  try {
    for (const args of studios) {
      const server = spawn(process.execPath, [packagePath('bin', 'themewright.js'), 'studio', ...args]);
      servers.push(server);
      const [printed] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(/http\S+/.exec(String(printed))?.[0] ?? '');
      await page.locator('#editor').getByText('export', { exact: true }).first().click();
      await page.locator('.checks[aria-busy="false"]').waitFor();
      pages.push(page);
    }
    const times = pages.map((): number[] => []);
    for (let round = 0; round < rounds; round++)
      for (const [at, page] of pages.entries())
        times[at]?.push(await page.evaluate<number>(`(${TIME_STEPS})(${steps})`));
    return times.map(median);
  } finally {
    for (const server of servers) server.kill();
    await browser.close();
  }
}

/** From one edit to the frame that shows it. */
export async function timeStudioEdit(palette: string): Promise<number> {
  const [time = 0] = await timeSteps([[palette]], 1, 41);
  return time;
}

/** A frame of a drag that does not pause. */
export const timeStudioDrags = (...studios: readonly (readonly string[])[]): Promise<number[]> =>
  timeSteps(studios, 20, 15);

/** The bundled TypeScript sample, over and over. */
export function writeLongSample(file: string, length: number): string {
  const lines = readFileSync(packagePath('samples', 'typescript', 'scheduler.ts'), 'utf8').split('\n');
  writeFileSync(file, Array.from({ length }, (_, at) => lines[at % lines.length]).join('\n'));
  return file;
}
