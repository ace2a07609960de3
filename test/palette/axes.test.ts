import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import { paletteSchema } from '../../src/core/palette/json-schema.js';
import { loadPalette } from '../../src/io/palettes.js';
import { errorsIn, fixed, readJson } from '../fix/support.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const load = (changes) => loadPalette('p.palette.jsonc', () => JSON.stringify({ ...DUSK, ...changes })).themes;
const summary = ({ name, type, ui }) => `${name}: ${type} ${toHex(ui.accent)}`;

const DAY = { colors: { ink: '#ffffff', paper: '#202020', plum: '#7020b0', moss: '#106020' } };
const axes = {
  flavour: { '': {}, Day: DAY },
  accent: { Plum: {}, Moss: { ui: { accent: '$moss' } } },
};

test('each combination is a theme, whose colours follow all of its entries', () => {
  expect(load({ type: 'dark', axes }).map(summary)).toEqual([
    'Dusk Plum: dark #d0a8f8',
    'Dusk Moss: dark #a5d6a0',
    'Dusk Day Plum: light #7020b0',
    'Dusk Day Moss: light #106020',
  ]);
  expect(new Ajv({ strict: false, validateFormats: false }).validate(paletteSchema(), { ...DUSK, axes })).toBe(true);
});

test('a later axis wins', () => {
  const accent = (color) => ({ ui: { accent: color } });
  expect(load({ axes: { a: { A: accent('#111111') }, b: { B: accent('#222222') } } }).map(summary)).toEqual([
    'Dusk A B: dark #222222',
  ]);
});

test('keys that look like numbers keep their order', () => {
  const text = JSON.stringify(DUSK).replace(
    /}$/,
    ', "axes": { "a": { "Deep": {}, "100": {}, "50": {} }, "2": { "P": {} } } }',
  );
  const names = loadPalette('p.palette.jsonc', () => text).themes.map(({ name }) => name);
  expect(names).toEqual(['Dusk Deep P', 'Dusk 100 P', 'Dusk 50 P']);
});

test('a variant changes the combination of its name, or else adds a theme', () => {
  const variants = { Extra: {}, 'Dusk Day Plum': { ui: { accent: '#0000aa' } } };
  expect(load({ axes, variants }).map(summary).slice(2)).toEqual([
    'Dusk Day Plum: light #0000aa',
    'Dusk Day Moss: light #106020',
    'Extra: dark #d0a8f8',
  ]);
});

test('extends does not inherit axes', () => {
  workspace({ 'base.jsonc': { ...DUSK, axes }, 'p.palette.jsonc': { name: 'Own', extends: 'base.jsonc' } });
  expect(loadPalette('p.palette.jsonc').themes.map(({ name }) => name)).toEqual(['Own']);
});

test.each([
  [{ flavour: {} }, /this axis is empty/],
  [{ Day: DAY }, /a partial palette, not an axis/],
  [[{ Day: DAY }], /should be an object/],
  [{ flavour: { Day: { ui: { accent: '$plumb' } } }, accent: axes.accent }, /^[^\n]*unknown colour "\$plumb"[^\n]*$/],
  [Object.fromEntries(Array.from({ length: 40 }, (_, index) => [index, axes.accent])), /more than 500 themes/],
])('bad axes get a clear error', (bad, message) => {
  expect(() => load({ axes: bad })).toThrow(message);
});

test('two combinations with one name are refused', async () => {
  workspace({ 'p.palette.jsonc': { ...DUSK, axes: { a: { '': {}, X: {} }, b: { '': {}, X: {} } } } });
  expect(await cli(['build'])).toMatchObject({ code: 2, stderr: expect.stringContaining('would both be written') });
});

test('fix edits an entry that suits all its themes, and otherwise gives a combination a variant', async () => {
  const tokens = { comment: '$dim', keyword: '$plum' };
  const flavour = { Night: { colors: { dim: '#404450' } }, Day: { colors: { ...DAY.colors, dim: '#555555' } } };
  const accent = { Plum: {}, Navy: { tokens: { string: '#102080' } } };
  workspace({ 'p.palette.jsonc': { ...DUSK, tokens, axes: { flavour, accent } } });
  await fixed('p.palette.jsonc');
  const after = readJson('p.palette.jsonc');
  expect(await errorsIn('p.palette.jsonc')).toEqual([]);
  expect(after.axes.flavour.Night.colors.dim).not.toBe('#404450');
  expect(after.axes.flavour.Day).toEqual(flavour.Day);
  expect(after.axes.accent).toEqual(accent);
  expect(Object.keys(after.variants)).toEqual(['Dusk Night Navy']);
});
