import { inflateSync } from 'node:zlib';
import { describe, expect, it, vi } from 'vitest';
import { THEME_TYPES } from '../../src/core/vscode/theme.js';
import { openSamples } from '../../src/samples/load.js';
import { renderImage } from '../../src/window/image.js';
import { paletteTargets, themeOf } from '../support/audit.js';
import { MARKUP, PALETTE } from './support.js';

const [dusk] = paletteTargets(PALETTE);
const bundled = async (language) => (await (await openSamples({ languages: [language] })).samples().next()).value;
const svgOf = async (target, sample, options) =>
  Buffer.from(await renderImage(target, sample, { format: 'svg', ...options })).toString();
const fillsOf = (svg, text) =>
  [...svg.matchAll(new RegExp(`<text [^>]*fill="(#\\w+)"[^>]*>${text}</text>`, 'g'))].map((match) => match[1]);

function chunksOf(png) {
  const chunks = [];
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    chunks.push({
      type: png.toString('latin1', at + 4, at + 8),
      data: png.subarray(at + 8, at + 8 + png.readUInt32BE(at)),
    });
  }
  return chunks;
}

describe('an image', () => {
  it('shows code in its colours and fonts, with or without the server', async () => {
    const sample = await bundled('typescript');
    const [served, bare] = [await svgOf(dusk, sample), await svgOf(dusk, sample, { semantic: false })];
    expect(served).toMatch(/fill="#c8a8ff"[^>]*font-weight="700">export</);
    expect(served).toMatch(/fill="#a0a8b4"[^>]*font-style="italic">/);
    expect(fillsOf(served, 'jitter')).toEqual(['#f2b8a0', '#f2b8a0']);
    expect(fillsOf(bare, 'jitter')).toEqual(['#f2b8a0', '#d8dee9']);
  });

  it('draws the text highlight of a diff over its line highlight', async () => {
    const colors = {
      'editor.background': '#000000',
      'diffEditor.insertedLineBackground': '#00800080',
      'diffEditor.insertedTextBackground': '#ff000080',
    };
    const svg = await svgOf({ theme: themeOf({ colors }) }, await bundled('typescript'));
    expect(svg).toContain('fill="#004000"');
    expect(svg).toContain('fill="#802000"');
  });

  it.each([
    ['dark', false],
    ['hcDark', true],
  ])('in a %s theme, recolours selected text: %s', async (type, isRecolored) => {
    const theme = themeOf({ type, colors: { 'editor.selectionForeground': '#123456' } });
    expect((await svgOf({ theme }, await bundled('typescript'))).includes('#123456')).toBe(isRecolored);
  });

  it.each(THEME_TYPES)('draws all of its text in a %s theme that sets no colour', async (type) => {
    expect(await svgOf({ theme: themeOf({ type }) }, await bundled('typescript'))).not.toContain('<tspan fill="none"');
  });

  it('raises the contrast of terminal text as VS Code does, and shows the exact colour in a block', async () => {
    const svg = await svgOf({ theme: themeOf({ colors: { 'terminal.ansiBlue': '#000033' } }) }, await bundled('json'));
    expect(svg).toMatch(/<path [^>]*fill="#000033"/);
    expect(svg).not.toContain('<tspan fill="#000033"');
  });

  it('keeps markup as text, and contains nothing that XML forbids', async () => {
    const sample = await (await openSamples()).tokenize(`// ${MARKUP}\u0000\uffff\ud800`, 'typescript');
    const svg = await svgOf({ theme: themeOf({ name: `${MARKUP}\u0007` }) }, { ...sample, file: '<img b>&.ts' });
    expect(svg).toContain('&lt;img b&gt;&amp;.ts');
    expect(svg).toContain('&lt;/script&gt;&lt;/text&gt;&lt;img');
    expect(svg).not.toMatch(/<img|<\/script|\uffff|(?!\n)\p{Cc}/u);
  });

  it('can be drawn for every bundled sample, and for an empty one', async () => {
    const set = await openSamples();
    for await (const sample of set.samples()) {
      const svg = await svgOf(dusk, sample);
      expect(svg, sample.file).toContain('>1 of ');
      expect(svg, sample.file).not.toMatch(/="[^"]*(NaN|undefined)/);
    }
    expect(await svgOf(dusk, await set.tokenize('', 'python'))).toContain('>Python<');
  });

  it('is a whole PNG, twice the size of the window', async () => {
    const png = Buffer.from(await renderImage(dusk, await bundled('rust'), { format: 'png' }));
    const chunks = chunksOf(png);
    const [width, height] = [chunks[0].data.readUInt32BE(0), chunks[0].data.readUInt32BE(4)];
    expect(chunks.slice(0, 2).map(({ type }) => type)).toEqual(['IHDR', 'tEXt']);
    expect(width).toBe(2560);
    const pixels = inflateSync(Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data)));
    expect(pixels.length).toBe(height * (4 * width + 1));
  });

  it('says which optional package a PNG lacks, and needs none for an SVG', async () => {
    vi.resetModules();
    vi.doMock('node:module', () => ({ createRequire: () => ({ resolve: (file) => `/not-installed/${file}` }) }));
    const bare = await import('../../src/window/image.js');
    const sample = await bundled('json');
    await expect(bare.renderImage(dusk, sample, { format: 'png' })).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('needs the optional package @resvg/resvg-wasm'),
    });
    expect((await bare.renderImage(dusk, sample, { format: 'svg' })).length).toBeGreaterThan(1000);
    vi.doUnmock('node:module');
  });
});
