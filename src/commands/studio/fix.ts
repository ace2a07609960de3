import { settingsFor } from '../../check/audit.js';
import { type Fault, type Finding, isError } from '../../check/finding.js';
import { type ColorRepair, type Fixer, isColorRepair, type Repair } from '../../check/fixer.js';
import { groupFaults } from '../../check/group.js';
import { matchFaults } from '../../check/identity.js';
import { targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { type CheckedMember, memberChecker, reportedFaults } from '../../repair/checked-member.js';
import { alsoChangedBy, relativesOf, reload } from '../../repair/family.js';
import { repairsOfFinding } from '../../repair/fixers.js';
import { Repairer } from '../../repair/repairer.js';
import { type Actions, ALL_ERRORS } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';
import { checkOf, findingId } from './review.js';

function startsAlike(a: Repair, b: ColorRepair): boolean {
  if (a.kind === 'key') return b.kind === 'key' && a.key === b.key && a.from === b.from;
  return a.kind === 'tokenColor' && b.kind === 'tokenColor' && a.from === b.from;
}

/** A ratio that is rounded to two decimals may fall by this much with no change to see. */
const RATIO_SLACK = 0.05;

/** Throws if a theme has a fault that is new or worse, and as grave as the finding that was to be fixed. */
function refuseHarm(finding: Finding, before: readonly CheckedMember[], after: readonly CheckedMember[]): void {
  const isGrave = ({ severity }: Fault): boolean =>
    severity === 'error' || (severity === 'warning' && !isError(finding));
  for (const { index, theme, faults } of after) {
    for (const [fault, earlier] of matchFaults(
      before[index]?.faults().filter(isGrave) ?? [],
      faults().filter(isGrave),
    )) {
      const wasAsBad = ({ ratio = 0, severity }: Fault): boolean =>
        (severity === 'error' || !isError(fault)) && (fault.ratio ?? ratio) >= ratio - RATIO_SLACK;
      if (earlier.some(wasAsBad)) continue;
      throw new InputError({
        message: `nothing was changed, because the fix would harm ${theme.name}. ${fault.message}`,
      });
    }
  }
}

/**
 * The page's texts with one finding fixed as it says, or with all of a theme's errors fixed as by `themewright fix`.
 * Another theme changes too only if it needs the same change in the same place.
 */
export async function fixDraft(
  project: Project,
  { files: texts, theme, fixId }: Actions['fix']['request'],
): Promise<Actions['fix']['response']> {
  const files = withTexts(project, texts);
  const own = readEdited(project, files).themes.map(targetOf);
  // The settings come from the disk alone, so that no request can name other files to read.
  const relatives = (await relativesOf([project.file])).targets;
  const settings = [
    ...own.map((target) => checkOf(project, target).settings),
    ...relatives.map((target) => settingsFor(target, project.options)),
  ];
  const prepare = memberChecker((_, index) => settings[index] ?? {}, project.samplesFor);
  const family = [...own, ...relatives].map((target) => ({
    ...target,
    isNamed: own.some((each) => each === target) && target.theme.name === theme,
  }));
  const members = await prepare(await reload(family, files));
  // The findings are those from before the first edit, so that the button does what it said and no more.
  const findings = members.map((member) =>
    groupFaults(reportedFaults(member)).find((each) => findingId(each) === fixId),
  );
  const named = members.find(({ isNamed }) => isNamed);
  const finding = named && findings[named.index];
  const fixOne: Fixer = (fix) => {
    const index = repairer.members.findIndex(({ context }) => context === fix.context);
    const own = findings[index];
    if (!finding || !own) return [];
    // Another theme with this finding takes the very colours that were shown, if it has the same colours now.
    const shown = finding.repairs ?? [];
    return repairsOfFinding(own, fix).flatMap((repair) =>
      own === finding || !finding.repairs || !isColorRepair(repair)
        ? repair
        : shown.filter((each) => startsAlike(each, repair)),
    );
  };

  const repairer: Repairer = new Repairer(members, files, { rules: RULE_FAMILIES, keepColors: false }, prepare);
  await (fixId === ALL_ERRORS ? repairer.run() : repairer.runOnly(fixOne));
  if (repairer.patches.length === 0)
    throw new InputError({ message: 'Themewright has no fix for this. Change the colours by hand.' });
  if (finding) refuseHarm(finding, members, repairer.members);
  const changed = texts.flatMap(({ file, text }) => (files.read(file) === text ? [] : files.nameOf(file)));
  return {
    files: texts.map(({ file }) => ({ file, text: files.read(file) })),
    alsoChanged: alsoChangedBy(changed, repairer.members.slice(own.length)),
  };
}
