import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { diff } from '../../src/commands/diff/diff.js';
import { workspace } from '../support/workspace.js';
import { causesOf, PALETTE, repository, rule, THEME, withRules, withTokens } from './support.js';

const GO = { languages: ['go'] };
const save = (file, content) => writeFileSync(file, JSON.stringify(content, null, 2));
const manifest = (uiTheme) => ({
  engines: { vscode: '^1.80.0' },
  contributes: { themes: [{ label: 'Listed', uiTheme, path: './themes/a.json' }] },
});

afterEach(() => vi.unstubAllEnvs());

describe('a target at a revision', () => {
  it('reads `extends` from that revision, and leaves no temporary files', async () => {
    const { folder, git } = repository({
      'a.palette.jsonc': { name: 'A', extends: './bases/é b.palette.jsonc' },
      'bases/é b.palette.jsonc': withTokens({ string: '#a8d89a' }),
    });
    save('bases/é b.palette.jsonc', PALETTE);
    git('commit', '-am', 'Second');
    mkdirSync('scratch');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, join(folder, 'scratch'));
    const report = await diff('HEAD~1:a.palette.jsonc', 'main:a.palette.jsonc', GO);
    expect(report.themes[0].old.file).toBe('HEAD~1:a.palette.jsonc');
    expect(report.themes[0].tokens).toMatchObject([
      { cause: { name: 'tokens.string', action: 'removed', location: { file: 'HEAD~1:bases/é b.palette.jsonc' } } },
    ]);
    expect(JSON.stringify(report)).not.toContain('scratch');
    expect([readdirSync('scratch'), git('status', '--porcelain')]).toEqual([[], '']);
  });

  it.each(['ext', 'ext/', 'ext/package.json', 'ext/themes/a.json'])(
    'reads its manifest and includes from that revision: %s',
    async (path) => {
      repository({
        'ext/package.json': manifest('hc-black'),
        'ext/themes/a.json': { include: '../Base.json' },
        'ext/base.json': THEME,
      });
      save('ext/package.json', manifest('vs-dark'));
      save('ext/base.json', withRules(rule('constant', '#ffaaaa')));
      const [theme] = (await diff(`HEAD:${path}`, path, GO)).themes;
      expect(theme.old).toMatchObject({ name: 'Listed', type: 'hcDark', file: 'HEAD:ext/themes/a.json' });
      expect(causesOf(theme.tokens)).toEqual(['constant added']);
    },
  );

  it('may be a folder of palettes, some of them since removed', async () => {
    repository({ 'a.palette.jsonc': PALETTE, 'b.palette.jsonc': { ...PALETTE, name: 'B' } });
    rmSync('b.palette.jsonc');
    expect(await diff('HEAD:.', '.', GO)).toMatchObject({
      themes: [{ changed: false }],
      removed: [{ name: 'B', file: 'HEAD:b.palette.jsonc' }],
    });
  });

  it('is relative to the repository root as in git, else to the working folder', async () => {
    repository({ 'a.json': THEME, 'sub/a.json': THEME, 'sub/b.json': THEME });
    process.chdir('sub');
    const found = async (path) => (await diff(`HEAD:${path}`, 'a.json', GO)).old;
    expect(await found('a.json')).toBe('HEAD:a.json');
    expect(await found('./a.json')).toBe('HEAD:sub/a.json');
    expect(await found('b.json')).toBe('HEAD:sub/b.json');
    expect(await found('..\\a.json')).toBe('HEAD:a.json');
  });

  it("uses the working tree's samples", async () => {
    repository({
      'sub/a.palette.jsonc': { ...PALETTE, check: { samples: ['../code/*.ini'] } },
      'code/a.ini': ';hello',
    });
    process.chdir('sub');
    expect((await diff('a.palette.jsonc', 'HEAD:a.palette.jsonc')).themes[0].totalTokens).toBe(2);
  });

  it.skipIf(process.platform === 'win32')('follows links, and prefers a file on disk with the same name', async () => {
    const { git } = repository({ 'a.json': THEME });
    symlinkSync('a.json', 'link.json');
    git('add', '.');
    git('commit', '-m', 'Link');
    save('HEAD:a.json', { ...THEME, name: 'On disk' });
    expect((await diff('HEAD:link.json', 'HEAD:a.json', GO)).themes).toMatchObject([
      { old: { name: 'Dusk' }, new: { name: 'On disk' } },
    ]);
  });
});

describe('a revision that cannot be read', () => {
  it.each([
    ['nope:a.json', 'git has no revision "nope"'],
    ['HEAD:a.jsn', 'there is no such file or folder at HEAD. Did you mean "a.json"?'],
    ['HEAD:../a.json', 'is outside the repository'],
    ['--all:a.json', 'a revision cannot start with "-"'],
    ['C:\\themes\\a.json', 'cannot read this: there is no such file'],
    ['HEAD:broken.json', /^HEAD:broken\.json:1:\d+ /],
    ['HEAD:lacking.json', /^HEAD:lacking\.json:2:\d+ +HEAD:gone\.json: cannot read/],
    ['HEAD:outward.json', '"../a.json" is outside the repository'],
  ])('is explained: %s', async (target, message) => {
    const { folder } = repository({
      'a.json': THEME,
      'broken.json': '{ "colors": ',
      'lacking.json': { include: 'gone.json' },
      'outward.json': { include: '../a.json' },
    });
    save('gone.json', THEME);
    mkdirSync('scratch');
    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, join(folder, 'scratch'));
    await expect(diff(target, 'a.json', GO)).rejects.toThrow(message);
    expect(readdirSync('scratch')).toEqual([]);
  });

  it('says that there is no repository, or no git', async () => {
    const folder = workspace({ 'a.json': THEME });
    vi.stubEnv('GIT_CEILING_DIRECTORIES', dirname(folder));
    await expect(diff('HEAD:a.json', 'a.json')).rejects.toThrow('not in a git repository');
    vi.stubEnv('PATH', folder);
    await expect(diff('HEAD:a.json', 'a.json')).rejects.toThrow('needs git, which was not found');
  });
});
