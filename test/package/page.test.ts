import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { packageExtension } from '../../src/commands/package/package.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const RAW = 'https://github.com/me/all/raw/HEAD';
const BLOB = 'https://github.com/me/all/blob/HEAD';

function extension(files, manifest = {}) {
  workspace({
    'package.json': {
      name: 'dusk',
      publisher: 'someone',
      version: '1.2.3',
      engines: { vscode: '^1.80.0' },
      repository: 'me/all',
      contributes: { themes: [{ label: 'Dusk', uiTheme: 'vs-dark', path: './dusk.json' }] },
      ...manifest,
    },
    'dusk.json': { colors: {} },
    LICENSE: 'x',
    ...files,
  });
}

/** The README as it is packed, and each warning as `line: message`. */
async function pack(readme, manifest = {}) {
  extension({ 'README.md': readme }, manifest);
  const { file, warnings } = await packageExtension();
  return {
    text: strFromU8(unzipSync(readFileSync(file))['extension/readme.md']),
    warnings: warnings.map(({ location, message }) => `${location.line}: ${message}`),
  };
}

describe('relative addresses point into the repository', () => {
  test.each([
    ['![a](a.avif)', `![a](${RAW}/a.avif)`],
    ['![a](art/no-extension "title")', `![a](${RAW}/art/no-extension "title")`],
    ['![a](shot(1).png)', `![a](${RAW}/shot(1).png)`],
    ['![a](<my shot.png>)', `![a](<${RAW}/my%20shot.png>)`],
    ['![a]( my%20shot.png )', `![a]( ${RAW}/my%20shot.png )`],
    ['![a `c`](a.png)', `![a \`c\`](${RAW}/a.png)`],
    ['[![a](./a.png)](a.png)', `[![a](${RAW}/a.png)](${BLOB}/a.png)`],
    ['Hi\\![a](a.svg)', `Hi\\![a](${BLOB}/a.svg)`],
    ['[a][b]\n\n[b]: docs/b.md "B"', `[a][b]\n\n[b]: ${BLOB}/docs/b.md "B"`],
    ['<img alt="a" data-src="x"\n  src="my shot.png">', `<img alt="a" data-src="x"\n  src="${RAW}/my%20shot.png">`],
    ["<video src='a.mov'>", `<video src='${RAW}/a.mov'>`],
    ['- item\n\n    ![a](a.png)', `- item\n\n    ![a](${RAW}/a.png)`],
    ['<p>\n    <img src="a.png">\n</p>', `<p>\n    <img src="${RAW}/a.png">\n</p>`],
    ['```\r\nx\r\n```\r\n![a](a.png)', `\`\`\`\r\nx\r\n\`\`\`\r\n![a](${RAW}/a.png)`],
  ])('%j', async (readme, text) => expect(await pack(readme)).toEqual({ text, warnings: [] }));

  test("in the extension's own folder of the repository", async () => {
    const repository = { url: 'git+https://github.com/me/all.git', directory: 'dusk' };
    expect((await pack('[a](docs/b.md#c) <img src="/b.gif">', { repository })).text).toBe(
      `[a](${BLOB}/dusk/docs/b.md#c) <img src="${RAW}/b.gif">`,
    );
  });

  test('with no repository, each gets a warning', async () => {
    expect((await pack('![a](a.png)\n[b](b.md)', { repository: undefined })).warnings).toEqual([
      expect.stringMatching(/^1: "a.png" will not work.*"repository"/),
      expect.stringMatching(/^2: "b.md" will not work/),
    ]);
  });
});

test.each([
  '[x](#top) [y](http://y.example/a.svg) [z](mailto:a@b.example)',
  '`![a](a.svg)` and ``a ` <svg>``',
  '````md\n```\n![a](a.svg)\n```\n````',
  '1. Step\n\n   ~~~\n   ![a](a.svg)\n   ~~~',
  'Text\n\n    ![a](a.svg)\n    list[0](1)',
  '<!-- ![a](a.svg)\n<svg> -->',
  'A note[^1]\n\n[^1]: word',
  '![a](https://img.shields.io/badge/a-b-c.svg)',
  '![a](https://github.com/me/all/actions/workflows/ci.yml/badge.svg?branch=main)',
  '![a][b]\n\n[b]: https://a.example/a.png',
])('%j is left alone, with no warning', async (text) => expect(await pack(text)).toEqual({ text, warnings: [] }));

describe('an image that vsce refuses gets a warning with its line and the rule', () => {
  test.each([
    ['![coverage](coverage.svg)', /^3: .*"coverage.svg".*SVG images only from trusted/],
    ['![a](https://a.example/A.SVG?v=1)', /^3: .*SVG images only from trusted/],
    ['![a](https://img.shields.io.example/a.svg)', /^3: .*SVG images only from trusted/],
    ['<img src="art/a.svg">', /^3: .*SVG images only from trusted/],
    ['![a][b]\n\n[b]: https://a.example/a.svg', /^5: .*SVG images only from trusted/],
    ['![a](http://img.shields.io/a.png)', /^3: .*only over HTTPS/],
    ['<img src="//a.example/a.png">', /^3: .*only over HTTPS/],
    [`<img src="data:image/png;base64,${'A'.repeat(900)}">`, /^3: .{0,200}only over HTTPS/],
    ['![a][My Shot]\n\n[my  shot]: a.png', /^5: .*"a.png".*full https address.*reference-style/],
    ['![shot][]\n\n[shot]: <a.png>', /^5: .*reference-style/],
    ['[![shot]](#top)\n\n[shot]: a.png', /^5: .*reference-style/],
    ['<img src="shot(1).png">', /^3: .*full https address.*<img>/],
    ['![a [b]](a.png)', /^3: .*brackets in its text/],
    ['<IMG SRC="a.png">', /^3: .*full https address.*<img>/],
    ['<img src=a.png>', /^3: .*full https address.*<img>/],
    ['<svg width="1"></svg>', /^3: .*no inline SVG/],
  ])('%j', async (image, warning) => {
    expect((await pack(`# Dusk\r\n\r\n${image}`)).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test('a reference-style image still works in our own package', async () => {
    expect((await pack('![a][b]\n\n[b]: a.png')).text).toContain(`[b]: ${RAW}/a.png`);
  });

  test('in a changelog too, and the package is still written', async () => {
    extension({ 'CHANGELOG.md': '\n![a](a.svg)' });
    expect(await cli(['package'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('CHANGELOG.md:2:6  warning: vsce refuses the image "a.svg"'),
    });
  });
});
