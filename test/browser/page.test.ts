import { describe, expect, it } from 'vitest';
import { fromHex, toHex } from '../../src/core/color/color.js';
import { DEFICIENCIES, simulate } from '../../src/core/color/vision.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { fontStyleOf } from '../../src/core/vscode/theme.js';
import { backgroundOf, SURFACES } from '../../src/core/vscode/workbench/surfaces.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadTargets } from '../../src/io/targets.js';
import { openSamples } from '../../src/samples/load.js';
import { dataOf, MARKUP, PALETTE } from '../preview/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { boxWith, computed, css, token, useBrowser } from './browser.js';

const open = useBrowser();
const FILES = {
  'dusk.palette.jsonc': {
    ...PALETTE,
    variants: { 'Dusk Contrast': { type: 'hcDark', ui: { background: '#000000' } } },
  },
};
const TARGETS = ['dusk.palette.jsonc', packagePath('node_modules/tm-themes/themes/github-light.json')];

async function previewOf(args, viewport, files = FILES) {
  workspace(files);
  expect(await cli(['preview', ...args])).toMatchObject({ code: 0 });
  return open('themewright-preview.html', viewport);
}

/** Each character of the editor that is not white space, with its computed colour and font. */
const drawn = (page) =>
  page.$$eval('#editor [data-piece]', (spans) =>
    spans.flatMap((span) => {
      const { color, fontStyle, fontWeight, textDecorationLine: lines } = getComputedStyle(span);
      const flags = [
        fontStyle === 'italic' && 'italic',
        fontWeight > 500 && 'bold',
        lines.includes('underline') && 'underline',
        lines.includes('line-through') && 'strikethrough',
      ];
      return [...span.textContent.replace(/\s/g, '')].map(
        (character) => `${character} ${color} ${flags.filter(Boolean).join(' ')}`,
      );
    }),
  );

function resolved(painter, { lines, language }, layer) {
  return lines.flatMap(({ text, tokens }) =>
    tokens.flatMap((each) => {
      const { color, font } = painter.paint(each, language)[layer];
      return [...text.slice(each.start, each.end).replace(/\s/g, '')].map(
        (character) => `${character} ${css(color)} ${fontStyleOf(font)}`,
      );
    }),
  );
}

/** The colour on screen at the middle of an element. */
async function pixelOf(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const png = await page.screenshot({ clip: { x: x + width / 2, y: y + height / 2, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return [...context.getImageData(0, 0, 1, 1).data];
    },
    [...png],
  );
}

describe('the preview page', () => {
  it('draws every character as the resolver does, in each variant, language and layer', async () => {
    const languages = ['typescript', 'rust', 'markdown'];
    const page = await previewOf([...TARGETS, '--language', languages.join()]);
    await page.getByLabel('Highlights').selectOption('None');
    await page.getByLabel('Bracket pair colours').uncheck();
    for (const { theme } of (await loadTargets(TARGETS)).targets) {
      await page.getByLabel('Variant').selectOption(theme.name);
      for await (const sample of (await openSamples({ languages })).samples()) {
        await page.getByLabel('Language').selectOption(sample.file);
        for (const layer of ['before', 'after']) {
          await page.getByLabel('Semantic tokens').setChecked(layer === 'after');
          expect(await drawn(page), `${theme.name}, ${sample.language}, ${layer}`).toEqual(
            resolved(new Painter(theme), sample, layer),
          );
        }
      }
    }
  });

  it('draws the window, brackets and every surface in the resolved colours', async () => {
    const page = await previewOf([...TARGETS, '--language', 'typescript']);
    for (const { theme } of (await loadTargets(TARGETS)).targets) {
      const { workbench } = new Painter(theme);
      const opaque = (key) => css(toHex(workbench.get(key)));
      await page.getByLabel('Variant').selectOption(theme.name);
      await page.getByLabel('Highlights').selectOption('scene');
      for (const key of [
        'sideBar.background',
        'statusBar.background',
        'editorSuggestWidget.background',
        'terminal.ansiRed',
      ]) {
        expect(await computed(boxWith(page, key), 'fill'), key).toBe(opaque(key));
      }
      expect(await computed(token(page, '{'), 'color')).toBe(opaque('editorBracketHighlight.foreground1'));
      for (const name of ['selection', 'find', 'otherFinds', 'currentLine', 'inserted', 'removed']) {
        expect(await page.locator(`[data-surface="${name}"]`).count(), name).toBeGreaterThan(0);
      }
      for (const { name, beneath = [], layers } of SURFACES.filter((surface) => surface.layers.length > 0)) {
        await page.getByLabel('Highlights').selectOption(name);
        const fill = await computed(page.locator(`#editor [data-surface="${name}"]`), 'backgroundColor');
        expect(fill, `${theme.name}, ${name}`).toBe(css(toHex(backgroundOf(workbench, [...beneath, ...layers]))));
      }
    }
  });

  it('simulates colour blindness as the checks do', async () => {
    const theme = { colors: { 'sideBar.background': '#d03020' } };
    const page = await previewOf(['red.json', '--language', 'json'], undefined, { 'red.json': theme });
    const sideBar = boxWith(page, 'sideBar.background');
    expect(await pixelOf(page, sideBar)).toEqual([0xd0, 0x30, 0x20, 255]);
    for (const deficiency of DEFICIENCIES) {
      await page.getByLabel('Colour vision').selectOption(deficiency);
      const { r, g, b } = simulate(fromHex('#d03020'), deficiency);
      const seen = await pixelOf(page, sideBar);
      for (const [at, channel] of [r, g, b].entries())
        expect(Math.abs(seen[at] - 255 * channel), deficiency).toBeLessThan(4);
    }
  });

  it('explains a token under the pointer, and a part of the window', async () => {
    const page = await previewOf(['--language', 'typescript']);
    await token(page, 'jitter').last().hover();
    expect(await page.innerText('#facts')).toMatch(
      /variable\.other\.readwrite\.ts.*parameter.*dusk\.palette\.jsonc:\d+.*#f2b8a0/s,
    );
    await page.getByLabel('Semantic tokens').uncheck();
    await token(page, 'jitter').last().hover();
    expect(await page.innerText('#facts')).not.toContain('#f2b8a0');
    await page.getByText('UTF-8').hover();
    expect(await page.innerText('#facts')).toContain('statusBar.foreground');
  });

  it('says what explain says about the side bar, and can explain every key that it draws', async () => {
    const page = await previewOf(['--language', 'typescript,python,css']);
    await page.locator('[data-keys~="sideBar.background"]').click({ position: { x: 100, y: 450 } });
    const { stdout } = await cli(['explain', 'dusk.palette.jsonc', 'sideBar.background', '--theme', 'Dusk']);
    const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
    expect(stdout).toMatch(/Derivation.*Line/s);
    expect(squeezed(await page.locator('#facts dl').first().innerText())).toBe(
      squeezed(stdout.slice(stdout.indexOf('Key'))),
    );

    const explained = Object.keys(dataOf(await page.content()).themes[0].keyExplanations);
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      const keys = await page.$$eval('[data-keys]', (all) => all.flatMap((each) => each.dataset.keys.split(' ')));
      expect(explained).toEqual(expect.arrayContaining(keys));
    }
  });

  it('draws find matches in the colours that VS Code swaps, and explains the colour on screen', async () => {
    const colors = { 'editor.findMatchForeground': '#ff0000', 'editor.findMatchHighlightForeground': '#00ff00' };
    const page = await previewOf(['find.json', '--language', 'typescript'], undefined, { 'find.json': { colors } });
    for (const [surface, key] of [
      ['find', 'editor.findMatchHighlightForeground'],
      ['otherFinds', 'editor.findMatchForeground'],
    ]) {
      const match = page.locator(`#editor [data-surface="${surface}"] [data-piece]`).first();
      await match.click();
      expect(await computed(match, 'color')).toBe(css(colors[key]));
      expect(await computed(page.locator('#facts .specimen span'), 'color')).toBe(css(colors[key]));
      expect(await page.innerText('#facts')).toMatch(new RegExp(`On screen\\s+${colors[key]} on .*from ${key},`));
    }
    await page.getByLabel('Highlights').selectOption('None');
    expect(await page.innerText('#facts')).not.toContain('On screen');
    await page.getByLabel('Highlights').selectOption('find');
    await page.locator('#editor').press('ArrowRight');
    expect(await page.innerText('#facts')).toMatch(/On screen\s+#00ff00/);
  });

  it('works by keyboard alone, and keeps its choices through a reload', async () => {
    const page = await previewOf(['--language', 'typescript']);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'ArrowDown', 'Tab', 'Tab', 'Tab', 'Tab', 'Space', 'Tab', 'Tab', 'Tab');
    expect(await page.title()).toContain('Dusk Contrast');
    expect(await page.evaluate(() => document.activeElement.id)).toBe('editor');
    await press('ArrowDown', 'ArrowDown', 'ArrowRight');
    expect(await page.innerText('#editor .chosen')).toBe('enum');
    expect(await page.innerText('#facts')).toContain('storage.type.enum.ts');
    await press('PageDown', 'PageDown', 'PageDown', 'End');
    expect(await page.$eval('#editor', (editor) => editor.scrollTop)).toBeGreaterThan(0);
    await press('Escape');
    expect(await page.locator('.chosen').count()).toBe(0);

    await page.reload();
    expect(await page.inputValue('#theme')).toBe('Dusk Contrast');
    expect(await page.isChecked('#semantic')).toBe(false);
  });

  it('switches samples with its tabs, by pointer and by keyboard', async () => {
    const page = await previewOf(['--language', 'typescript,python,rust']);
    await page.getByRole('tab', { name: 'weather.py' }).click();
    expect(await page.inputValue('#sample')).toContain('weather.py');
    await page.keyboard.press('ArrowRight');
    expect(await page.locator('[role="tab"][aria-selected="true"]:focus').getAttribute('aria-label')).toBe('lexer.rs');
    expect(await page.innerText('#editor')).toContain('impl');
  });

  it('fits a window of 400 pixels', async () => {
    const page = await previewOf(['--language', 'typescript'], { width: 400, height: 800 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(400);
    for (const control of await page.locator('select, input, #editor, #inspector').all()) {
      const { x, width } = await control.boundingBox();
      expect(x + width).toBeLessThanOrEqual(400);
    }
    await token(page, 'enum').click();
    expect(await page.innerText('#facts')).toContain('storage.type.enum.ts');
    expect((await page.locator('#facts h2').boundingBox()).y).toBeLessThan(760);
  });

  it('keeps markup in names and samples as text, in the page and in an SVG', async () => {
    const file = process.platform === 'win32' ? '&lt;.ts' : '<img src=x>.ts';
    const theme = {
      name: MARKUP,
      tokenColors: [{ name: MARKUP, scope: 'comment', settings: { foreground: '#ffaaaa' } }],
    };
    const args = ['theme.json', '--samples', file];
    const page = await previewOf(args, undefined, { 'theme.json': theme, [file]: `// ${MARKUP}\n` });
    await page.locator('#editor [data-piece]').first().click();
    expect(await page.innerText('#facts')).toContain('<img src=x');
    expect(await page.title()).toBe(`${MARKUP} · Themewright`);

    await cli(['preview', ...args, '-o', 'out.svg']);
    for (const shown of [page, await open('out.svg')]) {
      const text = await shown.evaluate(
        () => (document.querySelector('#window') ?? document.documentElement).textContent,
      );
      expect(text).toContain(MARKUP);
      expect(text).toContain(file);
      expect(await shown.locator('img, parsererror').count()).toBe(0);
    }
  });
});
