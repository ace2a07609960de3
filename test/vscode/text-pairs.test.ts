import { describe, expect, test } from 'vitest';
import { fromHex, toHex } from '../../src/core/color/color.js';
import { composite } from '../../src/core/color/contrast.js';
import { WorkbenchColors } from '../../src/core/vscode/workbench/colors.js';
import { backgroundOf, surfaceNamed } from '../../src/core/vscode/workbench/surfaces.js';
import { drawPair, TEXT_PAIRS } from '../../src/core/vscode/workbench/text-pairs.js';

function workbenchOf(hexes: Record<string, string>, type = 'dark') {
  const entries = Object.entries({ 'editor.background': '#000000', ...hexes });
  return new WorkbenchColors({
    type,
    colors: new Map(entries.map(([key, hex]) => [key, { color: fromHex(hex) }])),
  });
}

/** `#text on #background`, as VS Code 1.139 draws the text with this label. */
function drawn(label: string, hexes: Record<string, string>, layout = 'modern') {
  const pair = TEXT_PAIRS.find((each) => each.label === label && (each.layout ?? layout) === layout);
  const result = drawPair(workbenchOf(hexes), pair);
  return result && `${toHex(composite(result.background, result.text))} on ${toHex(result.background)}`;
}

describe('the layouts differ', () => {
  test.each([
    [
      'the active tab',
      { 'tab.activeForeground': '#111111', 'tab.activeBackground': '#222222', foreground: '#333333' },
      '#111111 on #222222',
      '#333333 on #000000',
    ],
    [
      'an inactive tab',
      {
        'tab.inactiveForeground': '#111111',
        'tab.inactiveBackground': '#222222',
        'editorGroupHeader.tabsBackground': '#333333',
      },
      '#111111 on #222222',
      '#111111 on #333333',
    ],
    [
      'a section header',
      {
        'sideBar.foreground': '#111111',
        'sideBarSectionHeader.background': '#222222',
        'sideBar.background': '#333333',
      },
      '#111111 on #222222',
      '#111111 on #333333',
    ],
    [
      'text in the panel',
      { foreground: '#111111', 'sideBar.foreground': '#222222' },
      '#111111 on #000000',
      '#222222 on #000000',
    ],
    [
      "the activity bar's active icon",
      {
        'activityBar.foreground': '#111111',
        'activityBar.background': '#222222',
        'list.inactiveSelectionForeground': '#333333',
        'list.inactiveSelectionBackground': '#444444',
      },
      '#111111 on #222222',
      '#333333 on #444444',
    ],
  ])('in %s', (label, hexes, classic, modern) => {
    expect([drawn(label, hexes, 'classic'), drawn(label, hexes, 'modern')]).toEqual([classic, modern]);
  });
});

describe('as VS Code draws it', () => {
  test("a diff's gutter is tinted only by its own key", () => {
    const label = 'a line number on an inserted line';
    const hexes = { 'editorLineNumber.foreground': '#888888', 'diffEditor.insertedLineBackground': '#00ff0033' };
    expect(drawn(label, hexes)).toBe('#888888 on #000000');
    expect(drawn(label, { ...hexes, 'diffEditorGutter.insertedLineBackground': '#00ff0033' })).toBe(
      '#888888 on #003300',
    );
  });

  test("the last line's number is the line number at 40%, unless it has its own colour", () => {
    const label = "the last line's dimmed number";
    expect(drawn(label, { 'editorLineNumber.foreground': '#ffffff' })).toBe('#666666 on #000000');
    expect(drawn(label, { 'editorLineNumber.dimmedForeground': '#123456' })).toBe('#123456 on #000000');
  });

  test('a clear status bar item shows the debugging colour', () => {
    const hexes = {
      'statusBarItem.warningForeground': '#ff6600',
      'statusBarItem.warningBackground': '#00000000',
      'statusBar.debuggingBackground': '#ff6600',
    };
    expect(drawn("the status bar's warning while debugging", hexes)).toBe('#ff6600 on #ff6600');
  });

  test("the character under a block cursor has the cursor's background colour", () => {
    const hexes = { 'editorCursor.foreground': '#ffcc00', 'editorCursor.background': '#101010' };
    expect(drawn('the character under a block cursor', hexes)).toBe('#101010 on #ffcc00');
  });

  test("without that colour, the character has the inverse of the cursor's", () => {
    expect(drawn('the character under a block cursor', { 'editorCursor.foreground': '#ff8070' })).toBe(
      '#007f8f on #ff8070',
    );
  });

  test.each([
    ['dark', '#123456'],
    ['hcDark', '#646464'],
  ])('an inactive modern tab in a %s theme has the colour %s', (type, hex) => {
    const workbench = workbenchOf({ foreground: '#c8c8c8', 'tab.inactiveForeground': '#123456' }, type);
    const colors = TEXT_PAIRS.filter(({ label, layout }) => label === 'an inactive tab' && layout === 'modern').flatMap(
      (pair) => {
        const { text } = drawPair(workbench, pair) ?? {};
        return text ? toHex(composite(fromHex('#000000'), { ...text, alpha: pair.opacity ?? 1 })) : [];
      },
    );
    expect(colors).toEqual([hex]);
  });

  test('the current find match lies on the selection and the range highlight', () => {
    const workbench = workbenchOf({
      'editor.selectionBackground': '#ff0000',
      'editor.rangeHighlightBackground': '#00ff0033',
      'editor.findMatchBackground': '#0000ff33',
    });
    const { beneath, layers } = surfaceNamed('find');
    expect(toHex(backgroundOf(workbench, [...beneath, ...layers]))).toBe('#a32933');
  });
});
