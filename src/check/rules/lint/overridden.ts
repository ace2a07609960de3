import type { Location } from '../../../core/input/problem.js';
import { quote } from '../../../core/vscode/read/partial-theme.js';
import { ruleLabel } from '../../../core/vscode/read/token-rules.js';
import { formatSemanticSelector } from '../../../core/vscode/semantic/selector.js';
import { FONT_FLAGS, type SemanticRule, type Theme, type TokenRule } from '../../../core/vscode/theme.js';
import type { Fault } from '../../finding.js';
import { isDeadSelector } from './scope-selectors.js';

/** What a rule of either layer sets, and for which selectors. */
interface Claim {
  selectors: readonly string[];
  settings: [property: string, value: unknown][];
  location: Location;
  label(): string;
}

function settingsOf<Rule>(rule: Rule, properties: readonly (keyof Rule & string)[]): Claim['settings'] {
  return properties.flatMap((property): Claim['settings'] =>
    rule[property] === undefined ? [] : [[property, rule[property]]],
  );
}

function tokenClaim(rule: TokenRule): Claim {
  return {
    selectors: rule.selectors.filter((selector) => !isDeadSelector(selector)),
    settings: settingsOf(rule, ['foreground', 'font']),
    location: rule.location,
    label: () => ruleLabel(rule.selectors),
  };
}

function semanticClaim(rule: SemanticRule): Claim {
  return {
    selectors: [formatSemanticSelector({ ...rule.selector, modifiers: rule.selector.modifiers.toSorted() })],
    settings: settingsOf(rule, ['foreground', ...FONT_FLAGS]),
    location: rule.location,
    label: () => `the semantic rule ${quote(rule.id)}`,
  };
}

function overridden({ selectors, location, label }: Claim, by: Location, isRepeat: boolean): Fault {
  const what = isRepeat ? 'is repeated' : 'is overridden';
  return {
    rule: 'lint/overridden-rule',
    severity: isRepeat ? 'info' : 'warning',
    subject: selectors.join(', '),
    message: `Everything that ${label()} sets ${what} later in the file, from line ${by.line}.`,
    fix: isRepeat ? 'Remove this rule.' : 'Remove this rule, or the later one if this is the style that you meant.',
    location,
  };
}

/** Only a rule in the same file counts: it is normal to override a rule of an included file. */
function findOverridden(claims: readonly Claim[]): Fault[] {
  const faults: Fault[] = [];
  let file: string | undefined;
  let winners = new Map<string, { value: unknown; location: Location }>();
  for (const claim of claims.toReversed()) {
    const { selectors, settings, location } = claim;
    if (location.file !== file) [file, winners] = [location.file, new Map()];
    let [isLive, isRepeat] = [false, true];
    let earliest: Location | undefined;
    for (const selector of selectors) {
      for (const [property, value] of settings) {
        const id = `${property} ${selector}`;
        const winner = winners.get(id);
        if (!winner) {
          winners.set(id, { value, location });
          isLive = true;
          continue;
        }
        isRepeat &&= winner.value === value;
        if (!earliest || winner.location.line < earliest.line) earliest = winner.location;
      }
    }
    if (earliest && !isLive) faults.push(overridden(claim, earliest, isRepeat));
  }
  return faults.reverse();
}

export function lintOverridden({ tokenRules, semanticRules }: Theme): Fault[] {
  return [...findOverridden(tokenRules.map(tokenClaim)), ...findOverridden(semanticRules.map(semanticClaim))];
}
