import '@codingame/monaco-vscode-api/vscode/vs/editor/common/core/editorColorRegistry';
import '@codingame/monaco-vscode-api/vscode/vs/workbench/common/theme';
import '@codingame/monaco-vscode-api/vscode/vs/workbench/contrib/chat/common/widget/chatColors';
import { Color } from '@codingame/monaco-vscode-api/vscode/vs/base/common/color';
import { getColorRegistry } from '@codingame/monaco-vscode-api/vscode/vs/platform/theme/common/colorUtils';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromHex, toHex } from '../../src/core/color/color.js';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { WorkbenchColors } from '../../src/core/vscode/workbench/colors.js';
import { workbenchKeys } from '../../src/core/vscode/workbench/keys.js';
import { backgroundOf, foregroundKeyOf, SURFACES, surfaceNamed } from '../../src/core/vscode/workbench/surfaces.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS } from '../../src/core/vscode/workbench/text-pairs.js';
import { anyColor } from '../color/arbitraries.js';

function workbenchOf(colors = {}, type = 'dark') {
  const entries = Object.entries(colors).map(([key, hex]) => [key, { color: fromHex(hex) }]);
  return new WorkbenchColors({ type, colors: new Map(entries) });
}

describe('the table of keys', () => {
  const keys = workbenchKeys();

  test('knows current, deprecated and translucent keys', () => {
    const all = [...keys.values()];
    expect(all.filter((key) => !key.deprecated)).toHaveLength(980);
    expect(all.filter((key) => keys.has(key.deprecated?.successor))).toHaveLength(10);
    expect(all.filter((key) => key.translucent)).toHaveLength(55);
    expect(keys.get('editorIndentGuide.background').deprecated.successor).toBe('editorIndentGuide.background1');
    expect(keys.has('constructor')).toBe(false);
  });

  test('holds every key that a surface or a text pair names', () => {
    const named = [
      ...SURFACES.map(({ name, label, layout, foregroundNeedsHighContrast, isProvisional, ...keys }) =>
        Object.values(keys),
      ),
      ...[...TEXT_PAIRS, ...TERMINAL_PAIRS].map(({ text, layers }) => [text, layers]),
    ];
    expect(named.flat(3).filter((key) => !keys.has(key) || keys.get(key).deprecated)).toEqual([]);
  });
});

describe('defaults', () => {
  test('a chain ends at a key that is set, or at a fixed default', () => {
    const key = 'editorSuggestWidget.selectedForeground';
    expect(workbenchOf().chain(key)).toEqual([key, 'quickInputList.focusForeground', 'list.activeSelectionForeground']);
    expect(workbenchOf({ 'quickInputList.focusForeground': '#123' }).chain(key)).toHaveLength(2);
  });

  test('a chain follows the alternative that has a colour', () => {
    const key = 'quickInputList.focusBackground';
    expect(workbenchOf().chain(key)[1]).toBe('list.activeSelectionBackground');
    expect(workbenchOf({ 'quickInput.list.focusBackground': '#123' }).chain(key)[1]).toBe(
      'quickInput.list.focusBackground',
    );
  });

  test('they are described in words', () => {
    expect(workbenchOf().describeDefault('descriptionForeground')).toBe('foreground at 70% opacity');
    expect(workbenchOf({}, 'light').describeDefault('editor.background')).toBe('#ffffff');
    expect(workbenchOf().describeDefault('sideBar.foreground')).toBe('no colour');
  });

  test("the git extension's keys have them too", () => {
    expect(toHex(workbenchOf({}, 'light').get('gitDecoration.submoduleResourceForeground'))).toBe('#1258a7');
  });

  test('the window shows through a translucent editor', () => {
    expect(toHex(workbenchOf({ 'editor.background': '#00000080' }).editorBackground)).toBe('#121213');
  });
});

describe('what is drawn', () => {
  test("the selection's text colour counts only in high contrast", () => {
    const colors = { 'editor.selectionForeground': '#fff' };
    expect(foregroundKeyOf(workbenchOf(colors), surfaceNamed('selection'))).toBeUndefined();
    expect(foregroundKeyOf(workbenchOf(colors, 'hcDark'), surfaceNamed('selection'))).toBe(
      'editor.selectionForeground',
    );
  });

  test('a key with no colour adds no layer', () => {
    expect(toHex(backgroundOf(workbenchOf(), ['editor.lineHighlightBackground']))).toBe('#1e1e1e');
  });

  test('a hovered row inherits its text, and an opaque layer hides those below', () => {
    const pair = TEXT_PAIRS.find(({ label }) => label === 'a hovered row in a list');
    expect(drawPair(workbenchOf({ 'sideBar.foreground': '#abc' }), pair)).toMatchObject({
      textKey: 'sideBar.foreground',
      layers: ['list.hoverBackground'],
    });
  });
});

describe("against VS Code's own colour registry", () => {
  const registry = getColorRegistry();
  const ids = registry.getColors().map(({ id }) => id);

  function differences(colors, type) {
    const theme = {
      type,
      defines: (id) => id in colors,
      getColor: (id) => (id in colors ? Color.fromHex(colors[id]) : registry.resolveDefaultColor(id, theme)),
    };
    const ours = workbenchOf(colors, type);
    return ids.filter((id) => {
      const [expected, actual] = [theme.getColor(id)?.rgba, ours.get(id)];
      if (!expected || !actual) return Boolean(expected) !== Boolean(actual);
      const gaps = ['r', 'g', 'b'].map((channel) => expected[channel] - actual[channel] * 255);
      // We hold alpha in 255ths, as hex does; VS Code holds it in thousandths.
      return [...gaps, (expected.a - actual.alpha) * 255].some((gap) => Math.abs(gap) > 1.5);
    });
  }

  test.each(THEME_TYPES)('an empty %s theme', (type) => {
    expect(ids.length).toBeGreaterThan(500);
    expect(differences({}, type)).toEqual([]);
  });

  test('themes that set keys at random', () => {
    const colors = fc.dictionary(fc.constantFrom(...ids), anyColor.map(toHex), { minKeys: 60, maxKeys: 200 });
    fc.assert(
      fc.property(colors, fc.constantFrom(...THEME_TYPES), (set, type) => {
        expect(differences(set, type)).toEqual([]);
      }),
      { seed: 7, numRuns: 60, endOnFailure: true },
    );
  });
});
