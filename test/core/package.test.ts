/** These tests use dist/, as a user of the package does. */
import { execFileSync } from 'node:child_process';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { compilePalette } from '../../src/core/index.js';
import { packagePath } from '../../src/io/package-root.js';
import { ownTarball } from '../../src/scaffold/tarball.js';
import { filesIn, filesWithBuilderPath } from '../support/built-files.js';
import { DUSK } from '../support/palettes.js';
import { workspace } from '../support/workspace.js';

const PALETTE = readFileSync(packagePath('templates', 'waymark.palette.jsonc'), 'utf8');

const runModule = (code, input = '') =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: packagePath(), input, encoding: 'utf8' });

test('the core bundles for a browser, and runs with no Node globals', async () => {
  const { outputFiles, warnings } = await build({
    stdin: { contents: "export * from 'themewright/core';", resolveDir: packagePath() },
    bundle: true,
    platform: 'browser',
    globalName: 'core',
    write: false,
  });
  expect(warnings).toEqual([]);
  const script = `${outputFiles[0].text}
    let error;
    try { core.compilePalette('{'); } catch (thrown) { error = thrown; }
    JSON.stringify([typeof process, error instanceof core.InputError, core.compilePalette(palette)]);`;
  expect(JSON.parse(runInNewContext(script, { palette: PALETTE }))).toEqual([
    'undefined',
    true,
    compilePalette(PALETTE),
  ]);
});

test('the library and the core share one InputError class', () => {
  const code = `import { InputError } from 'themewright';
    import { compilePalette } from 'themewright/core';
    try { compilePalette('{'); } catch (error) { console.log(error instanceof InputError); }`;
  expect(runModule(code)).toBe('true\n');
});

// The build for Node loads all of culori, where the source and the browser build load only a part.
test('the build for Node reads colours as the source does', () => {
  const colors = ['teal', 'hwb(90 10% 10%)', 'lab(60 40 -90)', 'oklch(70% 0.4 30)', 'color(display-p3 0 1 0)'];
  const palettes = [...colors, 'color(--hsv 90 1 1)'].map((keyword) =>
    JSON.stringify({ ...DUSK, tokens: { keyword } }),
  );
  const compileAll = (compile, texts) =>
    texts.map((text) => {
      try {
        return compile(text).themes[0].json;
      } catch (error) {
        return error.name;
      }
    });
  const code = `import { readFileSync } from 'node:fs';
    import { compilePalette } from 'themewright/core';
    console.log(JSON.stringify((${compileAll})(compilePalette, JSON.parse(readFileSync(0, 'utf8')))));`;
  const built = JSON.parse(runModule(code, JSON.stringify(palettes)));
  expect(built.indexOf('InputError')).toBe(colors.length);
  expect(built).toEqual(compileAll(compilePalette, palettes));
});

test("the tarball that `init` writes has all of dist/ and samples/, and not the builder's path", () => {
  workspace();
  writeFileSync('own.tgz', ownTarball().bytes);
  execFileSync('tar', ['-xzf', 'own.tgz']);
  for (const folder of ['dist', 'samples']) {
    expect(filesIn(join('package', folder)).sort()).toEqual(filesIn(packagePath(folder)).sort());
  }
  expect(filesWithBuilderPath('package')).toEqual([]);
  expect(statSync('package/package.json').mtime.getUTCFullYear()).toBe(1985);
});
