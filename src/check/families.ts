import type { RuleFamilyName } from '../palette/check-settings.js';
import type { RuleFamily } from './context.js';
import { contrast } from './contrast.js';
import { coverage } from './coverage.js';
import { distinct } from './distinct.js';
import { grammar } from './grammar.js';
import { lint } from './lint.js';
import { stability } from './stability.js';

export const FAMILIES: Readonly<Record<RuleFamilyName, RuleFamily>> = {
  contrast,
  coverage,
  distinct,
  stability,
  lint,
  grammar,
};

/** Every rule's description, by its id. */
export function allRules(): Map<string, string> {
  return new Map(Object.values(FAMILIES).flatMap(({ rules }) => Object.entries(rules)));
}
