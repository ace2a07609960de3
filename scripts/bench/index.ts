/** Prints Themewright's speed and memory as ratios, each from one run. `npm run bench -- PART` runs one part. */

import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/io/package-root.js';
import { PALETTE, publicThemes, writeCode, writeCopies, writeRules, writeVariants } from './inputs.js';
import { timePorts } from './ports.js';
import { type Job, peakMegabytes, timeJobs } from './process.js';
import { timeStudioDrags, timeStudioEdit, writeLongSample } from './studio.js';

const work = mkdtempSync(join(tmpdir(), 'themewright-bench-'));
const at = (name: string): string => join(work, name);
const remove = (name: string) => (): void => rmSync(at(name), { recursive: true, force: true });
const themewright = (...args: string[]): Job => ({ args: [packagePath('bin', 'themewright.js'), ...args] });
const peer = (script: string, ...args: string[]): Job => ({
  args: [packagePath('scripts', 'bench', script), ...args],
});
const buildOf = (palette: string): Job => ({
  ...themewright('build', palette, '--out', at('out')),
  prepare: remove('out'),
});
const checkOf = (code: string): Job => themewright('check', PALETTE, '--samples', code);

function row(what: string, value: number, bound: 'at most' | 'at least', target: number, basis: string): void {
  const holds = bound === 'at most' ? value <= target : value >= target;
  console.log(
    `| ${what} | ${value.toFixed(value < 100 ? 2 : 0)} | ${bound} ${target} | ${holds ? 'yes' : 'NO'} | ${basis} |`,
  );
}

function ratio(
  what: string,
  over: number,
  under: number,
  bound: 'at most' | 'at least',
  target: number,
  unit = 'ms',
): void {
  row(what, over / under, bound, target, `${Math.round(over)} ${unit} / ${Math.round(under)} ${unit}`);
}

const PARTS: Readonly<Record<string, () => void | Promise<void>>> = {
  async shiki() {
    const jobs = { shiki: peer('shiki.mjs'), check: themewright('check', PALETTE), build: buildOf(PALETTE) };
    const times = timeJobs(jobs, 7, work);
    ratio('Shiki colouring the bundled samples, over `check` on them', times.shiki, times.check, 'at least', 15);
    ratio('Shiki colouring the bundled samples, over `build`', times.shiki, times.build, 'at least', 35);
    const edit = await timeStudioEdit(PALETTE);
    ratio('Shiki colouring the bundled samples, over an edit in the studio', times.shiki, edit, 'at least', 100);
  },
  async studio() {
    const [one, twelve] = [writeVariants(at('one.palette.jsonc'), 1), writeVariants(at('twelve.palette.jsonc'), 12)];
    const long = [one, '--samples', writeLongSample(at('long.ts'), 4000)];
    const [plain = 0, family = 0, lengthy = 0] = await timeStudioDrags([one], [twelve], long);
    ratio('A drag in the studio with twelve themes, over one theme', family, plain, 'at most', 1.1);
    ratio('A drag in the studio with a 4,000-line sample, over the bundled sample', lengthy, plain, 'at most', 1.5);
  },
  themes() {
    const themes = publicThemes();
    const all = themewright('check', ...themes);
    const dracula = packagePath('node_modules', 'tm-themes', 'themes', 'dracula.json');
    const one = themewright('check', dracula);
    const copy = at('dracula.json');
    const fix = { ...themewright('fix', copy), prepare: () => copyFileSync(dracula, copy) };
    const allJson = themewright('check', ...themes, '--format', 'json');
    const times = timeJobs({ all, one, fix, allJson }, 5, work);
    ratio(`\`check\`, ${themes.length} public themes over one`, times.all, times.one, 'at most', 8);
    // The JSON has the advice for every finding, so the solver runs for each theme.
    ratio('Their JSON report over their text report', times.allJson, times.all, 'at most', 2.5);
    ratio('`fix` over `check`, on one public theme', times.fix, times.one, 'at most', 5);
    row(`Peak memory in MB, ${themes.length} public themes`, peakMegabytes(all, work), 'at most', 400, '');
  },
  code() {
    const [small, large] = [writeCode(at('small'), 10_000), writeCode(at('large'), 100_000)];
    const cached = { ...checkOf(large), cache: at('cache') };
    const jobs = {
      bare: peer('bare-textmate.mjs', large),
      first: { ...cached, prepare: remove('cache') },
      again: cached,
      bundled: themewright('check', PALETTE),
      small: { ...checkOf(small), cache: at('other'), prepare: remove('other') },
    };
    const times = timeJobs(jobs, 3, work);
    ratio('`check`, 100,000 lines, over a bare vscode-textmate pass', times.first, times.bare, 'at most', 1);
    // A ratio to the first run would get worse whenever tokenizing got faster. The bundled samples need no tokenizing.
    ratio(
      'A second run on those files, over `check` on the bundled samples',
      times.again,
      times.bundled,
      'at most',
      2.5,
    );
    ratio('100,000 lines over 10,000', times.first, times.small, 'at most', 12);
  },
  growth() {
    const rules = (count: number): Job => themewright('check', writeRules(at(`${count}.json`), count));
    const variants = (count: number): Job => buildOf(writeVariants(at(`${count}.palette.jsonc`), count));
    const times = timeJobs(
      { fewRules: rules(2000), manyRules: rules(20_000), few: variants(10), many: variants(100) },
      3,
      work,
    );
    ratio('`check`, 20,000 rules over 2,000', times.manyRules, times.fewRules, 'at most', 12);
    ratio('`build`, 100 variants over 10', times.many, times.few, 'at most', 12);
  },
  ports() {
    const { plain, withPorts } = timePorts(work);
    ratio('`build` with every port, over `build`', withPorts, plain, 'at most', 3);
  },
  memory() {
    const peak = (files: number): number => peakMegabytes(checkOf(writeCopies(at(`${files}`), files)), work);
    // Memory that grew in step with the files would give a ratio near 10. The garbage collector alone moves it by a tenth.
    ratio('Peak memory, 10,000 files over 1,000', peak(10_000), peak(1000), 'at most', 1.5, 'MB');
  },
};

try {
  console.log(
    `Node ${process.versions.node} on ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`,
  );
  console.log('| Work | Result | Target | Holds | From |\n| --- | --: | --- | --- | --- |');
  const wanted = process.argv.slice(2);
  for (const [name, part] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await part();
} finally {
  remove('.')();
}
