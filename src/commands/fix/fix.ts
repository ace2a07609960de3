import { existsSync } from 'node:fs';
import type { CheckOptions } from '../../check/audit.js';
import { applyBaseline } from '../../check/baseline/apply.js';
import { readBaseline, updateBaseline } from '../../check/baseline/file.js';
import type { Finding } from '../../check/finding.js';
import { groupFaults } from '../../check/group.js';
import { reportFinding } from '../../check/report/finding.js';
import { severityCount } from '../../check/report/verdict.js';
import { rulesNamed } from '../../check/selection.js';
import { groupBy, unique } from '../../core/lists.js';
import { isUnder } from '../../core/palette/check-settings.js';
import type { SampleOptions } from '../../samples/sample.js';
import { baselineFor } from './accept.js';
import { EditedFiles } from './files.js';
import { loadProject } from './project.js';
import { Repairer, type Subject } from './repairer.js';
import { changesOf, type FixResult } from './result.js';

export interface FixOptions extends SampleOptions, Pick<CheckOptions, 'only' | 'config' | 'onProgress'> {
  /** Work out the changes, and write nothing. */
  dryRun?: boolean;
  /** Change none of the author's colours, and record the ratios that are left in a baseline. */
  keepColors?: boolean;
}

/** The result, with each named theme as it was and as it is now. */
export interface Fix {
  result: FixResult;
  versions: { old: Subject; new: Subject }[];
  write(): void;
}

const isContrast = ({ rule }: Finding): boolean => isUnder(rule, 'contrast');

/** The faults that `check` will report, with the theme's baseline if it has one. */
function reportedFaults({ theme, settings: { baseline }, context, faults }: Subject): Finding[] {
  const known = baseline !== undefined && existsSync(baseline) ? readBaseline(baseline).get(theme.name) : undefined;
  return applyBaseline(faults(), known, context.painter.workbench.editorBackground);
}

/** Works out the fix. Nothing is written until `write` is called. */
export async function planFix(paths: readonly string[], options: FixOptions): Promise<Fix> {
  const { only, config, dryRun = false, keepColors } = options;
  const rules = rulesNamed(only);
  const files = new EditedFiles();
  const repairer = new Repairer(files, rules, options);
  await repairer.load(await loadProject(paths, files));
  const before = repairer.subjects;
  await repairer.run();

  const changedFiles = files.changedFiles();
  const versions = repairer.subjects.flatMap((subject, index) =>
    subject.isNamed ? { old: before[index] ?? subject, new: subject } : [],
  );
  const inRules = (faults: readonly Finding[]): Finding[] =>
    faults.filter(({ rule }) => rules.some((name) => isUnder(rule, name)));
  const needsBaseline = (subject: Subject): boolean =>
    inRules(reportedFaults(subject)).some((fault) => isContrast(fault) && fault.severity === 'error');
  const accepted = keepColors ? versions.map((version) => version.new).filter(needsBaseline) : [];
  const baselines = groupBy(accepted, (subject) => baselineFor(subject, config, files));

  const changes = changesOf(repairer.steps, files);
  const themes = versions.map(({ old, new: subject }) => {
    const { name, file } = subject.theme;
    const left = inRules(reportedFaults(subject)).filter(
      (fault) => fault.severity !== 'info' && !(accepted.includes(subject) && isContrast(fault)),
    );
    const own = changes.filter(({ theme, kind }) => theme === name && kind === 'tokenColor');
    return {
      name,
      file,
      isPalette: subject.compiled !== undefined,
      errorsBefore: severityCount(groupFaults(inRules(reportedFaults(old))), 'error'),
      colors: Object.fromEntries(own.map((change) => [change.old, change.new])),
      findings: groupFaults(left).map(reportFinding),
    };
  });
  const result: FixResult = {
    format: 1,
    passed: themes.every(({ findings }) => findings.every(({ severity }) => severity !== 'error')),
    dryRun,
    files: unique([...files.changedFiles(), ...baselines.keys()]),
    changes,
    themes,
    alsoChanged: repairer.subjects.flatMap(({ isNamed, chain, theme }) =>
      !isNamed && chain.some((file) => changedFiles.includes(file)) ? theme.name : [],
    ),
    baselines: [...baselines.keys()],
  };
  const write = (): void => {
    // The baseline comes first, so that no setting ever names a file that is not there.
    for (const [file, subjects] of baselines) {
      const known = subjects.map(({ theme, faults }) => ({ name: theme.name, faults: faults().filter(isContrast) }));
      updateBaseline(file, known, ['contrast']);
    }
    files.write();
  };
  return { result, versions, write };
}

/** Repairs palettes and themes in place, so that `check` passes with the least visible change. */
export async function fix(targets: readonly string[] = [], options: FixOptions = {}): Promise<FixResult> {
  const { result, write } = await planFix(targets, options);
  if (!options.dryRun) write();
  return result;
}
