import { LIMITS } from '../../core/input/limits.js';
import { Painter } from '../../core/vscode/painter.js';
import type { TokenTypes } from '../../core/vscode/semantic/token-types.js';
import type { Target } from '../../io/targets.js';
import type { Sample } from '../../samples/sample.js';
import { cutLines, namesOf, type Piece } from './pieces.js';
import { toPng } from './png.js';
import { sceneOf, VISIBLE } from './scene.js';
import { windowSvg } from './svg.js';
import { bracketColor, type Span } from './window/content.js';
import { heightFor } from './window/window.js';
import { windowColorsOf } from './window-colors.js';

export interface ImageOptions {
  format: 'png' | 'svg';
  /** `false` pictures the code as it is before a language server answers. */
  semantic?: boolean;
  /** From the sample's set, where an extension adds token types. */
  tokenTypes?: TokenTypes;
}

const WIDTH = 1280;

/** A sample in the editor's window. The same theme and sample always give the same bytes. */
export async function renderImage({ theme }: Target, sample: Sample, options: ImageOptions): Promise<Uint8Array> {
  const { format, semantic = true, tokenTypes } = options;
  const painter = new Painter(theme, tokenTypes);
  const windowColors = windowColorsOf(painter);
  const paint = ({ text, token, depth }: Piece): Span => {
    const { color, font } = painter.paint(token, sample.language)[semantic ? 'after' : 'before'];
    return { text, color: bracketColor(windowColors, depth) ?? color, font };
  };
  const pieces = cutLines(sample.lines.slice(0, LIMITS.previewFileLines));
  const code = {
    ...namesOf(sample),
    firstLine: 1,
    lines: pieces.map((line) => line.map(paint)),
    scene: sceneOf(pieces),
  };
  const svg = windowSvg(WIDTH, heightFor(WIDTH, VISIBLE.lines), { windowColors, code, backdrop: 'stage' });
  return format === 'png' ? toPng(svg) : Buffer.from(svg);
}
