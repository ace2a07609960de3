import { decidingLevel, readScopes } from '../../../core/compile/bridge/meaning.js';
import { groupBy } from '../../../core/lists.js';
import { formatMeaning, type Role } from '../../../core/roles/roles.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import type { Example } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import { isRecordedLater } from '../../later-recordings.js';
import { percent } from '../../percent.js';
import { allTokensOf, type PaintStage } from '../distinct/usual-styles.js';
import { coverageJudge, type Lookalike, meaningIn } from './judge.js';
import { type Gap, reasonFor } from './reason.js';

/** Tokens of one scope that a theme does not cover. `example` and `style` come from the first such token. */
export interface MissedScope {
  scope: string;
  /** The general selector that matches the scope. */
  selector: string;
  lookalike: Lookalike;
  gap: Gap;
  tokens: number;
  example: Example;
  style: PaintedStyle;
}

interface Counts {
  /** The tokens that count, and how many of them are covered. */
  tokens: number;
  covered: number;
  /** Tokens that do not count: `optional` tokens need no style, and `plain` tokens are left out by `check.plain`. */
  optional: number;
  plain: number;
}

export interface RoleCoverage extends Counts {
  role: Role;
  /** The commonest first. */
  missed: MissedScope[];
}

export interface LanguageCoverage extends Counts {
  id: string;
  /** The percentage of `tokens` that the TextMate layer covers. */
  coverage: number;
  /** Coverage after the server answers, with each token in the role that the server gives it. Needs a recording. */
  coverageWithServer?: number;
  /** Tokens to which the grammar gives no scope. No theme can colour them, so they do not count. */
  unscoped: number;
  roles: RoleCoverage[];
  /** The roles once the server has answered. A missed server token is listed by its type. */
  rolesWithServer: RoleCoverage[];
}

const sum = <Item>(items: readonly Item[], amountOf: (item: Item) => number): number =>
  items.reduce((total, item) => total + amountOf(item), 0);

const countsOf = (parts: readonly Counts[]): Counts => ({
  tokens: sum(parts, ({ tokens }) => tokens),
  covered: sum(parts, ({ covered }) => covered),
  optional: sum(parts, ({ optional }) => optional),
  plain: sum(parts, ({ plain }) => plain),
});

function countOf({ tally }: PaintedTally, layer: PaintStage): number {
  return layer === 'before' && tally.rests > 0 && isRecordedLater(tally) ? tally.tokens - tally.rests : tally.tokens;
}

function addMiss(missed: MissedScope[], token: PaintedTally, layer: PaintStage, lookalike: Lookalike): void {
  const { stack, semantic, example } = token.tally;
  const tokens = countOf(token, layer);
  const serverType = layer === 'after' ? semantic?.type : undefined;
  const scope = serverType ?? decidingLevel(stack).scope;
  const known = missed.find((each) => each.scope === scope && each.lookalike === lookalike);
  if (known) known.tokens += tokens;
  else {
    const selector = serverType ?? readScopes(stack)?.row.selector ?? scope;
    const style = token[layer];
    missed.push({ scope, selector, lookalike, gap: reasonFor(lookalike, style, stack), tokens, example, style });
  }
}

function worstFirst(roles: RoleCoverage[]): RoleCoverage[] {
  for (const { missed } of roles) missed.sort((a, b) => b.tokens - a.tokens);
  return roles.sort((a, b) => b.tokens - b.covered - (a.tokens - a.covered));
}

/** Returns a function that counts the tokens of one language by role. */
function roleCounter(context: CheckContext, layer: PaintStage): (tokens: readonly PaintedTally[]) => RoleCoverage[] {
  const all = layer === 'before' ? context.painted : context.painted.filter(({ tally }) => tally.server);
  const judge = coverageJudge(context, all, layer);
  return (tokens) => {
    const roles = new Map<Role, RoleCoverage>();
    for (const token of tokens) {
      const meaning = meaningIn(token, layer);
      const count = countOf(token, layer);
      if (!meaning || count === 0) continue;
      let total = roles.get(meaning.role);
      if (!total) {
        total = { role: meaning.role, tokens: 0, covered: 0, optional: 0, plain: 0, missed: [] };
        roles.set(meaning.role, total);
      }
      const verdict = judge(token, meaning);
      if (verdict === 'optional' || verdict === 'plain') total[verdict] += count;
      else {
        total.tokens += count;
        if (verdict === 'covered') total.covered += count;
        else addMiss(total.missed, token, layer, verdict);
      }
    }
    return worstFirst([...roles.values()]);
  };
}

function measure(context: CheckContext): LanguageCoverage[] {
  const [countBefore, countAfter] = [roleCounter(context, 'before'), roleCounter(context, 'after')];
  const { byLanguage } = allTokensOf(context);
  return context.corpus.languages.map(({ id, server }) => {
    const painted = byLanguage.get(id) ?? [];
    const [roles, rolesWithServer] = [countBefore(painted), server ? countAfter(painted) : []];
    const [counts, withServer] = [countsOf(roles), countsOf(rolesWithServer)];
    return {
      id,
      coverage: percent(counts.covered, counts.tokens),
      coverageWithServer: server && percent(withServer.covered, withServer.tokens),
      ...counts,
      unscoped: sum(painted, (token) => (token.meaning ? 0 : countOf(token, 'before'))),
      roles,
      rolesWithServer,
    };
  });
}

const measured = new WeakMap<CheckContext, LanguageCoverage[]>();

/** Coverage, language by language. The check and the report both need it, so it is computed once. */
export function measureCoverage(context: CheckContext): LanguageCoverage[] {
  const languages = measured.get(context) ?? measure(context);
  measured.set(context, languages);
  return languages;
}

/** Adds up the roles of several languages. The role with most gaps comes first. */
export function totalsByRole(roles: readonly RoleCoverage[]): RoleCoverage[] {
  return worstFirst(
    [...groupBy(roles, ({ role }) => role)].map(([role, parts]) => ({
      role,
      ...countsOf(parts),
      missed: parts.flatMap(({ missed }) => missed),
    })),
  );
}

/** What a report puts after a coverage figure: ` (plain on purpose: function, type)`, or nothing. */
export const plainNote = (roles: readonly string[]): string =>
  roles.length > 0 ? ` (plain on purpose: ${roles.join(', ')})` : '';

/** The roles of `check.plain`, as the author wrote them. */
export const plainRoleNames = ({ plainRoles }: CheckContext): string[] => [...new Set(plainRoles.map(formatMeaning))];
