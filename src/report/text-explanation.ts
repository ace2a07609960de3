import type { Inquiry } from '../explain/explain.js';
import { describeKey } from '../explain/key.js';
import { describeRole } from '../explain/role.js';
import { describeSingleOut } from '../explain/single-out.js';
import { describeToken, type Row } from '../explain/token.js';
import { printable } from '../files/text.js';
import { codeLines } from './code-line.js';
import { type TextOptions, wrapped } from './text-layout.js';

const LABEL_WIDTH = 12;

function rowsOf({ explanation }: Inquiry): Row[] {
  if (explanation.kind === 'key') return describeKey(explanation);
  if (explanation.kind === 'role') return describeRole(explanation);
  const { singleOut, palette, semantic } = explanation;
  const advice = singleOut ? describeSingleOut(singleOut, palette !== undefined, semantic?.isOn ?? false) : [];
  return [...describeToken(explanation), ...advice];
}

export function explanationText(inquiry: Inquiry, options: TextOptions): string {
  const { ink, columns } = options;
  const { explanation, example, painter } = inquiry;
  const rows: Row[] = [['Theme', explanation.theme], ...rowsOf(inquiry)];
  const lines = rows.flatMap(([label, text]) => {
    const [first = '', ...rest] = wrapped(printable(text), ' '.repeat(LABEL_WIDTH), columns && columns - 3);
    const value = first.slice(LABEL_WIDTH).replace(/^#[0-9a-f]{6,8}\b/, (hex) => ink.swatch(hex));
    return [ink.tone(label.startsWith(' ') ? 'dim' : 'strong', label.padEnd(LABEL_WIDTH)) + value, ...rest];
  });
  return `${[...(example ? [...codeLines(example, painter, options), ''] : []), ...lines].join('\n')}\n`;
}
