/** Works out what each shape of the window lies on, because one key is often drawn on several backgrounds. */
import { resolveColor, type WindowColors } from './content.js';
import { CODE, rowRect } from './rows.js';
import { type Box, box, type Rect, type WindowShape } from './shapes.js';
import type { Pane, WindowPicture } from './window.js';

/** A key on a background key: `statusBar.foreground` on `statusBar.background`. */
export interface WindowPart {
  key: string;
  on: string;
}

const EDITOR = 'editor.background';
/** A box that is no wider or higher than this is a line, and nothing is drawn on it. */
const LINE_WIDTH = 2;

function areaOf(shape: WindowShape): Rect {
  if (shape.kind === 'box') return shape;
  const size = shape.kind === 'drawing' ? shape.size : 0;
  return { x: shape.x + size / 2, y: shape.y + size / 2, width: 0, height: 0 };
}

const contains = (outer: Rect, { x, y, width, height }: Rect): boolean =>
  x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;

function placedOn(beneath: readonly Box[], shapes: readonly WindowShape[], windowColors: WindowColors): WindowShape[] {
  const boxes = [...beneath];
  return shapes.map((shape) => {
    const area = areaOf(shape);
    let on = [EDITOR];
    for (const under of boxes) {
      const fill = contains(under, area) ? resolveColor(windowColors, under.fill) : undefined;
      // A fill with no key stands for the editor's background.
      if (fill?.key.startsWith('#')) on = [EDITOR];
      else if (fill && !/^#.{6}00$/.test(fill.color)) on = [...on, fill.key];
    }
    if (shape.kind === 'box' && Math.min(shape.width, shape.height) > LINE_WIDTH) boxes.push(shape);
    return { ...shape, on };
  });
}

/** The gutter and the current line. They are under a pane's shapes, and are not shapes themselves. */
function paneBackgrounds({ area, top, gutter, rows }: Pane): Box[] {
  return [
    box(
      { x: 0, y: 0, width: gutter, height: top + rows.length * CODE.lineHeight },
      { fill: 'editorGutter.background' },
    ),
    ...rows.flatMap(({ isCurrent, highlight }, at) =>
      isCurrent ? box(rowRect(gutter, top + at * CODE.lineHeight, area.width), { fill: highlight?.key }) : [],
    ),
  ];
}

/** The picture, with `on` set for every shape outside the diff. */
export function withBackgrounds(picture: WindowPicture, windowColors: WindowColors): WindowPicture {
  const { under, editor, over } = picture;
  return {
    ...picture,
    under: placedOn([], under, windowColors),
    editor: { ...editor, attached: placedOn(paneBackgrounds(editor), editor.attached, windowColors) },
    over: placedOn([], over, windowColors),
  };
}
