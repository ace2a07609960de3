import { lintKeys } from '../../check/rules/lint/keys.js';
import { toHex } from '../../core/color/color.js';
import type { Theme } from '../../core/vscode/theme.js';
import { workbenchKeys } from '../../core/vscode/workbench/keys.js';

export type DropReason = 'unknown' | 'deprecated' | 'inert' | 'malformed';

/** A theme's workbench colours, split by whether they have an effect. */
export interface ClassifiedKeys {
  /** Hex colours by key. A deprecated key's colour moves to its successor, unless the theme sets that too. */
  kept: Map<string, string>;
  dropped: Map<string, DropReason>;
  /** Patterns for the kept keys that belong to other extensions. */
  allowKeys: string[];
}

const DROPPED_BY_RULE: Readonly<Record<string, DropReason>> = {
  'lint/unknown-key': 'unknown',
  'lint/deprecated-key': 'deprecated',
  'lint/inert-key': 'inert',
};

/** An extension's keys start with a prefix of its own. */
const EXTENSION_KEY = /^\w+(\.\w+)+$/;

export function classifyKeys(theme: Theme): ClassifiedKeys {
  const dropped = new Map<string, DropReason>();
  const allowKeys = new Set<string>();
  for (const { rule, keys = [] } of lintKeys(theme, () => false)) {
    for (const key of keys) {
      const reason = DROPPED_BY_RULE[rule];
      if (reason) dropped.set(key, reason);
      else if (rule === 'lint/foreign-key' && EXTENSION_KEY.test(key)) allowKeys.add(key.replace(/\..*/, '.*'));
      else if (rule === 'lint/foreign-key') dropped.set(key, 'unknown');
    }
  }
  for (const { kind, key, breaks, location } of theme.notes) {
    // A later file of the theme may have set the key again, to a valid colour.
    const isEffective = key !== undefined && theme.colors.get(key)?.location === location;
    if (kind === 'bad-color' && breaks && isEffective && !dropped.has(key)) dropped.set(key, 'malformed');
  }

  const kept = new Map<string, string>();
  for (const [key, { color }] of theme.colors) {
    const successor = workbenchKeys().get(key)?.deprecated?.successor;
    if (!dropped.has(key)) kept.set(key, toHex(color));
    else if (successor && !theme.colors.has(successor)) {
      kept.set(successor, toHex(color));
      dropped.delete(key);
    }
  }
  return { kept, dropped, allowKeys: [...allowKeys].sort() };
}
