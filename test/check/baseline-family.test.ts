import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { formatBaseline, parseBaseline } from '../../src/check/baseline/file.js';
import { check } from '../../src/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { DARK, read, readJson, rule } from '../fix/support.js';
import { workspace } from '../support/workspace.js';

const BASELINE = 'known.json';
const publicPath = (name) => packagePath('node_modules', 'tm-themes', 'themes', `${name}.json`);
const write = (file, value) => writeFileSync(file, JSON.stringify(value, null, 2));
const run = (files, options) => check(files, { baseline: BASELINE, languages: ['python'], ...options });
const passing = async (files) =>
  Object.fromEntries((await run(files)).themes.map(({ name, passed }) => [name, passed]));

test('the baseline of five themes is short, and reads back as exactly their faults', async () => {
  const files = ['', '-darker', '-lighter', '-ocean', '-palenight'].map((end) => publicPath(`material-theme${end}`));
  const records = (await audit(files)).themes.map(({ target, faults }) => ({
    name: target.theme.name,
    findings: faults.filter(({ severity }) => severity !== 'info'),
    format1: [],
  }));
  const text = formatBaseline(records, BASELINE);
  expect(text.split('\n').length).toBeLessThan(records.flatMap(({ findings }) => findings).length / 3);
  expect(text.length).toBeLessThan(45_000);

  const stored = parseBaseline(text, BASELINE);
  const idOf = ({ rule, severity, subject }) => `${rule} ${severity} ${subject}`;
  for (const { name, findings } of records) {
    const entries = stored.find((each) => each.name === name).findings;
    expect(entries.map(idOf).sort()).toEqual(findings.map(idOf).sort());
    const ratios = new Map(entries.map((entry) => [idOf(entry), entry.ratio ?? 0]));
    expect(findings.filter((fault) => Math.abs(ratios.get(idOf(fault)) - (fault.ratio ?? 0)) >= 0.05)).toEqual([]);
  }
  expect(formatBaseline(stored, BASELINE)).toBe(text);
});

describe('a line that siblings share', () => {
  const theme = (name, colors) => ({
    name,
    colors: { ...DARK, 'editor.selectionBackground': '#303850', 'badge.background': '#000000', ...colors },
    tokenColors: [rule('comment', '#606060')],
  });
  const FILES = {
    'a.json': theme('A', { 'badge.foreground': '#444444' }),
    'b.json': theme('B', { 'badge.foreground': '#222222' }),
  };

  test.each([
    ['nothing', {}, true],
    ["a key, as far as the sibling's", { 'badge.foreground': '#222222' }, false],
    ['a highlight', { 'editor.selectionBackground': '#404860' }, false],
    ['a highlight that had no fault', { 'editor.lineHighlightBackground': '#303030' }, false],
  ])('is written once, and is judged for each: %s gets worse', async (_, colors, passed) => {
    workspace(FILES);
    await run(Object.keys(FILES), { updateBaseline: true });
    expect(read(BASELINE).match(/#606060|"badge\.foreground"/g)).toEqual(['#606060', '"badge.foreground"']);
    write('a.json', theme('A', { 'badge.foreground': '#444444', ...colors }));
    expect(await passing(Object.keys(FILES))).toEqual({ A: passed, B: true });
  });

  test.each([
    ['[2.16, 1.32]', '[2.16]', /known\.json:\d+:\d+ .* one for each of the 2 "themes"/],
    ['["A", "B"]', '["A", "Z"]', /"Z" is not one of the "themes"/],
    ['"#606060"', '"grey"', /needs a hex "color"/],
    ['workbench error', 'workbench', /a rule and a severity/],
  ])('is refused if %s becomes %s', async (from, to, message) => {
    workspace(FILES);
    await run(Object.keys(FILES), { updateBaseline: true });
    writeFileSync(BASELINE, read(BASELINE).replace(from, to));
    await expect(run(['a.json'])).rejects.toThrow(message);
  });
});

describe('a new variant', () => {
  const PALETTE = 'p.palette.jsonc';
  const DAY = { name: 'Day', ui: { background: '#ffffff', foreground: '#202020' }, tokens: { comment: '#eeeeee' } };
  const palette = (...variants) => ({
    format: 1,
    name: 'Main',
    ui: { background: '#16181f', foreground: '#e0e0e0' },
    tokens: { comment: '#505560' },
    variants: Object.fromEntries([DAY, ...variants].map(({ name, ...rest }) => [name, rest])),
  });

  test.each([
    ['inherits what was accepted', { italic: false }, true],
    ['of a variant inherits too', { ...DAY, italic: false }, true],
    ['fails on a fault of its own', { tokens: { string: '#304030' } }, false],
    [
      'fails if it is worse than its source, though a sibling is worse still',
      { tokens: { comment: '#40444d' } },
      false,
    ],
  ])('%s', async (_, variant, passed) => {
    workspace({ [PALETTE]: palette() });
    await run([PALETTE], { updateBaseline: true });
    write(PALETTE, palette({ ...variant, name: 'New' }));
    expect(await passing([PALETTE])).toEqual({ Main: true, Day: true, New: passed });
  });

  test('inherits in a file of its own, and an unrelated theme does not', async () => {
    workspace({ 'nord.json': readJson(publicPath('nord')) });
    await run(['nord.json'], { updateBaseline: true });
    write('twin.json', { name: 'Twin', type: 'dark', include: './nord.json' });
    write('other.json', { name: 'Other', colors: DARK, tokenColors: [rule('comment', '#707070')] });
    expect(await passing(['twin.json', 'other.json'])).toEqual({ Twin: true, Other: false });
  });
});
