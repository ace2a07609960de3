import { type Color, toHex } from '../core/color/color.js';
import type { Location } from '../core/input/problem.js';
import type { RuleFamilyName } from '../core/palette/check-settings.js';
import type { Style } from '../core/vscode/theme.js';
import type { TokenKind } from '../samples/sample.js';
import type { CheckContext, WindowContext } from './context.js';
import type { Fault } from './finding.js';

/** Every token with the colour `from` gets the colour `to`. */
interface TokenRecoloring {
  kind: 'tokenColor';
  from: string;
  to: string;
  roles: readonly string[];
}

/** A workbench key gets a colour. */
interface KeyRecoloring {
  kind: 'key';
  key: string;
  /** VS Code's default, where the theme does not set the key. */
  from?: string;
  to: string;
  /**
   * Set if the key changes only because a token colour changes. A palette that derives the key needs no edit for it.
   */
  followsCode?: boolean;
  /** Other keys whose repairs must be made with it, or other text would fail. */
  needs?: readonly string[];
}

/** A new TextMate rule. It leaves the colour or the font alone if it has none. */
interface RuleAddition extends Partial<Style> {
  kind: 'tokenRule';
  /** Each with a token that it is for. */
  selectors: readonly { selector: string; example: TokenKind }[];
}

/** One change to a theme. It says what must change, and not where in the files that is written. */
export type Repair = {
  rule: string;
  /** What was wrong: `2.48:1 on the editor` */
  reason: string;
  /** The fault that `reason` speaks of, by the fields that tell it from the rule's other faults. */
  fault?: Partial<Pick<Fault, 'subject' | 'color' | 'surface'>>;
  /**
   * The result: `now 4.52:1`. It is called last, because a later repair or a shared file can change the colour again.
   */
  outcome?(fixed: WindowContext, color: Color): string;
} & (
  | TokenRecoloring
  | KeyRecoloring
  | RuleAddition
  /** The value at a place in a file, or one `field` of it, is corrected. */
  | { kind: 'value'; location: Location; field?: string; correct(written: unknown): string | string[] | undefined }
  | { kind: 'rename'; key: string; location: Location; to: string }
);

export type ColorRepair = Extract<Repair, { kind: 'tokenColor' | 'key' }>;
export type KeyRepair = Extract<Repair, { kind: 'key' }>;
export type RuleRepair = Extract<Repair, { kind: 'tokenRule' }>;

export const isColorRepair = (repair: Repair): repair is ColorRepair =>
  repair.kind === 'tokenColor' || repair.kind === 'key';

export interface FixContext {
  context: CheckContext;
  /** The workbench's colours. They differ from those of `context` if earlier repairs have been made only in memory. */
  window: WindowContext;
  /** The theme's faults in these families, for the rules that are to be fixed. */
  faults(families: readonly RuleFamilyName[]): readonly Fault[];
  /** Keeps the faults of the rules that are to be fixed, with the preset, and the author's severities and waivers. */
  graded(faults: readonly Fault[]): Fault[];
  /** Whether the user named this rule or its family. */
  isAskedFor?(rule: string): boolean;
  /** Repair these faults alone, whatever their severity, up to the ratio that each requires. The default is all errors. */
  chosen?: readonly Fault[];
  /** If true, every colour that the author wrote stays as it is. */
  keepColors: boolean;
  /** Whether the theme's format can hold this key. A TextMate theme can hold only a few. */
  canHold(key: string): boolean;
}

export type Fixer = (fix: FixContext) => Repair[];

/** Whether a fixer may change this key. The editor's background gives a theme its identity, so it never changes. */
export function mayChange({ context, keepColors, canHold }: FixContext, key: string): boolean {
  return key !== 'editor.background' && canHold(key) && !(keepColors && context.theme.colors.has(key));
}

/** The window as it would be with these colours. */
export function withColors(window: WindowContext, changes: Iterable<readonly [string, Color]>): WindowContext {
  const { theme, thresholds, painter } = window;
  return { theme, thresholds, painter: { workbench: painter.workbench.with(changes) } };
}

export function keyRepair({ painter }: WindowContext, key: string, to: Color, rule: string, reason: string): KeyRepair {
  const from = painter.workbench.get(key);
  return { kind: 'key', key, from: from && toHex(from), to: toHex(to), rule, reason };
}
