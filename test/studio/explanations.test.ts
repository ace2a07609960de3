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
import { editReachOf, reachText } from '../../src/web/studio/model/reach.js';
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

describe('a click', () => {
  test.each([
    ['list.inactiveSelectionForeground', 'list.inactiveSelectionForeground'],
    ['list.inactiveSelectionBackground', 'list.inactiveSelectionBackground'],
    ['activityBarBadge.foreground', 'activityBarBadge.foreground'],
    ['sideBar.background', 'sideBar.background'],
    ['editor.background', '$night'],
    ['editor.selectionBackground', 'ui.selection'],
    ['diffEditor.insertedLineBackground', 'ui.inserted'],
    ['terminal.ansiRed', 'terminal.red'],
  ])('on %s starts on %s', async (key, name) => {
    const [dusk] = await themesOf();
    expect(explainKeyColor(dusk, key).start().name).toBe(name);
  });

  test('on a token starts on its named colour only if nothing else uses that', async () => {
    const [dusk] = await themesOf({ [FILE]: DUSK.replace('#f8c070', '$plum') });
    const starts = ['attempt', 'export', 'Priority'].map(
      (text) => explainTokenColor(dusk, kindOf(dusk, text)).start().name,
    );
    expect(starts).toEqual(['$shell', 'keyword', 'enum']);
  });

  test('on a token that no rule covers starts a rule for it, and plain code stays', async () => {
    const rules =
      '"derive": { "tokens": false }, "textMateRules": [{ "scope": "source", "settings": { "foreground": "$paper" } }], "ui":';
    for (const theme of await themesOf({ [FILE]: DUSK.replace('"ui":', rules) })) {
      const kind = kindOf(theme, 'export');
      const start = explainTokenColor(theme, kind).start();
      const edited = theme.edited(colorEdits(theme, start, '#123456'));
      expect([edited.styleOf(kind).color, edited.styleOf(kindOf(theme, 'attempt')).color]).toEqual([
        '#123456',
        '#dcdfe6',
      ]);
      expect(edited.palette().textMateRules).toHaveLength(2);
      expect(explainTokenColor(edited, kind).start().id).toBe(start.id);
    }
  });

  test('on a declaration shows the entry that makes it bold, or says why none does', async () => {
    workspace({
      [FILE]: DUSK.replace('"type":', '"function.declaration": { "bold": true }, "type":'),
      'a.rb': 'def greet\nend\n',
      'a.ts': 'function hello() {}\nhello2();\n',
    });
    const { data } = await openProject(FILE, { samples: ['a.rb', 'a.ts'] });
    const [theme] = new Themes(data).of(new Draft(data.files));
    const pieces = data.samples.flatMap(({ lines }) => lines.flat());
    const seen = (text) => {
      const { fontEntry, note } = explainTokenColor(theme, pieces.find(([each]) => each.trim() === text)[1]);
      return [fontEntry()?.name, note()];
    };
    expect(seen('hello')).toEqual(['function.declaration', undefined]);
    expect(seen('hello2')).toEqual([undefined, undefined]);
    expect(seen('greet')).toEqual([undefined, expect.stringContaining('the grammar of Ruby marks no function')]);
  });

  test('leads to the rule that gives a token its font, if another rule gives its colour', async () => {
    const textMateRules = [
      { scope: 'keyword', settings: { fontStyle: 'bold' } },
      { scope: ['keyword.control', 'variable'], settings: { foreground: '#ffccaa' } },
    ];
    const ui = { background: '#16181f', foreground: '#dcdfe6' };
    const [theme] = await themesOf({ [FILE]: { name: 'Own', ui, derive: { tokens: false }, textMateRules } });
    const { entry, fontEntry } = explainTokenColor(theme, kindOf(theme, 'return'));
    expect([entry.name, fontEntry().name]).toEqual(['keyword.control', 'keyword']);
    expect(explainTokenColor(theme, kindOf(theme, 'attempt')).fontEntry()).toBeUndefined();
  });
});

test('the reach of a change has the code, the parts of the window and the themes that move with it', async () => {
  const [dusk, deep] = await themesOf();
  const reach = (theme, section, key) => editReachOf(theme, entryOf(theme, { section, key }));
  expect(reachText(reach(dusk, 'ui', 'surface'), 9)).toMatch(
    /^Changes the title bar, the side bar, .*, here and in Dusk Deep\.$/,
  );
  expect(reachText(reach(deep, 'workbench', 'sideBar.background'))).toMatch(
    /^Changes the side bar and \d other keys\.$/,
  );
  expect(reach(dusk, 'colors', 'night').themes).toEqual([]);
  const { code, hasKind } = reach(dusk, 'colors', 'shell');
  expect([code, hasKind(kindOf(dusk, 'attempt')), hasKind(kindOf(dusk, 'export'))]).toEqual([
    ['parameter'],
    true,
    false,
  ]);
});

test("a side bar's own background changes only what is drawn on the side bar", async () => {
  const [theme] = await themesOf({ [FILE]: { name: 'Own', ui: { background: '#1b1f27', foreground: '#d8dee9' } } });
  const edited = theme.edited(
    colorEdits(theme, entryOf(theme, { section: 'workbench', key: 'sideBar.background' }), '#253455'),
  );
  const [old, now] = [theme, edited].map((each) => each.target().compiled.json.colors);
  const changed = Object.keys(now).filter((key) => old[key] !== now[key]);
  expect(changed).toContain('sideBarSectionHeader.background');
  expect(
    changed.filter((key) => !/^(sideBar|list\.|gitDecoration\.|surface\.|agentsPanel\.|activeSessionView\.)/.test(key)),
  ).toEqual([]);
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
