import { existsSync } from 'node:fs';
import type { CheckOptions } from '../../check/audit.js';
import { applyBaseline } from '../../check/baseline/apply.js';
import { readBaseline, updateBaseline } from '../../check/baseline/file.js';
import type { Fault } from '../../check/finding.js';
import { groupFaults } from '../../check/group.js';
import { reportFinding } from '../../check/report/finding.js';
import { severityCount } from '../../check/report/verdict.js';
import { rulesNamed } from '../../check/selection.js';
import { InputError } from '../../core/input/problem.js';
import { groupBy, unique } from '../../core/lists.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { EditedFiles, refuseUnwritable } from '../../edit/edited-files.js';
import { changesOf, colorTable } from '../../repair/changes.js';
import { type CheckedMember, memberChecker } from '../../repair/checked-member.js';
import { loadProject } from '../../repair/family.js';
import { Repairer } from '../../repair/repairer.js';
import type { SampleOptions } from '../../samples/sample.js';
import { baselineFor, settingsFileOf } from './accept.js';
import type { FixResult } from './result.js';

export interface FixOptions extends SampleOptions, Pick<CheckOptions, 'only' | 'config' | 'onProgress'> {
  /** Work out the changes, and write nothing. */
  dryRun?: boolean;
  /** Change none of the author's colours, and record the ratios that are left in a baseline. */
  keepColors?: boolean;
}

/** The result, with each named theme as it was and as it is now. */
export interface Fix {
  result: FixResult;
  versions: { old: CheckedMember; new: CheckedMember }[];
  /** The rules that the user chose, if they did. */
  only?: readonly string[];
  keepColors: boolean;
  write(): void;
}

const isContrast = ({ rule }: Fault): boolean => isUnder(rule, 'contrast');
const isError = ({ severity }: Fault): boolean => severity === 'error';

/** The errors and warnings that `check` reports for these rules, with the theme's baseline if that exists. */
function reportedFaults(
  { theme, settings: { baseline }, context, faults }: CheckedMember,
  rules: readonly string[],
): Fault[] {
  const known = baseline !== undefined && existsSync(baseline) ? readBaseline(baseline).get(theme.name) : undefined;
  return applyBaseline(faults(), known, context.painter.workbench.editorBackground).filter(
    ({ rule, severity }) => severity !== 'info' && rules.some((name) => isUnder(rule, name)),
  );
}

/** `check` stops at a baseline that its settings name and that is not there. */
const lacksBaseline = ({ settings: { baseline } }: CheckedMember): boolean =>
  baseline !== undefined && !existsSync(baseline);

function refuseMissingBaseline(members: readonly CheckedMember[]): void {
  const file = members.find((member) => member.isNamed && lacksBaseline(member))?.settings.baseline;
  const message = 'there is no such baseline. Remove "baseline" from the settings, or add --keep-colors to write it.';
  if (file !== undefined) throw new InputError({ location: { file }, message });
}

/** Works out the fix. Nothing is written until `write` is called. */
export async function planFix(paths: readonly string[], options: FixOptions): Promise<Fix> {
  const { only, config, dryRun = false, keepColors = false } = options;
  const rules = rulesNamed(only);
  const files = new EditedFiles();
  const prepare = memberChecker(options);
  const before = await prepare(await loadProject(paths, files));
  if (!keepColors) refuseMissingBaseline(before);
  const repairer = new Repairer(before, files, { rules, keepColors }, prepare);
  await repairer.run();

  const { members, patches } = repairer;
  const named = members.filter(({ isNamed }) => isNamed);
  const repairedFiles = files.changedFiles();
  const contrastRules = rules.filter((rule) => isUnder(rule, 'contrast'));
  const needsBaseline = (member: CheckedMember): boolean =>
    lacksBaseline(member) || reportedFaults(member, contrastRules).some(isError);
  const accepted = keepColors ? named.filter(needsBaseline) : [];
  const baselines = groupBy(accepted, (member) => baselineFor(member, config, files));

  const versions = named.map((member) => ({ old: before[member.index] ?? member, new: member }));
  const themes = versions.map(({ old, new: member }) => {
    const left = reportedFaults(member, rules).filter((fault) => !(accepted.includes(member) && isContrast(fault)));
    return {
      name: member.theme.name,
      file: member.theme.file,
      isPalette: member.compiled !== undefined,
      errorsBefore: severityCount(groupFaults(reportedFaults(old, rules)), 'error'),
      colors: colorTable(member.index, patches),
      findings: groupFaults(left).map(reportFinding),
    };
  });
  const result: FixResult = {
    format: 1,
    passed: themes.every(({ findings }) => findings.every(({ severity }) => severity !== 'error')),
    dryRun,
    files: unique([...files.changedFiles(), ...baselines.keys()]),
    changes: changesOf(patches, members, files),
    themes,
    alsoChanged: members.flatMap(({ isNamed, chain, theme }) =>
      !isNamed && chain.some((file) => repairedFiles.includes(file)) ? theme.name : [],
    ),
    baselines: [...baselines.keys()],
    settingsFiles: unique(accepted.flatMap((each) => (each.settings.baseline ? [] : settingsFileOf(each, config)))),
  };
  // Every file is tried before the first is written, so that a fix is not left half made.
  if (!dryRun) result.files.forEach(refuseUnwritable);

  const write = (): void => {
    // The baseline comes first, so that no setting ever names a file that is not there.
    for (const [file, sharing] of baselines) {
      const known = sharing.map(({ theme, faults }) => ({
        name: theme.name,
        faults: faults().filter((fault) => contrastRules.some((rule) => isUnder(fault.rule, rule))),
      }));
      updateBaseline(file, known, contrastRules);
    }
    files.write();
  };
  return { result, versions, only: only?.length ? rules : undefined, keepColors, write };
}

/** Repairs palettes and themes in place, so that `check` passes with the least visible change. */
export async function fix(targets: readonly string[] = [], options: FixOptions = {}): Promise<FixResult> {
  const { result, write } = await planFix(targets, options);
  if (!options.dryRun) write();
  return result;
}
