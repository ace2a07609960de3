import { formatLocation } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { printable } from '../../core/text/printable.js';
import { plural } from '../../core/text/wording.js';
import { clipped, type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { ThemeAudit } from '../audit.js';
import type { Finding } from '../finding.js';
import { codeLines } from './code-line.js';
import { differenceOf, themeNames, themesOf, versionsOf } from './headline.js';
import type { SharedFinding } from './shared-findings.js';

const LONGEST_SENTENCE = 600;

function labelOf({ severity, waived, baselined }: Finding): string {
  if (waived !== undefined) return 'waived';
  return baselined ? 'known' : severity;
}

function evidence(finding: Finding, { context }: ThemeAudit, options: TextOptions): string[] {
  const { example, color, background, rule } = finding;
  if (example) {
    const isBeforeServer =
      rule === 'coverage/role' ||
      (color !== undefined && !rule.startsWith('stability/') && !isColorAfterServer(finding, context.painter));
    return codeLines(example, context.painter, options, { background, layer: isBeforeServer ? 'before' : 'after' });
  }
  return options.ansi.isOn && color && background
    ? [`  ${options.ansi.paint(' The quick brown fox ', { color, background })}`]
    : [];
}

function isColorAfterServer({ example, color }: Finding, painter: ThemeAudit['context']['painter']): boolean {
  const token = example?.source.tokens.find(({ end }) => end >= example.column);
  return !example || !token || painter.paint(token, example.language).after.color === color;
}

const adviceOf = (finding: Finding): string | undefined =>
  finding.waived === undefined ? finding.fix && `Fix: ${finding.fix}` : `Reason: ${finding.waived}`;

/** A message's sentences and its note on defaults, which are easier to read when each starts a line. */
const partsOf = (message: string): string[] =>
  message.length <= 100 ? [message] : message.split(/ (?=\(VS Code's default)|(?<=[\w)]\.) (?=[A-Z#])/);

/**
 * One finding in full: where, the cause, the code in its real colours, and the fix. Then what differs in the other
 * themes that share it. With `all`, every fault in it too.
 */
export function findingLines(shared: SharedFinding, themes: readonly ThemeAudit[], options: TextOptions): string[] {
  const { ansi, columns, all } = options;
  const { first, others, left } = versionsOf(shared, all);
  const [{ finding, audit }] = first;
  const paragraph = (text: string | undefined, indent: string): string[] =>
    text ? wrapped(clipped(printable(text), LONGEST_SENTENCE), indent, columns) : [];
  const dim = (lines: readonly string[]): string[] => lines.map((line) => ansi.emphasize('dim', line));
  const placesOf = (version: SharedFinding): string[] =>
    unique(version.map((each) => formatLocation(each.finding.location)));
  const [place = ''] = placesOf(first);
  const advice = adviceOf(finding);

  /** Who has this version. `--all` adds the places that the heading does not give. */
  const whoLines = (version: SharedFinding, word: string, what = '.'): string[] => [
    ...wrapped(printable(`${word} ${themeNames(themesOf(version), themes)}${what}`), '  ', columns),
    ...dim(all ? placesOf(version).flatMap((each) => (each === place ? [] : paragraph(each, '    '))) : []),
  ];
  const differenceLines = (version: SharedFinding): string[] => {
    const own = adviceOf(version[0].finding);
    return [
      ...whoLines(version, 'Also in', `: ${differenceOf(version, finding, all)}`),
      ...paragraph(own === advice ? '' : own, '    '),
    ];
  };

  return [
    `${ansi.emphasize(finding.severity, labelOf(finding))} ${ansi.emphasize('strong', finding.rule)}  ${ansi.emphasize('dim', printable(place))}`,
    ...(themes.length > 1 ? whoLines(first, 'In') : []),
    ...partsOf(finding.message).flatMap((part) => paragraph(part, '  ')),
    ...(finding.waived === undefined ? evidence(finding, audit, options) : []),
    ...paragraph(advice, '  '),
    ...dim(all ? (finding.details ?? []).flatMap((line) => wrapped(printable(line), '    ', columns)) : []),
    ...others.flatMap(differenceLines),
    ...(left > 0 ? [`  Also in ${plural(left, 'more theme')}, which --all lists.`] : []),
  ];
}
