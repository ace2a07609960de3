import type { Target } from '../core/compile/target.js';
import { LIMITS } from '../core/input/limits.js';
import { Painter } from '../core/vscode/painter.js';
import type { TokenTypes } from '../core/vscode/semantic/token-types.js';
import type { Sample } from '../samples/sample.js';
import { bracketColor, linesOf, type Span, type WindowContent } from './parts/content.js';
import { textOf } from './parts/rows.js';
import { heightFor } from './parts/window.js';
import { cutLines, namesOf, type Piece } from './pieces.js';
import { toPng, withComment } from './png.js';
import { sceneOf, VISIBLE } from './scene.js';
import { STAMP } from './stamp.js';
import { windowSvg } from './svg.js';
import { windowColorsOf } from './window-colors.js';

export interface ImageOptions {
  format: 'png' | 'svg';
  /** `false` shows the code without semantic highlighting. */
  semantic?: boolean;
  /** The sample set's token types, if an extension adds some. */
  tokenTypes?: TokenTypes;
}

const WIDTH = 1280;
/** About the width of an extension's page, so that the code is readable there. */
const PICTURE = { width: 1040, height: 668 } as const;

function paintCode(painter: Painter, sample: Sample, layer: 'before' | 'after'): WindowContent {
  const windowColors = windowColorsOf(painter);
  const spanOf = ({ text, token, depth }: Piece): Span => {
    const { color, font } = painter.paint(token, sample.language)[layer];
    return { text, color: bracketColor(windowColors, depth) ?? color, font };
  };
  const pieces = cutLines(sample.lines.slice(0, LIMITS.previewFileLines));
  const code = {
    ...namesOf(sample),
    firstLine: 1,
    lines: pieces.map((line) => line.map(spanOf)),
    scene: sceneOf(pieces),
  };
  return { windowColors, code, backdrop: 'scene' };
}

/** A sample in the editor's window. The same theme and sample always give the same bytes. */
export async function renderImage({ theme }: Target, sample: Sample, options: ImageOptions): Promise<Uint8Array> {
  const { format, semantic = true, tokenTypes } = options;
  const content = paintCode(new Painter(theme, tokenTypes), sample, semantic ? 'after' : 'before');
  const svg = windowSvg(WIDTH, heightFor(WIDTH, VISIBLE.lines), content);
  return format === 'png' ? withComment(await toPng(svg), STAMP) : Buffer.from(svg);
}

/** A PNG for the theme's users: the window with code in it, and no highlight or widget over the code. */
export function renderPicture({ theme }: Target, sample: Sample): Promise<Uint8Array> {
  const { windowColors, code } = paintCode(new Painter(theme), sample, 'after');
  // From its first doc comment on, a sample has functions, strings and numbers, and not only types.
  const lines = linesOf(code);
  const docComment = lines.findIndex((spans) => textOf(spans).startsWith('/**'));
  const start = Math.max(0, docComment);
  const shown = {
    ...code,
    firstLine: start + 1,
    lines: lines.slice(start),
    scene: { marks: [], indent: code.scene.indent },
  };
  const content: WindowContent = { windowColors, code: shown, backdrop: 'editor', isAtRest: true };
  return toPng(windowSvg(PICTURE.width, PICTURE.height, content));
}
