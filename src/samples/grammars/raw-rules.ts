import { isRecord, type JsonPath } from '../../core/input/document.js';

/** A rule as a grammar file has it. The grammar itself counts as a rule. */
export type RawRule = Record<string, unknown>;

/** `outer` holds the rules around this one, outermost first. Both lists are reused: copy them to keep them. */
export type RuleVisitor = (rule: RawRule, path: JsonPath, outer: readonly RawRule[]) => void;

const RULE_HOLDERS = [
  'patterns',
  'repository',
  'injections',
  'captures',
  'beginCaptures',
  'endCaptures',
  'whileCaptures',
] as const;

export function visitRules(grammar: RawRule, visitor: RuleVisitor): void {
  const path: (string | number)[] = [];
  const outer: RawRule[] = [];
  const visit = (rule: RawRule): void => {
    visitor(rule, path, outer);
    outer.push(rule);
    for (const holder of RULE_HOLDERS) {
      const children = rule[holder];
      if (typeof children !== 'object' || children === null) continue;
      for (const [key, child] of Object.entries(children)) {
        if (!isRecord(child)) continue;
        path.push(holder, Array.isArray(children) ? Number(key) : key);
        visit(child);
        path.length -= 2;
      }
    }
    outer.pop();
  };
  visit(grammar);
}

/** Whether the rule opens a region. `match` wins over `begin`. */
export function opensRegion(rule: RawRule): boolean {
  return typeof rule.begin === 'string' && !rule.match;
}

/** Whether the rule opens a region that nothing can close. */
export function isEndless(rule: RawRule): boolean {
  return opensRegion(rule) && !rule.end && !rule.while;
}
