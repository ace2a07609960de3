import { decidingLevel, readScopes } from '../../../core/compile/bridge/meaning.js';
import type { Role } from '../../../core/roles/roles.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import type { Example } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import { percent } from '../../percent.js';
import { coverageJudge, type Gap } from './judge.js';

/** Tokens of one scope that a theme does not cover. `example` and `style` are those of the commonest. */
export interface MissedScope {
  scope: string;
  /** The general selector that reaches it. */
  selector: string;
  gap: Gap;
  tokens: number;
  example: Example;
  style: PaintedStyle;
}

export interface RoleCoverage {
  role: Role;
  tokens: number;
  covered: number;
  /** The commonest first. */
  missed: MissedScope[];
}

export interface LanguageCoverage {
  id: string;
  /** The percentage of scoped tokens that the TextMate layer covers. */
  coverage: number;
  /** The same once the server has answered, counting the tokens that only it knows. Needs a recording. */
  coverageWithServer?: number;
  /** Scoped tokens, and how many of them are covered. */
  tokens: number;
  covered: number;
  /** Tokens of which the grammar says nothing. No theme can colour them, so they are not counted. */
  unscoped: { tokens: number; example?: Example };
  roles: RoleCoverage[];
  /** What neither layer covers, by the server's name for it. */
  missedWithServer: RoleCoverage[];
}

function count(
  roles: Map<Role, RoleCoverage>,
  role: Role,
  { tally }: PaintedTally,
  miss?: Pick<MissedScope, 'scope' | 'gap' | 'style'>,
): void {
  const entry = roles.get(role) ?? { role, tokens: 0, covered: 0, missed: [] };
  if (entry.tokens === 0) roles.set(role, entry);
  entry.tokens += tally.tokens;
  if (!miss) {
    entry.covered += tally.tokens;
    return;
  }
  const known = entry.missed.find(({ scope }) => scope === miss.scope);
  if (known) known.tokens += tally.tokens;
  else
    entry.missed.push({
      ...miss,
      selector: readScopes(tally.stack)?.row.selector ?? miss.scope,
      tokens: tally.tokens,
      example: tally.example,
    });
}

function worstFirst(roles: ReadonlyMap<Role, RoleCoverage>): RoleCoverage[] {
  for (const { missed } of roles.values()) missed.sort((a, b) => b.tokens - a.tokens);
  return [...roles.values()].sort((a, b) => b.tokens - b.covered - (a.tokens - a.covered));
}

const total = (roles: readonly RoleCoverage[], field: 'tokens' | 'covered'): number =>
  roles.reduce((sum, role) => sum + role[field], 0);

function measure(context: CheckContext): LanguageCoverage[] {
  const judge = coverageJudge(context);
  const counts = new Map(
    context.corpus.languages.map(({ id, server }) => [
      id,
      {
        server,
        grammar: new Map<Role, RoleCoverage>(),
        served: new Map<Role, RoleCoverage>(),
        unscoped: { tokens: 0 } as LanguageCoverage['unscoped'],
      },
    ]),
  );
  for (const painted of context.painted) {
    const { tally, meaning, serverMeaning, before, after } = painted;
    const language = counts.get(tally.language);
    if (!language) continue;
    const gap = meaning && judge(before, meaning.role, tally);
    const scope = gap ? decidingLevel(tally.stack).scope : '';
    if (meaning) count(language.grammar, meaning.role, painted, gap && { scope, gap, style: before });
    else {
      language.unscoped.tokens += tally.tokens;
      language.unscoped.example ??= tally.example;
    }
    if (!language.server) continue;

    const isServed = context.theme.semanticHighlighting && tally.semantic && serverMeaning?.role !== 'unresolved';
    // A type of an extension's own, with no supertype, is some name.
    const role = isServed ? (serverMeaning?.role ?? meaning?.role ?? 'variable') : meaning?.role;
    if (!role) continue;
    // Where the server's token changes nothing, the grammar's verdict stands.
    const servedGap = after === before && meaning ? gap : judge(after, role, tally);
    count(
      language.served,
      role,
      painted,
      servedGap && { scope: isServed ? (tally.semantic?.type ?? '') : scope, gap: servedGap, style: after },
    );
  }

  return [...counts].map(([id, { server, grammar, served, unscoped }]) => {
    const [roles, servedRoles] = [worstFirst(grammar), worstFirst(served)];
    const [tokens, covered] = [total(roles, 'tokens'), total(roles, 'covered')];
    const coverageWithServer = server && percent(total(servedRoles, 'covered'), total(servedRoles, 'tokens'));
    const missedWithServer = context.theme.semanticHighlighting
      ? servedRoles.filter(({ missed }) => missed.length > 0)
      : [];
    return {
      id,
      coverage: percent(covered, tokens),
      coverageWithServer,
      tokens,
      covered,
      unscoped,
      roles,
      missedWithServer,
    };
  });
}

const measured = new WeakMap<CheckContext, LanguageCoverage[]>();

/** Coverage, language by language. The check and the report both ask, so it is worked out once. */
export function measureCoverage(context: CheckContext): LanguageCoverage[] {
  const languages = measured.get(context) ?? measure(context);
  measured.set(context, languages);
  return languages;
}
