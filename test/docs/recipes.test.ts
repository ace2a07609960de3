import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fromHex } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { build, check, explain } from '../../src/index.js';
import { workspace } from '../support/workspace.js';
import { blocksOf } from './pages.js';

const PALETTE = 'recipe.palette.jsonc';
const SAMPLES = {
  'a.tsx': "import { Card } from 'c';\nconst a = <div><Card /></div>;\n",
  'a.css': 'a { top: 12px }\n',
  'a.py': '# TODO: trim\n',
  'a.md': '# One\n## Two\n### Three\n#### Four\n',
  'a.json': '{\n"a": {\n"b": {\n"c": 1 }}}\n',
};
const colorsAt = (...places) =>
  Promise.all(places.map(async (place) => (await explain(PALETTE, place)).textmate.color));
const ratio = (colors, text, background) => contrast(fromHex(colors[text]), fromHex(colors[background]));

/** What each recipe promises, by its heading. */
const PROMISES = {
  'A flat look'(colors) {
    for (const key of ['sideBar.background', 'statusBar.background', 'tab.inactiveBackground', 'panel.background']) {
      expect(colors[key]).toBe(colors['editor.background']);
    }
    expect(colors['sideBar.border']).toBe('#00000000');
  },
  'A coloured status bar'(colors) {
    expect(colors['statusBar.background']).toBe(colors['button.background']);
    expect(ratio(colors, 'statusBar.foreground', 'statusBar.background')).toBeGreaterThanOrEqual(4.5);
  },
  'A dark side bar'(colors) {
    expect(ratio(colors, 'sideBar.background', 'editor.background')).toBeGreaterThan(10);
    expect(ratio(colors, 'sideBar.foreground', 'sideBar.background')).toBeGreaterThan(7);
  },
  'Blue and orange diffs'(colors, findings) {
    expect(colors['diffEditor.insertedLineBackground']).toMatch(/^#3d8bfd..$/);
    expect(findings.filter(({ rule, subject }) => rule === 'distinct/color-vision' && /diff/i.test(subject))).toEqual(
      [],
    );
  },
  async 'Quiet comments'(colors, findings) {
    const [comment] = await colorsAt('a.py:1:10');
    expect(ratio({ ...colors, comment }, 'comment', 'editor.background')).toBeLessThan(4);
    expect(findings.filter(({ rule, severity }) => rule === 'contrast/code' && severity !== 'info')).toEqual([]);
  },
  async 'Imports, units, tags and TODO'() {
    const [haze, ...others] = await colorsAt(
      'a.py:1:10',
      'a.tsx:1:1',
      'a.css:1:12',
      'a.tsx:2:11',
      'a.tsx:2:17',
      'a.py:1:3',
    );
    expect(others).toEqual(['#90e0e8', '#f4b4b4', haze, '#ecd690', '#f8b078']);
  },
  async 'Headings by level'(colors) {
    const levels = await colorsAt('a.md:1:3', 'a.md:2:4', 'a.md:3:5', 'a.md:4:6');
    expect(levels).toEqual(['#f4b4b4', '#f8b078', '#ecd690', colors['button.background']]);
  },
  async 'JSON keys by depth'(colors) {
    const levels = await colorsAt('a.json:2:2', 'a.json:3:2', 'a.json:4:2');
    expect(levels).toEqual([colors['button.background'], '#88c0fa', '#90e0e8']);
  },
};

describe('a recipe builds, passes check, and does what it says', () => {
  test.each(blocksOf('docs/recipes.md'))('$heading', async ({ heading, text }) => {
    workspace({
      ...SAMPLES,
      'dusk.jsonc': blocksOf('docs/palette.md')[0].text,
      [PALETTE]: { ...parseJsonc(text, 'block').value, extends: 'dusk.jsonc' },
    });
    const { themes, warnings } = await build([PALETTE]);
    const [{ findings }] = (await check([PALETTE])).themes;
    expect(warnings).toBeUndefined();
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    await PROMISES[heading](JSON.parse(readFileSync(themes[0].file, 'utf8')).colors, findings);
  });
});
