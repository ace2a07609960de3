/** The window's colours for programs that have no borders and no translucency, and so need every fill to show by itself. */
import { BLACK, type Color, fromHex, quantize, toHex, WHITE, withAlpha } from '../color/color.js';
import { composite, contrast, distance, reachContrast } from '../color/contrast.js';
import { ansiKeyOf } from '../compile/workbench/areas/terminal.js';
import { TERMINAL_COLORS } from '../palette/terminal.js';
import type { Painter } from '../vscode/painter.js';
import { editorBackgroundOf } from './look.js';
import type { RoleLooks } from './role-looks.js';

export interface PortTerminal {
  background: string;
  foreground: string;
  cursor: string;
  cursorText: string;
  selection: string;
  selectionText: string;
  /** In the order of their ANSI codes, 0 to 15. */
  ansi: readonly string[];
}

/** How far a fill must be from what is under it, in OKLab. */
const FAINT = 0.015;
const CLEAR = 0.035;
const STRONG = 0.06;
/** A search match has a border in VS Code, and must catch the eye without it. */
const STRIKING = 0.1;
/** Under this WCAG 2 ratio, the window's text is given more contrast. */
const LEAST_TEXT = 3;

const CODE_ROLES = ['keyword', 'string', 'number', 'function', 'type', 'property', 'parameter'];

const tinted = (under: Color, color: Color, alpha: number): Color =>
  quantize(composite(under, withAlpha(color, alpha)));

/** Whether the text and most of the code keep enough of their contrast on a fill. */
function isReadable(fill: Color, under: Color, [text, ...code]: readonly [Color, ...Color[]]): boolean {
  const keeps = (color: Color, ratio: number): boolean =>
    contrast(color, fill) >= Math.min(ratio, contrast(color, under) * 0.7);
  return keeps(text, 4) && code.filter((color) => keeps(color, 2.5)).length >= code.length / 2;
}

/** The theme's own fill if it shows and can be read on. A fill that is too strong is thinned; `tint` replaces a faint one. */
function fillOf(own: Color | undefined, tint: Color, least: number, under: Color, texts: [Color, ...Color[]]): Color {
  const shows = (fill: Color): boolean => distance(fill, under) >= least;
  for (let alpha = own?.alpha ?? 0; own && alpha > 0; alpha -= 0.04) {
    const fill = tinted(under, own, alpha);
    if (!shows(fill)) break;
    if (isReadable(fill, under, texts)) return fill;
  }
  // A faint fill keeps its hue if more of the same colour is enough.
  const source = own && own.alpha > 0 && distance(own, under) >= 3 * least ? own : tint;
  let alpha = 0.02;
  while (alpha < 1 && !shows(tinted(under, source, alpha))) alpha += 0.01;
  return tinted(under, source, Math.min(alpha, 1));
}

/** The first of `wanted` that can be read on the fill, else white or black. */
function textOn(fill: Color, ...wanted: (Color | undefined)[]): Color {
  const readable = wanted
    .flatMap((color) => (color ? quantize(composite(fill, color)) : []))
    .find((color) => contrast(color, fill) >= 4.5);
  return readable ?? (contrast(WHITE, fill) > contrast(BLACK, fill) ? WHITE : BLACK);
}

function readWindow(painter: Painter, { lookOf }: RoleLooks) {
  const { workbench } = painter;
  const background = quantize(editorBackgroundOf(painter));
  const roleColor = (role: string): Color => fromHex(lookOf(role).fg ?? painter.plain.color);
  const foreground = quantize(composite(background, fromHex(painter.plain.color)));
  const texts: [Color, ...Color[]] = [foreground, ...CODE_ROLES.map(roleColor)];
  const grey = (alpha: number): Color => tinted(background, foreground, alpha);

  const fill = (key: string, tint: Color, least: number, under = background): Color =>
    fillOf(workbench.get(key), tint, least, under, texts);
  /** The first key that the theme itself sets to a colour with this much contrast. VS Code's defaults suit few themes. */
  const chosen = (ratio: number, ...keys: string[]): Color | undefined =>
    keys
      .flatMap((key) => (workbench.isSet(key) ? quantize(composite(background, workbench.get(key) ?? background)) : []))
      .find((color) => contrast(color, background) >= ratio);
  /** A part of the window that may have the editor's own colour. Code is drawn on it, so it cannot be the opposite. */
  const panel = (key: string): Color => {
    const own = chosen(1, key);
    return own && distance(own, background) < 0.12 && isReadable(own, background, texts) ? own : grey(0.05);
  };

  const surface = panel('sideBar.background');
  const widget = panel('editorSuggestWidget.background');
  const popup = distance(widget, background) >= CLEAR ? widget : grey(0.07);
  const legible = (color: Color): Color =>
    reachContrast(quantize(composite(background, color)), [background, surface, popup], LEAST_TEXT);
  const status = (ansi: string, ...keys: string[]): Color =>
    legible(chosen(2, ...keys) ?? workbench.get(`terminal.ansi${ansi}`) ?? foreground);

  const accentKeys = ['textLink.foreground', 'list.highlightForeground', 'focusBorder', 'button.background'];
  const accent = legible(chosen(LEAST_TEXT, ...accentKeys) ?? roleColor('function'));
  const error = status('Red', 'editorError.foreground', 'errorForeground');
  const warning = status('Yellow', 'editorWarning.foreground');
  const info = status('Blue', 'editorInfo.foreground');
  const success = status('Green', 'testing.iconPassed', 'gitDecoration.addedResourceForeground');
  const muted = [chosen(LEAST_TEXT, 'descriptionForeground'), roleColor('comment')].find(
    (color) => color && contrast(color, background) < contrast(foreground, background) * 0.8,
  );
  const cursor = chosen(2, 'editorCursor.foreground') ?? foreground;
  const findFill = workbench.isSet('editor.findMatchBackground') && workbench.get('editor.findMatchBackground');
  const currentMatch =
    chosen(LEAST_TEXT, 'editor.findMatchBorder') ??
    (findFill && contrast(withAlpha(findFill, 1), background) >= LEAST_TEXT ? withAlpha(findFill, 1) : warning);
  // In a terminal, the status line is all that separates two windows, and it marks the active one.
  const statusBar = chosen(1.15, 'statusBar.background') ?? grey(0.1);
  /** Older themes colour only the changed words, and VS Code then uses that colour for the line. */
  const diffLine = (kind: string, tint: Color): Color => {
    const part = workbench.isSet(`diffEditor.${kind}LineBackground`) ? 'Line' : 'Text';
    return fill(`diffEditor.${kind}${part}Background`, tint, CLEAR);
  };
  const [insertedLine, removedLine] = [diffLine('inserted', success), diffLine('removed', error)];
  const chosenItem = fill('editorSuggestWidget.selectedBackground', accent, STRONG, popup);
  const changedLine = fillOf(undefined, info, CLEAR, background, texts);
  const lineNumber = chosen(1.5, 'editorLineNumber.foreground') ?? grey(0.45);

  return {
    background,
    foreground,
    surface,
    border: chosen(1.2, 'editorGroup.border', 'panel.border', 'editorWidget.border', 'contrastBorder') ?? grey(0.18),
    muted: legible(muted ?? grey(0.65)),
    accent,
    onAccent: textOn(accent, background, foreground),
    cursor,
    onCursor: textOn(cursor, background, foreground),
    lineNumber,
    activeLineNumber: chosen(LEAST_TEXT, 'editorLineNumber.activeForeground') ?? foreground,
    guide: chosen(1.15, 'editorIndentGuide.background1', 'editorIndentGuide.background') ?? grey(0.14),
    whitespace: chosen(1.3, 'editorWhitespace.foreground') ?? grey(0.25),
    lineHighlight: fill('editor.lineHighlightBackground', foreground, FAINT),
    selection: fill('editor.selectionBackground', accent, STRONG),
    word: fill('editor.wordHighlightBackground', foreground, CLEAR),
    match: fill('editor.findMatchHighlightBackground', currentMatch, STRIKING),
    currentMatch,
    onCurrentMatch: textOn(currentMatch, background, foreground),
    popup,
    // Some programs draw a chosen item on the editor's background too.
    popupSelection: distance(chosenItem, background) >= CLEAR ? chosenItem : tinted(popup, accent, 0.2),
    statusBar,
    onStatusBar: textOn(statusBar, workbench.get('statusBar.foreground'), foreground, background),
    error,
    warning,
    info,
    success,
    insertedLine,
    insertedText: fill('diffEditor.insertedTextBackground', success, CLEAR, insertedLine),
    removedLine,
    removedText: fill('diffEditor.removedTextBackground', error, CLEAR, removedLine),
    changedLine,
    changedText: fillOf(undefined, info, STRONG, changedLine, texts),
  };
}

export type WindowColor = keyof ReturnType<typeof readWindow>;

export function windowColorsOf(painter: Painter, roles: RoleLooks): Record<WindowColor, string> {
  const entries = Object.entries(readWindow(painter, roles)).map(([name, color]) => [name, toHex(color)]);
  return Object.fromEntries(entries);
}

/** The colours of VS Code's own terminal. Where the theme sets none, the editor's stand in. */
export function terminalColorsOf({ workbench }: Painter, ui: Readonly<Record<WindowColor, string>>): PortTerminal {
  const own = (key: string): Color | undefined => (workbench.isSet(key) ? workbench.get(key) : undefined);
  const layers = ['panel.background', 'terminal.background'].flatMap((key) => own(key) ?? []);
  const background = quantize(composite(fromHex(ui.background), ...layers));
  const shown = (color: Color | undefined, otherwise: string): Color =>
    quantize(composite(background, color ?? fromHex(otherwise)));
  const foreground = shown(own('terminal.foreground'), ui.foreground);
  const cursor = shown(own('terminalCursor.foreground'), ui.cursor);
  const selectionText = shown(own('terminal.selectionForeground'), toHex(foreground));
  const wanted = shown(workbench.get('terminal.selectionBackground'), ui.selection);
  // With its own text colour, a selection may be as bright as it likes.
  const selection =
    contrast(selectionText, wanted) >= LEAST_TEXT && distance(wanted, background) >= FAINT
      ? wanted
      : fillOf(wanted, fromHex(ui.accent), STRONG, background, [foreground]);
  return {
    background: toHex(background),
    foreground: toHex(foreground),
    cursor: toHex(cursor),
    cursorText: toHex(
      own('terminalCursor.background') ? shown(own('terminalCursor.background'), '') : textOn(cursor, background),
    ),
    selection: toHex(selection),
    selectionText: toHex(
      contrast(selectionText, selection) >= LEAST_TEXT ? selectionText : textOn(selection, foreground),
    ),
    ansi: TERMINAL_COLORS.map((name) => toHex(shown(workbench.get(ansiKeyOf(name)), ui.foreground))),
  };
}
