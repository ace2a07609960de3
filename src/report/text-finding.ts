import type { ThemeAudit } from '../check/audit.js';
import type { Finding } from '../check/finding.js';
import { formatLocation } from '../files/problem.js';
import { printable } from '../files/text.js';
import { codeLines } from './code-line.js';
import { clipped, type TextOptions, wrapped } from './text-layout.js';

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
  return options.ink.isOn && color && background
    ? [`  ${options.ink.paint(' The quick brown fox ', { color, background })}`]
    : [];
}

function isColorAfterServer({ example, color }: Finding, painter: ThemeAudit['context']['painter']): boolean {
  const token = example?.source.tokens.find(({ end }) => end >= example.column);
  return !example || !token || painter.paint(token, example.language).after.color === color;
}

/** One finding in full: where, the cause, the code in its real colours, and the cure. */
export function findingLines(finding: Finding, audit: ThemeAudit, options: TextOptions, themeName?: string): string[] {
  const { ink, columns } = options;
  const { severity, rule, location, message, fix, waived } = finding;
  const paragraph = (text: string): string[] => wrapped(clipped(printable(text), LONGEST_SENTENCE), '  ', columns);
  const place = printable(formatLocation(location) + (themeName === undefined ? '' : ` (${clipped(themeName, 60)})`));
  const advice = waived === undefined ? fix && `Fix: ${fix}` : `Reason: ${waived}`;
  return [
    `${ink.tone(severity, labelOf(finding))} ${ink.tone('strong', rule)}  ${ink.tone('dim', place)}`,
    ...paragraph(message),
    ...(waived === undefined ? evidence(finding, audit, options) : []),
    ...(advice ? paragraph(advice) : []),
  ];
}
