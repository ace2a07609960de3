import { existsSync } from 'node:fs';
import type { Color } from '../../core/color/color.js';
import { isUnder } from '../../core/palette/check-settings.js';
import type { EditedFiles } from '../../edit/edited-files.js';
import { hasNamesake } from '../../io/namesakes.js';
import { type Fault, isSerious } from '../finding.js';
import { matchFaults } from '../identity.js';
import { applyBaseline } from './apply.js';
import { type Baseline, formatBaseline, type KnownFaults, parseBaseline } from './file.js';
import type { KnownFault } from './lines.js';
import { isRecordOf, knownFaultsOf, type ThemeName } from './record.js';

/** What one run found in one theme. */
export interface BaselineUpdate {
  theme: ThemeName;
  editorBackground: Color;
  faults: readonly Fault[];
  /** Set if options such as `--language` narrowed the run: the faults of a run without those options. */
  usualFaults?: readonly Fault[];
}

/** The entries that stay after a narrowed run: all that still stand for a fault of the usual run. */
function stillNeeded(known: KnownFaults, usualFaults: readonly Fault[], editorBackground: Color): KnownFault[] {
  const faults = usualFaults.filter(isSerious);
  const judged = applyBaseline(faults, known, editorBackground);
  const entries = [...matchFaults(known.findings, faults)].flatMap(([fault, matches], index): KnownFault[] =>
    judged[index]?.baselined || judged[index]?.newerThanBaseline ? [fault] : matches,
  );
  return [...new Set(entries)];
}

function renewed(baseline: Baseline, update: BaselineUpdate, rules: readonly string[]): KnownFaults {
  const { theme, editorBackground, usualFaults = [] } = update;
  const old = knownFaultsOf(baseline, theme, update.usualFaults ?? update.faults) ?? {
    name: theme.name,
    findings: [],
    format1: [],
  };
  const hasRun = (rule: string): boolean => rules.some((name) => isUnder(rule, name));
  const ofRun = (faults: readonly Fault[]): Fault[] => faults.filter((fault) => isSerious(fault) && hasRun(fault.rule));

  const kept = stillNeeded(old, ofRun(usualFaults), editorBackground);
  const added = applyBaseline(ofRun(update.faults), { ...old, findings: kept, format1: [] }, editorBackground).filter(
    isSerious,
  );
  const replaced = new Set([...matchFaults(kept, added).values()].flat());
  return {
    name: theme.name,
    file: theme.file,
    format1: old.format1.filter((rule) => !hasRun(rule)),
    findings: [
      ...old.findings.filter(({ rule }) => !hasRun(rule)),
      ...kept.filter((each) => !replaced.has(each)),
      ...added,
    ],
  };
}

/** Whether this run replaces the record. A record with no file may hold the faults of another theme of that name too. */
async function isReplaced(known: KnownFaults, themes: readonly ThemeName[]): Promise<boolean> {
  const named = themes.filter(({ name }) => name === known.name);
  if (named.length === 0) return false;
  if (known.file === undefined)
    return !(await hasNamesake(
      known.name,
      named.map(({ file }) => file),
    ));
  return !existsSync(known.file) || named.some((theme) => isRecordOf(known, theme));
}

/** Replaces what the baseline holds of these themes and rules (or families), and keeps the rest. */
export async function updateBaseline(
  file: string,
  updates: readonly BaselineUpdate[],
  rules: readonly string[],
  files: EditedFiles,
): Promise<void> {
  const text = files.has(file) ? files.read(file) : '';
  const old = text === '' ? [] : parseBaseline(text, file);
  const themes = updates.map(({ theme }) => theme);
  const baseline: KnownFaults[] = [];
  for (const record of updates.map((update) => renewed(old, update, rules))) {
    // A manifest can list one file twice under one name.
    const twin = baseline.find(({ name, file: own }) => name === record.name && own === record.file);
    if (twin) twin.findings.push(...record.findings);
    else baseline.push(record);
  }
  for (const known of old) if (!(await isReplaced(known, themes))) baseline.push(known);
  files.write(file, formatBaseline(baseline, file).replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n'));
}
