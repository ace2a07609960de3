import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { withBackgrounds } from '../../../window/parts/backgrounds.js';
import { CODE } from '../../../window/parts/rows.js';
import { FONTS, MONO_WIDTH } from '../../../window/parts/shapes.js';
import { drawWindow, heightFor } from '../../../window/parts/window.js';
import { type Page, SCROLL_STEP, type Space } from './page.js';
import { PaneView } from './pane.js';
import { pointedBy } from './pointing.js';
import { px, Shapes } from './shapes.js';
import { Tabs } from './tabs.js';

const MIN_LINES = 12;
const MAX_LINES = 60;
/** A sample of up to this many lines is always drawn whole. A longer sample gets some rows on each side of the view. */
const MOST_ROWS = 120;
const SPARE_ROWS = 3 * SCROLL_STEP;
const LEAST_ZOOM = 0.75;

/** In a space a little narrower than one of `wantedWidths`, the window is scaled down and keeps all its parts. */
function sizeIn(space: Space, wantedWidths: readonly number[] = []): Space & { zoom: number } {
  const zoom = Math.min(1, wantedWidths.map((each) => space.width / each).find((share) => share >= LEAST_ZOOM) ?? 1);
  const width = Math.round(space.width / zoom);
  const height = Math.max(Math.floor(space.height / zoom), heightFor(width, MIN_LINES));
  return { zoom, width, height: Math.min(height, heightFor(width, MAX_LINES)) };
}

export function WindowView({ page, space }: { page: Page; space: Space }): JSX.Element {
  const { view } = page;
  const { windowColors } = view.theme;
  const { zoom, width, height } = sizeIn(space, page.host.windowWidths);
  const inView = Math.ceil((height - heightFor(width, 0)) / CODE.lineHeight);
  // The file may have become shorter.
  const top = Math.min(page.topLine, view.sample.lines.length - inView);
  const rows = { from: Math.max(0, top - SPARE_ROWS), to: top + inView + SPARE_ROWS };
  const isLong = page.host.drawsVisibleRowsOnly && view.sample.lines.length > MOST_ROWS;
  const picture = drawWindow(width, height, view.content(isLong ? rows : undefined));
  // Only a report outlines a key on one of its backgrounds, and the studio draws the window in every frame.
  const { under, editor, diff, over, tabs } = view.data.run ? withBackgrounds(picture, windowColors) : picture;
  const hovered = useRef<EventTarget | null>(null);
  const hover = (event?: Event): void => {
    if (event?.target === hovered.current) return;
    hovered.current = event?.target ?? null;
    page.hover(event ? pointedBy(event) : {});
  };
  const style = {
    zoom,
    height: px(height),
    '--sans': FONTS.sans,
    '--mono': FONTS.mono,
    '--code-size': px(CODE.size),
    '--line-height': px(CODE.lineHeight),
    '--character': `${MONO_WIDTH}em`,
    '--editor-background': windowColors.surfaces.editor.fill,
    '--editor-foreground': windowColors.colors['editor.foreground'],
    '--gutter-fill': windowColors.colors['editorGutter.background'],
    '--slider': windowColors.colors['scrollbarSlider.background'],
  };
  return (
    // biome-ignore lint/a11y: the keyboard points at tokens from the editor's pane.
    <div
      id="window"
      data-keys="editor.background"
      style={style}
      // Not `pointerover`: that also fires when scrolling moves a token under a pointer that has not moved.
      onPointerMove={hover}
      onPointerLeave={() => hover()}
      onClick={(event) => page.point(pointedBy(event))}
    >
      <Shapes shapes={under} windowColors={windowColors} />
      <Tabs tabs={tabs} onChoose={(index) => page.choose({ sample: view.tabs[index]?.id })} />
      <PaneView
        id="editor"
        role="application"
        aria-label="The sample. Arrow keys move from token to token."
        pane={editor}
        windowColors={windowColors}
        onKeyDown={(event) => page.pressInCode(event)}
        onScroll={() => page.scrolled()}
      />
      <PaneView id="diff" role="group" aria-label="A diff of the sample" pane={diff} windowColors={windowColors} />
      <Shapes shapes={over} windowColors={windowColors} />
    </div>
  );
}
