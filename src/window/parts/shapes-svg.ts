/** Turns shapes into SVG elements. An image prints the elements as text, and the page makes them with Preact. */
import { resolveColor, type WindowColors } from './content.js';
import { type Box, type ColorRef, type Drawing, inset, type Label, type Rect, type WindowShape } from './shapes.js';

export type SvgAttributes = Readonly<Record<string, string | number | undefined>>;

/** A string is always text, never markup. */
export type SvgContent<Node> = Node | string | undefined | readonly SvgContent<Node>[];

/** Makes an element, as Preact's `h` does. */
export type SvgFactory<Node> = (name: string, attributes: SvgAttributes, ...content: SvgContent<Node>[]) => Node;

export interface SvgCanvas<Node> {
  element: SvgFactory<Node>;
  windowColors: WindowColors;
  /** Whether each shape lists its workbench keys in `data-keys`, so that the reader can point at it. */
  isPointable?: boolean;
}

/** `toFixed` is slow, and the studio draws every shape in each frame of a drag. */
export const rounded = (value: number): number => (Number.isInteger(value) ? value : Number(value.toFixed(2)));

/** The baseline of a line of text that has this middle and font size. */
export const baselineOf = (middle: number, size: number): number => Math.round(middle + size * 0.36);

/** A document that draws shapes must contain this filter once. */
export function shadowFilter<Node>(element: SvgFactory<Node>): Node {
  const region = { x: '-20%', y: '-60%', width: '140%', height: '220%' };
  return element('filter', { id: 'shadow', ...region }, element('feGaussianBlur', { stdDeviation: 4 }));
}

function outline({ x, y, width, height }: Rect, radius: Box['radius'] = 0): string {
  const [a, b, c, d] = typeof radius === 'number' ? [radius, radius, radius, radius] : radius;
  const corner = (r: number, dx: number, dy: number): string => (r ? `a${r} ${r} 0 0 1 ${r * dx} ${r * dy}` : '');
  const [right, bottom] = [x + width, y + height];
  return (
    `M${rounded(x + a)} ${rounded(y)}H${rounded(right - b)}${corner(b, 1, 1)}V${rounded(bottom - c)}${corner(c, -1, 1)}` +
    `H${rounded(x + d)}${corner(d, -1, -1)}V${rounded(y + a)}${corner(a, 1, -1)}z`
  );
}

export function shapesSvg<Node>(shapes: readonly WindowShape[], canvas: SvgCanvas<Node>): SvgContent<Node> {
  const { element, windowColors, isPointable } = canvas;
  const colorOf = (ref?: ColorRef): string | undefined => resolveColor(windowColors, ref)?.color;
  const keysOf = (...refs: (ColorRef | undefined)[]): string | undefined => {
    const keys = isPointable ? refs.flatMap((ref) => resolveColor(windowColors, ref)?.key ?? []) : [];
    return keys.filter((key) => !key.startsWith('#')).join(' ') || undefined;
  };
  const withKeys = (keys: string | undefined, ...content: SvgContent<Node>[]): SvgContent<Node> =>
    keys ? element('g', { 'data-keys': keys }, ...content) : content;

  function boxSvg(shape: Box): SvgContent<Node> {
    const [fill, stroke, shadow] = [shape.fill, shape.border, shape.shadow].map(colorOf);
    const d = outline(shape, shape.radius);
    const edge = { fill: 'none', stroke, 'stroke-dasharray': shape.dashed ? '2 2' : undefined };
    return [
      shadow && element('path', { d, fill: shadow, filter: 'url(#shadow)' }),
      withKeys(
        keysOf(shape.fill, shape.border),
        fill && element('path', { d, fill }),
        stroke && element('path', { d: outline(inset(shape, 0.5), shape.radius), ...edge }),
      ),
    ];
  }

  function labelSvg({ x, y, words, size = 13, mono, anchor }: Label): SvgContent<Node> {
    // Not every browser can outline a `tspan`, so a label in one colour has its key outside the `text`.
    const labelKeys = words.length === 1 ? keysOf(words[0]?.color) : undefined;
    const spans = words.map(({ text, color, bold }) => {
      const style = { fill: colorOf(color) ?? 'none', 'font-weight': bold ? 600 : undefined };
      return text && element('tspan', { ...style, 'data-keys': labelKeys ? undefined : keysOf(color) }, text);
    });
    const font = { 'font-size': size, class: mono ? 'mono' : undefined, 'text-anchor': anchor };
    return withKeys(labelKeys, element('text', { x, y: baselineOf(y, size), ...font }, ...spans));
  }

  function drawingSvg({ x, y, size, units, path, color, thickness, flatEnds }: Drawing): SvgContent<Node> {
    const keys = keysOf(color);
    const transform = `translate(${x} ${y}) scale(${size / units})`;
    const line = { fill: 'none', stroke: colorOf(color), 'stroke-width': thickness };
    const ends = { 'stroke-linecap': flatEnds ? undefined : 'round', 'stroke-linejoin': 'round' };
    // An icon's lines are too thin to point at.
    const target = keys && element('rect', { x, y, width: size, height: size, fill: 'none' });
    return withKeys(keys, target, element('path', { d: path, transform, ...line, ...ends }));
  }

  return shapes.map((shape) => {
    const drawn = shape.kind === 'box' ? boxSvg(shape) : shape.kind === 'label' ? labelSvg(shape) : drawingSvg(shape);
    return shape.on ? element('g', { 'data-on': shape.on.at(-1) }, drawn) : drawn;
  });
}
