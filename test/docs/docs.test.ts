import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { generatedFiles } from '../../scripts/generated-files.js';
import { splitCommand } from '../../src/commands/record/command-line.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { packagePath } from '../../src/io/package-root.js';
import { loadPalette } from '../../src/io/palettes.js';
import { nestedBase16 } from '../import/scheme-files.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { blocksOf, read } from './pages.js';

const PAGES = [
  'README.md',
  ...readdirSync(packagePath('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const git = (...args) =>
  execFileSync('git', [
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    ...args,
  ]);

/** What the pages take a reader to have: the palette page's palette, an old theme, a scheme, some code, and Themewright itself. */
function readersFolder() {
  workspace({
    'dusk.palette.jsonc': blocksOf('docs/palette.md')[0].text,
    'old-theme.json': readFileSync(createRequire(import.meta.url).resolve('tm-themes/themes/dracula.json')),
    'nord.yaml': nestedBase16(),
    'src/tide.ts': 'for (const hour of [1, 2]) console.log(hour);\n',
  });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start');
  mkdirSync('node_modules');
  symlinkSync(packagePath(), join('node_modules', 'themewright'), 'junction');
}

async function runLine(line) {
  const [command, ...args] = splitCommand(line.replace(/ +# .*/, ''));
  if (command === 'cd') return process.chdir(args[0]);
  expect(command).toBe('themewright');
  const { code, stderr } = await cli(args);
  expect(code, `${line}\n${stderr}`).toBe(Number(/# exits (\d)/.exec(line)?.[1] ?? 0));
}

const RUNNERS = {
  async sh({ text }) {
    const start = process.cwd();
    for (const line of text.trim().split('\n')) await runLine(line);
    process.chdir(start);
  },
  jsonc({ file, text }) {
    if (file) writeFileSync(file, text);
    if (file && !file.includes('.palette.')) return;
    // A block with no file name is a part of the page's palette.
    const part = JSON.stringify({ ...parseJsonc(text, 'block').value, extends: file ?? 'dusk.palette.jsonc' });
    const { themes } = loadPalette('block.jsonc', (path) =>
      path === 'block.jsonc' ? part : readFileSync(path, 'utf8'),
    );
    expect(themes.flatMap(({ notes }) => notes)).toEqual([]);
  },
  js({ text }) {
    writeFileSync('example.mjs', text);
    expect(execFileSync(process.execPath, ['example.mjs'], { encoding: 'utf8' })).not.toBe('');
  },
  async yaml({ text }) {
    const steps = Object.values(parseYaml(text).jobs).flatMap((job) => job.steps);
    for (const { run = '' } of steps)
      if (run.includes('themewright')) await runLine(run.replace(/^npx --no-install | >>.*/g, ''));
  },
  text() {},
};

describe.each(PAGES)('%s', (page) => {
  test.runIf(blocksOf(page).some(({ language }) => language !== 'text'))('has examples that run', async () => {
    readersFolder();
    for (const block of blocksOf(page)) await RUNNERS[block.language](block);
  });

  test('links only to files and headings that exist', () => {
    const anchorsIn = (file) =>
      Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
      ([, path, anchor]) => {
        const file = path ? join(dirname(page), path) : page;
        return !existsSync(packagePath(file)) || (anchor && !anchorsIn(file).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

const PAGE_OF = { scaffold: 'publishing', pictures: 'publishing', rename: 'variants', variant: 'variants' };

test('the commands page, or the page of that command, names each of its flags', async () => {
  const commands = (await cli(['--help'])).stdout.match(/(?<=^ {2})(?!help)[a-z]+(?= \[)/gm);
  expect(commands).toHaveLength(16);
  for (const command of commands) {
    const flags = (await cli([command, '--help'])).stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm);
    const pages = ['docs/commands.md', `docs/${PAGE_OF[command] ?? command}.md`].filter((page) =>
      existsSync(packagePath(page)),
    );
    expect(flags.filter((flag) => !new RegExp(`\`${flag}[\` ]`).test(pages.map(read).join('')))).toEqual([]);
  }
});

test('the library exports what its page lists, and no more', async () => {
  const listed = read('docs/library.md').match(/(?<=`)\w+(?=\(\w+, )/g);
  expect(Object.keys(await import('../../src/index.js')).sort()).toEqual([...listed, 'InputError'].sort());
});

test.each([...generatedFiles()].map(([file, content]) => ({ file, content })))(
  '$file is as `npm run generate` writes it',
  ({ file, content }) => {
    expect(read(file)).toBe(content);
  },
);
