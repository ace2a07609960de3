import { existsSync } from 'node:fs';
import { applyBaseline } from '../check/baseline/apply.js';
import { readBaseline } from '../check/baseline/file.js';
import { knownFaultsOf } from '../check/baseline/record.js';
import type { CheckContext } from '../check/context.js';
import type { Fault } from '../check/finding.js';
import { prepareContext } from '../check/prepare.js';
import { findFaults, refuseUnknownRules } from '../check/selection.js';
import { type CheckSettings, RULE_FAMILIES } from '../core/palette/check-settings.js';
import type { SampleSet } from '../samples/load.js';
import type { FamilyMember } from './family.js';

/** A theme that is ready to be checked. */
export interface CheckedMember extends FamilyMember {
  /** Its place in the family. It stays the same through every edit, and two themes can have one name. */
  index: number;
  settings: CheckSettings;
  context: CheckContext;
  /** What `check` finds in it, before any baseline. */
  faults(): Fault[];
}

export type CheckMembers = (members: readonly FamilyMember[]) => Promise<CheckedMember[]>;

/** Returns a function that applies themes to the samples. The samples are opened once for all its calls. */
export function memberChecker(
  settingsOf: (member: FamilyMember, index: number) => CheckSettings,
  samplesFor: (settings: CheckSettings) => Promise<SampleSet>,
): CheckMembers {
  return async (members) => {
    const checked: CheckedMember[] = [];
    for (const [index, member] of members.entries()) {
      const settings = settingsOf(member, index);
      refuseUnknownRules(settings);
      const samples = await samplesFor(settings);
      const context = prepareContext(member.theme, await samples.corpus(), settings, samples.tokenTypes);
      let found: Fault[] | undefined;
      const faults = (): Fault[] => (found ??= findFaults(context, RULE_FAMILIES, settings));
      checked.push({ ...member, index, settings, context, faults });
    }
    return checked;
  };
}

/** The faults as `check` reports them, with the theme's baseline if that exists. */
export function reportedFaults({ theme, settings: { baseline }, context, faults }: CheckedMember): Fault[] {
  const known =
    baseline !== undefined && existsSync(baseline) ? knownFaultsOf(readBaseline(baseline), theme, faults()) : undefined;
  return applyBaseline(faults(), known, context.painter.workbench.editorBackground);
}
