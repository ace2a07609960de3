import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { packagePath } from '../../src/io/package-root.js';
import { htmlReport } from '../../src/web/report/html.js';
import { dataOf, MARKUP } from '../preview/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { axeResults, computed, css, useBrowser } from './browser.js';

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

const publicTheme = (name) => packagePath(`node_modules/tm-themes/themes/${name}.json`);
const findingWith = (page, text) => page.locator('.finding', { hasText: text }).first();
const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);

async function reportOf({ targets = ['pale.json'], files, options, viewport } = {}) {
  workspace({ 'pale.json': THEME, ...files });
  writeFileSync('report.html', await htmlReport(await audit(targets, { languages: ['python', 'go'], ...options })));
  const page = await open('report.html', viewport);
  await page.$$eval('details', (all) => all.map((each) => each.toggleAttribute('open', true)));
  return page;
}

const isInSight = (locator) =>
  locator.first().evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + Math.min(width / 2, 4), y + height / 2));
  });

/** In the page: the colours of the first outlined element, and the colour that is behind its middle. */
function paintsOfChosen() {
  const chosen = document.querySelector('#window .chosen');
  const paints = [chosen, ...chosen.querySelectorAll('*')].flatMap((each) => [
    each.getAttribute('fill'),
    each.getAttribute('stroke'),
  ]);
  const { x, y, width, height } = chosen.getBoundingClientRect();
  const under = document
    .elementsFromPoint(x + width / 2, y + height / 2)
    .filter((each) => !chosen.contains(each) && each.closest('#window'));
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  for (const each of under.reverse()) {
    const style = getComputedStyle(each);
    const gutter =
      each.matches('.lines') && x < each.getBoundingClientRect().x + 60 && style.getPropertyValue('--gutter-fill');
    const fill = each.matches('path') ? each.getAttribute('fill') : gutter || style.backgroundColor;
    context.fillStyle = fill === 'none' ? 'transparent' : fill;
    context.fillRect(0, 0, 1, 1);
  }
  return { paints, behind: [...context.getImageData(0, 0, 1, 1).data].slice(0, 3) };
}

const largestGap = (channels, hex) =>
  Math.max(
    ...css(hex)
      .match(/\d+/g)
      .map((channel, at) => Math.abs(channel - channels[at])),
  );

describe('the report page', () => {
  it.each([1440, 400])('leads from a finding to its code, on its surface, and back, at %i pixels', async (width) => {
    const page = await reportOf({ viewport: { width, height: 800 } });
    expect(await page.innerText('#verdict')).toMatch(/Failed\s+Pale has \d+ errors/);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    const link = page.locator('.finding', { hasText: /#008000.* on the selection,/ }).getByRole('button');
    await link.click();
    const chosen = page.locator('#editor [data-surface="selection"] .chosen');
    expect(await computed(chosen, 'color')).toBe(css('#008000'));
    expect(await computed(chosen.locator('..'), 'backgroundColor')).toBe(css('#c0c0ff'));
    expect(await isInSight(chosen)).toBe(true);

    await page.getByRole('button', { name: 'Back to the report' }).click();
    expect(await hasFocus(link)).toBe(true);
    expect(await isInSight(link)).toBe(true);

    await page.locator('.finding', { hasText: 'of the status bar is' }).getByRole('button').click();
    expect(await page.getAttribute('.chosen', 'data-keys')).toBe('statusBar.foreground');
    // The finding's headline is about a hovered item, which the window does not draw.
    expect(await page.innerText('#why p')).toMatch(/^The contrast of the status bar is/);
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

  it('outlines only the colour that a finding names, on the background that it names', async () => {
    const targets = ['nord', 'solarized-light', 'rose-pine-dawn', 'night-owl'].map(publicTheme);
    const options = { languages: ['typescript'], only: ['contrast/workbench', 'contrast/terminal'] };
    let followed = 0;
    for (const target of targets) {
      const page = await reportOf({ targets: [target], options });
      const { themes, run } = dataOf(await page.content());
      for (const [index, [[, at]]] of run.findings.entries()) {
        const finding = themes[0].report.findings[at];
        const { link, message, closeUp } = finding.otherFault ?? finding;
        const [{ color, background }] = closeUp;
        expect(await page.locator(`#finding-${index}`).count(), message).toBe(link.parts || link.place ? 1 : 0);
        if (!link.parts) continue;
        await page.locator(`#finding-${index}`).dispatchEvent('click');
        const { paints, behind } = await page.evaluate(paintsOfChosen);
        expect(await page.innerText('#why p')).toBe(message);
        expect(paints, message).toContain(color);
        expect(largestGap(behind, background), message).toBeLessThan(3);
        followed++;
      }
    }
    expect(followed).toBeGreaterThan(10);
  });

  it('keeps its buttons and its place through a reload, and goes back and forward', async () => {
    const page = await reportOf();
    const buttons = await page.locator('.show').count();
    const link = findingWith(page, /#008000.* on the selection,/).getByRole('button');
    await link.click();
    const expectVisit = async () => {
      await page.locator('#why').getByText('#008000').waitFor();
      expect(await isInSight(page.locator('#editor [data-surface="selection"] .chosen'))).toBe(true);
      expect(await page.locator('.show').count()).toBe(buttons);
    };
    await page.reload();
    await expectVisit();
    await page.goBack();
    await page.locator('#why').waitFor({ state: 'detached' });
    expect([await hasFocus(link), await isInSight(link), await page.inputValue('#backdrop')]).toEqual([
      true,
      true,
      'scene',
    ]);
    await page.goForward();
    await expectVisit();
  });

  it.each([
    [1440, 900],
    [1280, 560],
    [400, 800],
  ])("shows a terminal's colour beside the finding's text, at %i by %i", async (width, height) => {
    const page = await reportOf({
      targets: [publicTheme('nord')],
      options: { only: ['contrast/terminal'] },
      viewport: { width, height },
    });
    await findingWith(page, 'of red terminal text').getByRole('button').click();
    expect(await page.getAttribute('.chosen', 'data-keys')).toBe('terminal.ansiRed');
    expect([await isInSight(page.locator('.chosen')), await isInSight(page.locator('#why p'))]).toEqual([true, true]);
  });

  it("leads to a bracket of the depth that fails, with the brackets' colours on", async () => {
    const colors = { ...THEME.colors, 'editorBracketHighlight.foreground2': '#eeddcc' };
    const page = await reportOf({ files: { 'pale.json': { colors } } });
    await page.getByLabel('Bracket pair colours').uncheck();
    await findingWith(page, 'a bracket at depth 2').getByRole('button').click();
    expect(await computed(page.locator('#editor .chosen'), 'color')).toBe(css('#eeddcc'));
  });

  it('says so if the window is too narrow for a part', async () => {
    const files = { 'pale.json': { colors: { 'sideBar.background': '#eeeeee', 'list.errorForeground': '#ddbbbb' } } };
    const page = await reportOf({ files, viewport: { width: 400, height: 800 } });
    await findingWith(page, 'list.errorForeground on').getByRole('button').click();
    expect(await page.innerText('#why')).toContain('too narrow');
  });

  it('switches the window to a kind of colour blindness, and to two highlights', async () => {
    const page = await reportOf({ targets: [publicTheme('dracula')], options: { only: ['distinct'] } });
    const fillOf = (surface) => computed(page.locator(`#editor [data-surface="${surface}"]`), 'backgroundColor');
    await findingWith(page, 'removed text in a diff look alike under deuteranopia').getByRole('button').click();
    expect(await computed(page.locator('#window'), 'filter')).toContain('#deuteranopia');
    expect([await fillOf('removed'), await fillOf('inserted')]).toEqual([css('#893238'), css('#415d44')]);

    await findingWith(page, "the selection's matches can't be told apart").getByRole('button').click();
    expect(await computed(page.locator('#window'), 'filter')).toBe('none');
    expect([await fillOf('selectionMatch'), await fillOf('selection')]).toEqual([css('#424450'), css('#44475a')]);

    await findingWith(page, 'string (#f1fa8c) and function (#50fa7b)').getByRole('button').click();
    expect(await page.inputValue('#vision')).toBe('protanopia');
    const outlined = await page.$$eval('#editor .chosen', (all) => all.map((each) => getComputedStyle(each).color));
    expect(new Set(outlined)).toEqual(new Set([css('#f1fa8c'), css('#50fa7b')]));
    await page.getByRole('button', { name: 'Back to the report' }).click();
    expect(await page.inputValue('#vision')).toBe('');
  });

  it("lists the findings in the text report's order", async () => {
    const nord = publicTheme('nord');
    const page = await reportOf({ targets: [nord] });
    const { stdout } = await cli(['check', nord, '--language', 'python,go', '--all']);
    const inText = Array.from(
      stdout.matchAll(/^(?:error|warning|info) (\S+) .*nord\.json(:\d+:\d+)/gm),
      ([, rule, place]) => rule + place,
    );
    const onPage = await page.$$eval('.finding', (all) =>
      all.map((each) => each.dataset.rule + /:\d+:\d+$/.exec(each.querySelector('.location').textContent)),
    );
    expect(inText.length).toBeGreaterThan(30);
    expect(onPage).toEqual(inText);
  });

  it('lists a shared finding once, and shows the colours of each theme that has it', async () => {
    const sibling = {
      ...THEME,
      name: MARKUP,
      tokenColors: [{ scope: 'comment', settings: { foreground: '#cccccc' } }],
    };
    const page = await reportOf({ targets: ['pale.json', 'sibling.json'], files: { 'sibling.json': sibling } });
    const shared = page.locator('.finding', { hasText: /\(comment.* on the editor,/ });
    expect(await shared.count()).toBe(1);
    expect(await shared.locator('.owners button').allInnerTexts()).toEqual([`${MARKUP} 1.61:1`, 'Pale 1.92:1']);
    expect(await shared.innerText()).toMatch(/sibling\.json.*#cccccc/s);
    expect(await page.innerText('#verdict')).toContain('Counting once what they share');
    await shared.getByRole('button', { name: 'Pale' }).click();
    expect(await shared.innerText()).toMatch(/pale\.json.*#bbbbbb/s);
    await shared.getByRole('button', { name: 'Show the code' }).click();
    expect(await computed(page.locator('#editor .chosen'), 'color')).toBe(css('#bbbbbb'));
    expect(await page.locator('img').count()).toBe(0);

    expect(await page.innerText('#findings')).toContain('#008000');
    await page.getByLabel('Findings of theme').selectOption(MARKUP);
    expect(await page.innerText('#findings')).not.toMatch(/#008000|#bbbbbb/);
  });

  it("keeps a grid's headings in view while it scrolls", async () => {
    const page = await reportOf({
      targets: [publicTheme('nord')],
      options: { languages: [] },
      viewport: { width: 900, height: 500 },
    });
    for (const name of ['coverage', 'contrast']) {
      await page.locator(`#${name} .grid`).evaluate((grid) => {
        grid.scrollIntoView();
        grid.scrollTo(grid.scrollWidth, grid.scrollHeight);
      });
      for (const scope of ['col', 'row'])
        expect(await isInSight(page.locator(`#${name} th[scope="${scope}"]`).last()), `${name}, ${scope}`).toBe(true);
    }
    expect(await page.locator('#contrast thead th').allInnerTexts()).toContain('Strong word highlight');
  });

  it.each(['pale.json', publicTheme('nord')])(
    'gives axe-core nothing to find, in its grids too, for %s',
    async (target) => {
      const options = { languages: ['json'], only: ['contrast/code', 'coverage', 'distinct'] };
      const page = await reportOf({
        targets: [target, target, 'missing.json'],
        options,
        viewport: { width: 1440, height: 2000 },
      });
      await page.locator('.show').first().click();
      const { violations, passes } = await axeResults(page);
      expect(violations).toEqual([]);
      expect(passes).toContain('color-contrast');
    },
  );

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
