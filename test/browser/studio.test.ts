import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { parse } from 'jsonc-parser';
import { describe, expect, it } from 'vitest';
import { MARKUP, serving, until } from '../preview/support.js';
import { DUSK, FILE, read } from '../studio/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { axeResults, boxWith, computed, css, nextDownload, token, useBrowser } from './browser.js';

const open = useBrowser();
const DIM = DUSK.replace('#f2b8a0', '#704838');

async function studio(text = DUSK, files = {}, args = ['--language', 'typescript,python']) {
  workspace({ [FILE]: text, ...files });
  const { url, stop } = await serving(['studio', ...args]);
  const page = await open(url, { width: 1280, height: 720 });
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    stop,
    button,
    tile: (name) => page.getByRole('radio', { name: new RegExp(`^${name}`) }),
    field: (name) => page.getByLabel(name, { exact: true }).first(),
    shows: (text, hex) => until(async () => expect(await computed(token(page, text), 'color')).toBe(css(hex))),
    checked: (counts) => page.locator('.checks[aria-busy="false"] h2').getByText(counts).waitFor(),
    async save() {
      await button('Save').click();
      await page.getByText('Saved, and the themes are rebuilt.').waitFor();
    },
  };
}

describe('picking', () => {
  it('repaints during a drag, checks after it, and saves just that value', async () => {
    const { page, field, shows, checked, save } = await studio();
    await checked('No errors');
    await token(page, 'attempt').first().click();
    expect(await page.locator('.card h2').innerText()).toMatch(/^parameter, from \$shell, \d+\.\d:1$/);
    expect(await page.locator('.card').getByText('lost').count()).toBe(0);

    const { x, y, width, height } = await page.locator('.plane').boundingBox();
    const line = await page.locator('.limit-0 .line').boundingBox();
    await page.mouse.move(line.x + line.width + 12, y + 0.8 * height);
    await page.mouse.down();
    expect(await page.locator('.reading').first().innerText()).not.toContain('under');
    await page.mouse.move(line.x - 12, y + 0.8 * height, { steps: 3 });
    const dim = await field('shell').inputValue();
    await shows('attempt', dim);
    expect(await page.locator('.reading').first().innerText()).toContain('under 4.5:1');
    expect(await page.innerText('#weakest')).toContain('for parameter on');
    expect(await page.innerText('.checks h2')).toBe('Checking 2 themes…');
    await page.mouse.up();
    await checked('2 errors in 2 of 2 themes');
    expect(read()).toBe(DUSK);

    await page.mouse.click(x + 0.85 * width, y + 0.7 * height);
    const picked = await field('shell').inputValue();
    await shows('attempt', picked);
    await save();
    expect(read()).toBe(DUSK.replace('#f2b8a0', picked));
    expect((await cli(['build', '--check'])).code).toBe(0);
    expect(read('themes/dusk-color-theme.json')).toContain(picked);
  });

  it('takes typed colours, refuses other text, and keeps a derived colour derived', async () => {
    const { page, button, field, shows, save } = await studio();
    await field('plum').fill('#ffaaff');
    await shows('export', '#ffaaff');
    await field('string').fill('$plumb');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('Did you mean "$plum"?').waitFor();
    await button('Save').click();
    await page.getByRole('alert').getByText('First correct "$plumb"').waitFor();
    await page.keyboard.press('Escape');
    expect(await field('string').inputValue()).toBe('#a5d6a0');

    await page.getByText('from $paper, mixed with 20% of $night').waitFor();
    await button('Pick $haze').click();
    await field('Lightness').fill('0.9');
    await save();
    expect(read().replace(/, "lightness": "\+0\.\d+"/, '!')).toBe(
      DUSK.replace('oklch(0.79 0.12 305)', '#ffaaff').replace('0.2 }', '0.2! }'),
    );
  });

  it('edits a part of the window in one variant, on another tab', async () => {
    const { page, tile, field, save } = await studio();
    await tile('Dusk Deep').click();
    await page.getByRole('tab', { name: 'weather.py' }).click();
    await token(page, 'def').first().waitFor();
    const sideBar = boxWith(page, 'sideBar.background');
    await sideBar.locator('..').click({ position: { x: 60, y: 400 } });
    await page.getByText(/^Changes the side bar and \d other keys\./).waitFor();
    await page.getByRole('button', { name: 'ui.surface', exact: true }).click();
    await page.getByText('Changes the title bar').waitFor();
    await page.getByRole('button', { name: 'Outline' }).click();
    await page.locator('[data-reached][data-keys~="statusBar.background"]').waitFor({ state: 'attached' });
    expect(await page.locator('#editor [data-reached]').count()).toBe(0);
    await field('ui.surface').fill('#202030');
    expect(await computed(sideBar, 'fill')).toBe(css('#202030'));
    await save();
    expect(read()).toBe(DUSK.replace('"#0b0c10" }', '"#0b0c10" }, "ui": { "surface": "#202030" }'));
  });

  it('keeps what was typed when its field is taken away', async () => {
    const { page, field, shows } = await studio();
    await token(page, 'attempt').first().click();
    await field('$shell').fill('#ffccaa');
    await token(page, 'export').first().dispatchEvent('click');
    await page.locator('.card h2').getByText('keyword, from $plum').waitFor();
    await shows('attempt', '#ffccaa');
  });

  it('drops a typo with its field, and takes back only the typo on Ctrl+Z', async () => {
    const { page, field, shows, save } = await studio();
    await field('plum').fill('#ffaaff');
    await field('type').fill('#12345');
    await page.keyboard.press('Control+z');
    expect(await field('type').inputValue()).toBe('#7fdbd0');
    await shows('export', '#ffaaff');

    await token(page, 'attempt').first().click();
    await page.locator('.card input[type="text"]').fill('#12345');
    await token(page, 'export').first().click();
    await save();
    expect(read()).toBe(DUSK.replace('oklch(0.79 0.12 305)', '#ffaaff'));
  });

  it('writes only the one entry to the place that was chosen for it', async () => {
    const { page, tile, button, field, save } = await studio();
    await tile('Dusk Deep').click();
    await button('Pick $shell').click();
    await page.getByLabel('Write it to').selectOption({ index: 1 });
    await field('plum').fill('#ffaaff');
    await field('shell').fill('#ffccaa');
    await save();
    expect(read()).toBe(DUSK.replace('#f2b8a0', '#ffccaa').replace('"#0b0c10"', '"#0b0c10", "plum": "#ffaaff"'));
  });

  it('works by keyboard alone', async () => {
    const { page } = await studio();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const tabTo = async (locator) => {
      for (let count = 0; count < 20 && !(await locator.evaluate((node) => node === document.activeElement)); count++)
        await press('Tab');
    };
    await tabTo(page.locator('#editor'));
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await tabTo(page.getByLabel('Hue'));
    await press('Home', 'ArrowRight', 'ArrowRight');
    await tabTo(page.getByRole('button', { name: 'Bold' }));
    await press('Space', 'Escape', 'Control+s');
    await page.getByText('Saved, and').waitFor();
    expect(read()).toBe(
      DUSK.replace('0.12 305', '0.12 2').replace('"$plum",', '{ "foreground": "$plum", "bold": true },'),
    );
    expect(await page.evaluate(() => document.activeElement.id)).toBe('editor');
  });
});

describe('keeping', () => {
  it('undoes and redoes, past a save too, and asks before it is closed with unsaved changes', async () => {
    const { page, button, field, shows, save } = await studio();
    await field('shell').fill('#ffccaa');
    await field('plum').fill('#ffaaff');
    await button('Undo').click();
    await shows('export', '#cca7f8');
    await page.keyboard.press('Control+z');
    await shows('attempt', '#f2b8a0');
    await page.getByText('No unsaved changes').waitFor();
    await button('Redo').click();
    await save();
    await button('Undo').click();
    await shows('attempt', '#f2b8a0');

    const asked = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await asked).type()).toBe('beforeunload');
    await (await asked).dismiss();
    await save();
    expect(read()).toBe(DUSK);
    await page.reload();
    await shows('attempt', '#f2b8a0');
  });

  it("shows a finding's place, and applies its fix", async () => {
    const { page, button, shows, checked, save } = await studio(
      DIM.replace('"colors": { "night": "#0b0c10" }', '"italic": false'),
    );
    const before = read();
    const finding = page.locator('.finding.error');
    await finding.getByRole('button', { name: 'Show the code' }).click();
    expect(await computed(page.locator('#editor .chosen'), 'color')).toBe(css('#704838'));
    await page.getByRole('radio', { name: 'Dusk Deep, 1 error' }).waitFor();
    const [suggestion] = /(?<=Use )#\w+/.exec(await finding.innerText());
    expect(await finding.locator('.recolorings li').getAttribute('title')).toContain(`#704838 becomes ${suggestion}`);
    await finding.getByRole('button', { name: 'Fix' }).click();
    await checked('No errors');
    expect(await computed(page.locator('#editor .chosen'), 'color')).toBe(css(suggestion));
    await save();
    expect(read()).toBe(before.replace('#704838', suggestion));

    await button('Undo').click();
    await shows('attempt', '#704838');
    await button('Fix errors').click();
    await save();
    expect((await cli(['check', '--language', 'typescript,python'])).code).toBe(0);
  });

  it('leads from a finding to a key that the window does not draw', async () => {
    const { page } = await studio(DUSK.replace('"ui":', '"workbench": { "menu.foreground": "#202020" }, "ui":'));
    await page.locator('.finding.error').getByRole('button', { name: 'Edit the key' }).first().click();
    await page.locator('.card h2').getByText('menu.foreground, #202020').waitFor();
  });

  it('shows an edit from outside at once, and keeps it when it saves', async () => {
    const { page, button, field, shows, save } = await studio();
    await field('shell').fill('#ffccaa');
    await field('type').fill('#aaffee');
    const outside = DUSK.replace('Evening', 'Late').replace('oklch(0.79 0.12 305)', '#ffaaff');
    writeFileSync(FILE, outside.replace('#f2b8a0', '#ffeeaa'));
    await shows('export', '#ffaaff');
    await shows('attempt', '#ffeeaa');
    await shows('Priority', '#aaffee');
    await page.getByRole('alert').getByText('colors.shell').waitFor();
    await button('Use mine').click();
    await save();
    expect(read()).toBe(outside.replace('#f2b8a0', '#ffccaa').replace('#7fdbd0', '#aaffee'));
  });

  it('lists each conflict until it is decided, and merges a style by property', async () => {
    const { page, button, field, shows, save } = await studio();
    for (const [name, hex] of Object.entries({ shell: '#ffccaa', type: '#aaffee', string: '#ccffcc' }))
      await field(name).fill(hex);
    await page.keyboard.press('Enter');
    const first = DUSK.replace('#f2b8a0', '#ffeeaa');
    writeFileSync(FILE, first);
    await shows('attempt', '#ffeeaa');
    const second = first
      .replace('#7fdbd0', '#99eedd')
      .replace('"#a5d6a0"', '{ "foreground": "#a5d6a0", "italic": true }');
    writeFileSync(FILE, second);
    await shows('Priority', '#99eedd');
    expect(await page.locator('.conflicts li strong').allInnerTexts()).toEqual(['colors.shell', 'tokens.type']);
    expect(await page.locator('.conflicts li p').first().innerText()).toBe('Mine: #ffccaa. Now: #ffeeaa.');
    expect((await axeResults(page)).violations).toEqual([]);
    await button('Use mine').first().click();
    await save();
    expect(read()).toBe(second.replace('#ffeeaa', '#ffccaa').replace('#a5d6a0', '#ccffcc'));
    await button('Drop mine').click();
    expect(await page.locator('.conflicts').count()).toBe(0);
  });

  it('saves again once a folder of samples is back', async () => {
    const { page, field, save } = await studio(DUSK, { 'code/src/a.ts': 'export const a = 1;' }, [
      '--samples',
      'code/src',
    ]);
    await field('shell').fill('#ffccaa');
    renameSync('code', 'away');
    await page.locator('#banner').waitFor();
    renameSync('away', 'code');
    await page.locator('#banner').waitFor({ state: 'hidden' });
    await save();
  });

  it('keeps the last good palette and the unsaved edits while the file is broken', async () => {
    const { page, button, field, shows, save } = await studio();
    await field('shell').fill('#ffccaa');
    const broken = DUSK.replace('"$plum",', '"$plum"');
    writeFileSync(FILE, broken);
    await page.getByRole('alert').getByText(`${FILE}:15:5  a comma is missing`).waitFor();
    await shows('attempt', '#ffccaa');
    await button('Save').click();
    await page.getByRole('alert').getByText('First correct the error in the file').waitFor();
    expect(read()).toBe(broken);

    writeFileSync(FILE, `${DUSK}// Mended.\n`);
    await page.locator('#banner').waitFor({ state: 'hidden' });
    await save();
    expect(read()).toBe(`${DUSK.replace('#f2b8a0', '#ffccaa')}// Mended.\n`);
  });

  it('checks again when a deleted file is back', async () => {
    const { page, field, checked } = await studio();
    rmSync(FILE);
    await field('shell').fill('#704838');
    await page.locator('.checks').getByText('no such file').waitFor();
    await page.locator('#banner').waitFor();
    writeFileSync(FILE, DUSK);
    await checked('2 errors');
  });

  it('cannot save without the secret, and offers the changes as a download once the server is gone', async () => {
    const { page, stop, button, field } = await studio();
    await field('shell').fill('#ffccaa');
    await page.route('**/save', async (route) =>
      route.fulfill({ response: await route.fetch({ url: new URL('/save', page.url()).href }) }),
    );
    await button('Save').click();
    await page.getByRole('alert').getByText('Open the whole address').waitFor();
    expect(read()).toBe(DUSK);

    await stop();
    const download = nextDownload(page, FILE);
    await button('Download').waitFor();
    await page.keyboard.press('Control+s');
    expect(read(await download)).toBe(DUSK.replace('#f2b8a0', '#ffccaa'));
    expect(await page.innerText('.notice p')).toBe(
      `The studio ran in ${process.cwd()}.\nCopy ${FILE} from your downloads over ${FILE}.`,
    );
  });
});

describe('everyday work', () => {
  it('renames and removes a colour, adds a variant and turns on a port, and undoes each', async () => {
    const { page, tile, button, field, checked, save } = await studio();
    await button('Pick $shell').click();
    await field('Name').fill('sand');
    await page.keyboard.press('Enter');
    await page.getByText('Renamed $shell to $sand.').waitFor();
    await save();
    expect(read()).toBe(DUSK.replaceAll('shell', 'sand'));

    await button('Remove').click();
    await page.getByText('Removed $sand.').waitFor();
    await button('New variant').click();
    expect((await axeResults(page)).violations).toEqual([]);
    await button('Add the variant').click();
    await checked('No errors in 3 themes');
    expect(await tile('Dusk Light').isChecked()).toBe(true);
    await page.getByText('Checks and ports').click();
    await field('Preset').selectOption('essential');
    await button('kitty').click();
    await save();
    expect(read()).toMatch(/"Dusk Light".*"preset": "essential".*"ports": \["kitty"\]/s);
    expect(readdirSync('ports/kitty')).toHaveLength(3);
    expect((await cli(['build', '--check'])).code).toBe(0);

    for (let step = 0; step < 5; step++) await button('Undo').click();
    await checked('No errors in 2 themes');
    await save();
    expect(parse(read())).toEqual(parse(DUSK));
  });

  it('keeps an edit to the dark theme out of the light theme, and says so', async () => {
    const { page, button, tile, field, checked } = await studio();
    await button('New variant').click();
    await button('Add the variant').click();
    await checked('No errors in 3 themes');
    await tile('Dusk,').click();
    await field('keyword').fill('#ffe0a0');
    await page.keyboard.press('Enter');
    await page.getByText('The old colour stays in Dusk Light').waitFor();
    await checked('No errors in 3 themes');
  });

  it('shows the saved palette while B is held, or until the next edit', async () => {
    const { page, button, field, shows } = await studio();
    await field('shell').fill('#ffccaa');
    await page.focus('#editor');
    await page.keyboard.down('b');
    await shows('attempt', '#f2b8a0');
    await page.keyboard.up('b');
    await shows('attempt', '#ffccaa');
    await button('Before').click();
    await shows('attempt', '#f2b8a0');
    await field('plum').fill('#ffaaff');
    await shows('attempt', '#ffccaa');
  });

  it('draws only the rows near the view of a long sample, wherever the keyboard or the scroll bar goes', async () => {
    const code = Array.from({ length: 1000 }, (_, line) => `const name${line} = ${line};`).join('\n');
    const { page, field, shows } = await studio(DUSK, { 'long.ts': code }, ['--samples', 'long.ts']);
    await token(page, 'name0').click();
    expect(await page.locator('#editor .row').count()).toBeLessThan(100);
    await page.locator('#editor').evaluate((editor) => editor.scrollTo(0, editor.scrollHeight));
    await token(page, 'name999').waitFor();
    await field('number').fill('#ffffff');
    await shows('999', '#ffffff');
    await page.focus('#editor');
    await page.keyboard.press('ArrowDown');
    expect(await page.innerText('#editor .chosen')).toBe('name1');
  });
});

describe('a family', () => {
  const accents = Array.from({ length: 11 }, (_, at) => `"Dusk ${at}": { "ui": { "cursor": "#ffff${10 + at}" } }`);
  const TWELVE = DUSK.replace(/"Dusk Deep".*/, accents.join(', '));

  it('has every theme in the strip, live, and counts the errors of the last one too', async () => {
    const { page, tile, button, field, checked } = await studio(TWELVE);
    await checked('No errors in 12 themes');
    await tile('Dusk, no errors').focus();
    await page.keyboard.press('ArrowLeft');
    await field('shell').fill('#704838');
    await tile('Dusk 0').click();
    await page.evaluate(() => {
      const heading = document.querySelector('.checks h2');
      window.headings = [heading.textContent];
      new MutationObserver(() => headings.push(heading.textContent)).observe(heading, {
        subtree: true,
        characterData: true,
      });
    });
    await checked('1 error in 1 of 12 themes');
    expect(await page.evaluate(() => headings.join())).not.toContain('No errors');
    await tile('Dusk 10, 1 error').waitFor();

    await tile('Dusk,').click();
    await button('Pick $night').click();
    await field('Lightness').evaluate((slider) => {
      slider.value = '0';
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    });
    await until(async () =>
      expect(await computed(page.locator('.thumbnail').last(), 'backgroundColor')).toBe(css('#000000')),
    );
    await button('Go to Dusk 10').click();
    expect(await tile('Dusk 10').isChecked()).toBe(true);
  });
});

describe('the controls', () => {
  it.each([
    ['a dark theme', DIM],
    ['a light theme that cannot be read', DUSK.replace('#16181f', '#e8e8e8')],
  ])('fit 1280 by 720, and axe-core finds nothing in them, with %s', async (_, text) => {
    const { page, field, checked } = await studio(text);
    await page.locator('#editor').getByText('A job queue').click();
    await field('plum').fill('none');
    await page.keyboard.press('Enter');
    await checked('error');
    for (const fold of await page.locator('#studio details').all())
      await fold.evaluate((node) => node.setAttribute('open', ''));
    await page.getByLabel('Any key').waitFor();
    // Scrolled-out text would be left unmeasured, so the page is also checked at a height that shows all of it.
    for (const height of [720, 6000]) {
      await page.setViewportSize({ width: 1280, height });
      const size = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      expect(size).toEqual([1280, height]);
      const { violations, passes } = await axeResults(page);
      expect(violations).toEqual([]);
      expect(passes).toEqual(expect.arrayContaining(['color-contrast', 'label', 'button-name']));
    }
  });

  it('keep markup in names as text', async () => {
    const { page, field } = await studio(
      DUSK.replace('"Dusk"', JSON.stringify(MARKUP)).replaceAll('shell', JSON.stringify(MARKUP).slice(1, -1)),
    );
    await token(page, 'attempt').first().click();
    expect(await page.locator('.card h2').innerText()).toContain(MARKUP);
    expect(await field(MARKUP).inputValue()).toBe('#f2b8a0');
    expect(await page.locator('img').count()).toBe(0);
  });
});
