import { dim, hint, icon, type Keys, pairedKeys, type TextPair, text } from './pair.js';

const GUTTER = 'editorGutter.background';

function lineNumbers(where: string, ...layers: Keys[]): TextPair[] {
  return [
    dim(`a line number${where}`, 'editorLineNumber.foreground', ...layers),
    dim(`the current line's number${where}`, 'editorLineNumber.activeForeground', ...layers),
  ];
}

/** On Linux, the empty line after a file's final newline has a dimmed number. */
function dimmedNumber(where: string, gutter: string): TextPair {
  return {
    ...dim(`the last line's dimmed number${where}`, 'editorLineNumber.dimmedForeground', gutter),
    madeFrom: { key: 'editorLineNumber.foreground', opacity: 0.4 },
    decorative: true,
  };
}

const PEEK_GUTTER = 'peekViewEditorGutter.background';

const LINE_NUMBERS = [
  ...lineNumbers('', GUTTER),
  ...lineNumbers(' on an inserted line', GUTTER, 'diffEditorGutter.insertedLineBackground'),
  ...lineNumbers(' on a removed line', GUTTER, 'diffEditorGutter.removedLineBackground'),
  ...lineNumbers(' in the peek editor', PEEK_GUTTER),
  dim('a line number in sticky scroll', 'editorLineNumber.foreground', 'editorStickyScrollGutter.background'),
  dimmedNumber('', GUTTER),
  dimmedNumber(' in the peek editor', PEEK_GUTTER),
];

const AMONG_CODE = [
  dim('a code lens', 'editorCodeLens.foreground'),
  hint('an inlay hint', 'editorInlayHint.foreground', 'editorInlayHint.background'),
  ...[1, 2, 3, 4, 5, 6].map((depth) =>
    text(`a bracket at depth ${depth}`, `editorBracketHighlight.foreground${depth}`),
  ),
  text('an unmatched bracket', 'editorBracketHighlight.unexpectedBracket.foreground'),
  hint('an inlay hint for a type', 'editorInlayHint.typeForeground', 'editorInlayHint.typeBackground'),
  hint('an inlay hint for a parameter', 'editorInlayHint.parameterForeground', 'editorInlayHint.parameterBackground'),
  hint('ghost text', 'editorGhostText.foreground', 'editorGhostText.background'),
  hint(
    'ghost text on the current line',
    'editorGhostText.foreground',
    'editor.lineHighlightBackground',
    'editorGhostText.background',
  ),
  dim("a variable's value beside the code", 'editor.inlineValuesForeground', 'editor.inlineValuesBackground'),
  text('a link under the pointer', 'editorLink.activeForeground'),
  pairedKeys("a failed test's message", 'testing.message.error.badge'),
  dim('the hidden lines of a diff', 'diffEditor.unchangedRegionForeground', 'diffEditor.unchangedRegionBackground'),
  // A single character on a mark needs only the mark's contrast. It is drawn in the cursor's "background".
  {
    ...icon('the character under a block cursor', 'editorCursor.background', 'editorCursor.foreground'),
    madeFrom: { key: 'editorCursor.foreground', inverted: true },
  },
];

export const EDITOR_PAIRS: readonly TextPair[] = [LINE_NUMBERS, AMONG_CODE].flat();
