import { describe, expect, it } from 'vitest';
import { audit } from '../../src/check/audit.js';
import { preview } from '../../src/commands/preview/preview.js';
import { escapeHtml } from '../../src/core/text/escape.js';
import { packagePath } from '../../src/io/package-root.js';
import { htmlReport, isHtmlReport } from '../../src/web/report/html.js';
import { workspace } from '../support/workspace.js';
import { dataOf } from './support.js';

const GREY = {
  colors: { 'editor.background': '#ffffff', 'editor.foreground': '#000000', 'editor.selectionBackground': '#000080' },
  tokenColors: [{ scope: 'comment', settings: { foreground: '#777777' } }],
};
const reportOf = async (paths, options) => dataOf(await htmlReport(await audit(paths, options)));
const pieceAt = (data, { sample, line, piece }) => data.samples[sample].lines[line][piece];

function cellOf({ columns, rows }, row, column) {
  return rows.find(({ label }) => label === row).cells[columns.indexOf(column)];
}

describe('the HTML report', () => {
  it('links each contrast finding to a token of its colour, on its surface', async () => {
    const result = await audit([packagePath('node_modules/tm-themes/themes/dracula.json')]);
    const data = dataOf(await htmlReport(result));
    const [{ report, styles, windowColors }] = data.themes;
    expect(report.passed).toBe(false);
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
    expect(cellOf(contrast, '#000000', 'editor')).toMatchObject({ text: '21.00', verdict: 'pass' });
    expect(cellOf(contrast, '#777777', 'editor')).toMatchObject({ text: '4.48', verdict: 'error' });
    expect(cellOf(contrast, '#777777', 'selection')).toMatchObject({ verdict: 'warning', background: '#000080' });
  });

  it('leaves out the grid of a family that did not run', async () => {
    workspace({ 'grey.json': GREY });
    const { report } = (await reportOf(['grey.json'], { only: ['coverage'], languages: ['json'] })).themes[0];
    expect(Object.keys(report)).toEqual(['passed', 'findings', 'coverage']);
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

it('escapes text for HTML and XML', () => {
  expect(escapeHtml(`<a b="c" d='e'>&\t\n\0\u202e\ud800\uffff😀`)).toBe(
    '&lt;a b=&quot;c&quot; d=&#39;e&#39;&gt;&amp;\t\n\\u0000\\u202e\ufffd\ufffd😀',
  );
});
