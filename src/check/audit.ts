import { InputError, type Problem } from '../core/input/problem.js';
import {
  type CheckSettings,
  mergeCheckSettings,
  RULE_FAMILIES,
  type RuleFamilyName,
} from '../core/palette/check-settings.js';
import { didYouMean } from '../core/text/suggest.js';
import { findConfig, readConfig } from '../io/config.js';
import { userPath } from '../io/paths.js';
import { loadTargets, selectByName, type Target } from '../io/targets.js';
import { openSamples, type SampleSet } from '../samples/load.js';
import type { SampleOptions } from '../samples/sample.js';
import { applyBaseline, readBaseline, updateBaseline } from './baseline.js';
import type { CheckContext } from './context.js';
import type { Finding } from './finding.js';
import { prepareContext } from './prepare.js';
import { FAMILIES } from './rules/index.js';
import { applyWaivers, refuseUnknownRules } from './waivers.js';

export interface CheckOptions extends SampleOptions {
  /** Only the theme with this name, where the targets hold several. */
  theme?: string;
  /** Only these rule families, such as `contrast` and `lint`. */
  only?: readonly string[];
  /** The percentage that each language's coverage must reach. */
  min?: number;
  /** A settings file, in place of the `themewright.config.jsonc` that would be found. */
  config?: string;
  /** A baseline file: findings that it knows do not fail the check. */
  baseline?: string;
  /** Writes the findings to the baseline first. */
  updateBaseline?: boolean;
  /** Called as a long run gets on. */
  onProgress?(stage: 'samples' | 'themes', done: number, total: number): void;
}

/** All that is known of one theme after its checks. Reports are made from this. */
export interface ThemeAudit {
  target: Target;
  context: CheckContext;
  samples: SampleSet;
  /** The worst first. */
  findings: Finding[];
  /** The baseline file that applies to it. */
  baseline?: string;
}

export interface Audit {
  themes: ThemeAudit[];
  families: readonly RuleFamilyName[];
  /** Why the other targets could not be read. */
  problems: Problem[];
}

/** What the coverage report runs: a fault of the grammar explains a gap that is not the theme's. */
export const COVERAGE_FAMILIES: readonly RuleFamilyName[] = ['coverage', 'grammar'];

function familiesNamed(only: readonly string[] = []): readonly RuleFamilyName[] {
  const names = only.map((name) => name.trim().replace(/\/$/, ''));
  const unknown = names.find((name) => !RULE_FAMILIES.some((family) => family === name));
  if (unknown === undefined) return RULE_FAMILIES.filter((family) => names.length === 0 || names.includes(family));
  const suggestion = didYouMean(unknown, RULE_FAMILIES, `Use any of: ${RULE_FAMILIES.join(', ')}.`);
  throw new InputError({ message: `unknown rule family "${unknown}". ${suggestion}` });
}

/** The config file, then the palette's `check` block, then the options: each overrules the one before. */
export function settingsFor({ theme, compiled }: Target, options: CheckOptions): CheckSettings {
  const config = options.config === undefined ? findConfig(theme.file) : userPath(options.config);
  const settings = mergeCheckSettings(config === undefined ? {} : readConfig(config), compiled?.palette.check);
  const chosen = (given: readonly string[] | undefined, stored: string[] | undefined): string[] | undefined =>
    given?.length ? [...given] : stored;
  const baseline = options.baseline ?? settings.baseline;
  return {
    ...settings,
    coverage: options.min ?? settings.coverage,
    baseline: baseline === undefined ? undefined : userPath(baseline),
    languages: chosen(options.languages, settings.languages),
    samples: chosen(options.samples, settings.samples),
    grammars: [...(settings.grammars ?? []), ...(options.grammars ?? [])],
    extensions: [...(settings.extensions ?? []), ...(options.extensions ?? [])],
  };
}

const SEVERITY_ORDER = { error: 0, warning: 1, info: 2 } as const;

/** By severity; then what is always on screen before what needs a highlight; then by reach, and by how far off it is. */
function worstFirst(a: Finding, b: Finding): number {
  const isOccasional = ({ surface }: Finding): number => Number(surface !== undefined && surface !== 'editor');
  const shortfall = ({ ratio = 1, required = 1 }: Finding): number => ratio / required;
  return (
    SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
    isOccasional(a) - isOccasional(b) ||
    (b.tokens ?? 0) - (a.tokens ?? 0) ||
    shortfall(a) - shortfall(b)
  );
}

/** Checks themes that are already loaded. Those with the same sample settings share one tokenizing. */
export async function auditTargets(targets: readonly Target[], options: CheckOptions = {}): Promise<ThemeAudit[]> {
  const families = familiesNamed(options.only);
  const sets = new Map<string, SampleSet>();
  const audits: ThemeAudit[] = [];
  for (const target of targets) {
    const settings = settingsFor(target, options);
    const { languages, samples: globs, grammars, extensions, waivers = [] } = settings;
    refuseUnknownRules(waivers);
    const key = JSON.stringify([languages, globs, grammars, extensions]);
    const samples =
      sets.get(key) ??
      (await openSamples(settings, { onProgress: (done, total) => options.onProgress?.('samples', done, total) }));
    sets.set(key, samples);

    const context = prepareContext(target.theme, await samples.corpus(), settings, samples.tokenTypes);
    const found = families.flatMap((family) => FAMILIES[family].run(context));
    audits.push({
      target,
      context,
      samples,
      findings: applyWaivers(found, waivers).sort(worstFirst),
      baseline: settings.baseline,
    });
    options.onProgress?.('themes', audits.length, targets.length);
  }
  return audits;
}

function useBaselines(audits: readonly ThemeAudit[], families: readonly string[], shouldUpdate: boolean): void {
  if (shouldUpdate && audits.some(({ baseline }) => baseline === undefined)) {
    throw new InputError({ message: '--update-baseline needs a file to write. Add --baseline FILE.' });
  }
  for (const file of new Set(audits.flatMap(({ baseline }) => baseline ?? []))) {
    const sharing = audits.filter(({ baseline }) => baseline === file);
    if (shouldUpdate)
      updateBaseline(
        file,
        sharing.map(({ target, findings }) => ({ name: target.theme.name, findings })),
        families,
      );
    const known = readBaseline(file);
    for (const each of sharing)
      each.findings = applyBaseline(each.findings, known.get(each.target.theme.name)).sort(worstFirst);
  }
}

/** Loads the targets and runs the checks on each. It throws only where no target at all can be read. */
export async function audit(paths: readonly string[], options: CheckOptions = {}): Promise<Audit> {
  const families = familiesNamed(options.only);
  if (options.min !== undefined && !(options.min >= 0 && options.min <= 100)) {
    throw new InputError({ message: 'the minimum coverage should be a percentage from 0 to 100, such as --min 90.' });
  }
  const { targets, problems } = await loadTargets(paths);
  if (targets.length === 0) throw new InputError(problems);
  const themes = await auditTargets(selectByName(targets, options.theme), options);
  useBaselines(themes, families, options.updateBaseline ?? false);
  return { themes, families, problems };
}

export const hasPassed = ({ findings }: ThemeAudit): boolean => findings.every(({ severity }) => severity !== 'error');
