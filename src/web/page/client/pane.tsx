/** Rows of code are HTML, where an image has SVG, so that the reader can select, copy and search them. */
import type { HTMLAttributes, JSX } from 'preact';
import { FONT_BITS } from '../../../core/vscode/theme.js';
import type { Span, WindowColors } from '../../../window/parts/content.js';
import { CODE, type DrawnHighlight, type EditorRow } from '../../../window/parts/rows.js';
import type { Pane } from '../../../window/parts/window.js';
import { placeOf, px, Shapes, type Styles } from './shapes.js';

export function spanStyleOf({ color, font = 0 }: Partial<Span>): Styles {
  const lines = [font & FONT_BITS.underline && 'underline', font & FONT_BITS.strikethrough && 'line-through'];
  return {
    color,
    fontStyle: font & FONT_BITS.italic ? 'italic' : undefined,
    fontWeight: font & FONT_BITS.bold ? 'bold' : undefined,
    textDecorationLine: lines.filter(Boolean).join(' ') || undefined,
  };
}

const drawSpan = (span: Span): JSX.Element => (
  <span data-piece={span.piece} style={spanStyleOf(span)}>
    {span.text}
  </span>
);

function highlightAttributes(highlight: DrawnHighlight | undefined): object | undefined {
  if (!highlight) return undefined;
  const { surface, key, fill, border, dashed } = highlight;
  const style = { backgroundColor: fill, outline: border && `1px ${dashed ? 'dotted' : 'solid'} ${border}` };
  return { 'data-surface': surface, 'data-keys': key, style };
}

const drawRow = ({ line, sign, highlight, runs }: EditorRow): JSX.Element => (
  <div key={`${line}${sign}`} class={sign ? 'row changed' : 'row'} data-line={line} {...highlightAttributes(highlight)}>
    {runs.flatMap((run) =>
      run.highlight ? (
        <span class="mark" {...highlightAttributes(run.highlight)}>
          {run.spans.map(drawSpan)}
        </span>
      ) : (
        run.spans.map(drawSpan)
      ),
    )}
  </div>
);

type PaneProps = { pane: Pane; windowColors: WindowColors } & Pick<
  HTMLAttributes<HTMLDivElement>,
  'id' | 'role' | 'aria-label' | 'onKeyDown' | 'onScroll'
>;

export function PaneView({ pane, windowColors, ...attributes }: PaneProps): JSX.Element {
  const { above = 0, below = 0 } = pane.undrawn ?? {};
  const style = { ...placeOf(pane.area), '--gutter': px(pane.gutter), '--top': px(pane.top) };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll a pane.
    <div class="pane" tabIndex={0} style={style} {...attributes}>
      <div
        class="lines"
        style={{ paddingTop: px(pane.top + above * CODE.lineHeight), paddingBottom: px(below * CODE.lineHeight) }}
      >
        {pane.rows.map(drawRow)}
        <Shapes shapes={pane.attached} windowColors={windowColors} />
      </div>
    </div>
  );
}
