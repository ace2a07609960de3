import { codeLines } from '../../check/report/code-line.js';
import { printable } from '../../core/text/printable.js';
import { listed } from '../../core/text/wording.js';
import { usesRoles } from '../../core/vscode/theme.js';
import { describeColor } from '../../explain/color.js';
import { describeKey } from '../../explain/key.js';
import { describeRole } from '../../explain/role.js';
import { describeStyle } from '../../explain/rule-reference.js';
import { describeSingleOut } from '../../explain/single-out.js';
import { describeToken, type LabelledText } from '../../explain/token.js';
import { type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { ExplanationWithCode, ScopesExplanation } from './explain.js';

const LABEL_WIDTH = 12;

function scopesRows(explanation: ScopesExplanation): LabelledText[] {
  const { language, assumedRoot } = explanation;
  const root = assumedRoot ? ` (its root scope ${assumedRoot} was added)` : '';
  const noToken = 'no token given. If the inspector shows a semantic token type, add it with --semantic-token';
  return [
    ['Language', language ? language + root : 'not known. Name it with --language'],
    ...describeToken(explanation, noToken),
  ];
}

function rowsOf({ explanation, painter }: ExplanationWithCode): LabelledText[] {
  if (explanation.kind === 'key') return describeKey(explanation);
  if (explanation.kind === 'color') return describeColor(explanation);
  if (explanation.kind === 'scopes') return scopesRows(explanation);
  if (explanation.kind === 'role') {
    const { asScope, role, looks } = explanation;
    if (!asScope) return describeRole(explanation);
    if (looks.length === 0) return scopesRows(asScope);
    const styles = listed(looks.map(describeStyle));
    return [
      ...scopesRows(asScope),
      ['As a role', `if you meant ${role.split('.')[0]} with a server's own modifiers: ${styles}`],
    ];
  }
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
