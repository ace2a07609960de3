import type { Target } from '../core/compile/target.js';
import { LIMITS } from '../core/input/limits.js';
import { Painter } from '../core/vscode/painter.js';
import type { TokenTypes } from '../core/vscode/semantic/token-types.js';
import type { Sample } from '../samples/sample.js';
import { bracketColor, type Span } from './parts/content.js';
import { heightFor } from './parts/window.js';
import { cutLines, namesOf, type Piece } from './pieces.js';
import { toPng } from './png.js';
import { sceneOf, VISIBLE } from './scene.js';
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

/** A sample in the editor's window. The same theme and sample always give the same bytes. */
export async function renderImage({ theme }: Target, sample: Sample, options: ImageOptions): Promise<Uint8Array> {
  const { format, semantic = true, tokenTypes } = options;
  const painter = new Painter(theme, tokenTypes);
  const windowColors = windowColorsOf(painter);
  const spanOf = ({ text, token, depth }: Piece): Span => {
    const { color, font } = painter.paint(token, sample.language)[semantic ? 'after' : 'before'];
    return { text, color: bracketColor(windowColors, depth) ?? color, font };
  };
  const pieces = cutLines(sample.lines.slice(0, LIMITS.previewFileLines));
  const code = {
    ...namesOf(sample),
    firstLine: 1,
    lines: pieces.map((line) => line.map(spanOf)),
    scene: sceneOf(pieces),
  };
  const svg = windowSvg(WIDTH, heightFor(WIDTH, VISIBLE.lines), { windowColors, code, backdrop: 'scene' });
  return format === 'png' ? toPng(svg) : Buffer.from(svg);
}
