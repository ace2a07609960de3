import type { RuleFamilyName } from '../../core/palette/check-settings.js';
import type { RuleFamily } from '../context.js';
import { contrast } from './contrast/index.js';
import { coverage } from './coverage/index.js';
import { distinct } from './distinct/index.js';
import { grammar } from './grammar.js';
import { lint } from './lint/index.js';
import { stability } from './stability/index.js';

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
