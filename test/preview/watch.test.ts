import { renameSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { describe, expect, it } from 'vitest';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { colorIn, PALETTE, until, watching, withKeyword } from './support.js';

const FEW = ['--language', 'typescript'];
const served = async (url) => (await fetch(`${url}page.json`)).json();
const shows = (url, text, color) => until(async () => expect(colorIn(await served(url), text)).toBe(color));

/** Saves as many editors do: writes a temporary file, then renames it. */
function save(file, content) {
  writeFileSync(`${file}~`, typeof content === 'string' ? content : JSON.stringify(content));
  renameSync(`${file}~`, file);
}

const statusOf = (url, options) =>
  new Promise((resolve, reject) => {
    request(url, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

describe('preview --watch', () => {
  it('serves the page on loopback, to its own host name, and nothing from the disk', async () => {
    workspace({ 'a.palette.jsonc': PALETTE });
    const { url, stop } = await watching(FEW);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(url)).text()).toContain("connect-src 'self'");
    for (const path of ['/a.palette.jsonc', '/../a.palette.jsonc', '/%2e%2e/package.json', '/page.js']) {
      expect(await statusOf(url, { path }), path).toBe(404);
    }
    expect(await statusOf(url, { headers: { host: `localhost:${new URL(url).port}` } })).toBe(200);
    expect(await statusOf(url, { headers: { host: '127.0.0.1.example.test' } })).toBe(403);
    expect(await statusOf(url, { method: 'POST' })).toBe(405);

    const second = await cli(['preview', '--watch', '--port', new URL(url).port, ...FEW]);
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('it is in use') });
    expect(await stop()).toBe(0);
  });

  it('follows a base that is added later, and survives a broken edit', async () => {
    workspace({ 'a.palette.jsonc': PALETTE, 'bases/base.jsonc': withKeyword('#ffaaaa') });
    const { url, output } = await watching(FEW);
    save('a.palette.jsonc', { name: 'Dusk', extends: 'bases/base.jsonc' });
    await shows(url, 'export', '#ffaaaa');

    save('bases/base.jsonc', withKeyword('$nothing'));
    await until(() => expect(output.stderr).toContain('$nothing'));
    await shows(url, 'export', '#ffaaaa');
    save('bases/base.jsonc', withKeyword('#aaffaa'));
    await shows(url, 'export', '#aaffaa');
  });

  it("follows an extension's includes, the samples and the grammars", async () => {
    const base = (foreground) => ({ tokenColors: [{ scope: 'keyword', settings: { foreground } }] });
    const grammar = (match) => ({
      scopeName: 'source.toy',
      fileTypes: ['toy'],
      patterns: [{ match, name: 'keyword.toy' }],
    });
    workspace({
      'package.json': { contributes: { themes: [{ label: 'Raw', uiTheme: 'vs-dark', path: 'themes/raw.json' }] } },
      'themes/raw.json': { include: './base.json' },
      'themes/base.json': base('#ffaaaa'),
      'toy/toy.json': grammar('go'),
      'code/a.toy': 'go\nstop\n',
    });
    const { url } = await watching(['--grammar', 'toy/toy.json', '--samples', 'code/*.toy']);
    save('themes/base.json', base('#aaffaa'));
    await shows(url, 'go', '#aaffaa');
    save('toy/toy.json', grammar('stop|wait'));
    await shows(url, 'stop', '#aaffaa');
    save('code/a.toy', 'wait\n');
    await shows(url, 'wait', '#aaffaa');
    save('code/b.toy', 'new\n');
    await until(async () => expect((await served(url)).samples).toHaveLength(2));
  });
});
