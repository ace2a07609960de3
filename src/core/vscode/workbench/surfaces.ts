import type { Color } from '../../color/color.js';
import { TRANSPARENT } from '../../color/color.js';
import { composite } from '../../color/contrast.js';
import { isHighContrast } from '../theme.js';
import type { WorkbenchColors } from './colors.js';

/** VS Code 1.139 draws the `modern` layout by default. Older versions and forks draw the `classic` one. */
export type Layout = 'modern' | 'classic';

/** A background that code is drawn on. */
export interface Surface {
  /** Its id in reports: `selection`. */
  name: string;
  /** Completes "on ...": `the selection`. */
  label: string;
  /** Its own keys, drawn over the editor's background, bottom first. */
  layers: readonly string[];
  /** Other highlights that VS Code draws under it, bottom first. They cost contrast, but do not help it to be seen. */
  beneath?: readonly string[];
  /** The key whose opacity fades the text. Such text is dim by design. */
  opacityKey?: string;
  /** The key that, where it has a colour, replaces the colour of all text. */
  foregroundKey?: string;
  foregroundNeedsHighContrast?: boolean;
  /** Set where only one layout draws it. */
  layout?: Layout;
  /** Keys that outline it, so that it shows even without a fill. */
  borders: readonly string[];
  /**
   * Its check is new, so it gives only warnings, and only for what would be an error elsewhere. It is judged only if the
   * theme sets one of its `layers`: their defaults come from the diff's colours, which have their own rows.
   */
  isProvisional?: boolean;
}

const ON_CURRENT_LINE = ['editor.lineHighlightBackground'];

const inlineEdit = (label: string, side: 'original' | 'modified', area: string): Omit<Surface, 'name'> => ({
  label,
  layers: [`inlineEdit.${side}${area}`, `inlineEdit.${side}ChangedTextBackground`],
  borders: [`inlineEdit.${side}Border`],
  isProvisional: true,
});

/** VS Code 1.139 draws chat's edits in the diff's own colours. */
const inlineChat = (change: 'inserted' | 'removed'): Omit<Surface, 'name'> => ({
  label: `${change} text in inline chat`,
  layers: [`inlineChatDiff.${change}`],
  beneath: [`diffEditor.${change}LineBackground`],
  borders: [],
  layout: 'classic',
  isProvisional: true,
});

const DEFINITIONS = {
  editor: { label: 'the editor', layers: [], borders: [] },
  currentLine: {
    label: 'the current line',
    layers: ['editor.lineHighlightBackground'],
    borders: ['editor.lineHighlightBorder'],
  },
  selection: {
    label: 'the selection',
    layers: ['editor.selectionBackground'],
    foregroundKey: 'editor.selectionForeground',
    foregroundNeedsHighContrast: true,
    borders: [],
  },
  inactiveSelection: {
    label: 'an inactive selection',
    layers: ['editor.inactiveSelectionBackground'],
    foregroundKey: 'editor.selectionForeground',
    foregroundNeedsHighContrast: true,
    borders: [],
  },
  selectionMatch: {
    label: "the selection's matches",
    layers: ['editor.selectionHighlightBackground'],
    borders: ['editor.selectionHighlightBorder'],
  },
  word: {
    label: 'the word highlight',
    layers: ['editor.wordHighlightBackground'],
    beneath: ON_CURRENT_LINE,
    borders: ['editor.wordHighlightBorder'],
  },
  wordWrite: {
    label: 'the strong word highlight',
    layers: ['editor.wordHighlightStrongBackground'],
    beneath: ON_CURRENT_LINE,
    borders: ['editor.wordHighlightStrongBorder'],
  },
  wordText: {
    label: 'the textual word highlight',
    layers: ['editor.wordHighlightTextBackground'],
    beneath: ON_CURRENT_LINE,
    borders: ['editor.wordHighlightTextBorder'],
  },
  find: {
    label: 'the current find match',
    layers: ['editor.findMatchBackground'],
    // A selection turns the current line's highlight off.
    beneath: ['editor.selectionBackground', 'editor.rangeHighlightBackground'],
    foregroundKey: 'editor.findMatchForeground',
    borders: ['editor.findMatchBorder'],
  },
  otherFinds: {
    label: 'the other find matches',
    layers: ['editor.findMatchHighlightBackground'],
    foregroundKey: 'editor.findMatchHighlightForeground',
    borders: ['editor.findMatchHighlightBorder'],
  },
  inserted: {
    label: 'inserted text in a diff',
    layers: ['diffEditor.insertedLineBackground', 'diffEditor.insertedTextBackground'],
    borders: ['diffEditor.insertedTextBorder'],
  },
  removed: {
    label: 'removed text in a diff',
    layers: ['diffEditor.removedLineBackground', 'diffEditor.removedTextBackground'],
    borders: ['diffEditor.removedTextBorder'],
  },
  insertedLine: {
    label: 'an inserted line in a diff',
    layers: ['diffEditor.insertedLineBackground'],
    borders: ['diffEditor.insertedTextBorder'],
  },
  removedLine: {
    label: 'a removed line in a diff',
    layers: ['diffEditor.removedLineBackground'],
    borders: ['diffEditor.removedTextBorder'],
  },
  mergeCurrent: {
    label: "a conflict's current side",
    layers: ['merge.currentContentBackground'],
    borders: ['merge.border'],
  },
  mergeIncoming: {
    label: "a conflict's incoming side",
    layers: ['merge.incomingContentBackground'],
    borders: ['merge.border'],
  },
  mergeCommon: {
    label: "a conflict's common ancestor",
    layers: ['merge.commonContentBackground'],
    borders: ['merge.border'],
  },
  mergeChange: {
    label: 'a change in the merge editor',
    layers: ['mergeEditor.change.background', 'mergeEditor.change.word.background'],
    borders: [],
  },
  peek: { label: 'the peek editor', layers: ['peekViewEditor.background'], borders: ['peekView.border'] },
  peekMatch: {
    label: "the peek editor's match highlight",
    layers: ['peekViewEditor.background', 'peekViewEditor.matchHighlightBackground'],
    borders: ['peekViewEditor.matchHighlightBorder'],
  },
  hover: { label: 'a hover', layers: ['editorHoverWidget.background'], borders: ['editorHoverWidget.border'] },
  inactiveLine: {
    label: 'the current line of an inactive editor',
    layers: ['editor.inactiveLineHighlightBackground'],
    borders: ['editor.lineHighlightBorder'],
  },
  range: {
    label: 'a highlighted range',
    layers: ['editor.rangeHighlightBackground'],
    borders: ['editor.rangeHighlightBorder'],
  },
  findRange: {
    label: 'the range of a search',
    layers: ['editor.findRangeHighlightBackground'],
    borders: ['editor.findRangeHighlightBorder'],
  },
  hoverHighlight: { label: 'the word under a hover', layers: ['editor.hoverHighlightBackground'], borders: [] },
  bracketMatch: {
    label: 'a matching bracket',
    layers: ['editorBracketMatch.background'],
    beneath: ON_CURRENT_LINE,
    foregroundKey: 'editorBracketMatch.foreground',
    borders: ['editorBracketMatch.border'],
  },
  tabstop: {
    label: "a snippet's tabstop",
    layers: ['editor.snippetTabstopHighlightBackground'],
    borders: ['editor.snippetTabstopHighlightBorder'],
  },
  finalTabstop: {
    label: "a snippet's final tabstop",
    layers: ['editor.snippetFinalTabstopHighlightBackground'],
    borders: ['editor.snippetFinalTabstopHighlightBorder'],
  },
  fold: { label: 'a folded range', layers: ['editor.foldBackground'], borders: [] },
  stackFrame: {
    label: "the debugger's current line",
    layers: ['editor.stackFrameHighlightBackground'],
    beneath: ON_CURRENT_LINE,
    borders: [],
  },
  focusedStackFrame: {
    label: 'the line of a selected stack frame',
    layers: ['editor.focusedStackFrameHighlightBackground'],
    beneath: ON_CURRENT_LINE,
    borders: [],
  },
  error: { label: "an error's background", layers: ['editorError.background'], borders: [] },
  warning: { label: "a warning's background", layers: ['editorWarning.background'], borders: [] },
  info: { label: 'the background of an info message', layers: ['editorInfo.background'], borders: [] },
  mergeCurrentHeader: {
    label: "the header of a conflict's current side",
    layers: ['merge.currentHeaderBackground'],
    borders: ['merge.border'],
  },
  mergeIncomingHeader: {
    label: "the header of a conflict's incoming side",
    layers: ['merge.incomingHeaderBackground'],
    borders: ['merge.border'],
  },
  mergeCommonHeader: {
    label: "the header of a conflict's common ancestor",
    layers: ['merge.commonHeaderBackground'],
    borders: ['merge.border'],
  },
  stickyScroll: { label: 'sticky scroll', layers: ['editorStickyScroll.background'], borders: [] },
  stickyScrollHover: {
    label: 'a hovered line in sticky scroll',
    layers: ['editorStickyScroll.background', 'editorStickyScrollHover.background'],
    borders: [],
  },
  notebookCell: {
    label: 'a notebook cell',
    layers: ['notebook.editorBackground', 'notebook.cellEditorBackground'],
    borders: ['notebook.cellBorderColor'],
  },
  inlineEditNew: inlineEdit('new text in an inline edit', 'modified', 'Background'),
  inlineEditNewLine: inlineEdit("new text on an inline edit's changed line", 'modified', 'ChangedLineBackground'),
  inlineEditOld: inlineEdit('old text in an inline edit', 'original', 'Background'),
  inlineEditOldLine: inlineEdit("old text on an inline edit's changed line", 'original', 'ChangedLineBackground'),
  inlineChatInserted: inlineChat('inserted'),
  inlineChatRemoved: inlineChat('removed'),
  unused: { label: 'the editor, as unused code', layers: [], opacityKey: 'editorUnnecessaryCode.opacity', borders: [] },
} as const satisfies Record<string, Omit<Surface, 'name'>>;

export type SurfaceName = keyof typeof DEFINITIONS;

export function surfaceNamed(name: SurfaceName): Surface {
  return { name, ...DEFINITIONS[name] };
}

/** Every surface, the editor first. */
export const SURFACES: readonly Surface[] = (Object.keys(DEFINITIONS) as SurfaceName[]).map(surfaceNamed);

/** The opaque colour that these keys make over the editor's background. A key with no colour adds nothing. */
export function backgroundOf(workbench: WorkbenchColors, layers: readonly string[]): Color {
  return layers.reduce((below, key) => composite(below, workbench.get(key) ?? TRANSPARENT), workbench.editorBackground);
}

/** The key whose colour all text takes on this surface, if there is one in this theme. */
export function foregroundKeyOf(
  workbench: WorkbenchColors,
  { foregroundKey, foregroundNeedsHighContrast }: Pick<Surface, 'foregroundKey' | 'foregroundNeedsHighContrast'>,
): string | undefined {
  if (foregroundNeedsHighContrast && !isHighContrast(workbench.type)) return undefined;
  return foregroundKey && workbench.get(foregroundKey) ? foregroundKey : undefined;
}

export function isJudged(workbench: WorkbenchColors, { isProvisional, layers }: Surface): boolean {
  return !isProvisional || layers.some((key) => workbench.isSet(key));
}

/** The surfaces on which code keeps its own colours in this theme. */
export function surfacesWithOwnColors(workbench: WorkbenchColors): Surface[] {
  return SURFACES.filter(
    (surface) => !surface.opacityKey && !foregroundKeyOf(workbench, surface) && isJudged(workbench, surface),
  );
}
