/** Keys that must be opaque because they cover text, and keys that must not be because they lie over marks. */

import { type Color, quantize, toHex, withAlpha } from '../../color/color.js';
import { drawnKey, fillOf, type KeyColors } from './comparison.js';

export interface OpacityRule {
  key: string;
  must: 'opaque' | 'translucent';
  /** What lies under it: `the code that scrolls under it`. */
  covers: string;
  /** The keys that VS Code uses, in order, where `key` has no colour. */
  fallbacks?: readonly string[];
  /** The background that it lies on, unless that is the editor's. */
  on?: string;
}

/** From this opacity up, what lies under a colour no longer shows. */
const NEARLY_OPAQUE = 0.9;
const SUGGESTED_OPACITY = 0.4;

const opaque = (covers: string, keys: string[], details?: Partial<OpacityRule>): OpacityRule[] =>
  keys.map((key) => ({ key, must: 'opaque', covers, ...details }));
const translucent = (covers: string, keys: string[]): OpacityRule[] =>
  keys.map((key) => ({ key, must: 'translucent', covers }));
const slider = (stem: string): string[] => [`${stem}.background`, `${stem}.hoverBackground`];

const SCROLLING = 'the text that scrolls under it';

/** VS Code's own list of keys that must be translucent is in `workbenchKeys`. The keys here are not on that list. */
export const OPACITY_RULES: readonly OpacityRule[] = [
  opaque(SCROLLING, ['editorStickyScroll.background', 'editorStickyScrollGutter.background']),
  opaque(SCROLLING, ['peekViewEditorStickyScroll.background', 'peekViewEditorStickyScrollGutter.background'], {
    on: 'peekViewEditor.background',
  }),
  opaque(SCROLLING, ['sideBarStickyScroll.background'], { on: 'sideBar.background' }),
  opaque(SCROLLING, ['panelStickyScroll.background', 'outputViewStickyScroll.background'], { on: 'panel.background' }),
  opaque(SCROLLING, ['terminalStickyScroll.background'], {
    on: 'panel.background',
    fallbacks: ['terminal.background', 'panel.background'],
  }),
  opaque('the text under it', [
    'editorWidget.background',
    'editorHoverWidget.background',
    'editorSuggestWidget.background',
    'editorActionList.background',
    'quickInput.background',
    'menu.background',
    'notifications.background',
    'breadcrumbPicker.background',
    'debugToolBar.background',
    'listFilterWidget.background',
  ]),
  // A slider may be opaque while it is dragged, as it is in VS Code's high-contrast themes.
  translucent('the marks for errors, changes and matches in the scroll bar', [
    ...slider('scrollbarSlider'),
    ...slider('notebookScrollbarSlider'),
  ]),
  translucent("the minimap's code", [...slider('minimapSlider'), 'minimapSlider.activeBackground']),
  translucent('the view that something is dragged onto', [
    'editorGroup.dropBackground',
    'sideBar.dropBackground',
    'panelSection.dropBackground',
  ]),
  translucent('the selection', [
    'editor.stackFrameHighlightBackground',
    'editor.focusedStackFrameHighlightBackground',
    'editor.snippetTabstopHighlightBackground',
    'mergeEditor.change.background',
    'mergeEditor.change.word.background',
    'testing.coveredBackground',
    'testing.uncoveredBackground',
  ]),
].flat();

export interface OpacityFault {
  /** The rule's key, or the fallback that is drawn in its place. */
  drawnKey: string;
  color: Color;
  /** A colour for the rule's key that passes. */
  suggestion: Color;
}

function suggestTranslucent(color: Color): Color {
  return withAlpha(color, SUGGESTED_OPACITY);
}

export function findOpacityFault(colors: KeyColors, rule: OpacityRule): OpacityFault | undefined {
  const key = drawnKey(colors, [rule.key, ...(rule.fallbacks ?? [])]);
  const color = key && colors.get(key);
  if (!key || !color) return undefined;
  if (rule.must === 'translucent') {
    return color.alpha === 1 ? { drawnKey: key, color, suggestion: suggestTranslucent(color) } : undefined;
  }
  if (color.alpha >= NEARLY_OPAQUE) return undefined;
  const { on = 'editor.background' } = rule;
  const background = colors.get(on);
  // A key in the colour of its background is meant to blend in, not to be a second layer of that colour.
  const blendsIn = background && toHex(background) === toHex(color);
  const suggestion = quantize(fillOf(colors, [rule.on ?? [], blendsIn ? [] : key]));
  return { drawnKey: key, color, suggestion };
}
