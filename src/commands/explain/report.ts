import { codeLines } from '../../check/report/code-line.js';
import { printable } from '../../core/text/printable.js';
import { usesRoles } from '../../core/vscode/theme.js';
import { describeKey } from '../../explain/key.js';
import { describeRole } from '../../explain/role.js';
import { describeSingleOut } from '../../explain/single-out.js';
import { describeToken, type LabelledText } from '../../explain/token.js';
import { type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { ExplanationWithCode } from './explain.js';

const LABEL_WIDTH = 12;

function rowsOf({ explanation, painter }: ExplanationWithCode): LabelledText[] {
  if (explanation.kind === 'key') return describeKey(explanation);
  if (explanation.kind === 'role') return describeRole(explanation);
  const { singleOut, semantic } = explanation;
  const advice = singleOut
    ? describeSingleOut(
        singleOut,
        explanation.palette !== undefined && usesRoles(painter.theme),
        semantic?.isOn ?? false,
      )
    : [];
  return [...describeToken(explanation), ...advice];
}

export function explanationText(result: ExplanationWithCode, options: TextOptions): string {
  const { ansi, columns } = options;
  const { explanation, example, painter } = result;
  const rows: LabelledText[] = [['Theme', explanation.theme], ...rowsOf(result)];
  const lines = rows.flatMap(([label, text]) => {
    const [first = '', ...rest] = wrapped(printable(text), ' '.repeat(LABEL_WIDTH), columns && columns - 3);
    const value = first.slice(LABEL_WIDTH).replace(/^#[0-9a-f]{6,8}\b/, (hex) => ansi.swatch(hex));
    return [ansi.emphasize(label.startsWith(' ') ? 'dim' : 'strong', label.padEnd(LABEL_WIDTH)) + value, ...rest];
  });
  return `${[...(example ? [...codeLines(example, painter, options), ''] : []), ...lines].join('\n')}\n`;
}
