import type { Target } from '../core/compile/target.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import {
  type CheckSettings,
  mergeCheckSettings,
  PRESETS,
  type Preset,
  type RuleFamilyName,
} from '../core/palette/check-settings.js';
import type { Palette } from '../core/palette/palette.js';
import type { Theme } from '../core/vscode/theme.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { findConfig, readConfig } from '../io/config.js';
import { userPath } from '../io/paths.js';
import { loadTargets, selectByName } from '../io/targets.js';
import { openSamples, type SampleSet } from '../samples/load.js';
import type { SampleOptions } from '../samples/sample.js';
import { applyBaseline } from './baseline/apply.js';
import { readBaseline } from './baseline/file.js';
import { knownFaultsOf } from './baseline/record.js';
import type { CheckContext } from './context.js';
import type { Fault, Finding } from './finding.js';
import { groupFaults } from './group.js';
import { prepareContext } from './prepare.js';
import { findFaults, refuseUnknownRules, rulesNamed } from './selection.js';

export interface CheckOptions extends SampleOptions {
  /** Only the theme with this name, where the targets hold several. */
  theme?: string;
  /** Only these rules or families, such as `contrast/code` and `lint`. */
  only?: readonly string[];
  /** `essential` keeps only what users would file a bug about. The default is the settings' preset, or `standard`. */
  preset?: Preset;
  /** The percentage that each language's coverage must reach. */
  min?: number;
  /** The most warnings that the themes may have in all. With more, the check fails. */
  maxWarnings?: number;
  /** A settings file, in place of the `themewright.config.jsonc` that would be found. */
  config?: string;
  /** A baseline file: findings that it knows do not fail the check. */
  baseline?: string;
  /** Writes the findings to the baseline first. */
  updateBaseline?: boolean;
  /** Called as a long run makes progress. */
  onProgress?(stage: 'samples' | 'themes', done: number, total: number): void;
}

/** All that is known of one theme after its checks. Reports are made from this. */
export interface ThemeAudit {
  target: Target;
  context: CheckContext;
  samples: SampleSet;
  /** What the rules found, one by one. */
  faults: Fault[];
  /** The faults grouped by cause, the worst first. */
  findings: Finding[];
  /** The baseline file that applies to it. */
  baseline?: string;
  /** The preset that it was checked with. The default is `standard`. */
  preset?: 'standard' | 'essential';
}

export interface Audit {
  themes: ThemeAudit[];
  /** The rules and families that ran. */
  rules: readonly string[];
  maxWarnings?: number;
  /** Why the other targets could not be read. */
  problems: Problem[];
}

/** What the coverage report runs: a fault of the grammar explains a gap that is not the theme's. */
export const COVERAGE_FAMILIES: readonly RuleFamilyName[] = ['coverage', 'grammar'];

const MINIMUM_RULE = 'coverage/minimum';

/** A minimum that is given as an option is enforced, whatever `only` leaves out. */
function rulesFor({ only, min }: CheckOptions): readonly string[] {
  return [...rulesNamed(only), ...(min === undefined ? [] : [MINIMUM_RULE])];
}

/** The config file, then the palette's `check` block, then the options: each overrules the one before. */
export function settingsFor(
  { theme, compiled }: { theme: Pick<Theme, 'file'>; compiled?: { palette: Palette } },
  options: CheckOptions,
): CheckSettings {
  if (options.preset !== undefined && !PRESETS.includes(options.preset)) {
    throw new InputError({ message: `unknown preset "${options.preset}". Use ${PRESETS.join(' or ')}.` });
  }
  const config = options.config === undefined ? findConfig(theme.file) : userPath(options.config);
  const settings = mergeCheckSettings(config === undefined ? {} : readConfig(config), compiled?.palette.check);
  const chosen = (given: readonly string[] | undefined, stored: string[] | undefined): string[] | undefined =>
    given?.length ? [...given] : stored;
  const enforced = options.min === undefined ? [] : [{ rule: MINIMUM_RULE, level: 'error' } as const];
  const baseline = options.baseline ?? settings.baseline;
  return {
    ...settings,
    preset: options.preset ?? settings.preset,
    coverage: options.min ?? settings.coverage,
    rules: [...(settings.rules ?? []), ...enforced],
    baseline: baseline === undefined ? undefined : userPath(baseline),
    languages: chosen(options.languages, settings.languages),
    samples: chosen(options.samples, settings.samples),
    grammars: [...(settings.grammars ?? []), ...(options.grammars ?? [])],
    extensions: [...(settings.extensions ?? []), ...(options.extensions ?? [])],
  };
}

/** Returns a function that opens samples once for all themes with the same sample settings. */
export function sampleOpener({ onProgress }: CheckOptions): (settings: CheckSettings) => Promise<SampleSet> {
  const sets = new Map<string, SampleSet>();
  return async (settings) => {
    const key = JSON.stringify([settings.languages, settings.samples, settings.grammars, settings.extensions]);
    const set =
      sets.get(key) ??
      (await openSamples(settings, { onProgress: (done, total) => onProgress?.('samples', done, total) }));
    sets.set(key, set);
    return set;
  };
}

export async function auditTarget(
  target: Target,
  settings: CheckSettings,
  samples: SampleSet,
  rules: readonly string[],
): Promise<ThemeAudit> {
  const context = prepareContext(target.theme, await samples.corpus(), settings, samples.tokenTypes);
  const faults = findFaults(context, rules, settings);
  return {
    target,
    context,
    samples,
    faults,
    findings: groupFaults(faults),
    baseline: settings.baseline,
    preset: settings.preset,
  };
}

/** Checks themes that are already loaded. */
export async function auditTargets(targets: readonly Target[], options: CheckOptions = {}): Promise<ThemeAudit[]> {
  const rules = rulesFor(options);
  const samplesFor = sampleOpener(options);
  const audits: ThemeAudit[] = [];
  for (const target of targets) {
    const settings = settingsFor(target, options);
    refuseUnknownRules(settings);
    audits.push(await auditTarget(target, settings, await samplesFor(settings), rules));
    options.onProgress?.('themes', audits.length, targets.length);
  }
  return audits;
}

/** Whether the options choose the samples, the preset or the rules, so that a run may miss some faults of a baseline. */
const isUnusual = ({ languages = [], samples = [], only = [], preset }: CheckOptions): boolean =>
  languages.length + samples.length + only.length > 0 || preset !== undefined;

/** Writes each baseline's new text into `files`. */
export async function planBaselines(
  audits: readonly Pick<ThemeAudit, 'target' | 'context' | 'faults' | 'baseline'>[],
  rules: readonly string[],
  options: CheckOptions,
  files: EditedFiles,
): Promise<void> {
  const { updateBaseline } = await import('./baseline/update.js');
  for (const [file, sharing] of groupBy(audits, ({ baseline }) => baseline && files.nameOf(baseline))) {
    if (file === undefined)
      throw new InputError({ message: '--update-baseline needs a file to write. Add --baseline FILE.' });
    const targets = isUnusual(options) && files.has(file) ? sharing.map(({ target }) => target) : [];
    const usual = await auditTargets(targets, {
      ...options,
      languages: [],
      samples: [],
      preset: undefined,
      only: undefined,
    });
    const updates = sharing.map(({ target: { theme }, context, faults }, index) => ({
      theme,
      editorBackground: context.painter.workbench.editorBackground,
      faults,
      usualFaults: usual[index]?.faults,
    }));
    await updateBaseline(file, updates, rules, files);
  }
}

export function applyBaselines(audits: readonly ThemeAudit[]): void {
  for (const [file, sharing] of groupBy(audits, ({ baseline }) => baseline)) {
    if (file === undefined) continue;
    const baseline = readBaseline(file);
    for (const each of sharing) {
      const { theme, painter } = each.context;
      const known = knownFaultsOf(baseline, theme, each.faults);
      each.faults = applyBaseline(each.faults, known, painter.workbench.editorBackground);
      each.findings = groupFaults(each.faults);
    }
  }
}

/** Loads the targets and runs the checks on each. It throws only where no target at all can be read. */
export async function audit(paths: readonly string[], options: CheckOptions = {}): Promise<Audit> {
  const rules = rulesFor(options);
  const { maxWarnings } = options;
  if (maxWarnings !== undefined && !(Number.isInteger(maxWarnings) && maxWarnings >= 0)) {
    throw new InputError({ message: 'the limit on warnings should be a whole number, such as --max-warnings 0.' });
  }
  if (options.min !== undefined && !(options.min >= 0 && options.min <= 100)) {
    throw new InputError({ message: 'the minimum coverage should be a percentage from 0 to 100, such as --min 90.' });
  }
  const { targets, problems } = await loadTargets(paths);
  if (targets.length === 0) throw new InputError(problems);
  const themes = await auditTargets(selectByName(targets, options.theme), options);
  if (options.updateBaseline) {
    const files = new (await import('../edit/edited-files.js')).EditedFiles();
    await planBaselines(themes, rules, options, files);
    files.commit();
  }
  applyBaselines(themes);
  return { themes, rules, maxWarnings, problems };
}

export const hasPassed = ({ findings }: ThemeAudit): boolean => findings.every(({ severity }) => severity !== 'error');
