import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { matchFaults } from '../../src/check/identity.js';
import { toHex } from '../../src/core/color/color.js';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DARK, errorsIn, fixed, read, rule } from './support.js';

vi.mock('node:v8', () => ({ getHeapStatistics: () => ({ heap_size_limit: 2 ** 30 }) }));

const [WHITE, BLACK] = [
  { background: '#ffffff', foreground: '#202020' },
  { background: '#000000', foreground: '#e0e0e0' },
];
const keysOf = ({ background, foreground }) => ({ 'editor.background': background, 'editor.foreground': foreground });
const COMMENT = { tokenColors: [rule('comment', '#555555')] };

describe('Night gets an override, and Day stays as it is', () => {
  const dayTheme = { name: 'Day', colors: keysOf(WHITE), ...COMMENT };
  const nightTheme = (include) => ({ name: 'Night', include, colors: keysOf(BLACK) });
  const dayPalette = { name: 'Day', ui: WHITE, tokens: { comment: '#555555' } };
  const nightPalette = (base) => ({ name: 'Night', extends: base, ui: BLACK });
  const sibling = { name: 'Day', include: '../parts/base.json', colors: keysOf(WHITE) };

  test.each([
    ['if it extends Day', { 'n.palette.jsonc': nightPalette('./d.palette.jsonc'), 'd.palette.jsonc': dayPalette }],
    ['if Day is a palette of any name', { 'a/n.json': nightPalette('../b/d.jsonc'), 'b/d.jsonc': dayPalette }],
    ['if it includes Day', { 'n.json': nightTheme('./d.json'), 'd.json': dayTheme }],
    [
      'if Day is a sibling named .jsonc, in another folder',
      { 'a/n.json': nightTheme('../parts/base.json'), 'parts/base.json': COMMENT, 'b/d.jsonc': sibling },
    ],
  ])('%s', async (_, files) => {
    workspace(files);
    const [night, ...others] = Object.keys(files);
    const before = others.map(read);
    const { files: changed, alsoChanged } = await fixed(night, { only: ['contrast/code'] });
    expect([changed, alsoChanged, others.map(read)]).toEqual([[night], [], before]);
    expect(await errorsIn(night, { only: ['contrast/code'] })).toEqual([]);
  });
});

test('a base that needs the same change gets it, and the report names its theme', async () => {
  workspace({ 'base.json': { name: 'Base', colors: DARK, ...COMMENT }, 'a.json': { include: './base.json' } });
  const { stdout } = await cli(['fix', 'a.json', '--only', 'contrast/code', '--language', 'python']);
  expect([read('base.json').includes('#555555'), stdout]).toEqual([false, expect.stringContaining('file: Base.')]);
});

test('the search covers the repository, from whichever folder fix is run', async () => {
  workspace({
    '.git/HEAD': '',
    'a/base.json': { name: 'Base', colors: DARK, ...COMMENT },
    'b/c/day.json': { name: 'Day', include: '../../a/base.json', colors: keysOf(WHITE) },
    'b/broken.json': '{ "include": "../a/base.json", "colors": { oops } }',
  });
  process.chdir('a');
  expect(await fixed('base.json')).toMatchObject({
    alsoChanged: ['Day'],
    notes: [expect.stringMatching(/^\.\.\/b\/broken\.json shares a file/)],
  });
});

test('a family that would not fit in memory is refused before it is built', async () => {
  const axis = (size) => Object.fromEntries(Array.from({ length: size }, (_, index) => [`N${index}`, {}]));
  workspace({ 'a.palette.jsonc': { name: 'A', ui: BLACK, axes: { a: axis(25), b: axis(20) } } });
  await expect(fixed([])).rejects.toThrow(/500 themes.*Node may use 1024 MB.*--max-old-space-size/);
});

describe('in a random family', () => {
  const FOLDERS = ['.', 'themes', 'themes/more', 'other'];
  const grey = fc.constantFrom('#555555', '#6a6a70', '#909090', '#b8b8c0');
  const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const GROUNDS = [WHITE, BLACK, { background: '#282c34', foreground: '#d0d0d0' }, { ...WHITE, background: '#f0e8d8' }];
  const tier = fc.record({
    ground: optional(fc.constantFrom(...GROUNDS)),
    comment: optional(grey),
    string: optional(fc.constantFrom('#306030', '#80c080', '$grey')),
    grey: optional(grey),
    key: optional(fc.tuple(fc.constantFrom('sideBar.foreground', 'editor.selectionBackground'), grey)),
  });
  const file = fc.record({
    tier,
    folder: fc.constantFrom(...FOLDERS),
    base: fc.nat(),
    isOddName: fc.boolean(),
    variant: optional(tier),
    axis: fc.option(fc.tuple(tier, tier), { nil: undefined, freq: 2 }),
  });
  const family = fc.record({
    isPalette: fc.boolean(),
    files: fc.array(file, { minLength: 2, maxLength: 4 }),
    isBaseATheme: fc.boolean(),
    chosen: fc.nat(),
    keepColors: fc.constantFrom(false, false, false, true),
  });

  const paletteTier = ({ ground, comment, string, grey, key }) => ({
    colors: grey && { grey },
    ui: ground,
    tokens: { comment, string },
    workbench: key && Object.fromEntries([key]),
  });
  const themeTier = ({ ground, comment, string, key }) => ({
    colors: { ...(ground && keysOf(ground)), ...(key && Object.fromEntries([key])) },
    tokenColors: [
      comment && rule('comment', comment),
      string && rule('string', string.replace('$grey', '#777777')),
    ].filter(Boolean),
  });

  /** Writes the files, and returns the paths of those that are themes. */
  function write({ isPalette, files, isBaseATheme }) {
    for (const name of readdirSync('.')) rmSync(name, { recursive: true });
    const endings = isPalette ? ['.palette.jsonc', '.json'] : ['.json', '.jsonc'];
    const paths = files.map(({ folder, isOddName }, index) => posix.join(folder, `t${index}${endings[+isOddName]}`));
    for (const [index, { tier, base, variant, axis }] of files.entries()) {
      const isPart = index === 0 && !isBaseATheme;
      const name = isPart ? undefined : `T${index}`;
      const link = index > 0 ? `./${posix.relative(dirname(paths[index]), paths[base % index])}` : undefined;
      const ground = isPart && !isPalette ? undefined : (tier.ground ?? BLACK);
      const own = index === 0 ? { ...tier, ground, grey: tier.grey ?? '#666666' } : tier;
      const more = isPart
        ? {}
        : {
            variants: variant && { [`${name} Variant`]: paletteTier(variant) },
            axes: axis && { tone: { One: paletteTier(axis[0]), Two: paletteTier(axis[1]) } },
          };
      const json = isPalette
        ? { name, extends: link, ...paletteTier(own), ...more }
        : { name, include: link, ...themeTier(own) };
      mkdirSync(dirname(paths[index]), { recursive: true });
      writeFileSync(paths[index], JSON.stringify(json, null, 2));
    }
    return paths.slice(isBaseATheme ? 0 : 1);
  }

  const OPTIONS = { languages: ['python'] };

  async function themesIn(paths) {
    const { themes, problems } = await audit(paths, OPTIONS);
    expect(problems).toEqual([]);
    return themes.map(({ context: { theme, painted, painter }, faults }) => ({
      name: theme.name,
      file: theme.file,
      look: [
        ...painted.map(({ before, after }) => [before.color, before.font, after.color, after.font].join()),
        ...[...workbenchKeys().keys()].map((key) => painter.workbench.get(key)).map((color) => color && toHex(color)),
      ].join(),
      errors: faults.filter(({ severity }) => severity === 'error'),
    }));
  }

  test('a fix to one file changes no other theme unless it says so, and adds no error', async () => {
    workspace();
    const seen = { changed: 0, kept: 0 };
    const property = fc.asyncProperty(family, async (written) => {
      const paths = write(written);
      const target = paths[written.chosen % paths.length];
      const before = await themesIn(paths);
      const { alsoChanged, files } = await fixed(target, { ...OPTIONS, keepColors: written.keepColors });
      for (const [index, now] of (await themesIn(paths)).entries()) {
        const { name, file, look, errors } = before[index];
        const added = [...matchFaults(errors, now.errors)].filter(([, earlier]) => earlier.length === 0);
        expect(added.map(([fault]) => `${name}: ${fault.message}`)).toEqual([]);
        if (file === target || files.length === 0) continue;
        if (look !== now.look) expect(alsoChanged).toContain(name);
        seen[look === now.look ? 'kept' : 'changed']++;
      }
    });
    await fc.assert(property, { seed: Number(process.env.SEED ?? 18), numRuns: 50, endOnFailure: true });
    expect([seen.changed > 3, seen.kept > 20]).toEqual([true, true]);
  }, 600_000);
});
