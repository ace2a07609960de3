import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/io/package-root.js';
import { launchChromium } from '../chromium.js';
import { median } from './process.js';

const EDITS = 41;

/**
 * Runs in the page. It moves the Lightness slider, and waits until the browser has laid out and painted the next frame.
 * It fails unless the code has another colour by then.
 */
const TIME_EDIT = `async (step) => {
  const slider = document.querySelector('.picker input');
  const shown = () => document.querySelector('#editor .chosen').style.color;
  const before = shown();
  await new Promise((resolve) => setTimeout(resolve, 100));
  const start = performance.now();
  slider.valueAsNumber += step;
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const time = performance.now() - start;
  if (shown() === before) throw new Error('The edit did not reach the code.');
  return time;
}`;

/** The median milliseconds from an edit in the studio to the frame that shows it. Nothing is saved. */
export async function timeStudioEdit(palette: string): Promise<number> {
  const browser = await launchChromium();
  const studio = spawn(process.execPath, [packagePath('bin', 'themewright.js'), 'studio', palette]);
  try {
    const [printed] = await once(studio.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(/http\S+/.exec(String(printed))?.[0] ?? '');
    await page.locator('#editor').getByText('export', { exact: true }).first().click();
    await page.locator('.checks[aria-busy="false"]').waitFor();
    const times: number[] = [];
    for (let edit = 0; edit < EDITS; edit++) times.push(await page.evaluate<number>(`(${TIME_EDIT})(-0.005)`));
    return median(times);
  } finally {
    studio.kill();
    await browser.close();
  }
}
