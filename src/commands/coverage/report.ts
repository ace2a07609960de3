/** The reports of `coverage --keys`. */
import type { Audit } from '../../check/audit.js';
import { markdownReport } from '../../check/report/markdown.js';
import { verdictLines } from '../../check/report/text.js';
import { markdownText } from '../../core/text/escape.js';
import { printable } from '../../core/text/printable.js';
import { plural } from '../../core/text/wording.js';
import { jsonText } from '../../io/format/json-text.js';
import { markdownCode, markdownTable } from '../../io/format/markdown-text.js';
import { type TextOptions, textTable, wrapped } from '../../io/format/text-layout.js';
import { type AreaKeys, type KeyCoverage, keyCoverageOf, reportWithKeys, type UnsetKey } from './keys.js';

const isClash = ({ clash }: UnsetKey): boolean => clash !== undefined;

/** The keys that do not clash, by kind. */
const OTHER_KINDS: readonly (readonly [label: string, has: (key: UnsetKey) => boolean])[] = [
  ['Stock colours that fit', (key) => key.source === 'stock' && !isClash(key)],
  ['Follow your colours', ({ source }) => source === 'theme'],
  ['No colour', ({ source }) => source === 'none'],
];

const HEADINGS = ['Area', 'Set:', 'Clash:', 'Fit:', 'Follow:', 'None:'];
const LEGEND =
  'Clash: a fixed colour of VS Code (a stock colour) that is unlike all your colours. Fit: any other stock colour. Follow: derived from a key that you set. None: no colour.';

function countsOf({ area, set, unset }: AreaKeys): string[] {
  const counts = [isClash, ...OTHER_KINDS.map(([, has]) => has)].map((has) => unset.filter(has).length);
  return [area, ...[set, ...counts].map(String)];
}

function summaryOf(name: string, { total, set, areas }: KeyCoverage): string {
  const unset = areas.flatMap((area) => area.unset);
  if (unset.length === 0) return `${name} sets all ${total} workbench keys.`;
  const stock = unset.filter(({ source }) => source === 'stock');
  const [counts, clashes] = [plural(stock.length, 'stock colour'), stock.filter(isClash).length];
  const verdict =
    clashes === 0 ? 'No stock colour clashes.' : `Of ${counts}, ${clashes} ${clashes === 1 ? 'clashes' : 'clash'}.`;
  return `${name} sets ${set} of ${total} workbench keys, and leaves ${unset.length} to VS Code. ${verdict}`;
}

function clashLines({ area, unset }: AreaKeys, { ansi }: TextOptions): string[] {
  const clashes = unset.filter(isClash);
  const width = Math.max(0, ...clashes.map(({ key }) => key.length));
  const shown = (hex = ''): string => ansi.swatch(hex) + ' '.repeat('#rrggbbaa'.length - hex.length);
  const lines = clashes.map(({ key, color, clash, follows }) => {
    const origin = follows ? ansi.emphasize('dim', `  from ${follows}`) : '';
    return `    ${key.padEnd(width)}  ${shown(color)}  nearest ${shown(clash?.nearest)}${origin}`.trimEnd();
  });
  return lines.length > 0 ? [`  ${area}`, ...lines] : [];
}

function otherLines({ area, unset }: AreaKeys, { columns = 120 }: TextOptions): string[] {
  const lines = OTHER_KINDS.flatMap(([label, has]) => {
    const keys = unset.filter(has).map(({ key }) => key);
    return keys.length > 0 ? [`    ${label}:`, ...wrapped(keys.join(', '), '      ', columns)] : [];
  });
  return lines.length > 0 ? [`  ${area}`, ...lines] : [];
}

function keysText(audit: Audit, options: TextOptions): string {
  const { ansi, columns } = options;
  const section = (heading: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', ansi.emphasize('strong', heading), ...lines] : [];
  const themes = audit.themes.flatMap((theme) => {
    const coverage = keyCoverageOf(theme);
    const { areas } = coverage;
    return [
      '',
      ...wrapped(printable(summaryOf(theme.target.theme.name, coverage)), '', columns),
      '',
      ...textTable(HEADINGS, areas.map(countsOf), options),
      '',
      ...wrapped(LEGEND, '  ', columns ?? 100).map((line) => ansi.emphasize('dim', line)),
      ...section(
        'Stock colours that clash, with the nearest of your colours',
        areas.flatMap((area) => clashLines(area, options)),
      ),
      ...section(
        'The other keys that are left to VS Code',
        areas.flatMap((area) => otherLines(area, options)),
      ),
    ];
  });
  return `${[...verdictLines(audit, options), ...themes].join('\n')}\n`;
}

function keysMarkdown(audit: Audit, options: TextOptions): string {
  const blocks = audit.themes.flatMap((theme) => {
    const coverage = keyCoverageOf(theme);
    const clashes = coverage.areas.flatMap(({ area, unset }) =>
      unset.flatMap(({ key, color = '', clash }) =>
        clash ? [[area, ...[key, color, clash.nearest].map(markdownCode)]] : [],
      ),
    );
    return [
      '### Workbench keys',
      markdownText(printable(summaryOf(theme.target.theme.name, coverage))),
      markdownTable(HEADINGS, coverage.areas.map(countsOf)),
      LEGEND,
      ...(clashes.length > 0
        ? [markdownTable(['Area', 'Key that clashes', 'Stock colour', 'Your nearest'], clashes)]
        : []),
    ];
  });
  return `${markdownReport(audit, options)}\n${blocks.join('\n\n')}\n`;
}

/** By format. */
export const KEY_REPORTS: Readonly<Record<string, (audit: Audit, options: TextOptions) => string>> = {
  text: keysText,
  json: (audit) => jsonText(reportWithKeys(audit)),
  markdown: keysMarkdown,
};
