import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { loadPalette } from '../../src/io/palettes.js';
import { cli } from '../support/cli.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const load = (changes) => loadPalette('p.palette.jsonc', () => JSON.stringify({ ...DUSK, ...changes })).themes;
const suggestions = (changes) => load(changes).flatMap(({ notes }) => notes.map(({ fix }) => fix));
const withColor = (it) => ({ colors: { ...DUSK.colors, it } });
const withToken = (selector, style) => ({ tokens: { ...DUSK.tokens, [selector]: style } });

describe('a likely mistake builds, and gets its likely meaning', () => {
  test.each([
    [withToken('keyword', 'plum'), '$plum'],
    [withColor({ from: 'plum', alpha: 0.5 }), '$plum'],
    [withColor('oklch(79 0.12 305)'), 'oklch(0.79 0.12 305)'],
    [withColor('OKLCH(79% 12 305 / 50)'), 'OKLCH(79% 0.12 305 / 0.5)'],
    [withColor('oklab(79 0.1 -0.1)'), 'oklab(0.79 0.1 -0.1)'],
    [withColor('lch(0.79 40 305)'), 'lch(79% 40 305)'],
    [withColor('hsl(200 0.5 0.6)'), 'hsl(200 50% 60%)'],
    [withColor('rgb(1, 0.5, 0)'), 'rgb(100%, 50%, 0%)'],
    [withColor('rgba(0, 0, 0, 50)'), 'rgba(0, 0, 0, 0.5)'],
    [withColor({ from: '$plum', lightness: '+10' }), '+0.1'],
    [withColor({ from: '$plum', chroma: '-5' }), '-0.05'],
    [withColor({ from: '$plum', lightness: '*80' }), '*0.8'],
    [{ type: 'light' }, 'dark'],
    [{ type: 'hcDark', ui: { background: '#ffffff', foreground: '#000000' } }, 'hcLight'],
    [withToken('variable.parameter', '$moss'), 'parameter'],
    [withToken('punctuation.definition', '$moss'), 'punctuation'],
  ])('%j', (changes, meant) => {
    expect(suggestions(changes)).toEqual([`Did you mean "${meant}"?`]);
  });

  test.each([
    withToken('keyword', 'orchid'),
    { colors: { ...DUSK.colors, red: 'red', blue: { from: 'blue', lightness: 0.8 } } },
    ...['oklch(1 0 0)', 'oklch(79% 0.12 305)', 'rgb(1 1 1)', 'rgba(0, 0, 0, 255)', 'hsl(0 0 0)', 'hsl(0 1% 1%)'].map(
      withColor,
    ),
    withColor({ from: '$plum', hue: '+30', chroma: '*2', lightness: '-0.2' }),
    { variants: { Day: { colors: { ink: '#ffffff', paper: '#000000' } } }, type: 'dark' },
    { type: 'dark', ui: { background: '#808080', foreground: '#ffffff' } },
    withToken('variable.parameter:python', '$moss'),
    withToken('keyword.control', '$moss'),
  ])('%j is no mistake', (changes) => {
    expect(suggestions(changes)).toEqual([]);
  });

  test('a role that is written as a modifier is pointed out', () => {
    expect(suggestions(withToken('keyword.operator', '$moss'))).toEqual([
      expect.stringContaining('the role "operator"'),
    ]);
  });

  test('a name that is close to a newer one still builds', () => {
    expect(suggestions(withToken('hcl-bools', '$moss'))).toEqual(['Did you mean "hcl-bool"?']);
  });

  test('build warns of a scope that an inner role hides', async () => {
    workspace({ 'dusk.palette.jsonc': { ...DUSK, scopes: { 'heading.1.markdown': '$moss' } } });
    expect(await cli(['build'])).toMatchObject({ code: 0, stderr: expect.stringContaining('"heading.level1"') });
  });

  test('build warns once for all variants, and check reports a warning', async () => {
    workspace({
      'dusk.palette.jsonc': { ...DUSK, ...withToken('keyword', 'plum'), variants: { Upright: { italic: false } } },
    });
    const { code, stderr } = await cli(['build']);
    expect(code).toBe(0);
    expect(stderr).toMatch(/^Warning: dusk.palette.jsonc:\d+:\d+ {2}"plum" is the CSS colour #dda0dd.*"\$plum"\?\n$/);
    const { themes } = await check(['dusk.palette.jsonc'], { only: ['lint'] });
    expect(themes[0].findings).toMatchObject([{ rule: 'lint/likely-mistake', severity: 'warning' }]);
  });
});

test.each([
  [{ workbench: { statusBar: { background: '#000000' } } }, /^[^\n]*as in "statusBar.background"\.$/],
  [{ workbench: { editor: { lineHighlight: { border: '#000000' } } } }, /"editor.lineHighlight.border"/],
  [{ workbench: { 'statusBar.background': { form: '$plum' } } }, /Did you mean "from"/],
  [withColor({ 500: '#000000' }), /as in "it.500"/],
  [withToken('keyword', { controlFlow: '$plum' }), /ends in ".controlFlow"/],
  [withColor('color-mix(in oklch, red 30%, blue)'), /"mix": /],
  [withColor('oklch(from red calc(l + 0.1) c h)'), /"lightness": "\+0.1"/],
  [withColor('var(--plum)'), /use it as "\$name"/],
  [withColor('light-dark(#000, #fff)'), /"variants"/],
])('%j is refused with what to write', (changes, message) => {
  expect(() => load(changes)).toThrow(message);
});
