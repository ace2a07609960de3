import { LIMITS } from '../../input/limits.js';
import type { TokenRule } from '../theme.js';
import { scopeStartsWith } from './scope-stack.js';

/** A selector in TextMate's full syntax, which only this matcher understands: `(a | b) - c`. */
type Expression =
  | { kind: 'names'; names: string[] }
  | { kind: 'not'; operand: Expression }
  | { kind: 'all' | 'any'; operands: Expression[] };

export interface ProbeMatch {
  rule: TokenRule;
  selector: string;
}

export interface ProbeWinners {
  color?: ProbeMatch;
  font?: ProbeMatch;
}

/** One of the comma-separated choices in a rule's scope. */
interface SelectorAlternative extends ProbeMatch {
  expression: Expression;
  order: number;
}

const WORD = /[LR]:|[\w.:][\w.:-]*|[,|()-]/g;
const isName = (word: string | undefined): word is string => word !== undefined && !',|()-'.includes(word);

class ExpressionReader {
  private readonly words: readonly string[];
  private index = 0;

  constructor(text: string) {
    this.words = text.match(WORD) ?? [];
  }

  /** Like VS Code, this stops silently at anything it cannot read. */
  *choices(): Generator<{ expression: Expression; selector: string }> {
    do {
      if (/^.:$/.test(this.words[this.index] ?? '')) this.index++;
      const start = this.index;
      const expression = this.all(0);
      if (expression) yield { expression, selector: this.words.slice(start, this.index).join(' ') };
    } while (this.take(','));
  }

  private take(mark: string): boolean {
    if (this.words[this.index] !== mark) return false;
    this.index++;
    return true;
  }

  private all(depth: number): Expression | undefined {
    const operands: Expression[] = [];
    for (let operand = this.operand(depth); operand; operand = this.operand(depth)) operands.push(operand);
    return operands.length > 1 ? { kind: 'all', operands } : operands[0];
  }

  private any(depth: number): Expression | undefined {
    const operands: Expression[] = [];
    for (let operand = this.all(depth); operand; operand = this.all(depth)) {
      operands.push(operand);
      const end = this.index;
      while (this.take('|') || this.take(','));
      if (this.index === end) break;
    }
    return operands.length > 1 ? { kind: 'any', operands } : operands[0];
  }

  private operand(depth: number): Expression | undefined {
    if (depth > LIMITS.nesting) return undefined;
    if (this.take('-')) {
      const operand = this.operand(depth + 1);
      return operand && { kind: 'not', operand };
    }
    if (this.take('(')) {
      const inner = this.any(depth + 1);
      this.take(')');
      return inner;
    }
    const names: string[] = [];
    for (let word = this.words[this.index]; isName(word); word = this.words[++this.index]) names.push(word);
    return names.length > 0 ? { kind: 'names', names } : undefined;
  }
}

function choicesIn(text: string): Iterable<{ expression: Expression; selector: string }> {
  // Most selectors are one name, and need no parsing.
  if (/^\w[\w.-]*$/.test(text)) return [{ expression: { kind: 'names', names: [text] }, selector: text }];
  return new ExpressionReader(text).choices();
}

/**
 * Names match in any order. The last name sets the score: by its level in the probe (the fallback scopes), then by its
 * length.
 */
function scoreNames(names: readonly string[], probe: readonly string[]): number {
  if (names.length > probe.length) return -1;
  let score = -1;
  for (const name of names) {
    const level = probe.findLastIndex((scope) => scopeStartsWith(scope, name));
    if (level < 0) return -1;
    score = (level + 1) * 0x10000 + name.length;
  }
  return score;
}

function scoreOf(expression: Expression, probe: readonly string[]): number {
  if (expression.kind === 'names') return scoreNames(expression.names, probe);
  if (expression.kind === 'not') return scoreOf(expression.operand, probe) < 0 ? 0 : -1;
  const scores = expression.operands.map((operand) => scoreOf(operand, probe));
  return scores.reduce((a, b) => (expression.kind === 'all' ? Math.min(a, b) : Math.max(a, b)));
}

/** `a.b.c` gives `a`, `a.b` and `a.b.c`. */
export function prefixesOf(scope: string): string[] {
  const prefixes = [scope];
  for (let dot = scope.indexOf('.'); dot >= 0; dot = scope.indexOf('.', dot + 1)) prefixes.push(scope.slice(0, dot));
  return prefixes;
}

/** Finds the rules for a semantic token's fallback scopes. VS Code does not use vscode-textmate for this. */
export class ProbeMatcher {
  /** The choices, by a name that the probe must contain. The choices under `''` must be tried on every probe. */
  private readonly byName = new Map<string, SelectorAlternative[]>();

  constructor(rules: readonly TokenRule[]) {
    let order = 0;
    for (const rule of rules) {
      const scope = rule.written?.scope ?? rule.selectors;
      for (const text of typeof scope === 'string' ? [scope] : scope) {
        for (const { expression, selector } of choicesIn(text)) {
          const name = expression.kind === 'names' ? (expression.names.at(-1) ?? '') : '';
          const choices = this.byName.get(name) ?? [];
          choices.push({ rule, selector, expression, order: order++ });
          this.byName.set(name, choices);
        }
      }
    }
  }

  resolve(probe: readonly string[]): ProbeWinners {
    const ranked = ['', ...probe.flatMap(prefixesOf)]
      .flatMap((name) => this.byName.get(name) ?? [])
      .map((choice) => ({ choice, score: scoreOf(choice.expression, probe) }))
      .filter(({ score }) => score >= 0)
      .sort((a, b) => b.score - a.score || b.choice.order - a.choice.order)
      .map(({ choice }) => choice);
    return {
      // A malformed colour still wins here, though the TextMate layer drops it.
      color: ranked.find(({ rule }) => rule.foreground ?? rule.written?.foreground),
      font: ranked.find(({ rule }) => rule.font !== undefined),
    };
  }
}
