import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { lint } from '../../src/check/rules/lint/index.js';
import { LIMITS } from '../../src/core/input/limits.js';
import { formatProblem } from '../../src/core/input/problem.js';
import { loadExtension, readManifestThemes } from '../../src/io/themes/extension.js';
import { workspace } from '../support/workspace.js';

const NIGHT = { type: 'light', colors: { 'editor.background': '#202020' } };
const DAY = { colors: { 'editor.background': '#fafafa' } };
const entry = (changes) => ({ label: 'Night', uiTheme: 'vs-dark', path: './themes/night.json', ...changes });
const manifest = (...themes) => ({ engines: { vscode: '^1.80.0' }, contributes: { themes } });
const filesOf = (content) => ({ 'package.json': content, 'themes/night.json': NIGHT, 'themes/day.json': DAY });

function pack(files, level = 6) {
  const bytesOf = (content) => (content instanceof Uint8Array ? content : strToU8(JSON.stringify(content, null, 2)));
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`extension/${name}`, bytesOf(content)])),
    { level },
  );
}

describe.each([
  [
    'a folder',
    'ext',
    (files) => Object.fromEntries(Object.entries(files).map(([name, data]) => [`ext/${name}`, data])),
  ],
  ['a .vsix', 'x.vsix/extension', (files) => ({ 'x.vsix': pack(files) })],
])('%s', (_, folder, layOut) => {
  const load = (files) => {
    workspace(layOut(files));
    return loadExtension(folder.split('/')[0]);
  };

  it('takes the type and the name from the manifest', async () => {
    const content = manifest(
      entry({ label: '%night%' }),
      entry({ label: 'Day', uiTheme: 'hc-light', path: 'themes/day.json' }),
    );
    const { themes, problems } = await load({
      ...filesOf(content),
      'package.nls.json': { night: { message: 'Nuit' } },
    });
    expect(problems).toEqual([]);
    expect(themes).toMatchObject([
      { name: 'Nuit', type: 'dark', file: `${folder}/themes/night.json`, notes: [] },
      { name: 'Day', type: 'hcLight', notes: [] },
    ]);
  });

  it('continues after themes that it cannot read', async () => {
    const { themes, problems } = await load(
      filesOf(manifest(entry({ label: 'A', path: 'gone.json' }), { label: 'B' }, entry())),
    );
    expect(themes.map(({ name }) => name)).toEqual(['Night']);
    expect(problems.map(formatProblem)).toEqual([
      expect.stringMatching(/names no file/),
      expect.stringMatching(/gone\.json/),
    ]);
  });

  it.each([
    [manifest(entry({ path: 'themes/day.json' })), 'lint/ui-theme', 'error', /"vs"/],
    [manifest(entry({ uiTheme: 'hc-light' })), 'lint/ui-theme', 'error', /"hc-black"/],
    [manifest(entry({ uiTheme: 'vs-drak' })), 'lint/ui-theme', 'error', /Did you mean "vs-dark"/],
    [manifest(entry({ uiTheme: undefined })), 'lint/ui-theme', 'warning', /"vs-dark"/],
    [manifest(entry({ uiTheme: undefined, path: 'themes/day.json' })), 'lint/ui-theme', 'error', /"vs"/],
    [manifest(entry({ path: './Themes/Night.json' })), 'lint/bad-path', 'error', /"\.\/themes\/night\.json"/],
    [manifest(entry({ path: 'themes\\night.json' })), 'lint/bad-path', 'error', /"themes\/night\.json"/],
    [manifest(entry(), entry()), 'lint/manifest', 'warning', /own "label"/],
    [manifest(entry({ label: undefined })), 'lint/manifest', 'warning', /"label"/],
    [manifest(entry({ label: '%gone%' })), 'lint/manifest', 'warning', /package\.nls\.json/],
    [{ ...manifest(entry(), entry({ label: 'Too' })), engines: {} }, 'lint/manifest', 'warning', /"engines"/],
  ])('reports a fault of the manifest once (%#)', async (content, rule, severity, fix) => {
    const { themes } = await load(filesOf(content));
    expect(themes.flatMap((theme) => lint.run({ theme, isAllowedKey: () => false }))).toMatchObject([
      { rule, severity, fix: expect.stringMatching(fix), location: { file: `${folder}/package.json` } },
    ]);
  });

  it('refuses an extension with no theme', async () => {
    await expect(load({ 'package.json': { name: 'x' } })).rejects.toThrow(/lists no colour theme/);
  });
});

describe('a folder', () => {
  it('notes a path that leaves the extension', async () => {
    workspace({ 'ext/package.json': manifest(entry({ path: '../night.json' })), 'night.json': NIGHT });
    expect((await loadExtension('ext')).themes[0].notes).toMatchObject([{ kind: 'bad-path', breaks: true }]);
  });

  it('lists entries without reading their files', async () => {
    workspace({ 'package.json': manifest(entry()) });
    expect(await readManifestThemes('.')).toMatchObject([{ label: 'Night', type: 'dark', file: 'themes/night.json' }]);
  });
});

describe('a .vsix', () => {
  it('follows includes among stored files, and never onto the disk', async () => {
    const content = manifest(entry({ path: 'a.json' }), entry({ label: 'Out', path: 'b.json' }));
    const files = {
      ...filesOf(content),
      'a.json': { include: 'themes/night.json' },
      'b.json': { include: '../../disk.json' },
    };
    workspace({ 'x.vsix': pack(files, 0), 'disk.json': NIGHT });
    const { themes, problems } = await loadExtension('x.vsix');
    expect(themes.map(({ colors }) => colors.get('editor.background').location.file)).toEqual([
      'x.vsix/extension/themes/night.json',
    ]);
    expect(problems).toMatchObject([{ message: expect.stringMatching(/holds no such file/) }]);
  });

  it('stops unpacking at the limit, whatever size the archive declares', async () => {
    const size = LIMITS.fileBytes + 1000;
    const zip = Buffer.from(pack({ ...filesOf(manifest(entry())), 'themes/night.json': new Uint8Array(size) }));
    const declared = Buffer.from(Uint32Array.of(size).buffer);
    for (let at = zip.indexOf(declared); at >= 0; at = zip.indexOf(declared)) zip.writeUInt32LE(100, at);
    workspace({ 'x.vsix': zip });
    expect((await loadExtension('x.vsix')).problems).toMatchObject([
      { message: expect.stringMatching(/over the limit of 16 MB/) },
    ]);
  });

  it('counts all that it unpacks against one limit', async () => {
    const entries = Array.from({ length: 18 }, (_, n) => entry({ label: `Theme ${n}` }));
    workspace({
      'x.vsix': pack({
        'package.json': manifest(...entries),
        'themes/night.json': new Uint8Array(LIMITS.fileBytes + 1),
      }),
    });
    expect((await loadExtension('x.vsix')).problems.at(-1).message).toMatch(/over the limit of 256 MB/);
  });

  it.each([
    ['text', strToU8('not an archive')],
    ['half an archive', pack(filesOf(manifest(entry()))).subarray(100)],
  ])('refuses %s', async (_, bytes) => {
    workspace({ 'x.vsix': bytes });
    await expect(loadExtension('x.vsix')).rejects.toThrow(/^x\.vsix +this is not a \.vsix, or it is damaged/);
  });
});
