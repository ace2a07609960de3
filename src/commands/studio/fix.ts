import { settingsFor } from '../../check/audit.js';
import type { Finding } from '../../check/finding.js';
import { type ColorRepair, type Fixer, isColorRepair, keyRepair, type Repair } from '../../check/fixer.js';
import { groupFaults } from '../../check/group.js';
import { layersOf } from '../../check/rules/contrast/code-failures.js';
import { isSameColor } from '../../core/color/color.js';
import { targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { SURFACES } from '../../core/vscode/workbench/surfaces.js';
import { type CheckedMember, memberChecker, reportedFaults } from '../../repair/checked-member.js';
import { alsoChangedBy, relativesOf, reload } from '../../repair/family.js';
import { repairsOfFinding } from '../../repair/fixers.js';
import { Repairer } from '../../repair/repairer.js';
import { type Actions, ALL_ERRORS } from '../../web/studio/protocol.js';
import { harmsOf } from './harm.js';
import { type Project, readEdited, withTexts } from './project.js';
import { checkOf, findingId } from './review.js';

function startsAlike(a: Repair, b: ColorRepair): boolean {
  if (a.kind === 'key') return b.kind === 'key' && a.key === b.key && a.from === b.from;
  return a.kind === 'tokenColor' && b.kind === 'tokenColor' && a.from === b.from;
}

/**
 * A derived highlight grows stronger once the code can bear it, which may harm a colour that was too dim already.
 * This fixer gives such a highlight the colour that it had.
 */
function keepingHighlights(finding: Finding, before: readonly CheckedMember[], repairer: Repairer): Fixer {
  const named = finding.repairs?.flatMap((repair) => (repair.kind === 'key' ? repair.key : [])) ?? [];
  return ({ context, window }) => {
    const now = repairer.members.find((member) => member.context === context);
    const old = now && before[now.index];
    if (!old) return [];
    const keys = harmsOf(finding, old.faults(), now.faults()).flatMap(({ surface }) =>
      SURFACES.filter(({ name }) => name === surface).flatMap(layersOf),
    );
    return unique(keys).flatMap((key) => {
      const [was, is] = [old, now].map((member) => member.context.painter.workbench.get(key));
      const hasMoved = was && is && !isSameColor(was, is) && !named.includes(key);
      return hasMoved ? keyRepair(window, key, was, finding.rule, 'it keeps its colour') : [];
    });
  };
}

function refuseHarm(finding: Finding, before: readonly CheckedMember[], after: readonly CheckedMember[]): void {
  for (const { index, theme, faults } of after) {
    const [harm] = harmsOf(finding, before[index]?.faults() ?? [], faults());
    if (harm)
      throw new InputError({
        message: `Nothing was changed, because the fix would harm ${theme.name}. ${harm.message}`,
      });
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
  if (finding) {
    await repairer.runOnly(keepingHighlights(finding, members, repairer));
    refuseHarm(finding, members, repairer.members);
  }
  const changed = texts.flatMap(({ file, text }) => (files.read(file) === text ? [] : files.nameOf(file)));
  return {
    files: texts.map(({ file }) => ({ file, text: files.read(file) })),
    alsoChanged: alsoChangedBy(changed, repairer.members.slice(own.length)),
  };
}
