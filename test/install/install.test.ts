import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import spawn from 'cross-spawn';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/io/package-root.js';
import { filesWithBuilderPath } from '../support/built-files.js';
import { DUSK } from '../support/palettes.js';

const work = mkdtempSync(join(tmpdir(), 'themewright install é-'));
afterAll(() => rmSync(work, { recursive: true, force: true }));

// npm passes its own settings down as variables, which a user's shell would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name)),
);

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawn.sync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const SOURCES = {
  'a tarball': () => {
    run(packagePath(), 'npm', 'pack', '--pack-destination', work);
    return join(work, `themewright-${JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version}.tgz`);
  },
  'a git URL': () => `git+${pathToFileURL(packagePath())}`,
};

const CONSUMER = `import { check, type Finding, InputError, type Report } from 'themewright';
import { compilePalette, InputError as CoreError, type ThemeJson } from 'themewright/core';
const report: Report = await check(['theme']);
const findings: Finding[] = report.themes.flatMap((theme) => theme.findings);
// @ts-expect-error The types are real ones, not \`any\`.
const wrong: string = report.passed;
console.log(report.passed, Array.isArray(findings), typeof InputError, typeof wrong);
const json: ThemeJson = compilePalette(${JSON.stringify(JSON.stringify(DUSK))}).themes[0].json;
// @ts-expect-error The core's types are real ones too.
const name: number = json.name;
console.log(name, CoreError === InputError);
`;

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = join(work, source);
  const node = process.env.THEMEWRIGHT_TEST_NODE ?? process.execPath;
  const themewright = (...args) =>
    run(project, node, join('node_modules', 'themewright', 'bin', 'themewright.js'), ...args);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    run(project, 'npm', 'install', SOURCES[source]());
  });

  test('every command works', () => {
    const palette = 'theme/pier.palette.jsonc';
    expect(run(project, 'npx', '--no-install', 'themewright', '--version')).toMatch(/^\d+\.\d+\.\d+/);
    themewright('init', 'theme', '--yes', '--name', 'Pier', '--license', 'MIT');
    expect(themewright('scaffold', 'theme')).toContain('Nothing to add');
    expect(themewright('pictures', 'theme')).toContain('Up to date: theme/images/icon.png');
    expect(themewright('build', palette, '--out', 'theme/themes', '--check')).toContain('Up to date');
    expect(themewright('check', palette)).toMatch(/^Passed/);
    writeFileSync(join(project, 'a.ts'), 'export const depth = (tide: number) => tide + 1;\n');
    const server = [process.execPath, packagePath('node_modules', 'typescript-language-server', 'lib', 'cli.mjs')];
    expect(themewright('record', 'a.ts', '--server', `"${server.join('" "')}" --stdio`)).toContain('a.ts.tokens.json');
    expect(themewright('coverage', palette, '--samples', 'a.ts')).toMatch(/typescript +100\.0%/);
    expect(themewright('explain', palette, 'a.ts:1:41')).toContain('(role: parameter)');
    themewright('preview', palette, '--output', 'a.png');
    expect(readFileSync(join(project, 'a.png')).subarray(1, 4).toString()).toBe('PNG');
    themewright('preview', palette);
    expect(themewright('export', palette, '--to', 'all')).toContain('ports/neovim/colors/pier.lua');
    themewright('package', 'theme', '--output', 'pier.vsix');
    themewright('import', 'pier.vsix', '--output', 'again.palette.jsonc');
    expect(JSON.parse(themewright('diff', palette, 'pier.vsix', '--format', 'json', '--exit-code')).format).toBe(1);
    for (const file of ['themewright-preview.html', 'again.palette.jsonc'])
      expect(existsSync(join(project, file)), file).toBe(true);
  });

  test('the studio serves its page', async () => {
    const args = [join('node_modules', 'themewright', 'bin', 'themewright.js'), 'studio', 'theme'];
    const studio = spawn(node, args, { cwd: project, env });
    onTestFinished(() => void studio.kill());
    const [printed] = await once(studio.stdout, 'data');
    expect(await (await fetch(/http\S+/.exec(String(printed))[0])).text()).toContain('Named colours');
  });

  test('the library and the core import, with their types', () => {
    writeFileSync(join(project, 'use.ts'), CONSUMER);
    const tsc = packagePath('node_modules', 'typescript', 'bin', 'tsc');
    run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'use.ts');
    expect(run(project, node, 'use.js')).toBe('true true function boolean\nDusk true\n');
  });

  test('no installed file holds the path where the package was built', () => {
    const folder = join(project, 'node_modules', 'themewright');
    expect(filesWithBuilderPath(folder)).toEqual([]);
  });

  test('a scaffold installs its own copy, and its scripts run', () => {
    run(join(project, 'theme'), 'npm', 'install');
    expect(run(join(project, 'theme'), 'npm', 'run', 'check')).toContain('Passed');
  });
});
