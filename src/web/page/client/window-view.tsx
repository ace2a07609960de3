import { render } from 'preact';
import type { WindowColors, WindowContent } from '../../../window/parts/content.js';
import { CODE } from '../../../window/parts/rows.js';
import { FONTS, MONO_WIDTH } from '../../../window/parts/shapes.js';
import { drawWindow, GUTTER_GAP, heightFor, type Pane } from '../../../window/parts/window.js';
import { element, styled } from './dom.js';
import { drawRow, drawShapes, placeOf } from './draw.js';
import { Tabs } from './tabs.js';
import type { Pointed } from './view.js';

const MIN_LINES = 12;
const MAX_LINES = 60;
const LEAST_ZOOM = 0.75;

function showPane(target: HTMLElement, { area, top, gutter, rows, attached }: Pane, windowColors: WindowColors): void {
  styled(target, { ...placeOf(area), '--gutter': gutter, '--top': top });
  render(
    <div class="lines">
      {rows.map((row) => drawRow(row, windowColors))}
      <div aria-hidden="true">{drawShapes(attached, windowColors)}</div>
    </div>,
    target,
  );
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
    tabindex: 0,
    role: 'group',
    'aria-label': 'A diff of the sample',
  });
  private readonly under = element('div', { 'aria-hidden': 'true' });
  private readonly over = element('div', { 'aria-hidden': 'true' });
  private readonly tabs = new Tabs((index) => this.onTab(index));
  readonly root = styled(
    element(
      'div',
      { id: 'window', 'data-keys': 'editor.background' },
      this.under,
      this.tabs.root,
      this.editor,
      this.diff,
      this.over,
    ),
    {
      '--sans': FONTS.sans,
      '--mono': FONTS.mono,
      '--code-size': CODE.size,
      '--line-height': CODE.lineHeight,
      '--character': `${MONO_WIDTH}em`,
      '--gutter-gap': GUTTER_GAP,
    },
  );

  constructor(private readonly onTab: (index: number) => void) {}

  /**
   * Draws the window in the available space, within a minimum and a maximum number of lines. In a space a little
   * narrower than one of `wantedWidths`, it is scaled down and keeps all its parts.
   */
  show(
    content: WindowContent,
    available: { width: number; height: number },
    wantedWidths: readonly number[] = [],
  ): void {
    const { windowColors } = content;
    const zoom = Math.min(
      1,
      wantedWidths.map((each) => available.width / each).find((share) => share >= LEAST_ZOOM) ?? 1,
    );
    const width = Math.round(available.width / zoom);
    const lowest = Math.max(Math.floor(available.height / zoom), heightFor(width, MIN_LINES));
    const height = Math.min(lowest, heightFor(width, MAX_LINES));
    const { under, editor, diff, over, tabs } = drawWindow(width, height, content);
    this.tabs.show(tabs);
    styled(this.root, {
      zoom: String(zoom),
      height,
      '--editor-background': windowColors.surfaces.editor.fill,
      '--editor-foreground': windowColors.colors['editor.foreground'],
      '--gutter-fill': windowColors.colors['editorGutter.background'],
      '--guide': windowColors.colors['editorIndentGuide.background1'],
      '--slider': windowColors.colors['scrollbarSlider.background'],
    });
    render(drawShapes(under, windowColors), this.under);
    render(drawShapes(over, windowColors), this.over);
    showPane(this.editor, editor, windowColors);
    showPane(this.diff, diff, windowColors);
  }

  /**
   * Outlines only one piece of the sample and every element that a workbench key colours. Returns the first of them.
   */
  outline({ position, keys: [key] = [] }: Pointed): Element | undefined {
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

/** The piece of the sample or the part of the window that an event is about. */
export function pointedBy({ target }: Event): Pointed {
  if (!(target instanceof Element)) return {};
  const piece = target.getAttribute('data-piece');
  if (piece === null) return { keys: target.closest('[data-keys]')?.getAttribute('data-keys')?.split(' ') };
  return { position: { line: Number(target.closest('[data-line]')?.getAttribute('data-line')), piece: Number(piece) } };
}
