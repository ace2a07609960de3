import { listed } from '../../core/text/wording.js';
import { percentText } from '../../io/format/text-layout.js';
import type { LanguageReport } from './json.js';

export interface CoverageTable {
  headings: string[];
  rows: string[][];
  legend: string;
}

/** Coverage by language as plain cells, the least covered first. The text and Markdown reports both show it. */
export function coverageTable(languages: readonly LanguageReport[]): CoverageTable {
  const hasServer = languages.some(({ coverageWithServer }) => coverageWithServer !== undefined);
  const isLabelled = languages.some(({ stability }) => stability?.modelLabelled);
  const rows = languages
    .toSorted((a, b) => a.coverage - b.coverage)
    .map(({ id, coverage, coverageWithServer, stability, tokens, unscoped, missed }) => [
      id + (stability?.modelLabelled ? '*' : ''),
      percentText(coverage),
      ...(hasServer ? [percentText(coverageWithServer), percentText(stability?.steady)] : []),
      `${tokens}`,
      `${unscoped}`,
      listed([...new Set(missed.map(({ role }) => role))]),
    ]);
  const legend = [
    'Unscoped: tokens of which the grammar says nothing. No theme can colour them, so they do not count.',
    hasServer && 'Served: coverage once the language server answers. Steady: names that keep their style when it does.',
    isLabelled && '* The server tokens are model-labelled, not recorded.',
  ];
  return {
    headings: ['Language', 'Covered:', ...(hasServer ? ['Served:', 'Steady:'] : []), 'Tokens:', 'Unscoped:', 'Misses'],
    rows,
    legend: legend.filter(Boolean).join(' '),
  };
}
