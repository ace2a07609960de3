import { findingChanges } from '../check/changes.js';
import type { Finding } from '../check/finding.js';
import { prepareContext } from '../check/prepare.js';
import { type ReportFinding, reportFinding } from '../check/report/finding.js';
import { findFaults } from '../check/selection.js';
import type { Target } from '../core/compile/target.js';
import { type CheckSettings, RULE_FAMILIES } from '../core/palette/check-settings.js';
import type { Painter } from '../core/vscode/painter.js';
import { type OldAndNew, onBothSides, type ThemeDiff, type ThemeIdentity } from './changes.js';
import type { Evidence } from './evidence.js';
import type { SampleSets } from './sample-pairs.js';
import { compareTokens, type TokenComparison } from './tokens.js';
import { Version } from './version.js';
import { workbenchChanges } from './workbench.js';

/** A theme's changes, with the data needed to render them. */
export interface ThemeComparison {
  report: ThemeDiff;
  targets: OldAndNew<Target>;
  painters: OldAndNew<Painter>;
  samples: SampleSets;
  exampleLines: TokenComparison['exampleLines'];
}

export interface ThemeInputs {
  targets: OldAndNew<Target>;
  /** Both versions are checked with the same settings, so that only the theme or the grammar can change a finding. */
  settings: CheckSettings;
  samples: SampleSets;
  evidence: Evidence;
  /** Replaces the temporary paths of files from a revision with `REV:path`. */
  relabel(text: string): string;
}

/** These rules read the files, so their findings can change even if nothing visible does. */
const FILE_FAMILIES = ['lint', 'grammar'] as const;

export function identityOf({ theme }: Target, relabel: ThemeInputs['relabel']): ThemeIdentity {
  const { name, file, type, semanticHighlighting } = theme;
  return { name, file: relabel(file), type, semanticHighlighting };
}

function relabelled(finding: Finding, relabel: ThemeInputs['relabel']): Finding {
  const { message, fix, location, occurrences } = finding;
  return {
    ...finding,
    message: relabel(message),
    fix: fix && relabel(fix),
    location: { ...location, file: relabel(location.file) },
    occurrences: occurrences?.map((fault) => relabelled(fault, relabel)),
  };
}

/** Whether `--exit-code` fails on this theme: it looks different, or it has a new finding. */
export function needsReview({ report, targets }: ThemeComparison): boolean {
  // Lints describe how a file is written. The step from a hand-written theme to a palette rewrites all of it.
  const isImport = Boolean(targets.new.theme.isBuilt) !== Boolean(targets.old.theme.isBuilt);
  return report.changedOnScreen || report.findings.gained.some(({ rule }) => !(isImport && rule.startsWith('lint/')));
}

export function compareTheme({ targets, settings, samples, evidence, relabel }: ThemeInputs): ThemeComparison {
  const contexts = onBothSides((side) =>
    prepareContext(targets[side].theme, evidence.corpus[side], settings, samples[side].tokenTypes),
  );
  const painters = onBothSides((side) => contexts[side].painter);
  const versions = onBothSides((side) => new Version(targets[side], painters[side], relabel));
  const identity = onBothSides((side) => identityOf(targets[side], relabel));
  const { exampleLines, ...tokens } = compareTokens(versions, evidence.tallies);
  const workbench = workbenchChanges(versions, contexts.new.isAllowedKey);
  const hasVisibleChange =
    tokens.changedTokens + workbench.length > 0 ||
    identity.old.type !== identity.new.type ||
    identity.old.semanticHighlighting !== identity.new.semanticHighlighting;

  const rules = hasVisibleChange ? RULE_FAMILIES : FILE_FAMILIES;
  const faults = onBothSides((side) => findFaults(contexts[side], rules, settings));
  const { gained, lost, changed } = findingChanges(faults.old, faults.new);
  const shown = (finding: Finding): ReportFinding => reportFinding(relabelled(finding, relabel));
  const findings = {
    gained: gained.map(shown),
    lost: lost.map(shown),
    changed: changed.map((pair) => onBothSides((side) => shown(pair[side]))),
  };
  const hasChanged = hasVisibleChange || gained.length + lost.length + changed.length > 0;
  const report = {
    ...identity,
    changed: hasChanged,
    changedOnScreen: hasVisibleChange,
    ...tokens,
    workbench,
    findings,
  };
  return { report, targets, painters, samples, exampleLines };
}
