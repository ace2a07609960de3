import { appendFileSync, existsSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { build } from '../../src/build/build.js';
import { packageCommand } from '../../src/cli/package.js';
import { packageExtension } from '../../src/commands/package/package.js';
import { InputError } from '../../src/core/input/problem.js';
import { loadExtension } from '../../src/io/themes/extension.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';

const VSIX = 'dusk-1.2.3.vsix';
const ENTRY = { label: 'Dusk', uiTheme: 'vs-dark', path: './themes/dusk.json' };
const MANIFEST = {
  name: 'dusk',
  publisher: 'someone',
  version: '1.2.3',
  engines: { vscode: '^1.80.0' },
  contributes: { themes: [ENTRY] },
};
const CORE = ['base/colors.json', 'package.json', 'themes/dusk.json'];
const hasLinks = process.platform !== 'win32';

const extensionFiles = (manifest = {}, files = {}) => ({
  'package.json': { ...MANIFEST, ...manifest },
  'themes/dusk.json': { include: '../base/colors.json', tokenColors: [] },
  'base/colors.json': { colors: { 'editor.background': '#101820' } },
  ...files,
});
const extension = (manifest, files) => workspace(extensionFiles(manifest, files));
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
const blank = (...names) => Object.fromEntries(names.map((name) => [name, 'x']));

function unpack(file = VSIX) {
  const entries = Object.entries(unzipSync(readFileSync(file)));
  return Object.fromEntries(entries.map(([name, bytes]) => [name, strFromU8(bytes)]));
}

async function refusal(...args) {
  const error = await packageExtension(...args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

async function run(dir, flags = {}) {
  const text = { stdout: '', stderr: '' };
  const output = (name) => ({ write: (more) => (text[name] += more) });
  const exit = await packageCommand(dir, flags, { stdout: output('stdout'), stderr: output('stderr'), env: {} });
  return { exit, ...text };
}

describe('the archive', () => {
  test('has the layout and assets that vsce gives it, and loads', async () => {
    extension({ icon: './art/icon.png' }, blank('README.md', 'CHANGELOG.md', 'LICENSE', 'art/icon.png'));
    expect(await run()).toMatchObject({
      exit: 0,
      stdout: expect.stringContaining(`Wrote ${VSIX}: 7 files`),
      stderr: '',
    });

    const files = unpack();
    expect(Object.keys(files)).toEqual([
      'extension.vsixmanifest',
      '[Content_Types].xml',
      'extension/LICENSE.txt',
      'extension/art/icon.png',
      'extension/base/colors.json',
      'extension/changelog.md',
      'extension/package.json',
      'extension/readme.md',
      'extension/themes/dusk.json',
    ]);
    const xml = files['extension.vsixmanifest'];
    expect(xml).toContain('<Identity Language="en-US" Id="dusk" Version="1.2.3" Publisher="someone"/>');
    expect(xml).toContain('Id="Microsoft.VisualStudio.Code.Engine" Value="^1.80.0"');
    expect(Array.from(xml.matchAll(/<Asset Type=".*?(\w+)" Path="(.*?)"/g), ([, type, path]) => [type, path])).toEqual([
      ['Manifest', 'extension/package.json'],
      ['Details', 'extension/readme.md'],
      ['Changelog', 'extension/changelog.md'],
      ['License', 'extension/LICENSE.txt'],
      ['Default', 'extension/art/icon.png'],
    ]);
    const endings = Array.from(files['[Content_Types].xml'].matchAll(/Extension="(.*?)"/g), ([, ending]) => ending);
    expect(endings).toEqual(['.json', '.md', '.png', '.txt', '.vsixmanifest']);

    const { themes, problems } = await loadExtension(VSIX);
    expect([problems, themes.map(({ name, colors }) => [name, [...colors.keys()]])]).toEqual([
      [],
      [['Dusk', ['editor.background']]],
    ]);
  });

  test("keeps the author's text as text", async () => {
    const manifest = { displayName: '%title%', description: 'a\u0000"b"\ud800 🌙', engines: { vscode: '>=1.80.0' } };
    extension(manifest, { 'package.nls.json': { title: '<Dusk> & co' }, 'odd.a&b': 'x' });
    await packageExtension();
    const files = unpack();
    expect(files['extension.vsixmanifest']).toContain('<DisplayName>&lt;Dusk&gt; &amp; co</DisplayName>');
    expect(files['extension.vsixmanifest']).toContain('>a&quot;b&quot; 🌙</Description>');
    expect(files['extension.vsixmanifest']).toContain('Value="&gt;=1.80.0"');
    expect(files['[Content_Types].xml']).toContain('Extension=".a&amp;b"');
  });

  test('is the same in any folder and time zone, and when packed again', async () => {
    const reversed = Object.fromEntries(Object.entries(extensionFiles()).reverse());
    workspace({ ...inFolder('one', extensionFiles()), ...inFolder('twó 2', reversed) });
    utimesSync('one/package.json', 1e9, 1e9);
    onTestFinished(() => vi.unstubAllEnvs());
    const packed = [];
    for (const [folder, zone] of [
      ['one', 'UTC'],
      ['twó 2', 'Pacific/Kiritimati'],
      ['one', 'America/St_Johns'],
    ]) {
      vi.stubEnv('TZ', zone);
      packed.push(readFileSync((await packageExtension(folder)).file));
    }
    expect(packed.slice(1)).toEqual([packed[0], packed[0]]);
    // Noon on 1 January 2000, in the first entry's header.
    expect(packed[0].readUInt32LE(10)).toBe(((20 << 25) | (1 << 21) | (1 << 16) | (12 << 11)) >>> 0);
  });

  test('holds the manifest and themes as UTF-8, however they were saved', async () => {
    const theme = '{ "name": "Crépuscule", "colors": {} }';
    const manifest = JSON.stringify(MANIFEST);
    workspace({ 'package.json': `\ufeff${manifest}`, 'themes/dusk.json': Buffer.from(`\ufeff${theme}`, 'utf16le') });
    await packageExtension();
    const files = unzipSync(readFileSync(VSIX));
    expect(Buffer.from(files['extension/package.json'])).toEqual(Buffer.from(manifest));
    expect(Buffer.from(files['extension/themes/dusk.json'])).toEqual(Buffer.from(theme));
  });
});

describe('which files are packed', () => {
  const packed = async () => (await packageExtension()).files.filter((path) => !CORE.includes(path));
  const SECRETS = blank(
    '.git/config',
    'node_modules/a/b.js',
    'x/node_modules/c.js',
    '.env',
    'x/.env.local',
    'old.vsix',
  );

  test('with no rules, everything but the files that vsce ignores', async () => {
    extension({}, { ...SECRETS, ...blank('notes.txt', '.gitignore', 'package-lock.json', '.npmrc', 'x/.DS_Store') });
    expect(await packed()).toEqual(['.gitignore', 'notes.txt']);
  });

  test('.vscodeignore starts at the top, takes folders, and lets "!" win', async () => {
    const rules = '\ufeff# notes\r\n!src/keep.txt\r\nsrc\r\n*.log\r\nart/\r\n**/*.{psd,xcf}\r\n*.md\r\n';
    const files = blank(
      'src/a.ts',
      'src/keep.txt',
      'a.log',
      'x/b.log',
      'art/a.png',
      'x/.c.psd',
      'README.md',
      'TODO.md',
    );
    extension({}, { '.vscodeignore': rules, ...files });
    expect(await packed()).toEqual(['README.md', 'src/keep.txt', 'x/b.log']);
  });

  test('"files" lists what to keep', async () => {
    extension(
      { files: ['themes', './base/*.json', 'LICENSE'] },
      blank('LICENSE', 'README.md', 'notes.txt', 'base/a.txt'),
    );
    expect(await packed()).toEqual(['LICENSE', 'README.md']);
  });

  test('no pattern includes secrets or other packages', async () => {
    extension({ files: ['**'] }, SECRETS);
    expect(await packed()).toEqual([]);
  });

  test.runIf(hasLinks)('symbolic links are packed only if their target is inside', async () => {
    workspace({ ...inFolder('ext', extensionFiles({ license: 'UNLICENSED' }, blank('.env'))), 'private/key.txt': 'x' });
    const links = {
      'key.txt': '../private/key.txt',
      away: '../private',
      env: '.env',
      loop: '.',
      gone: 'none',
      same: 'base',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, `ext/${name}`);
    const { files, warnings } = await packageExtension('ext');
    expect(files).toEqual([...CORE, 'same/colors.json'].sort());
    expect(warnings.map(({ location }) => location.file)).toEqual([
      'ext/away',
      'ext/env',
      'ext/gone',
      'ext/key.txt',
      'ext/loop',
    ]);
  });
});

describe('the output', () => {
  test.each([
    ['out/', `out/${VSIX}`],
    ['base', `base/${VSIX}`],
    ['out/mine.zip', 'out/mine.zip'],
  ])('--output %s, which is never packed itself', async (output, file) => {
    extension();
    await packageExtension('.', { output });
    expect(await packageExtension('.', { output })).toMatchObject({ file, files: CORE });
    expect(existsSync(file)).toBe(true);
  });

  test.each([
    ["another tool's package", zipSync({ 'extension.vsixmanifest': Buffer.from('<PackageManifest/>') })],
    ['any other file', Buffer.from('my notes')],
  ])('does not replace %s', async (_, bytes) => {
    extension({}, { [VSIX]: bytes });
    expect(await refusal()).toContain('Themewright did not write it');
    expect(readFileSync(VSIX)).toEqual(Buffer.from(bytes));
  });
});

describe('a broken extension is refused', () => {
  const withTheme = (entry) => ({ contributes: { themes: [{ ...ENTRY, ...entry }] } });

  test.each([
    [{ name: undefined }, {}, '"name" is missing'],
    [{ name: '../up' }, {}, '"name" cannot be "../up"'],
    [{ publisher: 'Some One' }, {}, '"publisher" cannot be'],
    [{ version: '1.0' }, {}, '"version" cannot be'],
    [{ engines: {} }, {}, '"engines.vscode" is missing'],
    [{ engines: { vscode: 'latest' } }, {}, '"engines.vscode" cannot be'],
    [{}, { 'package.json': `// mine\n${JSON.stringify(MANIFEST)}` }, 'plain JSON'],
    [{ contributes: {} }, {}, 'lists no colour theme'],
    [withTheme({ path: './themes/gone.json' }), {}, 'no such file'],
    [withTheme({ path: './Themes/dusk.json' }), {}, 'letter case'],
    [withTheme({ uiTheme: 'dark' }), {}, 'uiTheme'],
    [{}, { 'base/colors.json': '{ "colors": ' }, 'base/colors.json:1'],
    [{ icon: 'icon.png' }, {}, 'needs icon.png, but there is no such file'],
    [{ icon: 'icon.svg' }, blank('icon.svg'), 'no SVG icon'],
    [{ main: './out/main' }, {}, 'needs out/main'],
    [{}, { '.vscodeignore': 'base' }, 'Add "!base/colors.json" to .vscodeignore'],
    [{ files: ['themes'] }, {}, 'needs base/colors.json, but "files" leaves it out'],
    [{ files: ['themes'] }, { '.vscodeignore': 'src' }, 'Keep one of them'],
    [
      {},
      { 'themes/dusk.json': { include: '../node_modules/a.json' }, 'node_modules/a.json': { colors: {} } },
      'never packed',
    ],
  ])('%j %j', async (manifest, files, cause) => {
    extension(manifest, files);
    expect(await refusal()).toContain(cause);
    expect(existsSync(VSIX)).toBe(false);
  });

  test('a folder with no manifest', async () => {
    workspace();
    expect(await refusal()).toContain('there is no package.json');
  });

  test('an include from outside the folder', async () => {
    const files = extensionFiles({}, { 'themes/dusk.json': { include: '../../shared.json' } });
    workspace({ ...inFolder('ext', files), 'shared.json': { colors: {} } });
    expect(await refusal('ext')).toContain("needs ../shared.json, but it is outside the extension's folder");
  });
});

describe('an extension with a palette', () => {
  const PALETTE = { name: 'Dusk', ui: { background: '#101820', foreground: '#e0e4ea' } };
  const edit = (changes) => writeFileSync('ext/dusk.palette.jsonc', JSON.stringify({ ...PALETTE, ...changes }));

  async function built(out = 'themes') {
    const themes = [{ ...ENTRY, path: `./${out}/dusk-color-theme.json` }];
    workspace({ 'ext/package.json': { ...MANIFEST, contributes: { themes } }, 'ext/dusk.palette.jsonc': PALETTE });
    await build(['ext/dusk.palette.jsonc'], { out: `ext/${out}` });
  }

  async function expectStale(cause) {
    const { exit, stderr } = await run('ext');
    expect([exit, existsSync(`ext/${VSIX}`)]).toEqual([1, false]);
    expect(stderr).toContain(cause);
    expect(stderr).toContain('`themewright build');
  }

  test.each(['themes', 'dist/colors'])('is packed once it is built into %s', async (out) => {
    await built(out);
    expect((await run('ext')).exit).toBe(0);
    expect(unpack(`ext/${VSIX}`)).toHaveProperty([`extension/${out}/dusk-color-theme.json`]);
  });

  test('a comment in the palette, or CRLF in the theme, does not make it stale', async () => {
    await built();
    appendFileSync('ext/dusk.palette.jsonc', '// a note');
    const file = 'ext/themes/dusk-color-theme.json';
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('\n', '\r\n'));
    expect((await run('ext')).exit).toBe(0);
  });

  test('is stale after an edit', async () => {
    await built('dist');
    edit({ tokens: { keyword: '#ffaa66' } });
    await expectStale('`themewright build --out dist`');
  });

  test('is stale with a variant that the manifest lacks', async () => {
    await built();
    edit({ variants: { 'Dusk Upright': { italic: false } } });
    await expectStale('"Dusk Upright" is not in "contributes.themes"');
  });

  test('is stale while it lists a removed variant', async () => {
    await built();
    edit({ variants: { 'Dusk Upright': { italic: false } } });
    await build(['ext/dusk.palette.jsonc'], { out: 'ext/themes' });
    edit({});
    await expectStale('does not match the palettes');
  });

  test('is stale before its first build', async () => {
    await built();
    rmSync('ext/themes', { recursive: true });
    await expectStale('is not built');
  });

  test('is broken with a faulty palette', async () => {
    await built();
    edit({ tokens: { keyword: '$none' } });
    expect(await refusal('ext')).toContain('$none');
  });
});

describe('warnings about the manifest', () => {
  const CODE = { main: 'main.js', extensionKind: ['ui'], dependencies: { chroma: '1' } };

  test.each([
    [{}, {}, /no licence file/],
    [{ license: 'MIT' }, {}, /no licence file/],
    [{}, { LICENSE: 'x', '.vscodeignore': 'LICENSE' }, /no licence file/],
    [{ license: 'SEE LICENSE IN terms.txt' }, blank('LICENSE'), /no licence file/],
    [CODE, blank('LICENSE', 'main.js'), /cannot load its "dependencies" \(chroma\)/],
    [{ ...CODE, main: undefined, browser: 'main.js' }, blank('LICENSE', 'main.js'), /"dependencies"/],
    [{ badges: [{ url: 'https://a.example/a.svg' }] }, blank('LICENSE'), /refuses this badge/],
  ])('%j with %j gets one', async (manifest, files, message) => {
    extension(manifest, files);
    expect((await packageExtension()).warnings).toMatchObject([
      { location: { file: 'package.json', line: expect.any(Number) }, message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    [{ license: 'UNLICENSED' }, {}],
    [{ license: 'SEE LICENSE IN terms.txt' }, blank('terms.txt')],
    [{ ...CODE, main: undefined }, blank('licence.md')],
    [{ ...CODE, dependencies: {} }, blank('LICENSE', 'main.js')],
  ])('%j with %j gets none', async (manifest, files) => {
    extension(manifest, files);
    expect((await packageExtension()).warnings).toEqual([]);
  });
});

describe('an extension that was adopted', () => {
  const PALETTE = { name: 'Dusk', extends: './base/shared.jsonc' };
  const BASE = { ui: { background: '#101820', foreground: '#e0e0e0', accent: '#80b0ff' } };

  test('packs none of its working files, unless a pattern asks for one', async () => {
    extension({}, { 'dusk.palette.jsonc': PALETTE, 'base/shared.jsonc': BASE, 'themewright.config.jsonc': {} });
    await build([], { adopt: true });
    await cli(['check', '--language', 'json', '--baseline', 'base/known.json', '--update-baseline']);
    expect(existsSync('base/known.json')).toBe(true);
    const wanted = [...CORE, 'themes/dusk-color-theme.json'].sort();
    expect(readFileSync('.vscodeignore', 'utf8')).toContain('*.palette.jsonc\nthemewright.*\n');
    writeFileSync('.vscodeignore', 'original-themes/**');
    expect((await packageExtension()).files).toEqual(wanted);
    appendFileSync('.vscodeignore', '\n!dusk.palette.jsonc');
    expect((await packageExtension()).files).toEqual([...wanted, 'dusk.palette.jsonc'].sort());
  });

  test.each([
    [{ main: 'main.js' }, 1],
    [{ main: 'main.js', browser: 'main.js' }, 1],
    [{ main: 'main.js', extensionKind: ['ui'] }, 0],
    [{ browser: 'main.js' }, 0],
  ])('with %j gets %i warnings about remote windows', async (manifest, count) => {
    extension(manifest, blank('main.js'));
    const { warnings } = await packageExtension();
    expect(warnings.filter(({ message }) => /remote windows.*"extensionKind"/.test(message))).toHaveLength(count);
  });
});
