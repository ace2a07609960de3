import type { WindowColors, WindowContent } from '../window/content.js';
import { CODE } from '../window/rows.js';
import { FONTS, MONO_WIDTH } from '../window/shapes.js';
import { drawWindow, GUTTER_GAP, heightFor, type Pane } from '../window/window.js';
import { element, setChildren, styled } from './dom.js';
import { placed, rowElement, shapeElements } from './draw.js';
import type { PiecePosition } from './view.js';

const MIN_LINES = 16;
const MAX_LINES = 60;

function showPane(target: HTMLElement, { area, top, gutter, rows, attached }: Pane, windowColors: WindowColors): void {
  const overlay = element('div', { 'aria-hidden': 'true' }, ...shapeElements(attached, windowColors));
  const lines = element('div', { class: 'lines' }, ...rows.map((row) => rowElement(row, windowColors)), overlay);
  styled(placed(target, area), { '--gutter': gutter, '--top': top });
  setChildren(target, [lines]);
}

/** The editor's window. Its panes are reused for each drawing, so they keep their scroll position and focus. */
export class WindowView {
  readonly editor = element('div', {
    id: 'editor',
    class: 'pane',
    tabindex: 0,
    role: 'application',
    'aria-label': 'The sample. Arrow keys move from token to token.',
  });
  private readonly diff = element('div', {
    id: 'diff',
    class: 'pane',
    role: 'group',
    'aria-label': 'A diff of the sample',
  });
  private readonly under = element('div', { 'aria-hidden': 'true' });
  private readonly over = element('div', { 'aria-hidden': 'true' });
  readonly root = styled(element('div', { id: 'window' }, this.under, this.editor, this.diff, this.over), {
    '--sans': FONTS.sans,
    '--mono': FONTS.mono,
    '--code-size': CODE.size,
    '--line-height': CODE.lineHeight,
    '--character': `${MONO_WIDTH}em`,
    '--gutter-gap': GUTTER_GAP,
  });

  /** Draws the window at the available height, within a minimum and a maximum number of lines. */
  show(content: WindowContent, availableHeight: number): void {
    const { windowColors } = content;
    const width = this.root.clientWidth;
    const height = Math.min(Math.max(availableHeight, heightFor(width, MIN_LINES)), heightFor(width, MAX_LINES));
    const { under, editor, diff, over } = drawWindow(width, height, content);
    styled(this.root, {
      height,
      '--editor-background': windowColors.surfaces.editor.fill,
      '--editor-foreground': windowColors.colors['editor.foreground'],
      '--gutter-fill': windowColors.colors['editorGutter.background'],
      '--guide': windowColors.colors['editorIndentGuide.background1'],
      '--slider': windowColors.colors['scrollbarSlider.background'],
    });
    setChildren(this.under, shapeElements(under, windowColors));
    setChildren(this.over, shapeElements(over, windowColors));
    showPane(this.editor, editor, windowColors);
    showPane(this.diff, diff, windowColors);
  }

  /**
   * Outlines only one piece of the sample and every element that a workbench key colours. Returns the first of them.
   */
  outline(position: PiecePosition | undefined, key: string | undefined): Element | undefined {
    for (const each of this.root.querySelectorAll('.chosen')) each.classList.remove('chosen');
    const chosen = [
      ...(position
        ? this.editor.querySelectorAll(`[data-line="${position.line}"] [data-piece="${position.piece}"]`)
        : []),
      ...(key ? this.elementsWithKey(key) : []),
    ];
    for (const each of chosen) each.classList.add('chosen');
    return chosen[0];
  }

  elementsWithKey(key: string): Element[] {
    return [...this.root.querySelectorAll(`[data-keys~="${CSS.escape(key)}"]`)];
  }
}

/** The piece of the sample that an event is about, if any. */
export function positionOf({ target }: Event): PiecePosition | undefined {
  if (!(target instanceof HTMLElement) || target.dataset.piece === undefined) return undefined;
  return {
    line: Number(target.closest<HTMLElement>('[data-line]')?.dataset.line),
    piece: Number(target.dataset.piece),
  };
}

/** The workbench keys of the part of the window that an event is about. */
export function keysOf({ target }: Event): string[] {
  return (target instanceof Element && target.closest('[data-keys]')?.getAttribute('data-keys')?.split(' ')) || [];
}
