import { findLanguage } from '../core/languages.js';
import { isUnder, matchesKey, type Waiver } from '../core/palette/check-settings.js';
import { selects } from '../core/palette/thresholds.js';
import { isRole } from '../core/roles/roles.js';
import { SURFACES } from '../core/vscode/workbench/surfaces.js';
import type { Fault } from './finding.js';

/**
 * The keys that a waiver can match. Adds the surface's backgrounds, as `keys` omits any that an opaque colour covers.
 */
function keysOf({ rule, keys = [], surface }: Fault): string[] {
  const layers = rule === 'contrast/code' ? SURFACES.find(({ name }) => name === surface)?.layers : undefined;
  return [...keys, ...(layers ?? [])];
}

function fits({ rule, key, language }: Waiver, fault: Fault): boolean {
  if (rule && !isUnder(fault.rule, rule)) return false;
  if (language && fault.language !== (findLanguage(language)?.id ?? language)) return false;
  return !key || keysOf(fault).some((each) => matchesKey(key, each));
}

function coversLabel({ role: selector }: Waiver, label: string): boolean {
  const [role = '', ...modifiers] = label.split('.');
  return selector !== undefined && isRole(role) && selects(selector, { role, modifiers });
}

function waiverFor(fault: Fault, waivers: readonly Waiver[]): Waiver | undefined {
  const fitting = waivers.filter((waiver) => fits(waiver, fault));
  const byRole = (fault.roles ?? []).map((label) => fitting.find((waiver) => coversLabel(waiver, label)));
  // If two roles look alike, a waiver for either role is enough. A failing colour needs a waiver for each of its roles.
  const isAccepted = fault.rule.startsWith('distinct/') || byRole.every(Boolean);
  return fitting.find(({ role }) => !role) ?? (isAccepted ? byRole.find(Boolean) : undefined);
}

/** Turns the faults that the author accepts into information, each with its reason. */
export function applyWaivers(faults: readonly Fault[], waivers: readonly Waiver[]): Fault[] {
  return faults.map((fault) => {
    const waiver = waiverFor(fault, waivers);
    return waiver ? { ...fault, severity: 'info', waived: waiver.reason } : fault;
  });
}
