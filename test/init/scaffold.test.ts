import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import { parse as parseJsonc } from 'jsonc-parser';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { init } from '../../src/commands/init/init.js';
import { packageExtension } from '../../src/commands/package/package.js';
import { InputError } from '../../src/core/input/problem.js';
import { packagePath } from '../../src/io/package-root.js';
import { toPng } from '../../src/window/png.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { readJson, snapshot } from './support.js';

vi.mock('../../src/window/png.js', { spy: true });

const QUICK = { picture: false, variants: [] };
const YES = ['init', '--yes', '--no-picture'];
const read = (file) => readFileSync(file, 'utf8');

describe('the scaffold', () => {
  test('is built, and packs into its themes, its pages and its icon', async () => {
    workspace();
    const result = await init('night-owl-theme');
    expect(result.palette).toBe('night-owl-theme/night-owl.palette.jsonc');
    expect(result.themes.map(({ name }) => name)).toEqual(['Night Owl', 'Night Owl Light']);
    const readme = read('night-owl-theme/README.md');
    for (const picture of ['images/preview-night-owl.png', 'images/preview-night-owl-light.png']) {
      expect(readme).toContain(`](${picture})`);
      expect(readFileSync(`night-owl-theme/${picture}`).subarray(1, 4).toString()).toBe('PNG');
    }
    expect(readme).not.toMatch(/npm |palette|F5/);
    expect(read('night-owl-theme/CONTRIBUTING.md')).toContain('npm run studio');
    expect(await packageExtension('night-owl-theme')).toMatchObject({
      status: 'written',
      warnings: [
        { message: expect.stringMatching(/no licence file.*Open VSX/) },
        { message: expect.stringContaining('"repository" is a placeholder') },
      ],
      files: [
        'CHANGELOG.md',
        'README.md',
        'images/icon.png',
        'package.json',
        'themes/night-owl-color-theme.json',
        'themes/night-owl-light-color-theme.json',
      ],
    });
  });

  test('packs with no warning, given a licence and a repository', async () => {
    workspace();
    const details = { license: 'mit', publisher: 'example', repository: 'https://github.com/example/dusk' };
    await init('dusk', { ...QUICK, ...details });
    expect(read('dusk/LICENSE')).toMatch(/^MIT License\n\nCopyright \(c\) \d{4} The Dusk authors\n/);
    expect(readJson('dusk/package.json')).toMatchObject({ license: 'MIT', publisher: 'example' });
    expect(readJson('dusk/package.json').vsce).toEqual({ dependencies: false });
    expect(read('dusk/README.md')).toContain('(https://open-vsx.org/extension/example/dusk-theme)');
    expect(await packageExtension('dusk')).toMatchObject({ warnings: [], files: expect.arrayContaining(['LICENSE']) });
  });

  test('has no broken picture or icon where none can be drawn', async () => {
    workspace();
    vi.mocked(toPng).mockRejectedValue(new InputError({ message: 'not installed' }));
    onTestFinished(() => vi.mocked(toPng).mockReset());
    await init('.', { variants: [] });
    expect(read('README.md')).not.toContain('![');
    expect(readJson('package.json').icon).toBeUndefined();
    expect(existsSync('images')).toBe(false);
  });

  test('holds the schema that its palette names, and the palette fits it', async () => {
    workspace();
    const { palette } = await init('.', { ...QUICK, variants: ['light', 'no-italics'] });
    const json = parseJsonc(read(palette));
    const validate = new Ajv({ strict: false, validateFormats: false }).compile(readJson(json.$schema));
    expect(validate(json), JSON.stringify(validate.errors)).toBe(true);
    expect(validate({ ...json, ui: { backgrund: 'red' } })).toBe(false);
  });

  test("runs its workflow's commands, and fails there once the palette has changed", async () => {
    workspace({ summary: '' });
    const { palette } = await init('.', QUICK);
    const { scripts } = readJson('package.json');
    const steps = parseYaml(read('.github/workflows/theme.yml')).jobs.check.steps;
    const commands = steps
      .flatMap(({ run }) => (run?.startsWith('npm run') ? [run.replace('"$GITHUB_STEP_SUMMARY"', 'summary')] : []))
      .map((run) =>
        run
          .replace(/npm run (\w+) --/, (_, script) => scripts[script])
          .split(' ')
          .slice(1),
      );
    expect(commands.map(([command]) => command)).toEqual(['build', 'coverage', 'check']);
    for (const command of commands) expect((await cli(command)).code).toBe(0);
    expect(read('summary')).toMatch(/\|.*typescript/i);
    writeFileSync(palette, read(palette).replace('"italic": true', '"bold": true'));
    expect((await cli(commands[0])).code).toBe(1);
  });

  test('launches after a watch task whose matcher reads our errors', async () => {
    workspace();
    const { palette } = await init('.', QUICK);
    const [task] = readJson('.vscode/tasks.json').tasks;
    expect(readJson('.vscode/launch.json').configurations[0].preLaunchTask).toBe(task.label);
    expect(readJson('package.json').scripts[task.script]).toBe('themewright build --watch');
    writeFileSync(palette, read(palette).replace('"$text"', '"$txet"'));
    const [line] = (await cli(['build'])).stderr.split('\n');
    const { regexp, file, message } = task.problemMatcher.pattern;
    expect(new RegExp(regexp).exec(line)).toMatchObject({
      [file]: palette,
      [message]: expect.stringContaining('$txet'),
    });
  });

  test.each([`"Tom's" <b>$(rm x)</b> [a](b) \`c\``, '../../夜', '__proto__'])(
    'keeps the name %s as text',
    async (name) => {
      workspace();
      const { code, stdout } = await cli([...YES, "it's $(here)", '--name', name]);
      expect(code).toBe(0);
      expect(stdout).not.toContain('cd ');
      process.chdir("it's $(here)");
      expect(readJson('package.json')).toMatchObject({ displayName: name, name: expect.stringMatching(/^[a-z-]+$/) });
      expect(read('README.md')).not.toMatch(/<b>|\[a\]\(b\)|__proto__/);
      expect((await packageExtension()).status).toBe('written');
    },
  );
});

describe('the dependency on Themewright', () => {
  test('is by default a copy, which runs and has nothing to build', async () => {
    const folder = workspace();
    await init('.', QUICK);
    const spec = readJson('package.json').devDependencies.themewright;
    expect(spec).toMatch(/^file:vendor\//);
    execFileSync('tar', ['-xzf', spec.slice('file:'.length)]);
    expect(readJson('package/package.json').scripts).toBeUndefined();
    symlinkSync(packagePath('node_modules'), `${folder}/package/node_modules`, 'junction');
    expect(execFileSync(process.execPath, ['package/bin/themewright.js', 'build']).toString()).toContain(
      '-color-theme.json',
    );
  });

  test.each([
    ['https://example.com/a/themewright.git#v1', 'git+https://example.com/a/themewright.git#v1'],
    ['git@example.com:a/themewright.git', 'git+ssh://git@example.com:a/themewright.git'],
    ['git+file:///srv/themewright', 'git+file:///srv/themewright'],
    ['https://example.com/themewright.tgz', 'https://example.com/themewright.tgz'],
    ['tools/themewright.tgz', 'file:../tools/themewright.tgz'],
    ['clone', 'file:../clone'],
  ])('can be %s', async (dependency, spec) => {
    workspace({ 'tools/themewright.tgz': '', 'clone/bin/themewright.js': '' });
    await init('theme', { ...QUICK, dependency });
    expect(readJson('theme/package.json').devDependencies).toEqual({ themewright: spec });
    expect(existsSync('theme/vendor')).toBe(false);
  });
});

describe('nothing is lost, and nothing is left behind', () => {
  test.each([
    [['--background', 'tael'], 'Did you mean "teal"?'],
    [['--accent', '#12345680'], 'must be opaque'],
    [['--type', 'hcdark'], 'Did you mean "hcDark"?'],
    [['--variants', 'dark,no-italic'], 'Did you mean "no-italics"?'],
    [['--name', '***'], 'cannot be used as a file name'],
    [['--name', 'a\u001b[2J'], 'control character'],
    [['--name', 'a'.repeat(41)], 'Shorten it'],
    [['--publisher', 'a b'], 'not a valid publisher id'],
    [['--repository', 'nowhere'], 'not a repository URL'],
    [['--license', 'Apache-2'], 'Did you mean "Apache-2.0"?'],
    [['--template', 'x', '--accent', 'red'], 'these options conflict'],
    [['--from', 'x', '--seed', '2'], '--seed is for a generated palette'],
    [['--saturation', 'vivd'], 'Did you mean "vivid"?'],
    [['--hues', '3'], 'Use: few, medium, many'],
    [['--seed', '1.5'], 'Write a whole number'],
    [['--seed', '1000000000'], 'Write a whole number'],
    [['--theme', 'x'], 'use --name'],
    [['--from', 'absent.json'], 'no such file'],
    [['--dependency', '^0.1.0'], 'not in any registry'],
    [['--dependency', 'npm:themewright'], 'not in any registry'],
  ])('with %j', async (flags, message) => {
    workspace();
    expect(await cli([...YES, 'new', ...flags])).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(snapshot()).toEqual([]);
  });

  test('with no terminal and no --yes', async () => {
    workspace();
    expect(await cli(['init', '--name', 'A'])).toMatchObject({ code: 2, stderr: expect.stringContaining('--yes') });
    expect(snapshot()).toEqual([]);
  });

  test('on Ctrl-C', async () => {
    workspace();
    expect((await cli([...YES, 'new'], { signal: AbortSignal.abort() })).code).toBe(130);
    expect(snapshot()).toEqual([]);
  });

  test('when a file already exists, without --force', async () => {
    workspace({ 'README.md': 'mine', 'notes.txt': 'mine too' });
    const before = snapshot();
    expect(await cli(YES)).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^README.md already exists.*--force/),
    });
    expect(snapshot()).toEqual(before);
    expect((await cli([...YES, '--force'])).code).toBe(0);
    expect(read('README.md')).toContain('## Install');
    expect(snapshot().filter(([, text]) => text.startsWith('mine'))).toEqual([['notes.txt', 'mine too']]);
  });

  test.each([
    ['a file where a folder must go', () => writeFileSync('vendor', 'mine')],
    ['a folder where a file must go', () => mkdirSync('.vscodeignore')],
  ])('when --force finds %s', async (_, obstruct) => {
    workspace({ 'README.md': 'mine' });
    obstruct();
    const before = snapshot();
    expect((await cli([...YES, '--force'])).code).toBe(2);
    expect(snapshot()).toEqual(before);
  });
});
