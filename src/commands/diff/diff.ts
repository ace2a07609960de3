import { settingsFor } from '../../check/audit.js';
import { refuseUnknownRules } from '../../check/selection.js';
import { type DiffReport, type OldAndNew, onBothSides } from '../../compare/changes.js';
import { type Evidence, gatherEvidence } from '../../compare/evidence.js';
import { pairThemes } from '../../compare/pairing.js';
import type { SampleSets } from '../../compare/sample-pairs.js';
import { compareTheme, identityOf, type ThemeComparison } from '../../compare/theme-diff.js';
import type { Target } from '../../core/compile/target.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import type { CheckSettings } from '../../core/palette/check-settings.js';
import { shellWord } from '../../core/text/escape.js';
import { loadTargets } from '../../io/targets.js';
import type { SampleOptions } from '../../samples/sample.js';
import { type GrammarSources, openSampleSets, refuseUnusedGrammar } from './grammars.js';
import { sourceOf, type VersionSource } from './source.js';

export interface DiffOptions extends SampleOptions {
  /** Compare only the theme with this name, if the targets have several. */
  theme?: string;
  /** Two versions of a grammar, each a file or `REV:path`. The default for each is the bundled grammar. */
  oldGrammar?: string;
  newGrammar?: string;
  /** Reports the progress of a long run. */
  onProgress?(phase: 'samples' | 'themes', done: number, total: number): void;
}

/** The report, with the data needed to render it. */
export interface DiffRun {
  report: DiffReport;
  themes: ThemeComparison[];
}

/** A theme that fails to load would be reported as removed, so any problem stops the run. */
function loadOrThrow(source: VersionSource): Promise<Target[]> {
  return source.open(async (path) => {
    const { targets, problems } = await loadTargets([path]);
    if (problems.length > 0) throw new InputError(problems);
    return targets;
  });
}

async function loadBoth(sources: OldAndNew<VersionSource>): Promise<OldAndNew<Target[]>> {
  const problems: Problem[] = [];
  const load = (source: VersionSource): Promise<Target[]> =>
    loadOrThrow(source).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      problems.push(...error.problems);
      return [];
    });
  const old = await load(sources.old);
  const next = sources.new.label === sources.old.label ? old : await load(sources.new);
  if (problems.length > 0) throw new InputError(problems);
  return { old, new: next };
}

/** Samples, grammars and the config file come from the working tree, wherever the theme comes from. */
function settingsOf(target: Target, source: VersionSource, options: DiffOptions): CheckSettings {
  const inTree = (paths: string[] | undefined): string[] | undefined =>
    paths?.map((path) => source.inWorkingTree(path));
  const settings = settingsFor(
    { ...target, theme: { ...target.theme, file: source.inWorkingTree(target.theme.file) } },
    options,
  );
  refuseUnknownRules(settings);
  const { samples, grammars, extensions } = settings;
  return { ...settings, samples: inTree(samples), grammars: inTree(grammars), extensions: inTree(extensions) };
}

/** Samples are tokenized once for all themes with the same sample settings. */
function sampleReader(
  grammars: GrammarSources,
  { onProgress }: DiffOptions,
): (settings: CheckSettings) => Promise<{ samples: SampleSets; evidence: Evidence }> {
  const known = new Map<string, { samples: SampleSets; evidence: Evidence }>();
  return async ({ languages, samples: globs, grammars: others, extensions }) => {
    const options = { languages, samples: globs, grammars: others, extensions };
    const key = JSON.stringify(options);
    let read = known.get(key);
    if (!read) {
      const samples = await openSampleSets(options, grammars, {
        onProgress: (done, total) => onProgress?.('samples', done, total),
      });
      read = { samples, evidence: await gatherEvidence(samples) };
      await refuseUnusedGrammar(grammars, read.evidence);
      known.set(key, read);
    }
    return read;
  };
}

export async function compare(
  oldTarget: string,
  newTarget: string | undefined,
  options: DiffOptions,
): Promise<DiffRun> {
  const written = { old: options.oldGrammar, new: options.newGrammar };
  const comparesGrammars = written.old !== undefined || written.new !== undefined;
  if (newTarget === undefined && !comparesGrammars) {
    const path = oldTarget.replace(/^.*:/, '');
    const example = `themewright diff ${shellWord(`HEAD:${path}`, 'HEAD:FILE')} ${shellWord(path)}`;
    throw new InputError({
      message: `there is nothing to compare with. Name the new version too, as in \`${example}\`, or add --new-grammar.`,
    });
  }
  const sources = { old: sourceOf(oldTarget), new: sourceOf(newTarget ?? oldTarget) };
  const grammars = onBothSides((side) => (written[side] === undefined ? undefined : sourceOf(written[side])));
  const everySource = [sources.old, sources.new, grammars.old, grammars.new];
  const relabel = (text: string): string =>
    everySource.reduce((result, source) => source?.relabel(result) ?? result, text);
  const { pairs, added, removed } = pairThemes(await loadBoth(sources), options.theme);

  const readSamples = sampleReader(grammars, options);
  const themes: ThemeComparison[] = [];
  for (const targets of pairs) {
    const settings = settingsOf(targets.new, targets.new === targets.old ? sources.old : sources.new, options);
    themes.push(compareTheme({ targets, settings, relabel, ...(await readSamples(settings)) }));
    options.onProgress?.('themes', themes.length, pairs.length);
  }
  const report: DiffReport = {
    format: 1,
    changed: added.length + removed.length > 0 || themes.some((theme) => theme.report.changed),
    ...onBothSides((side) => sources[side].label),
    ...(comparesGrammars && { grammar: onBothSides((side) => grammars[side]?.label ?? null) }),
    themes: themes.map((theme) => theme.report),
    added: added.map((target) => identityOf(target, relabel)),
    removed: removed.map((target) => identityOf(target, relabel)),
  };
  return { report, themes };
}

/**
 * Finds the visible changes between two versions of a theme. Each is a palette, a theme file, an extension's folder or
 * a `.vsix`, on disk or at a git revision (`HEAD~1:my-theme.palette.jsonc`). `newTarget` may be `undefined` if the
 * options name a grammar.
 */
export async function diff(
  oldTarget: string,
  newTarget: string | undefined,
  options: DiffOptions = {},
): Promise<DiffReport> {
  return (await compare(oldTarget, newTarget, options)).report;
}
