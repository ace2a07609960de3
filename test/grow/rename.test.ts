import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EditedFiles } from '../../src/edit/edited-files.js';
import { removeColor } from '../../src/edit/named-colors/remove.js';
import { renameColor } from '../../src/edit/named-colors/rename.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { builtOf, DUSK, FILE, jsonOf, textOf } from './support.js';

const tint = (from) => ({ from, alpha: 0.2 });

/** Uses `$blue` in every place that takes a colour. */
const EVERYWHERE = {
  ...DUSK,
  colors: { ...DUSK.colors, haze: { from: '$paper', mix: { from: '$blue', hue: '+10' } } },
  terminal: { blue: '$blue' },
  brackets: ['$plum', '$blue'],
  tokens: { ...DUSK.tokens, type: { from: '$blue', hue: '+20' }, tag: { foreground: '$blue', bold: true } },
  scopes: { 'meta.brace': '$blue' },
  workbench: { 'tab.activeBorderTop': '$blue', 'list.dropBackground': tint('$blue') },
  axes: {
    flavour: { '': {}, Deep: { colors: { blue: '#6f9bff' } } },
    accent: { '': {}, Plum: { ui: { accent: '$plum', cursor: '$blue' } } },
  },
  variants: {
    'Dusk Light': {
      colors: { night: '#ffffff', paper: '#222222', blue: '#1758b0' },
      tokens: { tag: { italic: true } },
    },
    'Dusk Exact': {
      derive: { tokens: false },
      colors: { blue: '#99bbff' },
      textMateRules: [{ name: 'blue', scope: 'blue', settings: { foreground: '$blue', background: '$blue' } }],
      semanticRules: { class: '$blue', enum: { foreground: '$blue' } },
    },
  },
};

const { name: _, ...BASE } = DUSK;
const FAMILY = {
  'shared/base.jsonc': BASE,
  'day.palette.jsonc': { name: 'Day', extends: './shared/base.jsonc', colors: { blue: '#99bbff', own: '#ffffff' } },
  'night.palette.jsonc': {
    name: 'Night',
    extends: './shared/base.jsonc',
    colors: { own: '#eeeeee' },
    brackets: ['$blue'],
  },
  'other.palette.jsonc': { ...DUSK, name: 'Other' },
};
const PALETTES = ['day', 'night', 'other'].map((name) => `${name}.palette.jsonc`);

describe('rename', () => {
  test('reaches every place that takes a colour, and no key or scope of the same name', async () => {
    workspace({ [FILE]: EVERYWHERE });
    const [text, built] = [textOf(), builtOf(FILE)];
    const { code, stdout } = await cli(['rename', '$blue', 'sky']);
    expect(code).toBe(0);
    expect(stdout).toContain('All 6 themes build exactly as before.');
    expect(textOf()).toBe(text.replaceAll('"$blue"', '"$sky"').replace(/"blue": "#/g, '"sky": "#'));
    expect(builtOf(FILE)).toEqual(built);
  });

  test('keeps a BOM, CRLF, tabs, comments and a "$" on the definition', async () => {
    const lines = ['\uFEFF{', '\t"name": "A", // $blue is for links', '\t"colors": {"$blue" :/* c */"#8af",},'];
    const text = [...lines, '\t"ui": {"background": "#000", "foreground": "$blue"}', '}'].join('\r\n');
    workspace({ [FILE]: text });
    expect((await cli(['rename', 'blue', '$sky'])).stdout).toContain(`still has the old name, at ${FILE}:2.`);
    expect(textOf()).toBe(text.replaceAll('"$blue"', '"$sky"'));
  });

  test('a tint follows if it is derived from the colour and named after it', async () => {
    const tints = {
      'blue/20': tint('$blue'),
      'blue/20-2': tint('$blue/20'),
      blueDim: tint('$blue'),
      'blue/40': '#82aaff66',
    };
    const others = { bluebell: tint('$blue'), 'blue/90': tint('$plum'), wash: tint('$blue') };
    workspace({
      [FILE]: { ...DUSK, colors: { ...DUSK.colors, ...tints, ...others }, workbench: { 'menu.border': '$blue/20' } },
    });
    await cli(['rename', 'blue', 'sky']);
    expect(Object.keys(jsonOf().colors).slice(6)).toEqual([
      'sky/20',
      'sky/20-2',
      'skyDim',
      'sky/40',
      ...Object.keys(others),
    ]);
    expect(jsonOf().workbench).toEqual({ 'menu.border': '$sky/20' });
  });

  test.each(['day.palette.jsonc', 'shared/base.jsonc'])(
    'from %s, reaches the base and all that extend it',
    async (file) => {
      workspace(FAMILY);
      const [built, other] = [builtOf(...PALETTES), textOf('other.palette.jsonc')];
      expect((await cli(['rename', 'blue', 'sky', file])).code).toBe(0);
      expect(Object.keys(FAMILY).filter((each) => textOf(each).includes('blue'))).toEqual(['other.palette.jsonc']);
      expect(textOf('other.palette.jsonc')).toBe(other);
      expect(builtOf(...PALETTES)).toEqual(built);
    },
  );

  test('two palettes that share a base but not the colour are renamed apart', async () => {
    workspace(FAMILY);
    expect((await cli(['rename', 'own', 'snow'])).stderr).toContain(
      'Name one: day.palette.jsonc, night.palette.jsonc.',
    );
    await cli(['rename', 'own', 'snow', 'day.palette.jsonc']);
    expect([jsonOf(PALETTES[0]).colors.snow, jsonOf(PALETTES[1]).colors.own]).toEqual(['#ffffff', '#eeeeee']);
    expect((await cli(['rename', 'own', 'ice'])).stdout).toContain('night.palette.jsonc: 1 place');
  });

  test('a baseline still accepts its findings', async () => {
    workspace({ [FILE]: { ...DUSK, colors: { ...DUSK.colors, blue: '#334' } } });
    const check = ['check', '--language', 'typescript', '--baseline', 'known.json'];
    await cli([...check, '--update-baseline']);
    await cli(['rename', 'blue', 'sky']);
    expect([(await cli(check.slice(0, 3))).code, (await cli([...check, '--max-warnings', '0'])).code]).toEqual([1, 0]);
  });

  test('--dry-run shows each line, and writes nothing', async () => {
    workspace({ [FILE]: DUSK });
    const text = textOf();
    expect((await cli(['rename', 'plum', 'iris', '--dry-run'])).stdout).toMatch(/\d+ {2}"keyword": "\$iris",\n/);
    expect(textOf()).toBe(text);
  });

  const withTint = { ...DUSK, colors: { ...DUSK.colors, 'blue/20': tint('$blue'), 'sky/20': '#fff' } };
  test.each([
    [['bleu', 'sky'], { [FILE]: DUSK }, 'no colour "$bleu". Did you mean "$blue"?'],
    [['blue', 'plum'], { [FILE]: DUSK }, `${FILE}:7:5  there is already a colour "$plum"`],
    [['blue', 'sky'], { [FILE]: withTint }, '"$blue/20" would get that name'],
    [['blue', 'blue'], { [FILE]: DUSK }, 'already named'],
    [['blue', 'deep sky'], { [FILE]: DUSK }, 'cannot be the name'],
    [['blue', '#fff'], { [FILE]: DUSK }, 'cannot be the name'],
    [['blue', ''], { [FILE]: DUSK }, 'cannot be the name'],
    [['blue', 'own', 'shared/base.jsonc'], FAMILY, 'already a colour "$own"'],
    [
      ['blue', 'sky', PALETTES[0]],
      { ...FAMILY, [PALETTES[1]]: { ...FAMILY[PALETTES[1]], ui: { cursor: '$no' } } },
      '"$no"',
    ],
    [
      ['blue', 'sky'],
      { [FILE]: { name: 'A', extends: 'node_modules/a/a.jsonc' }, 'node_modules/a/a.jsonc': BASE },
      'installed',
    ],
    [['blue', 'sky', 't.json'], { 't.json': { colors: {}, tokenColors: [] } }, 'themewright import'],
    [
      ['blue', 'sky', PALETTES[0]],
      { ...FAMILY, [PALETTES[1]]: '{ "extends": "./shared/base.jsonc" "a": 1 }' },
      PALETTES[1],
    ],
    [['blue', 'sky'], {}, 'no palette in this folder'],
  ])('refuses %j', async (args, files, message) => {
    workspace(files);
    const texts = () => Object.keys(files).map((file) => textOf(file));
    const before = texts();
    expect(await cli(['rename', ...args])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(texts()).toEqual(before);
  });

  test('one read-only file stops the edit of all', async () => {
    workspace(FAMILY);
    chmodSync(PALETTES[1], 0o444);
    expect((await cli(['rename', 'blue', 'sky', PALETTES[0]])).stderr).toContain('read-only');
    expect(textOf('shared/base.jsonc')).not.toContain('sky');
  });

  test('the engine works on text that is not saved', () => {
    workspace({ [FILE]: DUSK });
    const files = new EditedFiles();
    files.write(FILE, files.read(FILE).replaceAll('plum', 'iris'));
    expect(renameColor(files, { file: FILE }, 'iris', 'lilac').edits).toHaveLength(2);
    expect([files.read(FILE).includes('$lilac'), textOf().includes('$plum')]).toEqual([true, true]);
  });
});

describe('removing a named colour', () => {
  function removed(name, group) {
    const files = new EditedFiles();
    const result = removeColor(files, group, name);
    files.commit();
    return result;
  }

  test.each(Object.keys(EVERYWHERE.colors))('without $%s, every variant and combination builds as before', (name) => {
    workspace({ [FILE]: EVERYWHERE });
    const built = builtOf(FILE);
    removed(name, { file: FILE });
    expect(textOf()).not.toContain(`$${name}`);
    expect(jsonOf().colors).not.toHaveProperty(name);
    expect(builtOf(FILE)).toEqual(built);
  });

  test('a variant gets its own value where the name was used', () => {
    workspace({ [FILE]: { ...DUSK, variants: { 'Dusk Soft': { colors: { ash: '#a0a0a0' } } } } });
    expect(removed('$ash', { file: FILE })).toEqual({ name: 'ash', uses: 1, themes: ['Dusk', 'Dusk Soft'] });
    expect(jsonOf().tokens.comment).toEqual({ foreground: '#8f98ad', italic: true });
    expect(jsonOf().variants).toEqual({ 'Dusk Soft': { tokens: { comment: '#a0a0a0' } } });
  });

  test('palettes that extend a base keep their own values', () => {
    workspace(FAMILY);
    const built = builtOf(...PALETTES);
    removed('blue', { file: PALETTES[0], relatives: [PALETTES[1]] });
    expect(jsonOf(PALETTES[0]).tokens).toEqual({ function: '#99bbff' });
    expect(builtOf(...PALETTES)).toEqual(built);
  });

  test('an override that no theme inherits, and a colour that no theme uses, go too', () => {
    const axes = { accent: { Plum: { ui: { accent: '$plum' } } } };
    workspace({
      [FILE]: { ...DUSK, colors: { ...DUSK.colors, spare: 'red' }, ui: { ...DUSK.ui, accent: '$spare' }, axes },
    });
    removed('spare', { file: FILE });
    expect(jsonOf().ui.accent).toBe('red');
  });
});
