import type { Finding } from '../../check/finding.js';
import type { Fixer } from '../../check/fixer.js';
import { targetOf } from '../../core/compile/target.js';
import { InputError } from '../../core/input/problem.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import type { CheckMembers } from '../../repair/checked-member.js';
import { findingFixer, findingId } from '../../repair/finding-fixer.js';
import { Repairer } from '../../repair/repairer.js';
import { type Actions, ALL_ERRORS } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';
import { auditOf } from './review.js';

/**
 * The page's texts with one finding fixed as it says, or with all of a theme's errors fixed as by `themewright fix`.
 * Another theme changes too only if it needs the same change in the same place.
 */
export async function fixDraft(
  project: Project,
  { files: texts, theme, fixId }: Actions['fix']['request'],
): Promise<Actions['fix']['response']> {
  const files = withTexts(project, texts);
  const source = readEdited(project, files);
  const findings = new WeakMap<object, Finding | undefined>();
  const prepare: CheckMembers = (members) =>
    Promise.all(
      members.map(async (member, index) => {
        const audit = await auditOf(project, member);
        findings.set(
          audit.context,
          audit.findings.find((finding) => findingId(finding) === fixId),
        );
        return { ...member, index, settings: audit.settings, context: audit.context, faults: () => audit.faults };
      }),
    );
  const chain = source.files.map(files.nameOf);
  const members = await prepare(
    source.themes.map((palette) => ({ ...targetOf(palette), chain, isNamed: palette.name === theme })),
  );
  const fixOne: Fixer = (fix) => {
    const finding = findings.get(fix.context);
    return finding ? findingFixer(finding)(fix) : [];
  };

  const repairer = new Repairer(members, files, { rules: RULE_FAMILIES, keepColors: false }, prepare);
  await (fixId === ALL_ERRORS ? repairer.run() : repairer.runOnly(fixOne));
  if (repairer.patches.length === 0)
    throw new InputError({ message: 'Themewright has no fix for this. Change the colours by hand.' });
  return { files: texts.map(({ file }) => ({ file, text: files.read(file) })) };
}
