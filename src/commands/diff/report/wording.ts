import type { ReportFinding } from '../../../check/report/finding.js';
import type {
  Cause,
  DiffReport,
  OldAndNew,
  ReportedFindingChanges,
  ThemeDiff,
  TokenCount,
} from '../../../compare/changes.js';
import { listed, plural } from '../../../core/text/wording.js';

/** A finding that was added, fixed or changed, as every format lists it. */
export interface FindingUpdate {
  label: 'new' | 'worse' | 'better' | 'fixed' | 'still';
  finding: ReportFinding;
  /** For a changed finding, what it was before: `Was a warning, 3.20:1.` */
  note?: string;
}

const KIND_WORDS: Readonly<Record<Cause['kind'], string>> = {
  palette: '',
  rule: 'rule ',
  key: '',
  setting: '',
  scope: 'scope ',
};

/** `tokens.keyword changed`, `rule comment, string removed`. */
export function causeText({ kind, name, action }: Cause): string {
  const isSelfExplaining = kind === 'scope' && action === 'changed';
  return `${KIND_WORDS[kind]}${name || '(an empty selector)'}${isSelfExplaining ? '' : ` ${action}`}`;
}

/** `412 tokens: keyword and modifier, in 38 languages` */
export function affectedText({ tokens, roles, languages, layers }: TokenCount): string {
  const where = languages.length > 3 ? plural(languages.length, 'language') : listed(languages);
  const when = layers.includes('textmate') ? '' : ', only with a language server';
  return `${plural(tokens, 'token')}: ${listed(roles)}, in ${where}${when}`;
}

export function themeTitle({ old, new: next }: ThemeDiff): string {
  return old.name === next.name ? next.name : `${old.name} → ${next.name}`;
}

/** What is compared with what. */
export function sidesText({ old, new: next, grammar }: DiffReport): OldAndNew<string> {
  if (!grammar) return { old, new: next };
  const side = (file: string | null, theme: string): string =>
    (file ?? 'the bundled grammar') + (old === next ? '' : ` with ${theme}`);
  return { old: side(grammar.old, old), new: side(grammar.new, next) };
}

const keyCount = ({ workbench }: ThemeDiff): number => workbench.reduce((sum, { keys }) => sum + keys.length, 0);

/** `412 of 20000 tokens, 3 workbench keys, 1 new finding` */
export function themeSummary(theme: ThemeDiff): string {
  const { changedTokens, totalTokens, findings } = theme;
  const parts = [
    changedTokens > 0 && `${changedTokens} of ${plural(totalTokens, 'token')}`,
    keyCount(theme) > 0 && plural(keyCount(theme), 'workbench key'),
    theme.old.type !== theme.new.type && 'the type',
    theme.old.semanticHighlighting !== theme.new.semanticHighlighting && 'semantic highlighting',
    findings.gained.length > 0 && plural(findings.gained.length, 'new finding'),
    findings.lost.length > 0 && `${plural(findings.lost.length, 'finding')} fixed`,
  ];
  return parts.filter(Boolean).join(', ') || (theme.changed ? 'only findings' : 'no change');
}

/** The report's theme, if the report has only one. */
export function singleTheme({ themes, added, removed }: DiffReport): ThemeDiff | undefined {
  return themes.length === 1 && added.length + removed.length === 0 ? themes[0] : undefined;
}

/** The report's first sentence. */
export function diffVerdict(report: DiffReport): { word: string; sentence: string } {
  const { changed, themes, added, removed } = report;
  const only = singleTheme(report);
  if (!changed)
    return {
      word: 'Unchanged',
      sentence: `${only ? `${themeTitle(only)} looks` : `all ${themes.length} themes look`} the same.`,
    };
  if (added.length + removed.length === 0 && !themes.some((theme) => theme.changedOnScreen)) {
    return { word: 'Unchanged on screen', sentence: `${only ? themeSummary(only) : 'only findings differ'}.` };
  }
  if (only) return { word: 'Changed', sentence: `${themeSummary(only)}.` };
  const count = themes.filter((theme) => theme.changed).length;
  const parts = [
    count > 0 && `${count} of ${plural(themes.length, 'theme')}`,
    added.length > 0 && `${plural(added.length, 'theme')} added`,
    removed.length > 0 && `${plural(removed.length, 'theme')} removed`,
  ];
  return { word: 'Changed', sentence: `${parts.filter(Boolean).join(', ')}.` };
}

/** Notes on the themes that have no changes to list. */
export function themeListNotes({ themes, added, removed, changed }: DiffReport): string[] {
  const lists = {
    Added: added.map(({ name }) => name),
    Removed: removed.map(({ name }) => name),
    Unchanged: changed ? themes.filter((theme) => !theme.changed).map(themeTitle) : [],
  };
  const notes = Object.entries(lists).flatMap(([label, names]) =>
    names.length > 0 ? `${label}: ${names.join(', ')}.` : [],
  );
  if (themes.length === 0 && added.length > 0 && removed.length > 0) {
    notes.push('No theme has the same name on both sides, so none was compared.');
  }
  const rescoped = Math.max(0, ...themes.map(({ rescopedTokens }) => rescopedTokens));
  return rescoped > 0 ? [...notes, `Different scopes, but the same style: ${plural(rescoped, 'token')}.`] : notes;
}

/** Notes on `type` and `semanticHighlighting`, if they changed. */
export function settingNotes({ old, new: next }: ThemeDiff): string[] {
  const notes = [
    old.type !== next.type && `The type changed from ${old.type} to ${next.type}.`,
    old.semanticHighlighting !== next.semanticHighlighting &&
      `Semantic highlighting is now ${next.semanticHighlighting ? 'on' : 'off'}.`,
  ];
  return notes.filter((note) => note !== false);
}

function changedFinding({ old, new: finding }: OldAndNew<ReportFinding>): FindingUpdate {
  const moved = finding.severity === 'error' ? 'worse' : 'better';
  const was = [
    old.severity !== finding.severity && (old.severity === 'error' ? 'an error' : 'a warning'),
    old.color !== finding.color && old.color,
    old.ratio !== undefined && `${old.ratio.toFixed(2)}:1`,
  ].filter(Boolean);
  return {
    label: old.severity === finding.severity ? 'still' : moved,
    finding,
    note: was.length > 0 ? `Was ${was.join(', ')}.` : undefined,
  };
}

/** New and worse findings first, and findings whose severity did not change last. */
export function findingUpdates({ gained, lost, changed }: ReportedFindingChanges): FindingUpdate[] {
  const order = ['new', 'worse', 'fixed', 'better', 'still'];
  const updates: FindingUpdate[] = [
    ...gained.map((finding) => ({ label: 'new' as const, finding })),
    ...lost.map((finding) => ({ label: 'fixed' as const, finding })),
    ...changed.map(changedFinding),
  ];
  return updates.sort((a, b) => order.indexOf(a.label) - order.indexOf(b.label));
}

/** `2 new, 1 fixed, 4 still there` */
export function updatesSummary(updates: readonly FindingUpdate[]): string {
  const labels = [...new Set(updates.map(({ label }) => label))];
  const count = (label: string): number => updates.filter((each) => each.label === label).length;
  return labels.map((label) => `${count(label)} ${label === 'still' ? 'still there' : label}`).join(', ');
}
