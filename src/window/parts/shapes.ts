/**
 * The editor window is described once, as shapes that name workbench keys. Images and the page both draw them as
 * SVG. Everything in this folder runs in the browser too, so it imports nothing from Node.
 */

/** A workbench key or a hex colour. In a list, the first key that has a colour is used. */
export type ColorRef = string | readonly string[];

/** In CSS pixels, from the window's top left corner. */
export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Box extends Rect {
  kind: 'box';
  fill?: ColorRef;
  /** One pixel wide, inside the box. */
  border?: ColorRef;
  dashed?: boolean;
  /** One radius, or four, clockwise from the top left. */
  radius?: number | readonly [number, number, number, number];
  shadow?: ColorRef;
}

export interface Words {
  text: string;
  color: ColorRef;
  bold?: boolean;
}

/** One line of text. `y` is its middle. */
export interface Label {
  kind: 'label';
  x: number;
  y: number;
  words: readonly Words[];
  /** Default: 13. */
  size?: number;
  mono?: boolean;
  anchor?: 'middle' | 'end';
}

/** An SVG path, stroked. It is drawn in a square of `units`, which is scaled to `size` and put at `x`, `y`. */
export interface Drawing {
  kind: 'drawing';
  x: number;
  y: number;
  size: number;
  units: number;
  path: string;
  color: ColorRef;
  /** In units. */
  thickness: number;
  /** Ends lines where the path does, without a round cap. */
  flatEnds?: boolean;
}

export type WindowShape = (Box | Label | Drawing) & {
  /** The keys of the backgrounds under it, bottom first. Only `withBackgrounds` sets it. */
  on?: readonly string[];
};

export const FONTS = {
  // A PNG uses the first font of each list. Menlo is as wide as DejaVu Sans Mono.
  mono: "'DejaVu Sans Mono', Menlo, 'Cascadia Mono', Consolas, 'Liberation Mono', monospace",
  sans: "Geist, system-ui, -apple-system, 'Segoe UI', Ubuntu, 'Helvetica Neue', Arial, sans-serif",
} as const;

/** The width of a monospace character, as a share of the font's size. */
export const MONO_WIDTH = 1233 / 2048;

export function box(rect: Rect, style: Omit<Box, 'kind' | keyof Rect>): Box {
  return { kind: 'box', ...rect, ...style };
}

export function label(
  x: number,
  y: number,
  words: Words | readonly Words[],
  options: Pick<Label, 'size' | 'mono' | 'anchor'> = {},
): Label {
  return { kind: 'label', x, y, words: 'text' in words ? [words] : words, ...options };
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

/** An estimate of this text's width in the interface font. The real font depends on the reader's system. */
export function widthOf(text: string, size = 13): number {
  const shareOf = (character: string): number => {
    if (/[ijlI.,:;'|! ]/.test(character)) return 0.3;
    if (/[frt()-]/.test(character)) return 0.4;
    return /[mwMW]|[^\0-\u04ff]/.test(character) ? 0.95 : /[A-Z]/.test(character) ? 0.7 : 0.61;
  };
  return Math.ceil(size * [...text].reduce((sum, character) => sum + shareOf(character), 0));
}

/** Cuts text to about this width, with an ellipsis. */
export function truncated(text: string, width: number): string {
  const characters = [...text.slice(0, 200).replace(/\s/g, ' ')];
  if (widthOf(characters.join('')) <= width) return characters.join('');
  while (characters.length > 0 && widthOf(`${characters.join('')}…`) > width) characters.pop();
  return `${characters.join('')}…`;
}
