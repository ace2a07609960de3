/** Which rules run, and at what severity. */

import { InputError, type Location, type Problem } from '../core/input/problem.js';
import { unique } from '../core/lists.js';
import {
  type CheckSettings,
  isUnder,
  RULE_FAMILIES,
  type RuleFamilyName,
  type RuleSetting,
} from '../core/palette/check-settings.js';
import { didYouMean, nearest } from '../core/text/suggest.js';
import { advisorFor } from './advice.js';
import type { CheckContext } from './context.js';
import type { Fault } from './finding.js';
import type { FixContext } from './fixer.js';
import { presetLevelOf } from './presets.js';
import { allRules, FAMILIES } from './rules/index.js';
import { applyWaivers } from './waivers.js';

function problemsWith(name: string, location?: Location): Problem[] {
  const known = [...RULE_FAMILIES, ...allRules().keys()];
  if (known.includes(name)) return [];
  const kind = name.includes('/') ? 'rule' : 'rule family';
  const withoutFamily = known.find((rule) => rule.endsWith(`/${name}`));
  const otherwise = `Use a rule from docs/checks.md, or a family: ${RULE_FAMILIES.join(', ')}.`;
  const suggestion =
    withoutFamily && !nearest(name, known) ? `Did you mean "${withoutFamily}"?` : didYouMean(name, known, otherwise);
  return [{ location, message: `unknown ${kind} "${name}". ${suggestion}` }];
}

/** The rules and families that `--only` names, or every family. */
export function rulesNamed(only: readonly string[] = []): readonly string[] {
  const names = unique(only.map((name) => name.trim().replace(/\/\*?$/, '')));
  const problems = names.flatMap((name) => problemsWith(name));
  if (problems.length > 0) throw new InputError(problems);
  return names.length > 0 ? names : RULE_FAMILIES;
}

/** A setting for a rule that does not exist would silently do nothing. */
export function refuseUnknownRules({ rules = [], waivers = [] }: CheckSettings): void {
  const problems = [...rules, ...waivers].flatMap(({ rule, location }) => (rule ? problemsWith(rule, location) : []));
  if (problems.length > 0) throw new InputError(problems);
}

/** A rule's own setting wins over its family's setting, and a later setting wins over an earlier setting. */
function levelOf(rule: string, settings: readonly RuleSetting[]): RuleSetting['level'] | undefined {
  const own = settings.findLast((setting) => setting.rule === rule);
  return (own ?? settings.findLast((setting) => isUnder(rule, setting.rule)))?.level;
}

/** Keeps the faults of these rules or families, with the preset, and the author's severities and waivers, applied. */
export function applySettings(faults: readonly Fault[], names: readonly string[], settings: CheckSettings): Fault[] {
  const graded: Fault[] = [];
  for (const fault of faults) {
    const chosen = levelOf(fault.rule, settings.rules ?? []);
    const level = chosen ?? presetLevelOf(fault, settings.preset);
    if (level === 'off' || !names.some((name) => isUnder(fault.rule, name))) continue;
    if (chosen && fault.isProvisional) graded.push({ ...fault, severity: level, isProvisional: false });
    else graded.push(level === fault.severity ? fault : { ...fault, severity: level });
  }
  return settings.waivers?.length ? applyWaivers(graded, settings.waivers) : graded;
}

function runFamilies(
  context: CheckContext,
  families: readonly RuleFamilyName[],
  names: readonly string[],
  settings: CheckSettings,
): Fault[] {
  const wanted = families.filter((family) => names.some((name) => isUnder(name, family)));
  return applySettings(
    wanted.flatMap((family) => FAMILIES[family].run(context)),
    names,
    settings,
  );
}

/** What a fixer needs to repair these rules in a theme that may have any key. */
export function fixContextOf(context: CheckContext, names: readonly string[], settings: CheckSettings): FixContext {
  return {
    context,
    window: context,
    faults: (families) => runFamilies(context, families, names, settings),
    graded: (some) => applySettings(some, names, settings),
    keepColors: false,
    canHold: () => true,
  };
}

export function findFaults(context: CheckContext, names: readonly string[], settings: CheckSettings): Fault[] {
  const faults = runFamilies(context, RULE_FAMILIES, names, settings);
  const advise = advisorFor({
    ...fixContextOf(context, names, settings),
    faults: (families) => faults.filter(({ rule }) => families.some((family) => isUnder(rule, family))),
  });
  for (const fault of faults) if (fault.remedy) fault.advise = advise;
  return faults;
}
