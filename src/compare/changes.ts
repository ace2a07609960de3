import type { ReportExample, ReportFinding } from '../check/report/finding.js';
import type { Location } from '../core/input/problem.js';
import type { ThemeType } from '../core/vscode/theme.js';
import type { DescribedStyle } from '../explain/rule-reference.js';

export interface OldAndNew<Value> {
  old: Value;
  new: Value;
}

export const SIDES = ['old', 'new'] as const;
export type SideName = (typeof SIDES)[number];

/** The edit that caused some visible changes: `{ kind: 'palette', name: 'tokens.keyword', action: 'changed' }`. */
export interface Cause {
  /**
   * `palette`: an entry of a palette, or a named colour such as `$lime`. `rule`: a theme's token rule, named by the
   * selectors that matched. `key`: a workbench key. `setting`: the theme's `type` or `semanticHighlighting`. `scope`:
   * the grammar gives another scope.
   */
  kind: 'palette' | 'rule' | 'key' | 'setting' | 'scope';
  name: string;
  action: 'added' | 'removed' | 'changed';
  /** The location in the new version, or in the old version if the cause is a removal. */
  location?: Location;
}

/** `textmate` is what the grammar alone gives; `semantic` is what shows once a language server answers. */
export type Layer = 'textmate' | 'semantic';

export interface TokenCount {
  tokens: number;
  /** White space is not counted. */
  characters: number;
  layers: Layer[];
  /** Both lists have the most common first. */
  roles: string[];
  languages: string[];
}

/** The tokens that changed from one style to another. */
export interface StyleChange extends OldAndNew<DescribedStyle>, TokenCount {
  example: ReportExample;
}

export interface TokenChange extends TokenCount {
  cause: Cause;
  /** The most common first. */
  styles: StyleChange[];
}

/** `null` where a key has no colour. */
export interface KeyChange extends OldAndNew<string | null> {
  key: string;
}

export interface WorkbenchChange {
  cause: Cause;
  keys: KeyChange[];
}

/** Errors and warnings only. */
export interface ReportedFindingChanges {
  gained: ReportFinding[];
  lost: ReportFinding[];
  /** Findings that both versions have, with a different colour, measurement or severity. */
  changed: OldAndNew<ReportFinding>[];
}

export interface ThemeIdentity {
  name: string;
  file: string;
  type: ThemeType;
  semanticHighlighting: boolean;
}

export interface ThemeDiff extends OldAndNew<ThemeIdentity> {
  /** Whether anything differs, even only a finding. */
  changed: boolean;
  changedOnScreen: boolean;
  /** How many of the samples' tokens look different, and how many there are. */
  changedTokens: number;
  totalTokens: number;
  /** Tokens that the new grammar scopes differently, but that look the same under this theme. */
  rescopedTokens: number;
  /** In both lists, the cause with the most changes comes first. */
  tokens: TokenChange[];
  workbench: WorkbenchChange[];
  findings: ReportedFindingChanges;
}

/** Plain data, the same from the library as from `--format json`. */
export interface DiffReport extends OldAndNew<string> {
  format: 1;
  /** Whether any theme was changed, added or removed. */
  changed: boolean;
  /** Present if grammars are compared. `null` is the bundled grammar. */
  grammar?: OldAndNew<string | null>;
  themes: ThemeDiff[];
  /** Themes that only one side has. */
  added: ThemeIdentity[];
  removed: ThemeIdentity[];
}

export function onBothSides<Value>(valueOn: (side: SideName) => Value): OldAndNew<Value> {
  return { old: valueOn('old'), new: valueOn('new') };
}
