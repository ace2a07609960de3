import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { openProject } from '../../src/commands/studio/project.js';
import { fromHex, fromOklch } from '../../src/core/color/color.js';
import { contrast } from '../../src/core/color/contrast.js';
import { packagePath } from '../../src/io/package-root.js';
import { Draft } from '../../src/web/studio/model/draft.js';
import { colorEdits } from '../../src/web/studio/model/edits.js';
import { entryOf, usersOf } from '../../src/web/studio/model/entries.js';
import { explainKeyColor, explainTokenColor } from '../../src/web/studio/model/explanation.js';
import { boundaryOf, gamutOf } from '../../src/web/studio/model/plane.js';
import { limitsOf, verdictOf, weakestCode } from '../../src/web/studio/model/readability.js';
import { Themes } from '../../src/web/studio/model/theme.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DUSK, FILE, themesOf } from './support.js';

const kindOf = ({ themes }, text) => themes.data.samples[0].lines.flat().find(([each]) => each.trim() === text)[1];
const limits = (theme, section, key) => {
  const entry = entryOf(theme, { section, key });
  return limitsOf(theme, entry, usersOf(theme, entry));
};

describe('the explanation of a colour', () => {
  test('names the role, the colour behind it and the contrast', async () => {
    const [dusk] = await themesOf();
    const ratio = contrast(fromHex('#f2b8a0'), fromHex('#16181f')).toFixed(1);
    expect(explainTokenColor(dusk, kindOf(dusk, 'attempt')).summary).toBe(`parameter, from $shell, ${ratio}:1`);
    expect(explainTokenColor(dusk, kindOf(dusk, 'Priority')).summary).toMatch(/^enum, from type, /);
    expect(explainTokenColor(dusk, kindOf(dusk, 'return')).narrower.map(({ name }) => name)).toEqual([
      'keyword.controlFlow',
    ]);
  });

  test.each([
    ['sideBar.background', 'ui.surface'],
    ['editor.background', 'ui.background'],
    ['activityBarBadge.background', 'ui.accent'],
    ['editor.selectionBackground', 'ui.selection'],
    ['diffEditor.removedLineBackground', 'ui.removed'],
    ['diffEditor.insertedLineBackground', 'ui.inserted'],
    ['terminal.ansiRed', 'terminal.red'],
    ['editorBracketHighlight.foreground2', 'bracket 2'],
  ])('leads from %s to %s', async (key, name) => {
    const [dusk] = await themesOf();
    expect(explainKeyColor(dusk, key).entry.name).toBe(name);
  });

  const dracula = createRequire(import.meta.url).resolve('tm-themes/themes/dracula.json');
  test.each([
    ['a template', undefined],
    ['an import', []],
    ['an exact import', ['--exact']],
  ])('leads from every kind of token to an entry that recolours it, in %s', async (_, flags) => {
    workspace(flags ? {} : { [FILE]: readFileSync(packagePath('templates', 'tanager.palette.jsonc')) });
    if (flags) await cli(['import', dracula, '--output', FILE, ...flags]);
    const { data } = await openProject(FILE, {});
    const [theme] = new Themes(data).of(new Draft(data.files));
    const edited = new Map();
    const missed = data.kinds.flatMap(({ scopes, semantic }, kind) => {
      const { entry } = explainTokenColor(theme, kind);
      if (!edited.has(entry.id)) edited.set(entry.id, theme.edited(colorEdits(theme, entry, '#123456')));
      return edited.get(entry.id).styleOf(kind).color === '#123456'
        ? []
        : `${entry.name}: ${scopes.split('\n').slice(-2)} ${semantic?.key}`;
    });
    expect(missed).toEqual([]);
  });
});

describe('the line in the picker', () => {
  test.each([
    ['colors', 'plum', 'night', (color, other) => contrast(color, other)],
    ['colors', 'night', 'haze', (color, other) => contrast(other, color)],
  ])('of %s.%s runs where the ratio with %s is 4.5:1', async (section, key, otherName, ratioOf) => {
    const [dusk] = await themesOf({ [FILE]: DUSK.replace('"amount": 0.2', '"amount": 0.35') });
    const [hue, other] = [260, dusk.palette().colors.get(otherName)];
    const { chroma } = gamutOf(hue);
    const { lines } = boundaryOf(limits(dusk, section, key)[0], hue, chroma, 1);
    expect(lines).toHaveLength(1);
    for (const [l, y] of lines[0])
      expect(Math.abs(ratioOf(fromOklch({ l, c: chroma * (1 - y), h: hue }), other) - 4.5)).toBeLessThan(0.1);
  });

  test('of the background stays when the background is dragged far past it', async () => {
    const [dusk] = await themesOf({
      [FILE]: DUSK.replace('#16181f', '#eeeeee').replace('"amount": 0.2', '"contrast": 4.5'),
    });
    const [line] = boundaryOf(limits(dusk, 'colors', 'night')[0], 260, 0.01, 1).lines;
    expect(Math.abs(contrast(fromHex('#cca7f8'), fromOklch({ l: line.at(-1)[0], c: 0, h: 0 })) - 4.5)).toBeLessThan(
      0.1,
    );
  });

  test("follows the author's thresholds, and is absent for a colour that no text meets", async () => {
    const [dusk] = await themesOf({
      [FILE]: DUSK.replace('"ui":', '"check": { "roles": { "comment": { "contrast": 3 } } }, "ui":'),
    });
    const required = (key) => limits(dusk, 'colors', key)[0].read(fromHex('#808080')).required;
    expect([required('haze'), required('plum')]).toEqual([3, 4.5]);
    expect(limits(dusk, 'ui', 'border')).toEqual([]);
  });
});

test('the weakest code is that which a strong diff tint hides', async () => {
  const [dusk] = await themesOf();
  expect(verdictOf(weakestCode(dusk))).toBe('pass');
  const weakest = weakestCode(
    dusk.edited(colorEdits(dusk, entryOf(dusk, { section: 'ui', key: 'removed' }), '#ff8080a0')),
  );
  expect(weakest.where).toMatch(/ on removed text in a diff$/);
  expect(verdictOf(weakest)).toBe('failing');
});
