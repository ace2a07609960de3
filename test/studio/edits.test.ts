import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toHex } from '../../src/core/color/color.js';
import {
  carefulEdits,
  colorEdits,
  destinationsOf,
  fontEdits,
  newColorEdits,
  pickedValue,
} from '../../src/web/studio/model/edits.js';
import { entryAt, entryOf, writtenKeys } from '../../src/web/studio/model/entries.js';
import {
  channelsOf,
  evaluate,
  keepingRecipe,
  describe as recipeOf,
  withPicked,
  withTyped,
} from '../../src/web/studio/model/expression.js';
import { otherShadeNote, sparedBy } from '../../src/web/studio/model/other-shade.js';
import { portEdits, presetEdits } from '../../src/web/studio/model/settings.js';
import { DUSK, FILE, textAfter, themesOf } from './support.js';

const entry = (theme, section, key) => entryOf(theme, { section, key });
const recolored = (theme, section, key, color, destination) =>
  textAfter(theme, colorEdits(theme, entry(theme, section, key), color, destination));
const refonted = (theme, key, flag, isOn) =>
  textAfter(theme, fontEdits(theme, entry(theme, 'tokens', key), flag, isOn));
const BASE = {
  colors: { $rose: '#f0a0b0' },
  ui: { background: '#101014', foreground: '#e0e0e0' },
  tokens: { keyword: '$rose' },
};

describe('a colour', () => {
  test('changes where it is written, and nothing else does', async () => {
    const [dusk] = await themesOf();
    expect(recolored(dusk, 'colors', 'paper', '#ffffff')).toBe(DUSK.replace('#DCDFE6', '#ffffff'));
    expect(recolored(dusk, 'tokens', 'comment', '$plum')).toBe(
      DUSK.replace('"foreground": "$haze"', '"foreground": "$plum"'),
    );
    expect(recolored(dusk, 'ui', 'cursor', '$plum')).toBe(
      DUSK.replace('"#88c0fa" }', '"#88c0fa", "cursor": "$plum" }'),
    );
  });

  test('that is emptied is inherited again', async () => {
    const [dusk, deep] = await themesOf();
    expect(recolored(dusk, 'tokens', 'parameter', undefined)).toBe(DUSK.replace('    "parameter": "$shell",\n', ''));
    expect(recolored(dusk, 'tokens', 'function', undefined)).toBe(DUSK.replace(',\n    "function": "#88c0fa"', ''));
    expect(recolored(dusk, 'tokens', 'string', undefined)).toBe(DUSK.replace('"string": "#a5d6a0", ', ''));
    expect(recolored(dusk, 'tokens', 'comment', undefined)).toBe(DUSK.replace('"foreground": "$haze", ', ''));
    expect(() => recolored(dusk, 'colors', 'plum', undefined)).toThrow('$plum is in use');
    expect(recolored(deep, 'ui', 'accent', undefined)).toContain('"#0b0c10" }, "ui": { "accent": null } }');
  });

  test('goes into the variant on screen, unless another layer is chosen', async () => {
    const [, deep] = await themesOf();
    expect(recolored(deep, 'colors', 'shell', '#ffccaa')).toBe(
      DUSK.replace('"#0b0c10"', '"#0b0c10", "shell": "#ffccaa"'),
    );
    const destinations = destinationsOf(deep, entry(deep, 'colors', 'shell'));
    expect(destinations.map(({ label }) => label)).toEqual(['Dusk Deep only', `all of ${FILE}`]);
    expect(recolored(deep, 'colors', 'shell', '#ffccaa', destinations[1].id)).toBe(DUSK.replace('#f2b8a0', '#ffccaa'));
    expect(destinationsOf(deep, entry(deep, 'colors', 'night'))).toHaveLength(1);
  });

  test.each([
    ['base.jsonc', 1],
    ['node_modules/base/base.jsonc', 0],
  ])('from %s is written to file %i of the chain', async (base, index) => {
    const [theme] = await themesOf({ [FILE]: { name: 'Own', extends: base }, [base]: BASE });
    const edits = colorEdits(theme, entry(theme, 'colors', 'rose'), '#ffb0c0');
    expect(theme.edited(edits).draft.texts.map(({ text }) => text.includes('#ffb0c0'))).toEqual([
      index === 0,
      index === 1,
    ]);
    expect(toHex(entry(theme.edited(edits), 'tokens', 'keyword').color)).toBe('#ffb0c0');
  });

  test("of an axis changes in that axis's entry", async () => {
    const axes = { accent: { Rose: { ui: { accent: '$rose' } }, Sky: { ui: { accent: '#80c0ff' } } } };
    const [, sky] = await themesOf({ [FILE]: { name: 'Own', ...BASE, axes } });
    expect(JSON.parse(recolored(sky, 'ui', 'accent', '#90d0ff')).axes.accent).toEqual({
      ...axes.accent,
      Sky: { ui: { accent: '#90d0ff' } },
    });
  });

  test('of a bracket keeps the other five, by name where they have one', async () => {
    const [dusk] = await themesOf();
    const edited = dusk.edited(colorEdits(dusk, entry(dusk, 'brackets', '1'), '#ffffff'));
    expect(edited.windowColors.brackets).toEqual(dusk.windowColors.brackets.with(1, '#ffffff'));
    expect(edited.draft.texts[0].text).toMatch(/"brackets": \[.*"\$shell"/);
  });

  test('of a bracket that is emptied is derived again, and the other levels stay', async () => {
    const [dusk] = await themesOf();
    const set = (theme, key, color) => theme.edited(colorEdits(theme, entry(theme, 'brackets', key), color));
    const both = set(set(dusk, '1', '#ffffff'), '2', '#eeeeee');
    expect(set(both, '1').windowColors.brackets).toEqual(dusk.windowColors.brackets.with(2, '#eeeeee'));
    expect(set(set(both, '1'), '2').draft.texts[0].text).toBe(DUSK);
  });

  test('gets a new name only if that is a name, and free', async () => {
    const [dusk, deep] = await themesOf();
    for (const name of ['', '#ff0000', 'two words'])
      expect(() => newColorEdits(dusk, name)).toThrow('letters and digits');
    expect(() => newColorEdits(dusk, 'plum')).toThrow('already');
    expect(newColorEdits(deep, 'sky')).toEqual([{ file: FILE, path: ['colors', 'sky'], value: '#88c0fa' }]);
  });

  test('is refused where a variant has removed the whole block', async () => {
    const palette = {
      name: 'Own',
      ...BASE,
      workbench: { focusBorder: '$rose' },
      variants: { Bare: { workbench: null } },
    };
    const [own, bare] = await themesOf({ [FILE]: palette });
    expect([own, bare].map((theme) => writtenKeys(theme, 'workbench'))).toEqual([['focusBorder'], []]);
    expect(() => recolored(bare, 'workbench', 'badge.background', '#ffffff')).toThrow('"workbench": null');
  });
});

describe('an edit to a dark theme', () => {
  const LIGHT = { colors: { rose: '#a02040' }, ui: { background: '#ffffff', foreground: '#202020' } };
  const careful = (theme, section, key, color) => carefulEdits(theme, entry(theme, section, key), color);
  const builds = (theme, edits) =>
    theme.themes.of(theme.draft.edited(edits)).map((each) => JSON.stringify(each.target().compiled.json));

  test.each([
    ['tokens', 'keyword', '#ffe0a0'],
    ['tokens', 'string', '#ffe0a0'],
    ['tokens', 'keyword', { from: '$rose', lightness: '+0.2' }],
    ['ui', 'surface', '#202030'],
    ['ui', 'selection', '#203050'],
    ['ui', 'accent', '#ffe0a0'],
    ['terminal', 'red', '#ffb0b0'],
    ['brackets', '0', '#ffe0a0'],
    ['workbench', 'statusBar.background', '#202030'],
  ])('leaves the light variant as it was, if %s %s as %j would spoil it', async (section, key, color) => {
    const [dark] = await themesOf({ [FILE]: { name: 'Own', ...BASE, variants: { Day: LIGHT } } });
    const edits = careful(dark, section, key, color);
    const [before, after] = [builds(dark, []), builds(dark, edits)];
    expect([after[0] === before[0], after[1] === before[1], sparedBy(edits)]).toEqual([false, true, ['Day']]);
  });

  test('reaches the light variant if it does no harm there', async () => {
    const [dark] = await themesOf({ [FILE]: { name: 'Own', ...BASE, variants: { Day: LIGHT } } });
    for (const color of ['$rose', { from: '$rose', hue: '+20' }])
      expect(careful(dark, 'tokens', 'string', color)).toHaveLength(1);
  });

  test('says which themes it has spared', async () => {
    const [dark] = await themesOf({ [FILE]: { name: 'Own', ...BASE, variants: { Day: LIGHT } } });
    expect(otherShadeNote(dark, careful(dark, 'tokens', 'keyword', '#ffe0a0'))).toBe('The old colour stays in Day.');
  });

  test('says so if it spoils a light main theme, which cannot be spared', async () => {
    const main = { ...BASE, colors: { ...BASE.colors, ...LIGHT.colors }, ui: { ...BASE.ui, ...LIGHT.ui } };
    const [, dark] = await themesOf({ [FILE]: { name: 'Day', ...main, variants: { Night: { ui: BASE.ui } } } });
    const keyword = entry(dark, 'tokens', 'keyword');
    const noteOf = (color, { id }) => otherShadeNote(dark, carefulEdits(dark, keyword, color, id));
    const [own, all] = destinationsOf(dark, keyword);
    expect(noteOf('#ffe0a0', all)).toBe('The new colour is hard to read in Day.');
    expect([noteOf('#ffe0a0', own), noteOf('#603000', all)]).toEqual(['', '']);
  });

  test('says so if a TextMate rule, old or new, spoils a light theme that inherits it', async () => {
    const textMateRules = [{ scope: 'string', settings: { foreground: '$rose' } }];
    const variants = { Day: LIGHT, Apart: { ...LIGHT, textMateRules } };
    const [dark] = await themesOf({ [FILE]: { name: 'Own', ...BASE, textMateRules, variants } });
    const old = entryAt(dark, dark.palette().textMateRules[0].location);
    const settings = { file: FILE, path: ['textMateRules', 1, 'settings'] };
    for (const rule of [old, entryOf(dark, { section: 'textMateRules', key: 'variable', settings })]) {
      const noteOf = (color) => otherShadeNote(dark, carefulEdits(dark, rule, color));
      expect([noteOf('#ffe0a0'), noteOf('#603000')]).toEqual(['The new colour is hard to read in Day.', '']);
    }
  });

  test('spares all the light combinations in their one entry of an axis', async () => {
    const axes = { mode: { Night: {}, Day: LIGHT }, font: { '': {}, Upright: { italic: false } } };
    const [dark] = await themesOf({ [FILE]: { name: 'Own', ...BASE, axes } });
    expect(careful(dark, 'tokens', 'keyword', '#ffe0a0').map(({ path, value }) => [path.join('.'), value])).toEqual([
      ['tokens.keyword', '#ffe0a0'],
      ['axes.mode.Day.tokens.keyword', '$rose'],
    ]);
  });
});

test('the preset and the ports are written to the palette itself', async () => {
  const [own] = await themesOf({
    [FILE]: { name: 'Own', extends: 'base.json' },
    'base.json': { ...BASE, ports: ['vim'] },
  });
  const ported = (theme, format, isOn) => theme.edited(portEdits(theme, format, isOn));
  expect(ported(own, 'zed', true).palette().ports).toEqual(['vim', 'zed']);
  expect(ported(own, 'vim', false).palette().ports).toEqual([]);
  expect(ported(ported(ported(own, 'zed', true), 'css', true), 'vim', false).palette().ports).toEqual(['zed', 'css']);
  const essential = own.edited(presetEdits(own, 'essential'));
  expect([own.preset, essential.preset, essential.draft.texts[1]]).toEqual([
    'standard',
    'essential',
    own.draft.texts[1],
  ]);
});

describe('a font', () => {
  test('is written in the shortest form that gives it', async () => {
    const [dusk, deep] = await themesOf();
    expect(refonted(dusk, 'keyword', 'bold', true)).toBe(
      DUSK.replace('"$plum",', '{ "foreground": "$plum", "bold": true },'),
    );
    expect(refonted(dusk, 'comment', 'italic', false)).toBe(
      DUSK.replace('{ "foreground": "$haze", "italic": true }', '"$haze"'),
    );
    expect(refonted(dusk, 'heading', 'bold', false)).toContain('"heading": { "bold": false }');
    expect(refonted(deep, 'comment', 'italic', false)).toContain('"tokens": { "comment": { "italic": false } }');
  });

  test('keeps `fontStyle`, and the comments of a style that it shortens', async () => {
    const text = DUSK.replace('"italic": true', '"italic": true // soft\n').replace(
      '"$plum",',
      '{ "foreground": "$plum", "fontStyle": "bold" },',
    );
    const [dusk] = await themesOf({ [FILE]: text });
    expect(refonted(dusk, 'keyword', 'italic', true)).toBe(text.replace('"bold"', '"italic bold"'));
    expect(refonted(dusk, 'comment', 'italic', false)).toContain('"comment": "$haze" /* soft */,');
  });

  test('that the palette removes everywhere is refused, with the cause', async () => {
    const [theme] = await themesOf({ [FILE]: { name: 'Own', ...BASE, italic: false } });
    expect(() => refonted(theme, 'keyword', 'italic', true)).toThrow('this theme has "italic": false');
  });
});

describe('a picked colour', () => {
  const picked = (palette, written, change) =>
    withPicked(palette, written, {
      channels: { ...channelsOf(evaluate(palette, written)), ...change },
      moved: Object.keys(change),
    });

  test.each([
    ['oklch(0.79 0.12 305)', { l: 0.70004 }, 'oklch(0.7 0.12 305)'],
    ['oklch(79% 0.12 305deg / 50%)', { l: 0.7, alpha: 0.25 }, 'oklch(70% 0.12 305deg / 25%)'],
    ['#DCDFE6', { l: 1, c: 0 }, '#FFFFFF'],
    ['rebeccapurple', { l: 0, c: 0 }, '#000000'],
    ['$plum', { l: 0.69 }, { from: '$plum', lightness: '-0.1' }],
    [{ from: '$plum', lightness: 0.5, contrast: 2 }, { l: 0.6 }, { from: '$plum', lightness: 0.6, contrast: 2 }],
    [{ from: '$plum', lightness: '*0.5' }, { l: 0.79 }, { from: '$plum', lightness: '*1' }],
    [{ from: '$plum', lightness: '-0.2' }, { l: 0.79 }, { from: '$plum' }],
    [
      { from: '$paper' },
      { c: 0.1 },
      { from: '$paper', chroma: expect.stringMatching(/^\+0\.0[89]/), hue: expect.any(Number) },
    ],
    [
      { from: '$plum', contrast: 4.5 },
      { l: 0.1 },
      { from: '$plum', contrast: 4.5, lightness: expect.stringMatching(/^-0\.1[78]/) },
    ],
    [{ from: '$plum' }, { h: 5 }, { from: '$plum', hue: expect.stringMatching(/^\+(59|60)/) }],
  ])('keeps the form of %j', async (written, change, expected) => {
    const [dusk] = await themesOf();
    expect(picked(dusk.palette(), written, change)).toEqual(expected);
  });

  test('for an entry that is not written yet follows a named colour into the variants', async () => {
    const [dusk] = await themesOf();
    const darker = (section, key) => {
      const channels = channelsOf(entry(dusk, section, key).color);
      return pickedValue(dusk, entry(dusk, section, key), {
        channels: { ...channels, l: channels.l - 0.1 },
        moved: ['l'],
      });
    };
    expect(darker('tokens', 'modifier')).toEqual({ from: '$plum', lightness: '-0.1' });
    expect(darker('ui', 'surface')).toMatchObject({ from: '$night' });
    expect(withTyped(dusk.palette(), undefined, 'FF8800')).toBe('#FF8800');
  });

  test.each([
    ['editor.lineHighlightBackground', 1],
    ['editor.wordHighlightBackground', expect.closeTo(0.3)],
  ])('for %s, which has no colour, can be seen', async (key, alpha) => {
    const [theme] = await themesOf({ [FILE]: { name: 'Own', ...BASE, type: 'hcDark', derive: { workbench: false } } });
    const own = entry(theme, 'workbench', key);
    const value = pickedValue(theme, own, { channels: { ...channelsOf(own.color), l: 0.6 }, moved: ['l'] });
    expect([own.color.alpha, evaluate(theme.palette(), value).alpha]).toEqual([0, alpha]);
  });

  test('that is typed into a recipe, or comes from a fix, is reached exactly and stays derived', async () => {
    const [dusk] = await themesOf();
    const { written } = entry(dusk, 'colors', 'haze');
    expect(recipeOf(written)).toBe('$paper, mixed with 20% of $night');
    expect(withTyped(dusk.palette(), written, '$shell')).toBe('$shell');
    expect(keepingRecipe(dusk.palette(), written, '#8090a0')).toMatchObject(written);
    expect(keepingRecipe(dusk.palette(), { ...written, contrast: 7 }, '#303030')).toBe('#303030');
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 0xffffff }), (number) => {
        const hex = `#${number.toString(16).padStart(6, '0')}`;
        const recipe = withTyped(dusk.palette(), written, hex);
        expect(recipe).toMatchObject(written);
        expect(toHex(evaluate(dusk.palette(), recipe))).toBe(hex);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
