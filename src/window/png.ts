import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { crc32 } from 'node:zlib';
import { InputError } from '../core/input/problem.js';
import { STAMP } from './stamp.js';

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
    const suggestion = 'Install Themewright again without --omit=optional, or write an .svg instead.';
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
    const renderer = new Resvg(svg, { font: { fontBuffers }, fitTo: { mode: 'zoom', value: ZOOM } });
    const image = renderer.render();
    const png = image.asPng();
    image.free();
    renderer.free();
    return png;
  };
}

function textChunk(keyword: string, text: string): Buffer {
  const body = Buffer.from(`tEXt${keyword}\0${text}`, 'latin1');
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 4);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return chunk;
}

/** Draws with packaged fonts and a WebAssembly renderer, so the bytes are the same on every system. */
export async function toPng(svg: string): Promise<Uint8Array> {
  rasterizer ??= loadRasterizer();
  const png = (await rasterizer)(svg);
  return Buffer.concat([png.subarray(0, HEADER_BYTES), textChunk('Comment', STAMP), png.subarray(HEADER_BYTES)]);
}
