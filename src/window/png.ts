import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { crc32 } from 'node:zlib';
import { InputError } from '../core/input/problem.js';

const FONT_FILES = [
  ...['400-normal', '400-italic', '700-normal', '700-italic'].map(
    (face) => `@fontsource/dejavu-mono/files/dejavu-mono-latin-${face}.woff2`,
  ),
  ...['400-normal', '600-normal'].map((face) => `@fontsource/geist-sans/files/geist-sans-latin-${face}.woff2`),
];

/** Twice the size, so that it is sharp on high-density screens. */
const ZOOM = 2;
/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;

type Rasterize = (svg: string) => Uint8Array;
let rasterizer: Promise<Rasterize> | undefined;

function readOptional(file: string): Uint8Array {
  try {
    return readFileSync(createRequire(import.meta.url).resolve(file));
  } catch {
    const name = file.split('/').slice(0, 2).join('/');
    const suggestion = 'Install Themewright again without --omit=optional. `preview` can write an .svg instead.';
    throw new InputError({
      message: `a PNG needs the optional package ${name}, which is not installed. ${suggestion}`,
    });
  }
}

async function loadRasterizer(): Promise<Rasterize> {
  const wasm = readOptional('@resvg/resvg-wasm/index_bg.wasm');
  const fontBuffers = FONT_FILES.map(readOptional);
  const { initWasm, Resvg } = await import('@resvg/resvg-wasm');
  await initWasm(wasm);
  return (svg) => {
    // Reading the fonts takes longer than drawing an icon.
    const renderer = new Resvg(svg, {
      font: { fontBuffers: svg.includes('<text') ? fontBuffers : [] },
      fitTo: { mode: 'zoom', value: ZOOM },
    });
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    renderer.free();
    return png;
  };
}

/** Draws with packaged fonts and a WebAssembly renderer, so the bytes are the same on every system. */
export async function toPng(svg: string): Promise<Uint8Array> {
  rasterizer ??= loadRasterizer();
  return (await rasterizer)(svg);
}

const COMMENT = 'tEXtComment\0';

/** The PNG with a comment as its first chunk after the header. */
export function withComment(png: Uint8Array, text: string): Buffer {
  const body = Buffer.from(COMMENT + text, 'latin1');
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 4);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return Buffer.concat([png.subarray(0, HEADER_BYTES), chunk, png.subarray(HEADER_BYTES)]);
}

/** The PNG as it was before `withComment`. Any other file stays as it is. */
export function withoutComment(png: Buffer): Buffer {
  const start = HEADER_BYTES + 4;
  if (png.toString('latin1', start, start + COMMENT.length) !== COMMENT) return png;
  const end = HEADER_BYTES + png.readUInt32BE(HEADER_BYTES) + 12;
  return Buffer.concat([png.subarray(0, HEADER_BYTES), png.subarray(end)]);
}
