import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyBaseline } from '../../src/check/baseline/apply.js';
import { BLACK } from '../../src/core/color/color.js';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { workspace } from '../support/workspace.js';

const themeWith = (tokens, colors) => ({
  name: 'Raw',
  colors: { 'editor.background': '#16181f', 'editor.foreground': '#e0e0e0', ...colors },
  tokenColors: Object.entries(tokens).map(([scope, foreground]) => ({ scope, settings: { foreground } })),
});

async function run(theme, options) {
  writeFileSync('t.json', JSON.stringify(theme, null, 2));
  const { passed, themes } = await check(['t.json'], { baseline: 'known.json', languages: ['python'], ...options });
  return { passed, open: themes[0].findings.filter(({ severity }) => severity !== 'info') };
}

describe('a baseline', () => {
  test.each([
    [{ comment: '#545964' }, true],
    [{ comment: '#70798a' }, true],
    [{ comment: '#a04040' }, true],
    [{ comment: '#484d57' }, false],
    [{ comment: '#505560', string: '#545964' }, false],
    [{ comment: '#e0e0e0', string: '#545964' }, false],
  ])('of the comment colour #505560, with %j: passes is %s', async (tokens, passed) => {
    workspace();
    await run(themeWith({ comment: '#505560' }), { updateBaseline: true });
    expect((await run(themeWith(tokens))).passed).toBe(passed);
  });

  test('reports only the new repeat of a known lint', async () => {
    workspace();
    await run(themeWith({}, { 'tab.nonsense': '#000' }), { updateBaseline: true });
    const { open } = await run(themeWith({}, { 'tab.nonsense': '#000', 'list.nonsense': '#000' }));
    expect(open).toMatchObject([{ keys: ['list.nonsense'] }]);
  });

  test('does not accept a fault whose severity has risen, even at the same ratio', () => {
    const fault = { rule: 'contrast/code', subject: '#777777 on word', severity: 'error', ratio: 2.99 };
    const against = (severity) =>
      applyBaseline([fault], { findings: [{ ...fault, severity, ratio: 3.01 }], format1: [] }, BLACK);
    expect([...against('warning'), ...against('error')].map(({ severity }) => severity)).toEqual(['error', 'info']);
  });

  test('renewed for one rule keeps its entries for the others', async () => {
    workspace();
    const theme = themeWith({ comment: '#505560' }, { 'sideBar.foreground': '#404040' });
    await run(theme, { updateBaseline: true });
    await run(theme, { updateBaseline: true, only: ['contrast/code'] });
    expect(await run(theme)).toEqual({ passed: true, open: [] });
  });
});

describe('a baseline of format 1', () => {
  // As the first release wrote it for the comment colour #505560.
  const FORMAT_1 = readFileSync(packagePath('test', 'fixtures', 'dim-comment.baseline-1.json'));
  const DIM = { comment: '#505560' };

  test.each([
    [DIM, {}, true],
    [{ comment: '#545964' }, {}, true],
    [{ comment: '#484d57' }, {}, false],
    [{ ...DIM, string: '#404080' }, {}, false],
    [DIM, { 'editor.selectionBackground': '#c0c0c0' }, false],
    [DIM, { 'badge.background': '#eeeeee' }, false],
  ])('with %j and %j: passes is %s', async (tokens, colors, passed) => {
    workspace({ 'known.json': FORMAT_1 });
    expect((await run(themeWith(tokens, colors))).passed).toBe(passed);
  });

  test("accepts a list's match colour, which it listed on the side bar", async () => {
    const known = JSON.parse(String(FORMAT_1));
    const theme = themeWith(DIM, { 'list.highlightForeground': '#505050' });
    workspace({ 'known.json': FORMAT_1 });
    expect((await run(theme)).passed).toBe(false);
    const subject = 'list.highlightForeground on sideBar.background';
    known.themes[0].findings.push({ rule: 'contrast/workbench', subject, severity: 'error', ratio: 1.9 });
    workspace({ 'known.json': JSON.stringify(known) });
    expect((await run(theme)).passed).toBe(true);
  });

  test('accepts a minimum coverage that was reached when every rule counted, and no other', async () => {
    workspace({ 'known.json': FORMAT_1 });
    const options = { only: ['coverage'], min: 80 };
    const restated = themeWith({
      ...DIM,
      'keyword, storage, string, constant, entity, support, variable, punctuation, meta': '#e0e0e0',
    });
    expect(await run(restated, options)).toEqual({
      passed: true,
      open: expect.arrayContaining([expect.objectContaining({ rule: 'coverage/minimum', newerThanBaseline: true })]),
    });
    expect((await run(themeWith(DIM), options)).passed).toBe(false);
  });

  test('makes warnings of the errors that it could not know, until they are renewed', async () => {
    workspace({ 'known.json': FORMAT_1 });
    const theme = themeWith(DIM, { 'editor.stackFrameHighlightBackground': '#e0e0e0f0' });
    const newer = {
      severity: 'warning',
      newerThanBaseline: true,
      keys: expect.arrayContaining(['editor.stackFrameHighlightBackground']),
    };
    const expected = { passed: true, open: expect.arrayContaining([expect.objectContaining(newer)]) };
    expect(await run(theme)).toEqual(expected);
    await run(theme, { updateBaseline: true, only: ['lint'] });
    expect(await run(theme)).toEqual(expected);
    await run(themeWith(DIM), { updateBaseline: true });
    expect((await run(theme)).passed).toBe(false);
  });
});
