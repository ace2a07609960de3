import { h, type JSX } from 'preact';
import type { WindowColors } from '../../../window/parts/content.js';
import type { Rect, WindowShape } from '../../../window/parts/shapes.js';
import { shapesSvg } from '../../../window/parts/shapes-svg.js';

export type Styles = Record<string, string | undefined>;

export const px = (length: number): string => `${length}px`;

export const placeOf = ({ x, y, width, height }: Rect): Styles => ({
  left: px(x),
  top: px(y),
  width: px(width),
  height: px(height),
});

interface ShapesProps {
  shapes: readonly WindowShape[];
  windowColors: WindowColors;
}

export function Shapes({ shapes, windowColors }: ShapesProps): JSX.Element {
  // With this size, a pane can scroll to a suggest list that reaches past the code.
  const boxes = shapes.filter((shape) => shape.kind === 'box');
  const width = boxes.reduce((right, box) => Math.max(right, box.x + box.width), 1);
  const height = boxes.reduce((bottom, box) => Math.max(bottom, box.y + box.height), 1);
  return (
    <svg class="shapes" aria-hidden="true" width={width} height={height}>
      {shapesSvg<JSX.Element>(shapes, { element: h, windowColors, isPointable: true })}
    </svg>
  );
}
