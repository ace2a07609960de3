import { settingsFor } from '../../check/audit.js';
import type { Fixer } from '../../check/fixer.js';
import { groupFaults } from '../../check/group.js';
import { targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { memberChecker, reportedFaults } from '../../repair/checked-member.js';
import { alsoChangedBy, relativesOf, reload } from '../../repair/family.js';
import { repairsOfFinding } from '../../repair/fixers.js';
import { Repairer } from '../../repair/repairer.js';
import { type Actions, ALL_ERRORS } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';
import { checkOf, findingId } from './review.js';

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
  const fixOne: Fixer = (fix) => {
    const finding = findings[repairer.members.findIndex(({ context }) => context === fix.context)];
    return finding ? [...repairsOfFinding(finding, fix)] : [];
  };

  const repairer: Repairer = new Repairer(members, files, { rules: RULE_FAMILIES, keepColors: false }, prepare);
  await (fixId === ALL_ERRORS ? repairer.run() : repairer.runOnly(fixOne));
  if (repairer.patches.length === 0)
    throw new InputError({ message: 'Themewright has no fix for this. Change the colours by hand.' });
  const changed = texts.flatMap(({ file, text }) => (files.read(file) === text ? [] : files.nameOf(file)));
  return {
    files: texts.map(({ file }) => ({ file, text: files.read(file) })),
    alsoChanged: alsoChangedBy(changed, repairer.members.slice(own.length)),
  };
}
