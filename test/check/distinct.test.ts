import { describe, expect, test } from 'vitest';
import { distinct } from '../../src/check/rules/distinct/index.js';
import { auditContext } from '../support/audit.js';

async function check({ colors = {}, tokens = {}, type = 'dark', code = { typescript: 'let a;' } }, rule) {
  const theme = {
    type,
    colors: { 'editor.background': type === 'dark' ? '#202020' : '#ffffff', ...colors },
    tokenColors: Object.entries(tokens).map(([scope, style]) => ({
      scope,
      settings: typeof style === 'string' ? { foreground: style } : style,
    })),
  };
  const samples = Object.entries(code).map(([language, text]) => ({ language, text }));
  return distinct.run(await auditContext(theme, { code: samples })).filter((finding) => finding.rule === rule);
}

describe('distinct/roles', () => {
  const roles = (code, tokens) => check({ code, tokens }, 'distinct/roles');
  const data = { json: '{"k":"v"}', yaml: 'k: v' };
  const html = { html: '<a href="x">y</a>' };
  const onlyStrings = { string: '#90c8ff' };

  test('keys that have the colour of values are one finding for all languages', async () => {
    const findings = await roles(data, onlyStrings);
    expect(findings).toMatchObject([{ severity: 'warning', roles: ['key', 'string'], distance: 0 }]);
    expect(findings[0].message).toContain('Keys look like values in json and yaml');
  });

  test('a colour or a font tells them apart, even where the quotes stay alike', async () => {
    const key = 'support.type.property-name, entity.name.tag';
    expect(await roles(data, { ...onlyStrings, [key]: '#ffb070', punctuation: '#c0c0c0' })).toEqual([]);
    expect(await roles(data, { ...onlyStrings, [key]: { fontStyle: 'bold' } })).toEqual([]);
  });

  test('an attribute a shade away from its value is too close', async () => {
    const findings = await roles(html, { ...onlyStrings, 'entity.other.attribute-name': '#80c0ff' });
    expect(findings).toMatchObject([
      { severity: 'warning', distance: 0.029, roles: ['attribute', 'string'], language: 'html' },
    ]);
  });

  test('one colour for two kinds of name is a choice, and nearly one colour is a mistake', async () => {
    const code = { typescript: 'let a = run(b);' };
    expect(await roles(code, { 'variable, entity.name.function': '#80c0ff' })).toEqual([]);
    expect(await roles(code, { variable: '#80c0ff', 'entity.name.function': '#84c2ff' })).toHaveLength(1);
  });

  test('a near miss between a role and its parent is only information', async () => {
    const code = { typescript: 'function f(a) { return b; }' };
    expect(await roles(code, { variable: '#80c0ff', 'variable.parameter': '#84c2ff' })).toMatchObject([
      { severity: 'info' },
    ]);
  });

  test('roles that never share a language are not compared', async () => {
    const code = { html: '<a b>', json: '["v"]' };
    expect(await roles(code, { ...onlyStrings, 'entity.other.attribute-name': '#80c0ff' })).toEqual([]);
  });

  test.each([
    ['typescript', '`a ${b}`'],
    ['shellscript', 'echo "a $b"'],
    ['php', '<?php "a $b";'],
  ])('a name inside a %s string must not look like the string', async (language, text) => {
    const findings = await roles({ [language]: text }, onlyStrings);
    expect(findings).toMatchObject([{ color: '#90c8ff', roles: ['variable', 'string'], language }]);
    expect(findings[0].message).toContain("has the string's colour");
    expect(await roles({ [language]: text }, { ...onlyStrings, variable: '#ffb070' })).toEqual([]);
  });
});

describe('distinct/highlights', () => {
  const alike = (colors) => check({ colors }, 'distinct/highlights');
  const equal = { 'editor.selectionBackground': '#4080e060', 'editor.selectionHighlightBackground': '#4080e060' };

  test('the selection is lost among matches of its own colour', async () => {
    const [finding, ...rest] = await alike(equal);
    expect(finding.keys.toSorted()).toEqual(Object.keys(equal));
    expect(finding.message).toContain("can't be told apart");
    expect(rest).toEqual([]);
  });

  test('a border tells them apart, if it can be seen', async () => {
    expect(await alike({ ...equal, 'editor.selectionHighlightBorder': '#80c0ff' })).toEqual([]);
    expect(await alike({ ...equal, 'editor.selectionHighlightBorder': '#80c0ff00' })).toHaveLength(1);
  });

  test('the same border on both does not', async () => {
    const fills = { 'editor.findMatchBackground': '#e0a02060', 'editor.findMatchHighlightBackground': '#e0a02062' };
    const borders = { 'editor.findMatchBorder': '#ffffff', 'editor.findMatchHighlightBorder': '#ffffff' };
    expect(await alike({ ...fills, ...borders })).toMatchObject([{ subject: 'find and otherFinds' }]);
  });
});

describe('distinct/faint', () => {
  const faint = (colors, type) => check({ colors, type }, 'distinct/faint');

  test('a faint selection is one finding, though other highlights take their colour from it', async () => {
    expect(await faint({ 'editor.selectionBackground': '#242424' })).toMatchObject([{ subject: 'selection' }]);
  });

  test('a border makes up for a faint fill', async () => {
    const fill = { 'editor.findMatchBackground': '#ffffff04' };
    expect(await faint(fill)).toHaveLength(1);
    expect(await faint({ ...fill, 'editor.findMatchBorder': '#e0a020' })).toEqual([]);
  });

  test('a word highlight may be turned off, but the selection may not', async () => {
    expect(await faint({ 'editor.wordHighlightBackground': '#00000000' })).toEqual([]);
    expect(await faint({ 'editor.wordHighlightBackground': '#ffffff03' })).toHaveLength(1);
    expect(await faint({ 'editor.selectionBackground': '#00000000' })).toHaveLength(1);
  });

  test('the selected suggestion shows by its fill or by its text', async () => {
    const colors = { 'editorSuggestWidget.selectedBackground': '#252526', 'editorSuggestWidget.foreground': '#ffffff' };
    expect(await faint(colors)).toMatchObject([{ subject: 'suggestSelection' }]);
    expect(await faint({ ...colors, 'editorSuggestWidget.selectedForeground': '#ffc040' })).toEqual([]);
  });
});

describe('distinct/color-vision', () => {
  test.each([[['Line']], [['Text']], [['Line', 'Text']]])('green against red in a diff, as %j tints', async (parts) => {
    const diff = (inserted, removed) => {
      const entries = parts.flatMap((part) => [
        [`diffEditor.inserted${part}Background`, inserted],
        [`diffEditor.removed${part}Background`, removed],
      ]);
      return check({ type: 'light', colors: Object.fromEntries(entries) }, 'distinct/color-vision');
    };
    const findings = await diff('#40a04040', '#e0604040');
    expect(findings).toMatchObject([{ severity: 'warning', message: expect.stringContaining('under deuteranopia') }]);
    expect(await diff('#4080e040', '#e0802040')).toEqual([]);
  });

  test('the lines of a patch are compared too', async () => {
    const patch = (inserted, deleted) =>
      check(
        { code: { diff: '-old\n+new\n' }, tokens: { 'markup.inserted': inserted, 'markup.deleted': deleted } },
        'distinct/color-vision',
      );
    expect(await patch('#60b060', '#e08060')).toMatchObject([{ severity: 'warning', roles: ['inserted', 'deleted'] }]);
    expect(await patch('#60a0f0', '#e08060')).toEqual([]);
  });
});
