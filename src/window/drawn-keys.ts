/** Which workbench keys the window draws, and on what. */
import { withBackgrounds } from './parts/backgrounds.js';
import { type Code, resolveColor, type WindowColors } from './parts/content.js';
import type { ColorRef, WindowShape } from './parts/shapes.js';
import { drawWindow, heightFor } from './parts/window.js';
import { VISIBLE } from './scene.js';

export interface DrawnKey {
  key: string;
  /** The keys of the backgrounds under it, bottom first. */
  on: readonly string[];
}

/** At this width the window has all its parts. */
const FULL_WIDTH = 1280;

function colorRefsOf(shape: WindowShape): (ColorRef | undefined)[] {
  if (shape.kind === 'label') return shape.words.map(({ text, color }) => (text ? color : undefined));
  return shape.kind === 'box' ? [shape.fill, shape.border] : [shape.color];
}

/** The keys of the shapes around this code. The highlights in its rows are not shapes. */
export function drawnKeys(windowColors: WindowColors, code: Code): DrawnKey[] {
  const picture = drawWindow(FULL_WIDTH, heightFor(FULL_WIDTH, VISIBLE.lines), {
    windowColors,
    code,
    backdrop: 'scene',
  });
  const { under, editor, over } = withBackgrounds(picture, windowColors);
  return [...under, ...editor.attached, ...over].flatMap((shape) =>
    colorRefsOf(shape).flatMap((ref) => {
      const key = resolveColor(windowColors, ref)?.key;
      return key === undefined || key.startsWith('#') ? [] : { key, on: shape.on ?? [] };
    }),
  );
}

/** A sample for which the window draws everything that any sample can make it draw. */
const BUSIEST_CODE: Code = {
  name: 'busy.ts',
  language: '',
  firstLine: 1,
  lines: [[{ text: 'name', color: '#000000', font: 0 }], []],
  scene: {
    typing: {
      line: 0,
      start: 0,
      end: 4,
      // The first suggestion is selected, and may have other colours.
      suggestions: (['function', 'function', 'variable', 'field', 'class'] as const).map((kind) => ({
        name: 'name',
        kind,
      })),
    },
    find: { word: 'name', matches: 1 },
    marks: [],
    indent: 4,
  },
};

/** Every key that a reader can point at, with any sample and any highlight. */
export function pointableKeys(windowColors: WindowColors): Set<string> {
  return new Set([
    'editor.background',
    ...drawnKeys(windowColors, BUSIEST_CODE).map(({ key }) => key),
    ...Object.values(windowColors.surfaces).flatMap(({ key, foregroundKey }) =>
      [key ?? [], foregroundKey ?? []].flat(),
    ),
  ]);
}
