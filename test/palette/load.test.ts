import { readdirSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromHex, toHex, toOklch } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { compile } from '../../src/core/compile/compile.js';
import { InputError } from '../../src/core/input/problem.js';
import { paletteSchema } from '../../src/core/palette/json-schema.js';
import { KEYS_RELEASE } from '../../src/core/vscode/workbench/keys.js';
import { packagePath } from '../../src/io/package-root.js';
import { findPalettes, loadPalette } from '../../src/io/palettes.js';
import { readJsonc } from '../../src/io/read.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const load = (palette) =>
  loadPalette('p.palette.jsonc', () => (typeof palette === 'string' ? palette : JSON.stringify(palette, null, 2)))
    .themes;
const colorOf = (value) => load({ ...DUSK, colors: { ...DUSK.colors, it: value } })[0].colors.get('it');

function errorsOf(attempt) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.message.split('\n');
    throw error;
  }
  return [];
}

describe('colours', () => {
  test.each([
    ['#ABC', '#aabbcc'],
    ['#11223344', '#11223344'],
    ['RebeccaPurple', '#663399'],
    ['rgb(255 0 0 / 50%)', '#ff000080'],
    ['hsl(120deg 100% 25%)', '#008000'],
    ['oklch(0.627955 0.257683 29.2339)', '#ff0000'],
    ['$plum', '#d0a8f8'],
    [{ from: '#000000', mix: '#ffffff' }, '#636363'],
    [{ from: '$plum', mix: '$moss', amount: 1 }, '#a5d6a0'],
    [{ from: '$plum', alpha: 0.5 }, '#d0a8f880'],
    [{ from: '$plum', contrast: 3 }, '#d0a8f8'],
  ])('%j is %s', (value, hex) => {
    expect(toHex(colorOf(value))).toBe(hex);
  });

  test('a number sets a channel, and a signed string shifts or scales it', () => {
    const from = 'oklch(0.6 0.1 100)';
    expect(toOklch(colorOf({ from, lightness: 0.8 })).l).toBeCloseTo(0.8, 2);
    expect(toOklch(colorOf({ from, lightness: '-0.1' })).l).toBeCloseTo(0.5, 2);
    expect(toOklch(colorOf({ from, chroma: '*0.5' })).c).toBeCloseTo(0.05, 2);
    expect(toOklch(colorOf({ from, hue: '-130' })).h / 10).toBeCloseTo(33, 0);
  });

  test('a colour outside sRGB loses chroma, and keeps its lightness and hue', () => {
    const { l, h } = toOklch(colorOf('oklch(0.7 0.4 150)'));
    expect([l.toFixed(2), Math.round(h)]).toEqual(['0.70', 150]);
  });

  test('contrast moves lightness just far enough', () => {
    const ratio = contrast(colorOf({ from: '#303860', contrast: 7 }), fromHex(DUSK.colors.ink));
    expect(ratio).toBeGreaterThanOrEqual(7);
    expect(ratio).toBeLessThan(7.15);
  });
});

describe('errors', () => {
  test('are all reported in one run, in order, each with its place and a suggestion', () => {
    const text = `{
  "name": "Slips",
  "colours": {},
  "colors": { "violet": "#c8a8ff", "a": "$b", "b": "$a", "violet": "#c8a8fe" },
  "ui": { "Background": "#101010", "foreground": "ffffff" },
  "tokens": {
    "keyword": "$voilet",
    "keywrod": { "color": "red", "italic": "yes" },
    "variable.readOnly:pyhton": { "from": "red", "lightness": -0.1 },
    "entity.name.function": "violet2"
  },
  "scopes": { "comment - string": "red", "comment, ": "red" },
  "workbench": { "editor.backgorund": "red" },
  "variants": { "One": {}, "Two": { "type": "drak" } }
}`;
    expect(errorsOf(() => load(text)).map((line) => line.replace('p.palette.jsonc:', ''))).toEqual([
      '1:1  "ui.background" is missing. Add "ui": { "background": "#1b1f27" }.',
      '3:3  unknown key "colours". Did you mean "colors"?',
      '4:52  these colours refer to each other: $a → $b → $a. Give one of them a real colour.',
      '4:58  duplicate key "violet": it is also on line 4. Keep one of the two.',
      '5:11  unknown key "Background". Did you mean "background"? Letter case matters.',
      '5:50  "ffffff" is not a colour. Hex needs a "#": write "#ffffff".',
      '7:16  unknown colour "$voilet". Did you mean "$violet"?',
      `8:5  unknown role "keywrod". Did you mean "keyword"? If a language server sends this type, list it under "serverTokens".`,
      '8:18  unknown key "color". Did you mean "foreground"?',
      '8:44  "italic" should be true or false, unquoted, not "yes".',
      '9:5  unknown modifier "readOnly". Did you mean "readonly"? Letter case matters.',
      '9:5  unknown language "pyhton". Did you mean "python"?',
      '9:63  "lightness" should be a number from 0 to 1, or a change in quotes such as "-0.1" or "*0.5", not -0.1.',
      '10:5  "entity.name.function" is not a semantic selector. Write role.modifier:language; a TextMate selector belongs under "scopes".',
      '10:29  "violet2" is not a colour. Did you mean "$violet"? A named colour starts with "$".',
      `12:15  "comment - string" never matches: VS Code supports only spaces, ">" and commas in a selector. Write a rule for each case.`,
      '12:42  "comment, " has an empty selector, which would recolour all plain text. Remove the stray comma.',
      `13:18  unknown workbench key "editor.backgorund". Did you mean "editor.background"? If it is newer than ${KEYS_RELEASE}, or another extension defines it, list it under "check.allowKeys".`,
      '14:45  unknown type "drak". Did you mean "dark"?',
    ]);
  });

  test.each([
    ['{ "name": "A" "ui": {} }', /1:15 {2}a comma is missing/],
    ['', /the file is empty/],
    ['[]', /should be an object/],
    [{ ...DUSK, format: 2, future: true }, /^[^\n]*format 2 is newer[^\n]*$/],
    [{ ui: DUSK.ui, colors: DUSK.colors }, /"name" is missing/],
    [{ name: 'A', tokenColors: [] }, /a theme, not a palette/],
    [{ ...DUSK, ui: { ...DUSK.ui, background: '#00000080' } }, /must be opaque/],
    [{ ...DUSK, ui: { ...DUSK.ui, background: { from: 'red', contrast: 3 } } }, /cannot depend on "contrast"/],
    [{ ...DUSK, tokens: { string: { from: 'red', contrast: 20 } } }, /cannot reach 20:1/],
    [{ ...DUSK, check: { waivers: [{ role: 'comment' }] } }, /"reason" is missing/],
    [{ ...DUSK, check: { waivers: [{ reason: 'all' }] } }, /would accept everything/],
    [`${'['.repeat(20_000)}`, /nested more than 100/],
  ])('bad palette %# names its cause', (palette, cause) => {
    expect(errorsOf(() => load(palette)).join('\n')).toMatch(cause);
  });

  test('a palette with any value at any path builds, or gets errors with locations', () => {
    const whole = {
      ...DUSK,
      scopes: { string: 'red' },
      workbench: { focusBorder: 'red' },
      variants: { V: { ui: {} } },
      check: { roles: {}, waivers: [] },
    };
    const pathsIn = (value) =>
      value instanceof Object
        ? Object.entries(value).flatMap(([key, inner]) => [[key], ...pathsIn(inner).map((path) => [key, ...path])])
        : [];
    const word = fc.constantFrom(
      '__proto__',
      'constructor',
      'from',
      'foreground',
      '$ink',
      '$',
      '',
      '*',
      'comment',
      'rgb(',
      'oklch(none none none)',
      'rgb(1e999 0 0)',
    );
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      word,
      fc.dictionary(word, fc.oneof(word, fc.jsonValue({ maxDepth: 1 }))),
    );
    fc.assert(
      fc.property(fc.constantFrom(...pathsIn(whole)), value, (path, replacement) => {
        const palette = structuredClone(whole);
        path.slice(0, -1).reduce((inner, key) => inner[key], palette)[path.at(-1)] = replacement;
        const errors = errorsOf(() =>
          expect(JSON.stringify(load(palette).map((each) => compile(each).json))).not.toMatch(/NaN/),
        );
        for (const line of errors) expect(line).toMatch(/^p\.palette\.jsonc:\d+:\d+ {2}\S/);
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

describe('variants and extends', () => {
  test('a variant is merged on top, and derived colours use its colours', () => {
    const [, other] = load({
      ...DUSK,
      variants: { Other: { colors: { plum: '#ff0000' }, tokens: { comment: '#00ff00', string: null } } },
    });
    const rule = (type) => other.tokens.find(({ selector }) => selector.type === type);
    expect(toHex(other.ui.accent)).toBe('#ff0000');
    expect(rule('comment')).toMatchObject({ foreground: '#00ff00', italic: true });
    expect(rule('string')).toBeUndefined();
  });

  test('the type follows the background, even if a type is inherited', () => {
    const light = { colors: { ink: '#ffffff', paper: '#000000' } };
    const variants = { Light: light, Stark: { type: 'hcDark' }, Upright: { italic: false } };
    expect(load({ ...DUSK, type: 'dark', variants }).map(({ type }) => type)).toEqual([
      'dark',
      'light',
      'hcDark',
      'dark',
    ]);
    expect(load({ ...DUSK, type: 'hcDark', variants: { Light: light } })[1].type).toBe('hcLight');
  });

  test('a base is merged underneath, without its variants, and its lines keep their own file', () => {
    const { name, ...base } = DUSK;
    workspace({
      'base.palette.jsonc': { ...base, variants: { Theirs: {} } },
      'mine.palette.jsonc': { name, extends: '.\\base.palette.jsonc', colors: { plum: 'red' } },
    });
    const { files, themes } = loadPalette('mine.palette.jsonc');
    expect(files).toEqual(['mine.palette.jsonc', 'base.palette.jsonc']);
    expect(themes).toHaveLength(1);
    expect(themes[0].tokens[1]).toMatchObject({ foreground: '#ff0000', location: { file: 'base.palette.jsonc' } });
    expect(findPalettes()).toEqual(['mine.palette.jsonc']);
  });

  test('a cycle is printed, a missing base is named, and a chain has a limit', () => {
    const chain = Object.fromEntries(
      Array.from({ length: 30 }, (_, n) => [`${n}.jsonc`, { extends: `${n + 1}.jsonc` }]),
    );
    workspace({
      'a.jsonc': { extends: 'b.jsonc' },
      'b.jsonc': { extends: 'a.jsonc' },
      'c.jsonc': { extends: 'none.jsonc' },
      ...chain,
    });
    expect(() => loadPalette('a.jsonc')).toThrow('b.jsonc:2:14  "extends" forms a cycle: a.jsonc → b.jsonc → a.jsonc');
    expect(() => loadPalette('c.jsonc')).toThrow(
      /^c.jsonc:2:14 {2}"extends" names none.jsonc, but cannot read it: there is no such file/,
    );
    expect(() => loadPalette('0.jsonc')).toThrow('more than 20 files deep');
  });
});

describe('the JSON Schema', () => {
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(paletteSchema());

  test('accepts the templates', () => {
    for (const file of readdirSync(packagePath('templates')).filter((name) => name.endsWith('.jsonc')))
      expect(validate(readJsonc(packagePath('templates', file)).value), file).toBe(true);
  });

  test.each([
    { colours: {} },
    { type: 'dim' },
    { ui: { backdrop: 'red' } },
    { tokens: { keyword: { italic: 'yes' } } },
    { tokens: { 'x.y': 3 } },
    { colors: { a: { mix: 'red' } } },
    { workbench: { 'editor.background': 3 } },
    { variants: { V: { ui: { accent: { from: 'red', alpha: 2 } } } } },
  ])('rejects %j, as the reader does', (change) => {
    expect(validate({ ...DUSK, ...change })).toBe(false);
    expect(() => load({ ...DUSK, ...change })).toThrow(InputError);
  });

  test('offers roles and workbench keys, with help', () => {
    const { tokens, workbench } = paletteSchema().definitions;
    expect(tokens.properties.selfKeyword.markdownDescription).toContain('`this`');
    expect(workbench.properties).toHaveProperty(['editor.lineHighlightBackground']);
  });
});
