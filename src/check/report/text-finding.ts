import { formatLocation } from '../../core/input/problem.js';
import { printable } from '../../core/text/printable.js';
import { clipped, type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { ThemeAudit } from '../audit.js';
import type { Finding } from '../finding.js';
import { codeLines } from './code-line.js';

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

/** One finding in full: where, the cause, the code in its real colours, and the fix. With `all`, every fault in it too. */
export function findingLines(finding: Finding, audit: ThemeAudit, options: TextOptions, themeName?: string): string[] {
  const { ansi, columns } = options;
  const { severity, rule, location, message, fix, waived, details = [] } = finding;
  const paragraph = (text: string): string[] => wrapped(clipped(printable(text), LONGEST_SENTENCE), '  ', columns);
  const place = printable(formatLocation(location) + (themeName === undefined ? '' : ` (${clipped(themeName, 60)})`));
  const advice = waived === undefined ? fix && `Fix: ${fix}` : `Reason: ${waived}`;
  return [
    `${ansi.emphasize(severity, labelOf(finding))} ${ansi.emphasize('strong', rule)}  ${ansi.emphasize('dim', place)}`,
    ...paragraph(details.length > 0 && !options.all ? `${message} --all lists them.` : message),
    ...(waived === undefined ? evidence(finding, audit, options) : []),
    ...(advice ? paragraph(advice) : []),
    ...(options.all ? details.flatMap((line) => wrapped(printable(line), '    ', columns)) : []).map((line) =>
      ansi.emphasize('dim', line),
    ),
  ];
}
