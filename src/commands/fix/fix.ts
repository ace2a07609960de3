import { existsSync } from 'node:fs';
import { type CheckOptions, planBaselines, sampleOpener, settingsFor } from '../../check/audit.js';
import { type Fault, type Finding, isError } from '../../check/finding.js';
import type { Repair } from '../../check/fixer.js';
import { groupFaults } from '../../check/group.js';
import { type ReportFinding, reportFinding } from '../../check/report/finding.js';
import { severityCount } from '../../check/report/verdict.js';
import { rulesNamed } from '../../check/selection.js';
import { InputError } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { isUnder, type Preset } from '../../core/palette/check-settings.js';
import { commit, type FileWrite } from '../../edit/commit.js';
import { EditedFiles } from '../../edit/edited-files.js';
import { MOST_FOLDERS } from '../../io/files-below.js';
import { changesOf, colorTable, type FixChange } from '../../repair/changes.js';
import { type CheckedMember, memberChecker, reportedFaults } from '../../repair/checked-member.js';
import { alsoChangedBy, loadFamily, type ThemeFamily } from '../../repair/family.js';
import { Repairer } from '../../repair/repairer.js';
import type { SampleOptions } from '../../samples/sample.js';
import { baselineFor, settingsFileOf } from './accept.js';
import type { FixResult } from './result.js';

export interface FixOptions
  extends SampleOptions,
    Pick<CheckOptions, 'only' | 'preset' | 'theme' | 'config' | 'onProgress'> {
  /** Work out the changes, and write nothing. */
  dryRun?: boolean;
  /** Change none of the author's colours, and record the ratios that are left in a baseline. */
  keepColors?: boolean;
}

export interface FixVersions {
  old: CheckedMember;
  new: CheckedMember;
}

/** The result, with each named theme as it was and as it is now. */
export interface Fix {
  result: FixResult;
  /** The repair behind each of the result's changes. */
  repairs: ReadonlyMap<FixChange, Repair>;
  versions: FixVersions[];
  /** The rules that the user chose, if they did. */
  only?: readonly string[];
  /** The preset that the user chose, if they did. */
  preset?: Preset;
  keepColors: boolean;
  /** Writes `outputs` and, unless this is a dry run, the changed files: all of them, or none. */
  write(outputs?: readonly FileWrite[]): void;
}

const isContrast = ({ rule }: Fault): boolean => isUnder(rule, 'contrast');

/** The errors and warnings that `check` reports for these rules. */
function seriousFaults(member: CheckedMember, rules: readonly string[]): Fault[] {
  return reportedFaults(member).filter(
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

const KEPT_COLOR = '--keep-colors leaves this to you.';
const NO_PLACE =
  'This was left out, because another theme or another repair needs a different value there, or the file has no place for it.';

/** A finding that is left. If it is an error that names a value, it says why `fix` did not write that value. */
function withRefusal(
  finding: Finding,
  { index }: CheckedMember,
  { refused }: Repairer,
  keepColors: boolean,
): ReportFinding {
  const isNamed = (repair: Repair): boolean =>
    repair.kind === 'tokenColor'
      ? repair.from === finding.color
      : 'key' in repair && repair.key in (finding.replacements ?? {});
  const refusal = refused.findLast(({ patch }) => patch.theme === index && isNamed(patch.repair));
  const shown = reportFinding(finding);
  if (finding.severity !== 'error' || !(finding.replacements || finding.repairs?.length)) return shown;
  if (!refusal) return { ...shown, fix: `${shown.fix} ${keepColors ? KEPT_COLOR : NO_PLACE}` };
  const where = refusal.theme.index === index ? '' : ` in ${refusal.theme.theme.name}`;
  return {
    ...shown,
    fix: `${shown.fix} This was left out, because it would add an error${where}: ${refusal.error.message}`,
  };
}

/** The themes that may have changed although `alsoChanged` cannot name them. */
function notesOn({ unreadable, isComplete }: ThemeFamily): string[] {
  const tooLarge = `Only the nearest ${MOST_FOLDERS} folders were searched for themes that share a changed file.`;
  return [
    ...unreadable.map((file) => `${file} shares a file with these themes, but it has an error and was not looked at.`),
    ...(isComplete ? [] : [tooLarge]),
  ];
}

/** Works out the fix. Nothing is written until `write` is called. */
export async function planFix(paths: readonly string[], options: FixOptions): Promise<Fix> {
  const { only, config, dryRun = false, keepColors = false } = options;
  const rules = rulesNamed(only);
  const files = new EditedFiles();
  const prepare = memberChecker((member) => settingsFor(member, options), sampleOpener(options));
  const family = await loadFamily(paths, files, options.theme);
  const before = await prepare(family.members);
  if (!keepColors) refuseMissingBaseline(before);
  const settings = { rules, keepColors, isChosen: Boolean(only?.length), keepsOthers: options.theme !== undefined };
  const repairer = new Repairer(before, files, settings, prepare);
  await repairer.run();

  const { members, patches } = repairer;
  const named = members.filter(({ isNamed }) => isNamed);
  const repairedFiles = files.changedFiles();
  const contrastRules = rules.filter((rule) => isUnder(rule, 'contrast'));
  const needsBaseline = (member: CheckedMember): boolean =>
    lacksBaseline(member) || seriousFaults(member, contrastRules).some(isError);
  const accepted = keepColors ? named.filter(needsBaseline) : [];
  const audits = accepted.map((member) => ({
    target: member,
    context: member.context,
    faults: member.faults(),
    baseline: baselineFor(member, config, files),
  }));
  const baselines = unique(audits.map(({ baseline }) => baseline));
  const edited = files.changedFiles();
  await planBaselines(audits, contrastRules, options, files);
  const notes = repairedFiles.length > 0 ? notesOn(family) : [];

  const versions = named.map((member) => ({ old: before[member.index] ?? member, new: member }));
  const themes = versions.map(({ old, new: member }) => {
    const left = seriousFaults(member, rules).filter((fault) => !(accepted.includes(member) && isContrast(fault)));
    return {
      name: member.theme.name,
      file: member.theme.file,
      isPalette: member.compiled !== undefined,
      errorsBefore: severityCount(groupFaults(seriousFaults(old, rules)), 'error'),
      colors: colorTable(member.index, patches),
      findings: groupFaults(left).map((finding) => withRefusal(finding, member, repairer, keepColors)),
    };
  });
  const repairs = changesOf(patches, members, files);
  const result: FixResult = {
    format: 1,
    passed: themes.every(({ findings }) => findings.every(({ severity }) => severity !== 'error')),
    dryRun,
    files: unique([...edited, ...baselines]),
    changes: [...repairs.keys()],
    themes,
    alsoChanged: alsoChangedBy(repairedFiles, members),
    baselines,
    settingsFiles: unique(accepted.flatMap((each) => (each.settings.baseline ? [] : settingsFileOf(each, config)))),
    ...(notes.length > 0 && { notes }),
  };
  const write: Fix['write'] = (outputs = []) => (dryRun ? commit(outputs) : files.commit(outputs));
  return {
    result,
    repairs,
    versions,
    only: only?.length ? rules : undefined,
    preset: options.preset,
    keepColors,
    write,
  };
}

/** Repairs palettes and themes in place, so that `check` passes with the least visible change. */
export async function fix(targets: readonly string[] = [], options: FixOptions = {}): Promise<FixResult> {
  const { result, write } = await planFix(targets, options);
  write();
  return result;
}
