import { type CheckOptions, sampleOpener, settingsFor } from '../check/audit.js';
import type { CheckContext } from '../check/context.js';
import type { Finding } from '../check/finding.js';
import { prepareContext } from '../check/prepare.js';
import { findFaults, refuseUnknownRules } from '../check/selection.js';
import { type CheckSettings, RULE_FAMILIES } from '../core/palette/check-settings.js';
import type { Member } from './project.js';

/** A theme that is ready to be checked. */
export interface Subject extends Member {
  /** Its place among the project's themes. It stays the same through every edit, and two themes can have one name. */
  index: number;
  settings: CheckSettings;
  context: CheckContext;
  /** What `check` finds in it, before any baseline. */
  faults(): Finding[];
}

export type PrepareSubjects = (members: readonly Member[]) => Promise<Subject[]>;

/** Returns a function that applies themes to the samples. The samples are opened once for all its calls. */
export function subjectPreparer(options: CheckOptions): PrepareSubjects {
  const samplesFor = sampleOpener(options);
  return async (members) => {
    const subjects: Subject[] = [];
    for (const [index, member] of members.entries()) {
      const settings = settingsFor(member, options);
      refuseUnknownRules(settings);
      const samples = await samplesFor(settings);
      const context = prepareContext(member.theme, await samples.corpus(), settings, samples.tokenTypes);
      let found: Finding[] | undefined;
      const faults = (): Finding[] => (found ??= findFaults(context, RULE_FAMILIES, settings));
      subjects.push({ ...member, index, settings, context, faults });
    }
    return subjects;
  };
}
