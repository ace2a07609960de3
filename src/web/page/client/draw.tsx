/** The window's shapes and rows as elements. Preact patches them in place, so that a new colour needs no new layout. */
import type { JSX } from 'preact';
import { FONT_BITS } from '../../../core/vscode/theme.js';
import { resolveColor, type Span, type WindowColors } from '../../../window/parts/content.js';
import { CODE, type DrawnHighlight, type EditorRow } from '../../../window/parts/rows.js';
import type { Box, ColorRef, Drawing, Label, Rect, WindowShape } from '../../../window/parts/shapes.js';

type Styles = Record<string, string | undefined>;

const px = (length: number): string => `${length}px`;

export const placeOf = ({ x, y, width, height }: Rect): Styles => ({
  left: px(x),
  top: px(y),
  width: px(width),
  height: px(height),
});

/** The workbench keys that these references resolve to, for the inspector. */
function keysOf(windowColors: WindowColors, ...refs: (ColorRef | undefined)[]): string | undefined {
  const keys = refs.flatMap((ref) => resolveColor(windowColors, ref)?.key ?? []).filter((key) => !key.startsWith('#'));
  return keys.join(' ') || undefined;
}

function drawBox(shape: Box, windowColors: WindowColors): JSX.Element | undefined {
  const [fill, border, shadow] = [shape.fill, shape.border, shape.shadow].map(
    (ref) => resolveColor(windowColors, ref)?.color,
  );
  if (!fill && !border) return undefined;
  const style = {
    ...placeOf(shape),
    backgroundColor: fill,
    border: border && `1px ${shape.dashed ? 'dotted' : 'solid'} ${border}`,
    borderRadius: [shape.radius ?? 0].flat().map(px).join(' '),
    boxShadow: shadow && `0 0 8px ${shadow}`,
  };
  return <div class="shape" data-keys={keysOf(windowColors, shape.fill, shape.border)} style={style} />;
}

function drawLabel({ x, y, words, size = 13, mono, anchor }: Label, windowColors: WindowColors): JSX.Element {
  return (
    <div
      class={`shape label ${anchor ?? 'start'}${mono ? ' mono' : ''}`}
      style={{ left: px(x), top: px(y - 9), fontSize: px(size) }}
    >
      {words.map(({ text, color, bold }) => (
        <span
          data-keys={keysOf(windowColors, color)}
          style={{
            color: resolveColor(windowColors, color)?.color ?? 'transparent',
            fontWeight: bold ? '600' : undefined,
          }}
        >
          {text}
        </span>
      ))}
    </div>
  );
}

function drawPath(
  { x, y, size, units, path, color, thickness, flatEnds }: Drawing,
  windowColors: WindowColors,
): JSX.Element {
  return (
    <svg
      class="shape"
      aria-hidden="true"
      viewBox={`0 0 ${units} ${units}`}
      data-keys={keysOf(windowColors, color)}
      style={placeOf({ x, y, width: size, height: size })}
    >
      <path
        d={path}
        stroke={resolveColor(windowColors, color)?.color}
        stroke-width={thickness}
        stroke-linecap={flatEnds ? undefined : 'round'}
      />
    </svg>
  );
}

export function drawShapes(shapes: readonly WindowShape[], windowColors: WindowColors): (JSX.Element | undefined)[] {
  return shapes.map((shape) => {
    if (shape.kind === 'box') return drawBox(shape, windowColors);
    return shape.kind === 'label' ? drawLabel(shape, windowColors) : drawPath(shape, windowColors);
  });
}

export function spanStyleOf({ color, font }: Span): Styles {
  const lines = [font & FONT_BITS.underline && 'underline', font & FONT_BITS.strikethrough && 'line-through'];
  return {
    color,
    'font-style': font & FONT_BITS.italic ? 'italic' : undefined,
    'font-weight': font & FONT_BITS.bold ? 'bold' : undefined,
    'text-decoration-line': lines.filter(Boolean).join(' ') || undefined,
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

export function drawRow(row: EditorRow, windowColors: WindowColors): JSX.Element {
  const key = `editorLineNumber.${row.isCurrent ? 'activeForeground' : 'foreground'}`;
  // A diff tints its gutter too.
  const [onRow, onText] = row.sign ? [row.highlight] : [undefined, row.highlight];
  return (
    <div class="row" data-line={row.line} {...highlightAttributes(onRow)}>
      <span class="gutter" aria-hidden="true">
        <span class="number" data-keys={key} style={{ color: windowColors.colors[key] }}>
          {row.number}
        </span>
        <span class="sign">{row.sign}</span>
      </span>
      <span class="text" {...highlightAttributes(onText)}>
        {row.guides.map((column) => (
          <i class="guide" style={{ left: px(Math.round(column * CODE.characterWidth)) }} />
        ))}
        {row.runs.flatMap(({ highlight, spans }) =>
          highlight ? (
            <span class="mark" {...highlightAttributes(highlight)}>
              {spans.map(drawSpan)}
            </span>
          ) : (
            spans.map(drawSpan)
          ),
        )}
      </span>
    </div>
  );
}
