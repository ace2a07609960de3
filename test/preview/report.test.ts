import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { preview } from '../../src/commands/preview/preview.js';
import { fromHex } from '../../src/core/color/color.js';
import { composite, contrast as contrastOf, distance } from '../../src/core/color/contrast.js';
import { simulate } from '../../src/core/color/vision.js';
import { escapeHtml } from '../../src/core/text/escape.js';
import { packagePath } from '../../src/io/package-root.js';
import { htmlReport, isHtmlReport } from '../../src/web/report/html.js';
import { cli } from '../support/cli.js';
import { workspace } from '../support/workspace.js';
import { dataOf } from './support.js';

const GREY = {
  colors: { 'editor.background': '#ffffff', 'editor.foreground': '#000000', 'editor.selectionBackground': '#000080' },
  tokenColors: [{ scope: 'comment', settings: { foreground: '#777777' } }],
};
const reportOf = async (paths, options) => dataOf(await htmlReport(await audit(paths, options)));
const publicTheme = (name) => packagePath(`node_modules/tm-themes/themes/${name}.json`);
const pieceAt = (data, { sample, line, piece }) => data.samples[sample].lines[line][piece];

function cellOf({ columns, rows }, row, column) {
  return rows.find(({ label }) => label === row).cells[columns.indexOf(column)];
}

describe('the HTML report', () => {
  it('links each contrast finding to a token of its colour, on its surface', async () => {
    const result = await audit([packagePath('node_modules/tm-themes/themes/dracula.json')]);
    const data = dataOf(await htmlReport(result));
    const [{ report, styles, windowColors }] = data.themes;
    expect(data.run.word).toBe('Failed');
    expect(report.findings.map(({ message }) => message)).toEqual(
      result.themes[0].findings.map(({ message }) => message),
    );

    const onCode = report.findings.filter(({ rule, link }) => rule === 'contrast/code' && link.place);
    expect(onCode.length).toBeGreaterThan(10);
    for (const { link, color, background, message } of onCode) {
      const [, kind] = pieceAt(data, link.place);
      expect(data.styles[styles[link.semantic ? kind : data.withoutServer[kind]]].color, message).toBe(color);
      expect(windowColors.surfaces[link.surface].fill, message).toBe(background);
    }
  });

  it('has grids of coverage and of contrast', async () => {
    workspace({ 'grey.json': GREY, 'a.py': '# one\nx = 12\n' });
    const data = await reportOf(['grey.json'], { samples: ['a.py'] });
    const { coverage, contrast } = data.themes[0].report;
    expect(cellOf(coverage, 'Python', 'comment')).toMatchObject({ text: '✓', verdict: 'pass' });
    expect(cellOf(coverage, 'Python', 'number')).toMatchObject({ text: '0', verdict: 'error' });
    expect(pieceAt(data, cellOf(coverage, 'Python', 'number').link.place)[0]).toBe('12');
    expect(cellOf(contrast, '#000000', 'Editor')).toMatchObject({ text: '21.00', verdict: 'pass' });
    expect(cellOf(contrast, '#777777', 'Editor')).toMatchObject({ text: '4.48', verdict: 'error' });
    expect(cellOf(contrast, '#777777', 'Selection')).toMatchObject({ verdict: 'warning', background: '#000080' });
  });

  it('leaves out the grid of a family that did not run', async () => {
    workspace({ 'grey.json': GREY });
    const { report } = (await reportOf(['grey.json'], { only: ['coverage'], languages: ['json'] })).themes[0];
    expect(Object.keys(report)).toEqual(['findings', 'coverage']);
  });

  it('adds the line of a finding that lies past what the page holds', async () => {
    workspace({ 'grey.json': GREY, 'a.ini': `${'a=1\n'.repeat(2400)}; faint\n` });
    const data = await reportOf(['grey.json'], { samples: ['a.ini'], only: ['contrast'] });
    const { link } = data.themes[0].report.findings.find(({ color }) => color === '#777777');
    expect(data.samples[link.place.sample]).toMatchObject({ isExcerpt: true, firstLine: 2401 });
    expect(pieceAt(data, link.place)[0]).toMatch(/;|faint/);
  });

  it('is told apart from a preview, and from other files', async () => {
    workspace({ 'grey.json': GREY });
    const options = { languages: ['json'] };
    expect(isHtmlReport(Buffer.from(await htmlReport(await audit(['grey.json'], options))))).toBe(true);
    expect(isHtmlReport(Buffer.from((await preview(['grey.json'], options)).content))).toBe(false);
    expect(isHtmlReport(Buffer.from('<!doctype html><title>Mine</title>'))).toBe(false);
  });
});

describe("the report's verdict", () => {
  const FILES = {
    'grey.json': GREY,
    'good.json': { colors: { 'editor.background': '#ffffff', 'editor.backgrund': '#000000' } },
  };

  it.each([
    [0, ['good.json', '--only', 'lint']],
    [2, ['good.json', 'missing.json', '--only', 'lint']],
    [1, ['good.json', '--only', 'lint', '--max-warnings', '0']],
    [1, ['good.json', 'grey.json', '--only', 'contrast/code']],
  ])("is the terminal's, with exit code %i for %j", async (code, args) => {
    workspace(FILES);
    const result = await cli(['check', ...args, '--language', 'python', '--output', 'report.html']);
    const { word, sentence, problems } = dataOf(readFileSync('report.html', 'utf8')).run;
    expect([result.code, word]).toEqual([code, code === 0 ? 'Passed' : 'Failed']);
    expect(result.stderr).toContain(`${word}: ${sentence} Wrote`);
    expect(problems).toEqual(code === 2 ? [expect.stringContaining('missing.json')] : []);
  });
});

describe('a finding on the page', () => {
  const THEMES = ['nord', 'dracula', 'github-light', 'solarized-light', 'one-dark-pro', 'github-dark-high-contrast'];

  it.each(THEMES)('is drawn as it was measured, and has a link or a reason, in %s', async (name) => {
    const result = await audit([publicTheme(name)], { languages: ['typescript', 'rust', 'diff'] });
    const [{ report, windowColors }] = dataOf(await htmlReport(result)).themes;
    expect(report.findings.length).toBeGreaterThan(10);
    for (const [at, { link, windowNote, closeUp, message }] of report.findings.entries()) {
      const finding = result.themes[0].findings[at];
      if (!(link.place || link.surface || link.parts)) expect(windowNote, message).toMatch(/^Not in the window: /);
      if (finding.ratio !== undefined) {
        const [{ color, background }] = closeUp;
        expect(background, message).toBe(finding.background);
        expect(Math.abs(contrastOf(fromHex(color), fromHex(background)) - finding.ratio), message).toBeLessThan(0.04);
        if (link.parts) expect(link.parts.map(({ key, on }) => `${key} on ${on}`)).toEqual([finding.subject]);
      } else if (finding.background) expect(closeUp, message).toHaveLength(2);
      if (link.rival) {
        const fills = [link.surface, link.rival].map((each) => windowColors.surfaces[each]);
        expect(
          fills.map(({ fill, fillAlone = fill }) => fillAlone),
          message,
        ).toEqual(closeUp.map(({ background }) => background));
      }
      if (finding.rule === 'coverage/role') expect(link.semantic, message).toBe(false);
      if (finding.rule !== 'distinct/color-vision') continue;
      const [first, second] = closeUp.map(({ color, background }) =>
        simulate(composite(fromHex(background), ...(link.place ? [fromHex(color)] : [])), link.vision),
      );
      expect(distance(first, second), message).toBeCloseTo(finding.distance, 2);
    }
  });

  it('has no link where the window draws its key only on another background', async () => {
    const { findings } = (await reportOf([publicTheme('nord')], { languages: ['typescript'] })).themes[0].report;
    const about = (words) => findings.find(({ message }) => message.includes(words));
    for (const words of ['selected peek result', 'a link in a focused notification', 'a line in the peek results']) {
      expect(about(words).link.parts).toBeUndefined();
      expect(about(words).closeUp[0].text).toContain(words);
    }
    // The same colour also fails in the suggest list, which the window draws under its own headline.
    expect(about('selected peek result').otherFault.message).toContain('a match in the selected suggestion');
    expect(about('a link in a focused notification').otherFault).toBeUndefined();
    expect(about('of a line number').link.parts).toEqual([
      { key: 'editorLineNumber.foreground', on: 'editorGutter.background' },
    ]);
  });

  it('links to a find match only for the colour that VS Code draws there', async () => {
    const colors = {
      ...GREY.colors,
      'editor.findMatchBackground': '#202020',
      'editor.findMatchForeground': '#303030',
      'editor.findMatchHighlightBackground': '#404040fe',
      'editor.findMatchHighlightForeground': '#ffffff',
    };
    workspace({ 'find.json': { colors } });
    const [{ report, windowColors }] = (await reportOf(['find.json'], { languages: ['json'] })).themes;
    const [documented, drawn] = ['contrast/code', 'contrast/find-foreground'].map((rule) =>
      report.findings.find((finding) => finding.rule === rule && finding.color === '#303030'),
    );
    expect([documented.link.surface, documented.windowNote]).toEqual([undefined, expect.stringContaining('swaps')]);
    expect(windowColors.surfaces[drawn.link.surface]).toMatchObject({ foreground: '#303030', fill: drawn.background });
  });
});

it('escapes text for HTML and XML', () => {
  expect(escapeHtml(`<a b="c" d='e'>&\t\n\0\u202e\ud800\uffff😀`)).toBe(
    '&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;\t\n\\u0000\\u202e\ufffd\ufffd😀',
  );
});
