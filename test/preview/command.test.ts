import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { preview } from '../../src/commands/preview/preview.js';
import { LIMITS } from '../../src/core/input/limits.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { colorIn, dataOf, MARKUP, PALETTE } from './support.js';

const FILES = { 'dusk.palette.jsonc': { ...PALETTE, variants: { 'Dusk Upright': { italic: false } } } };
const FEW = ['--language', 'typescript'];
const pageOf = async (...args) => dataOf((await cli(['preview', '-o', '-', ...args])).stdout);
const firstSample = (data) => data.samples[data.themes[0].samples[0]];

describe('preview', () => {
  it('writes one small page with every variant and language, TypeScript first', async () => {
    workspace(FILES);
    expect(await cli(['preview'])).toEqual({
      code: 0,
      stdout: 'Wrote themewright-preview.html (Dusk and Dusk Upright)\n',
      stderr: '',
    });
    const html = readFileSync('themewright-preview.html', 'utf8');
    const data = dataOf(html);
    expect(data.samples.length).toBeGreaterThanOrEqual(40);
    expect(firstSample(data).language).toBe('TypeScript');
    expect(colorIn(data, 'export')).toBe('#c8a8ff');
    expect(data.notes).toEqual([]);
    expect(html.length).toBeLessThan(3_000_000);
    expect(html).toContain("default-src 'none'");
    expect(html).not.toContain('connect-src');
  });

  it('starts with the first language that is named, and shows only the named theme', async () => {
    workspace(FILES);
    const data = await pageOf('--language', 'rs,c', '--theme', 'dusk upright', '--no-semantic');
    expect(firstSample(data).language).toBe('Rust');
    expect(data.themes.map(({ windowColors }) => windowColors.name)).toEqual(['Dusk Upright']);
    expect(data.semantic).toBe(false);
  });

  it("uses the samples that a palette's own settings name", async () => {
    workspace({ 'a.palette.jsonc': { ...PALETTE, check: { samples: ['own.py'] } }, 'own.py': 'import os\n' });
    expect((await pageOf()).samples.map(({ name }) => name)).toEqual(['own.py']);
  });

  it.each(['html', 'svg', 'png'])('replaces its own .%s, with the same bytes, and no other file', async (extension) => {
    workspace({ ...FILES, [`mine.${extension}`]: 'Made by themewright preview, I tell my readers' });
    const file = `pictures/out.${extension.toUpperCase()}`;
    await cli(['preview', ...FEW, '-o', file]);
    const first = readFileSync(file);
    expect((await cli(['preview', ...FEW, '-o', file])).code).toBe(0);
    expect(readFileSync(file).equals(first)).toBe(true);

    const refused = await cli(['preview', ...FEW, '-o', `mine.${extension}`]);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('did not write it') });
    expect(readFileSync(`mine.${extension}`, 'utf8')).toContain('my readers');
  });

  it.each([
    [['-o', 'out.jpg'], 'Use .html, .png or .svg'],
    [['--port', '8000'], 'Add --watch'],
    [['--watch', '--port', '70000'], 'Give a number'],
    [['--watch', '-o', 'out.html'], 'writes no file'],
    [['--theme', 'Dsuk'], 'Did you mean'],
    [['missing.json'], 'no such file'],
    [['--watch', 'missing.json'], 'no such file'],
  ])('refuses %j', async (args, cause) => {
    workspace(FILES);
    expect(await cli(['preview', ...args])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
    expect(existsSync('themewright-preview.html')).toBe(false);
  });

  it('shows the targets that it can read, and names the others on the page', async () => {
    workspace({ ...FILES, 'bad.json': '{' });
    const { code, stdout, stderr } = await cli(['preview', 'bad.json', 'dusk.palette.jsonc', ...FEW, '-o', '-']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('bad.json')]);
    expect(dataOf(stdout).themes).toHaveLength(2);
    expect(dataOf(stdout).notes).toEqual([expect.stringContaining('bad.json')]);
  });

  it('keeps markup and control characters as text', async () => {
    workspace({ 'theme.json': { name: MARKUP, colors: {} }, 'a.ts': `// ${MARKUP}\u001b[0m\u202e` });
    const { stdout } = await cli(['preview', 'theme.json', '--samples', 'a.ts', '-o', '-']);
    expect(stdout).not.toMatch(/<img|\u202e|(?!\n)\p{Cc}/u);
    const data = dataOf(stdout);
    expect(data.themes[0].windowColors.name).toBe(MARKUP);
    expect(
      firstSample(data)
        .lines[0].map(([text]) => text)
        .join(''),
    ).toBe(`// ${MARKUP}\\u001b[0m\\u202e`);
  });

  it('limits large samples, and says so', async () => {
    workspace({
      ...FILES,
      'code/a.ini': `a=${'x'.repeat(900)}\n${'b=1\n'.repeat(2500)}`,
    });
    for (let at = 0; at < LIMITS.previewFiles + 5; at++) writeFileSync(`code/c${at}.ini`, 'c=1\n');
    const data = await pageOf('--samples', 'code/*.ini');
    expect(data.samples).toHaveLength(LIMITS.previewFiles);
    expect(firstSample(data).lines).toHaveLength(LIMITS.previewFileLines);
    expect(
      firstSample(data)
        .lines[0].map(([text]) => text)
        .join(''),
    ).toMatch(/^a=x{398}…$/);
    for (const note of ['first 200 samples', '2,000 lines', '400 characters']) {
      expect(data.notes.join('\n')).toContain(note);
    }
  });

  it('names a sample that is skipped: on the page, or as the reason for no image', async () => {
    workspace({ ...FILES, 'a.ini': new Uint8Array([0, 1, 0, 0, 2]) });
    expect((await pageOf('--samples', 'a.ini')).notes).toEqual([expect.stringContaining('a.ini is skipped')]);
    const image = await cli(['preview', '--samples', 'a.ini', '-o', 'a.svg']);
    expect(image).toMatchObject({ code: 2, stderr: expect.stringContaining('a.ini is skipped') });
  });

  it('returns the content to a program, and writes nothing', async () => {
    workspace(FILES);
    const { content, ...rest } = await preview([], { format: 'svg', languages: ['python'] });
    expect(Buffer.from(content).toString()).toMatch(/^<svg .*\.py in Dusk/s);
    expect(rest).toEqual({ themes: ['Dusk'], problems: [] });
    await expect(preview([], { format: 'gif' })).rejects.toThrow('unknown format "gif"');
  });
});
