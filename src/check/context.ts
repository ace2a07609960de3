import type { Preset } from '../core/palette/check-settings.js';
import type { Thresholds } from '../core/palette/thresholds.js';
import type { Meaning } from '../core/roles/roles.js';
import type { PaintedStyle, Painter } from '../core/vscode/painter.js';
import type { Theme } from '../core/vscode/theme.js';
import type { Corpus, Tally } from '../samples/sample.js';
import type { Fault } from './finding.js';

/** A tally (a group of equal tokens in the samples) with the styles that one theme gives it. */
export interface PaintedTally {
  tally: Tally;
  /** What the grammar's scopes say the token is; `undefined` where they give no meaning. */
  meaning: Meaning | undefined;
  /** What the server says it is; `undefined` where there is no server token. */
  serverMeaning: Meaning | undefined;
  /** The style from the TextMate layer alone. */
  before: PaintedStyle;
  /** The style once the server answers. The same object as `before` without a server token, or if semantic highlighting is off. */
  after: PaintedStyle;
}

export interface CheckContext {
  theme: Theme;
  painter: Painter;
  corpus: Corpus;
  painted: readonly PaintedTally[];
  /** Whether the author has the samples of only some languages checked. */
  hasChosenLanguages: boolean;
  thresholds: Thresholds;
  /** The most that `thresholds.text` asks of any role. */
  highestContrast: number;
  preset: Preset;
  /** The roles that the author leaves plain on purpose. */
  plainRoles: readonly Meaning[];
  /** Whether the author allows a workbench key that VS Code does not know. */
  isAllowedKey(key: string): boolean;
}

/** What the rules about workbench keys need. It is cheap to make, so a fixer can try other colours with it. */
export type WindowContext = Pick<CheckContext, 'theme' | 'thresholds'> & { painter: Pick<Painter, 'workbench'> };

/** One family of rules, such as `contrast/`. */
export interface RuleFamily {
  /** Every rule that `run` can report, by full id, with a sentence or two for the docs and for SARIF. */
  rules: Readonly<Record<string, string>>;
  run(context: CheckContext): Fault[];
}
