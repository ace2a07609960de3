import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/core/compile/compile.js';
import { LIMITS } from '../../src/core/input/limits.js';
import { changesBetween } from '../../src/web/studio/model/changes.js';
import { Draft } from '../../src/web/studio/model/draft.js';
import { snapshot } from '../init/support.js';
import { serving, until } from '../preview/support.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { DUSK, FILE, read } from './support.js';

const EDITED = DUSK.replace('#f2b8a0', '#ffccaa');
const texts = (text, file = FILE) => [{ file, text }];
const SAVE = { files: texts(EDITED), seen: texts(DUSK) };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function studio(files = { [FILE]: DUSK }, args = []) {
  workspace(files);
  const { url, output } = await serving(['studio', ...args, '--language', 'typescript']);
  const send = (path, body, headers = {}, method = 'POST') =>
    new Promise((resolve, reject) => {
      const options = { method, headers: { origin: new URL(url).origin, ...headers } };
      request(new URL(path, url), options, async (response) =>
        resolve({ status: response.statusCode, text: Buffer.concat(await response.toArray()).toString() }),
      )
        .on('error', reject)
        .end(typeof body === 'object' ? JSON.stringify(body) : body);
    });
  const ask = async (path, body) => JSON.parse((await send(path, body)).text);
  return { url, output, send, ask };
}

test('the data says which save it was read after, so that the page can tell late news', async () => {
  const { send, ask } = await studio();
  const data = async () => JSON.parse((await send('page.json', undefined, {}, 'GET')).text);
  expect((await data()).afterSave).toBe(0);
  expect((await ask('save', SAVE)).number).toBe(1);
  await until(async () => expect(await data()).toMatchObject({ afterSave: 1, files: texts(EDITED) }));
  // No news follows a save that writes nothing, so the page must not wait for any.
  expect((await ask('save', { files: texts(EDITED), seen: texts(EDITED) })).number).toBeUndefined();
});

describe('the guards', () => {
  test('refuse a request without the secret, or from another origin or host', async () => {
    const { url, send } = await studio();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{32}\/$/);
    expect(new URL((await serving(['studio', '--language', 'typescript'])).url).pathname).not.toBe(
      new URL(url).pathname,
    );
    const before = snapshot();
    const refused = [
      await send('/save', SAVE),
      await send(`/${'0'.repeat(32)}/save`, SAVE),
      await send('save', SAVE, { origin: 'http://example.test' }),
      await send('save', SAVE, { origin: 'http://127.0.0.1:1' }),
      await send('save', SAVE, { origin: '' }),
      await send('save', SAVE, { host: 'example.test', origin: 'http://example.test' }),
      ...(await Promise.all(['/', '/page.json', '/events'].map((path) => send(path, undefined, {}, 'GET')))),
    ];
    expect(refused.map(({ status }) => status)).toEqual(refused.map(() => 403));
    expect((await send(FILE, undefined, {}, 'GET')).status).toBe(404);
    expect(snapshot()).toEqual(before);
    expect((await send('save', SAVE)).status).toBe(200);
  });

  test('accept the one forwarded address of --origin, and still need the secret there', async () => {
    workspace({ [FILE]: DUSK });
    const origin = 'https://dusk-4000.example.test';
    const port = await freePort();
    const { url } = await serving(['studio', '--language', 'json', '--port', `${port}`, '--origin', origin]);
    const { origin: printed, pathname } = new URL(url);
    expect(printed).toBe(origin);
    const status = (path, headers) =>
      new Promise((resolve, reject) =>
        request({ host: '127.0.0.1', port, path, method: 'POST', headers }, (response) =>
          resolve(response.resume().statusCode),
        )
          .on('error', reject)
          .end(JSON.stringify({ files: texts(DUSK), theme: 'Dusk' })),
      );
    const [path, host] = [`${pathname}count`, new URL(origin).host];
    // A proxy may pass the host on, or put the local host in its place.
    expect([await status(path, { host, origin }), await status(path, { origin })]).toEqual([200, 200]);
    const refused = [
      await status('/count', { host, origin }),
      await status(path, { host }),
      await status(path, { host, origin: `http://${host}` }),
      await status(path, { host, origin: 'https://other.example.test' }),
      await status(path, { host: 'other.example.test', origin }),
    ];
    expect(refused).toEqual(refused.map(() => 403));
    for (const bad of ['example.test', `${origin}/path`]) expect((await cli(['studio', '--origin', bad])).code).toBe(2);
  });

  test('refuse a body that is too large or malformed, another file, and a palette that does not build', async () => {
    const { send } = await studio({ [FILE]: DUSK, 'other.jsonc': '{}' });
    const before = snapshot();
    const saving = (files) => send('save', { ...SAVE, files });
    expect((await saving(texts(EDITED + ' '.repeat(LIMITS.studioRequestBytes)))).status).toBe(413);
    expect((await send('save', '{')).status).toBe(400);
    expect((await saving([{ file: FILE }])).status).toBe(400);
    for (const files of [
      texts('{ }', 'other.jsonc'),
      texts('{}', 'new.jsonc'),
      texts(DUSK.replace('"name"', '"extends": "other.jsonc", "name"')),
    ]) {
      expect(await saving(files)).toMatchObject({ status: 422, text: expect.stringContaining('only the palette and') });
    }
    expect((await saving(texts(DUSK.replace('$plum', '$plumb')))).text).toMatch(
      /^dusk.palette.jsonc:14:16 .*Did you mean/,
    );
    expect(snapshot()).toEqual(before);
  });
});

describe('save', () => {
  test('never overwrites an edit that the page has not seen, nor a read-only file', async () => {
    const { send } = await studio();
    writeFileSync(FILE, `${DUSK}// later\n`);
    expect((await send('save', SAVE)).status).toBe(409);
    writeFileSync(FILE, DUSK);
    chmodSync(FILE, 0o444);
    expect((await send('save', SAVE)).text).toContain('read-only');
    expect([read(), existsSync('themes')]).toEqual([DUSK, false]);
  });

  test('keeps the encoding', async () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const { ask } = await studio({ [FILE]: utf16(DUSK) });
    await ask('save', SAVE);
    expect(readFileSync(FILE)).toEqual(utf16(EDITED));
  });

  test('writes a file that the palette extends, and rebuilds each palette beside it that uses that file', async () => {
    const own = '{ "name": "Own", "extends": "base.jsonc" }';
    const files = {
      [FILE]: own,
      'base.jsonc': DUSK,
      'b.palette.jsonc': own.replace('Own', 'Twin'),
      'c.palette.jsonc': DUSK,
    };
    const { ask } = await studio(files, [FILE]);
    await ask('save', { files: texts(EDITED, 'base.jsonc'), seen: [...texts(own), ...texts(DUSK, 'base.jsonc')] });
    expect(read('base.jsonc')).toBe(EDITED);
    for (const name of ['own', 'twin']) expect(read(`themes/${name}-color-theme.json`)).toContain('#ffccaa');
    expect(existsSync('themes/dusk-color-theme.json')).toBe(false);
  });

  test("rebuilds the themes where the palette's extension lists them", async () => {
    const themes = [{ label: 'Dusk', uiTheme: 'vs-dark', path: './out/dusk-color-theme.json' }];
    const file = `dusk/${FILE}`;
    const { ask } = await studio({ [file]: DUSK, 'dusk/package.json': { contributes: { themes } } }, ['dusk']);
    await ask('save', { files: texts(EDITED, file), seen: texts(DUSK, file) });
    expect(read('dusk/out/dusk-color-theme.json')).toContain('#ffccaa');
  });

  test('keeps a hand-written theme that is in the way, and says so', async () => {
    const { ask } = await studio({ [FILE]: DUSK, 'themes/dusk-color-theme.json': '{}' });
    expect((await ask('save', SAVE)).buildProblems).toEqual([expect.stringContaining('--adopt')]);
    expect([read(), read('themes/dusk-color-theme.json')]).toEqual([EDITED, '{}']);
  });
});

describe('the commands', () => {
  test('work on the unsaved text, and write nothing', async () => {
    const { ask } = await studio();
    const before = snapshot();
    const files = texts(EDITED);
    expect((await ask('rename', { files, from: 'shell', to: 'sand' })).files).toEqual(
      texts(EDITED.replaceAll('shell', 'sand')),
    );
    const [{ text }] = (await ask('remove', { files, name: 'shell' })).files;
    expect([text.includes('shell'), text.includes('"parameter": "#ffccaa"')]).toEqual([false, true]);
    const added = await ask('variant', { files, kind: 'light', theme: 'Dusk', name: '' });
    expect(added.theme).toBe('Dusk Light');
    expect(await ask('count', { files: added.files, theme: added.theme })).toEqual({ errors: 0 });
    expect(snapshot()).toEqual(before);
  });

  test('refuse what another palette would have to follow, a bad name, and a text that extends another file', async () => {
    const twin = { name: 'Twin', extends: FILE, tokens: { tag: '$shell' } };
    const { send } = await studio({ [FILE]: DUSK, 'twin.palette.jsonc': twin, 'other.jsonc': '{}' }, [FILE]);
    const [files, variant] = [texts(DUSK), { kind: 'light', theme: '', name: '' }];
    const extending = texts(DUSK.replace('"name"', '"extends": "other.jsonc", "name"'));
    for (const [path, body, cause] of [
      ['rename', { files, from: 'shell', to: 'sand' }, 'also in twin.palette.jsonc'],
      ['remove', { files, name: 'shell' }, 'also in twin.palette.jsonc'],
      ['rename', { files, from: 'plum', to: '#ff0000' }, 'cannot be the name'],
      ['variant', { files, ...variant, name: 'Twin' }, 'already a theme'],
      ['variant', { files, ...variant, kind: 'sepia' }, 'no valid "kind"'],
      ['variant', { files: extending, ...variant }, 'only the palette and'],
      ['rename', { files: extending, from: 'plum', to: 'rose' }, 'only the palette and'],
    ])
      expect((await send(path, body)).text).toContain(cause);
  });
});

describe('the checks', () => {
  const DIM = DUSK.replace('#f2b8a0', '#704838').replace('#a5d6a0', '#305030');
  const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

  test('judge the unsaved text as `check` judges the file', async () => {
    const { ask } = await studio();
    const { findings } = await ask('review', { files: texts(DIM), theme: 'Dusk' });
    expect(read()).toBe(DUSK);
    writeFileSync(FILE, DIM);
    const report = JSON.parse(
      (await cli(['check', '--theme', 'Dusk', '--language', 'typescript', '--format', 'json'])).stdout,
    );
    expect(findings.map(({ message }) => message.replace('$shell', '#704838').replace('$plum', '#cca7f8'))).toEqual(
      report.themes[0].findings.map(({ message }) => message),
    );
    expect(errorsOf({ findings })).toHaveLength(2);
  });

  test('fix one finding as it says, or all errors, and write nothing', async () => {
    const { ask } = await studio({ [FILE]: DIM.replace('"colors": { "night": "#0b0c10" }', '"italic": false') });
    const request = { files: texts(read()), theme: 'Dusk' };
    const before = snapshot();
    const finding = errorsOf(await ask('review', request)).find(({ message }) => message.startsWith('$shell'));
    expect((await ask('fix', { ...request, fixId: finding.fixId })).files).toEqual(
      texts(read().replace('#704838', finding.suggestion)),
    );
    const { files } = await ask('fix', { ...request, fixId: 'all' });
    for (const theme of ['Dusk', 'Dusk Deep']) expect(errorsOf(await ask('review', { files, theme }))).toEqual([]);
    expect(snapshot()).toEqual(before);
  });

  test('follow the preset of the unsaved text', async () => {
    const { ask } = await studio();
    const weak = DUSK.replace('#a5d6a0', '#608060');
    const count = async (text) => (await ask('count', { files: texts(text), theme: 'Dusk' })).errors;
    expect([
      await count(weak),
      await count(weak.replace('"ui":', '"check": { "preset": "essential" }, "ui":')),
    ]).toEqual([1, 0]);
  });

  test('give each fix of Night Owl the colours that were shown, and no worse ratio', async () => {
    workspace({});
    await cli(['import', createRequire(import.meta.url).resolve('tm-themes/themes/night-owl.json'), '--output', FILE]);
    const { ask } = await studio({ [FILE]: read() });
    const request = { files: texts(read()), theme: 'Night Owl' };
    const colorsOf = (files) => compile(new Draft(files).palettes()[0]).json.colors;
    const { findings } = await ask('review', request);
    const chosen = findings.filter(({ message, fixId }) => fixId && /too strong|in the peek/.test(message));
    expect(chosen.length).toBeGreaterThan(4);
    for (const { fixId, recolorings, ratio } of chosen) {
      const { files } = await ask('fix', { ...request, fixId });
      const [old, now] = [colorsOf(request.files), colorsOf(files)];
      expect(recolorings).not.toEqual([]);
      for (const { subject, from, to } of recolorings) expect([old[subject], now[subject]]).toEqual([from, to]);
      expect(changesBetween(new Draft(request.files), new Draft(files))).toHaveLength(recolorings.length);
      const left = (await ask('review', { ...request, files })).findings.find((each) => each.fixId === fixId);
      expect(left?.ratio ?? ratio).toBeGreaterThanOrEqual(ratio);
    }
  }, 120_000);

  test('keep a derived highlight as it is, where a fix would let it grow and harm a dim comment', async () => {
    const dracula = createRequire(import.meta.url).resolve('tm-themes/themes/dracula.json');
    workspace({});
    await cli(['import', dracula, '--output', FILE]);
    const { ask } = await studio({ [FILE]: read() });
    const request = { files: texts(read()), theme: 'Dracula Theme' };
    const before = await ask('review', request);
    const { fixId } = before.findings.find(({ message }) => message.startsWith('editor.selectionBackground'));
    const { files } = await ask('fix', { ...request, fixId });
    expect((await ask('count', { ...request, files })).errors).toBeLessThan(before.errors);
  });

  test('fix a theme in its own file, where its base is a theme that is fine', async () => {
    const day = JSON.stringify({
      name: 'Day',
      ui: { background: '#fff', foreground: '#222' },
      tokens: { comment: '#555555' },
    });
    const night = '{ "name": "Night", "extends": "./day.jsonc", "ui": { "background": "#000", "foreground": "#eee" } }';
    const { ask } = await studio({ [FILE]: night, 'day.jsonc': day });
    const request = { files: [...texts(night), ...texts(day, 'day.jsonc')], theme: 'Night' };
    const [finding] = errorsOf(await ask('review', request));
    for (const fixId of [finding.fixId, 'all']) {
      const { files, alsoChanged } = await ask('fix', { ...request, fixId });
      expect([files[0].text, files[1].text, alsoChanged]).toEqual([expect.stringContaining('"comment"'), day, []]);
    }
  });

  test('name the themes of another palette that a fix or a save reaches', async () => {
    const { ask } = await studio({ [FILE]: DIM, 'more/twin.json': { name: 'Twin', extends: `../${FILE}` } });
    const { files, alsoChanged } = await ask('fix', { files: texts(DIM), theme: 'Dusk', fixId: 'all' });
    expect([alsoChanged, (await ask('save', { files, seen: texts(DIM) })).alsoChanged]).toEqual([['Twin'], ['Twin']]);
  });

  test('fix a workbench key, and a deprecated one', async () => {
    const workbench =
      '"derive": { "workbench": false }, "workbench": { "statusBar.foreground": "#202020", "editorIndentGuide.background": "#303038" }, "ui":';
    const { ask } = await studio({ [FILE]: DUSK.replace('"ui":', workbench) });
    const request = { files: texts(read()), theme: 'Dusk' };
    const { findings } = await ask('review', request);
    const fixed = async (key) => {
      const { fixId } = findings.find(({ message }) => message.includes(key));
      return (await ask('fix', { ...request, fixId })).files[0].text;
    };
    const after = await ask('review', { ...request, files: texts(await fixed('statusBar.foreground')) });
    expect(errorsOf(after).filter(({ message }) => message.includes('statusBar'))).toEqual([]);
    expect(await fixed('is deprecated')).toContain('"editorIndentGuide.background1": "#303038"');
  });
});
