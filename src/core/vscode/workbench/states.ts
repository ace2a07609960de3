/** States that mean different things, and so must look different. */

import { type Appearance, COMMENT, PLAIN_TO_SEE, type VisibilityPair } from './comparison.js';
import type { Keys } from './pairs/pair.js';
import type { Layout } from './surfaces.js';

/** The active item must be found among many, so its text needs more than `PLAIN_TO_SEE`. */
const ACTIVE_TEXT = 0.06;

const SIDE_BAR = 'sideBar.background';
const SIDE_BAR_TEXT = ['sideBar.foreground', 'foreground'];
const TABS = 'editorGroupHeader.tabsBackground';
const PANEL = 'panel.background';
const GUTTER = 'editorGutter.background';
/** This key has a colour in high-contrast themes, where it outlines whatever is active. */
const OUTLINE = 'contrastActiveBorder';

/** One state of a control. A fix should change `key`. */
interface ControlState extends Appearance {
  name: string;
  label: string;
  key: string;
}

function pair(first: ControlState, second: ControlState, details?: Partial<VisibilityPair>): VisibilityPair {
  const [name, label] = [`${first.name} and ${second.name}`, `${first.label} and ${second.label}`];
  return { name, label, first, second, key: first.key, ...details };
}

function highlight(name: string, label: string, layers: string[], border?: string, foreground?: string): ControlState {
  const text = [...(foreground ? [foreground] : []), 'editor.foreground'];
  return { name, label, key: layers.at(-1) ?? name, layers, borders: [border ?? []], foreground: text };
}

const fromStem = (name: string, label: string, stem: string, foreground?: string): ControlState =>
  highlight(name, label, [`${stem}Background`], `${stem}Border`, foreground);
const diffLine = (change: string, label: string): ControlState =>
  highlight(`${change}Line`, label, [`diffEditor.${change}LineBackground`], `diffEditor.${change}TextBorder`);
const diffText = (change: string): ControlState =>
  highlight(
    change,
    `${change} text in a diff`,
    [`diffEditor.${change}LineBackground`, `diffEditor.${change}TextBackground`],
    `diffEditor.${change}TextBorder`,
  );
const conflictSide = (name: string, side: string): ControlState =>
  highlight(name, `a conflict's ${side} side`, [`merge.${side}ContentBackground`]);

/** A row for two highlights. Its name starts with `main`, and a fix changes `other`. */
function rivals(main: ControlState, other: ControlState): VisibilityPair {
  return { ...pair(main, other), first: other, second: main, key: other.key };
}

const SELECTION = highlight(
  'selection',
  'the selection',
  ['editor.selectionBackground'],
  undefined,
  'editor.selectionForeground',
);

/** Highlights that are on screen together in code. The rows of one group have one cause. */
export const HIGHLIGHT_PAIRS: readonly (readonly VisibilityPair[])[] = [
  [rivals(SELECTION, fromStem('selectionMatch', "the selection's matches", 'editor.selectionHighlight'))],
  [rivals(SELECTION, fromStem('word', 'the word highlight', 'editor.wordHighlight'))],
  [
    rivals(
      fromStem('find', 'the current find match', 'editor.findMatch', 'editor.findMatchForeground'),
      fromStem(
        'otherFinds',
        'the other find matches',
        'editor.findMatchHighlight',
        'editor.findMatchHighlightForeground',
      ),
    ),
  ],
  [
    rivals(diffText('inserted'), diffText('removed')),
    rivals(diffLine('inserted', 'an inserted line in a diff'), diffLine('removed', 'a removed line in a diff')),
  ],
  [rivals(conflictSide('mergeCurrent', 'current'), conflictSide('mergeIncoming', 'incoming'))],
];

/** A row for the active item among several, such as the active tab. Its fill, text or border must set it apart. */
function activeItem(
  name: string,
  label: string,
  layout: Layout,
  first: Appearance,
  second: Appearance,
): VisibilityPair {
  const [key = name] = [first.foreground ?? []].flat();
  return { name, label, first, second, key, layout, required: { foreground: ACTIVE_TEXT } };
}

const ACTIVE_ITEMS: VisibilityPair[] = [
  activeItem(
    'classicTab',
    'the active tab and the other tabs',
    'classic',
    {
      layers: [TABS, 'tab.activeBackground'],
      foreground: 'tab.activeForeground',
      borders: ['tab.activeBorderTop', 'tab.activeBorder', OUTLINE],
    },
    { layers: [TABS, 'tab.inactiveBackground'], foreground: 'tab.inactiveForeground' },
  ),
  // The active tab is joined to the editor and has its background. A theme's tab fills and borders are not drawn.
  activeItem(
    'modernTab',
    'the active tab and the other tabs',
    'modern',
    { layers: [], foreground: 'modernEditorTab.activeForeground', borders: [OUTLINE] },
    { layers: [TABS], foreground: 'tab.inactiveForeground' },
  ),
  activeItem(
    'classicPanelTitle',
    "the panel's active title and its other titles",
    'classic',
    { layers: [PANEL], foreground: 'panelTitle.activeForeground', borders: ['panelTitle.activeBorder', OUTLINE] },
    { layers: [PANEL], foreground: 'panelTitle.inactiveForeground' },
  ),
  activeItem(
    'modernPanelTitle',
    "the panel's active title and its other titles",
    'modern',
    { layers: [PANEL, 'modernTab.activeBackground'], foreground: 'modernTab.activeForeground', borders: [OUTLINE] },
    { layers: [PANEL], foreground: 'panelTitle.inactiveForeground' },
  ),
  activeItem(
    'classicActivityBar',
    "the activity bar's active icon and its other icons",
    'classic',
    {
      layers: ['activityBar.background', 'activityBar.activeBackground'],
      foreground: 'activityBar.foreground',
      borders: ['activityBar.activeBorder', OUTLINE],
    },
    { layers: ['activityBar.background'], foreground: 'activityBar.inactiveForeground' },
  ),
  activeItem(
    'modernActivityBar',
    "the activity bar's active icon and its other icons",
    'modern',
    {
      layers: ['modernActivityBar.background', 'modernActivityBarItem.activeBackground'],
      foreground: 'modernActivityBarItem.activeForeground',
      borders: [OUTLINE],
    },
    { layers: ['modernActivityBar.background'], foreground: 'activityBar.inactiveForeground' },
  ),
  {
    name: 'inputOption',
    label: 'a search option that is on and one that is off',
    key: 'inputOption.activeBorder',
    first: {
      layers: [SIDE_BAR, 'input.background', 'inputOption.activeBackground'],
      foreground: ['inputOption.activeForeground', ...SIDE_BAR_TEXT],
      borders: ['inputOption.activeBorder'],
    },
    second: { layers: [SIDE_BAR, 'input.background'], foreground: SIDE_BAR_TEXT },
  },
];

function text(label: string, foreground: Keys, ...layers: Keys[]): ControlState {
  const [key = label] = [foreground].flat();
  return { name: key, label, key, foreground, layers };
}

const mark = (label: string, key: string, ...on: Keys[]): ControlState => ({
  name: key,
  label,
  key,
  layers: [...on, key],
});

const texts = (first: ControlState, second: ControlState): VisibilityPair =>
  pair(first, second, { required: { foreground: PLAIN_TO_SEE, border: PLAIN_TO_SEE }, optional: true });
const dimmed = (first: ControlState, second: ControlState): VisibilityPair => ({
  ...texts(first, second),
  strongerKey: second.key,
});
const marks = (first: ControlState, second: ControlState): VisibilityPair =>
  pair(first, second, { required: { fill: PLAIN_TO_SEE }, optional: true });

const file = (state: string): ControlState =>
  text(`${state} files`, `gitDecoration.${state}ResourceForeground`, SIDE_BAR);
const UNCHANGED = text('unchanged files', SIDE_BAR_TEXT, SIDE_BAR);
const gutter = (change: string): ControlState =>
  mark(`${change} lines in the gutter`, `editorGutter.${change}Background`, GUTTER);

const GIT = [
  ...['added', 'untracked', 'deleted'].map((other) => texts(file('modified'), file(other))),
  ...['added', 'untracked'].map((other) => texts(file('deleted'), file(other))),
  texts(file('conflicting'), file('modified')),
  ...['modified', 'added', 'untracked'].map((state) => texts(file(state), UNCHANGED)),
  dimmed(file('ignored'), UNCHANGED),
  marks(gutter('modified'), gutter('added')),
  marks(gutter('deleted'), gutter('added')),
  marks(gutter('modified'), gutter('deleted')),
];

const squiggle = (label: string, stem: string): ControlState => ({
  ...mark(label, `${stem}.foreground`),
  borders: [`${stem}.border`, `${stem}.background`],
});
const [ERROR, WARNING, INFO] = [
  squiggle("an error's squiggle", 'editorError'),
  squiggle("a warning's squiggle", 'editorWarning'),
  squiggle("an information's squiggle", 'editorInfo'),
];
const validation = (label: string, stem: string): ControlState => ({
  name: stem,
  label,
  key: `${stem}Border`,
  layers: [SIDE_BAR, `${stem}Background`],
  borders: [`${stem}Border`],
  foreground: [`${stem}Foreground`, 'foreground'],
});
const FILES_WITH_ERRORS = text('files with errors', 'list.errorForeground', SIDE_BAR);

const SEVERITIES = [
  marks(WARNING, ERROR),
  marks(INFO, ERROR),
  marks(INFO, WARNING),
  marks(
    mark('warnings in the scroll bar', 'editorOverviewRuler.warningForeground'),
    mark('errors', 'editorOverviewRuler.errorForeground'),
  ),
  texts(text('files with warnings', 'list.warningForeground', SIDE_BAR), FILES_WITH_ERRORS),
  texts(FILES_WITH_ERRORS, text('other files', SIDE_BAR_TEXT, SIDE_BAR)),
  texts(validation("an input's warning", 'inputValidation.warning'), validation('its error', 'inputValidation.error')),
  marks(mark('failed tests', 'testing.iconFailed', GUTTER), mark('passed tests', 'testing.iconPassed', GUTTER)),
  marks(
    mark('lines that no test covers', 'testing.uncoveredGutterBackground', GUTTER),
    mark('covered lines', 'testing.coveredGutterBackground', GUTTER),
  ),
  marks(
    mark('failed commands in the terminal', 'terminalCommandDecoration.errorBackground', PANEL),
    mark('successful ones', 'terminalCommandDecoration.successBackground', PANEL),
  ),
  marks(
    mark('a disabled breakpoint', 'debugIcon.breakpointDisabledForeground', GUTTER),
    mark('an enabled one', 'debugIcon.breakpointForeground', GUTTER),
  ),
];

const inlayHint = (label: string, stem: string): ControlState => text(label, `${stem}Foreground`, `${stem}Background`);

/** Text that the editor adds is not in the file, so it must not look like a comment or like code. */
const againstFile = (added: ControlState): VisibilityPair[] => [
  texts(added, text('comments', COMMENT)),
  texts(added, text('code', 'editor.foreground')),
];

const ADDED_TEXT = [
  // By default VS Code now draws inline suggestions in faded token colours, not in the colour of this key.
  ...againstFile({
    ...text('ghost text', 'editorGhostText.foreground', 'editorGhostText.background'),
    borders: ['editorGhostText.border'],
  }).map((row) => ({ ...row, onlyIfSet: [row.key] })),
  ...againstFile(text('inlay hints', 'editorInlayHint.foreground', 'editorInlayHint.background')),
  ...againstFile(inlayHint('type hints', 'editorInlayHint.type')),
  ...againstFile(inlayHint('parameter hints', 'editorInlayHint.parameter')),
];

const OTHER_TEXT = [
  dimmed(
    text('a placeholder', 'input.placeholderForeground', SIDE_BAR, 'input.background'),
    text('typed text', 'input.foreground', SIDE_BAR, 'input.background'),
  ),
  dimmed(
    text('disabled menu items', 'disabledForeground', 'menu.background'),
    text('enabled ones', 'menu.foreground', 'menu.background'),
  ),
  texts(text('links', 'textLink.foreground'), text('the text around them', 'foreground')),
];

export const STATES: readonly VisibilityPair[] = [ACTIVE_ITEMS, GIT, SEVERITIES, ADDED_TEXT, OTHER_TEXT].flat();
