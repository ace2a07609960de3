import { STYLE_PROPERTIES, type StyleProperty } from '../../core/roles/style.js';
import type { SemanticRule, SemanticSelector } from '../../core/vscode/theme.js';
import type { InferredStyle } from './inferred-palette.js';

/** All the rules with one selector. */
interface Merged {
  id: string;
  selector: SemanticSelector;
  style: InferredStyle;
  /** For each property, the place of the last rule that sets it. */
  places: Partial<Record<StyleProperty, number>>;
}

export interface MergedRules {
  styles: Map<string, InferredStyle>;
  /** Selectors that win a tie for one property and lose it for another. A single rule per selector cannot do that. */
  conflicts: string[];
}

/** Whether both selectors can match a token with the same score. A type counts as much as a modifier. */
function canTie(a: SemanticSelector, b: SemanticSelector): boolean {
  const size = ({ type, modifiers }: SemanticSelector): number => modifiers.length + Number(type !== '*');
  return a.language === b.language && size(a) === size(b) && (a.type === b.type || a.type === '*' || b.type === '*');
}

const mustPrecede = (a: Merged, b: Merged): boolean =>
  canTie(a.selector, b.selector) &&
  STYLE_PROPERTIES.some(
    (name) => a.style[name] !== b.style[name] && (a.places[name] ?? Infinity) < (b.places[name] ?? -1),
  );

/**
 * A theme and its includes can each have a rule for the same selector, but a single file cannot repeat a selector. This
 * merges such rules, in an order that gives every tie the same winner.
 */
export function mergeRepeatedRules(rules: readonly SemanticRule[]): MergedRules {
  const byId = new Map<string, Merged>();
  for (const [place, rule] of rules.entries()) {
    const merged = byId.get(rule.id) ?? { id: rule.id, selector: rule.selector, style: {}, places: {} };
    byId.set(rule.id, merged);
    for (const name of STYLE_PROPERTIES.filter((each) => rule[each] !== undefined)) {
      Object.assign(merged.style, { [name]: rule[name] });
      merged.places[name] = place;
    }
  }
  const all = [...byId.values()];
  const rivals = all.length < rules.length ? all : [];
  const styles = new Map<string, InferredStyle>();
  const [started, conflicts] = [new Set<Merged>(), new Set<string>()];
  const add = (merged: Merged): void => {
    if (styles.has(merged.id)) return;
    if (started.has(merged)) return void conflicts.add(merged.id);
    started.add(merged);
    for (const rival of rivals) if (mustPrecede(rival, merged)) add(rival);
    styles.set(merged.id, merged.style);
  };
  all.forEach(add);
  return { styles, conflicts: [...conflicts] };
}
