import { selects } from '../../../core/palette/thresholds.js';
import { lineageOf, type Role } from '../../../core/roles/roles.js';
import { listed } from '../../../core/text/wording.js';
import { rulesBlockOf, usesRoles } from '../../../core/vscode/theme.js';
import type { CheckContext } from '../../context.js';
import { isOptional } from './judge.js';
import type { MissedScope, RoleCoverage } from './measure.js';

/** A theme file styles these roles through `markup.*`, so there they do not inherit from their parent roles. */
const MARKUP_ROLES: ReadonlySet<Role> = new Set([
  'heading',
  'strong',
  'emphasis',
  'link',
  'quote',
  'code',
  'inserted',
  'deleted',
  'changed',
]);

const MOST_NAMED = 6;

export const isMostlyMissed = ({ tokens, covered }: RoleCoverage): boolean => 2 * covered < tokens;

/**
 * The role to style so that this role is covered: its furthest ancestor that also lacks a style, or else the role
 * itself.
 */
function roleToAdd({ plainRoles }: CheckContext, { role, missed }: RoleCoverage, all: readonly RoleCoverage[]): Role {
  const lookalike = missed[0]?.lookalike;
  if (lookalike === 'string' || lookalike === 'value') return role;
  let found = role;
  for (const parent of lineageOf(role).slice(1)) {
    const total = all.find((each) => each.role === parent);
    const isPlainOnPurpose = plainRoles.some((selector) => selects(selector, { role: parent, modifiers: [] }));
    if (isOptional(parent) || isPlainOnPurpose || (total && total.tokens > 0 && !isMostlyMissed(total))) break;
    found = parent;
  }
  return found;
}

/** An id for the cause of a role's gap. Roles with the same cause get the same id. */
export function causeOfGap(context: CheckContext, total: RoleCoverage, all: readonly RoleCoverage[]): string {
  const lookalike = total.missed[0]?.lookalike;
  if (lookalike === 'string' || lookalike === 'everything') return `like ${lookalike}`;
  if (usesRoles(context.theme)) return roleToAdd(context, total, all);
  if (MARKUP_ROLES.has(total.role)) return 'markup';
  return lineageOf(total.role).findLast((role) => !isOptional(role)) ?? total.role;
}

const quotedList = (names: readonly string[]): string =>
  listed(
    [...new Set(names)].map((name) => `"${name}"`),
    MOST_NAMED,
  );

/** What to add so that these roles are covered: roles in a palette, selectors in a theme file. */
export function fixFor(
  context: CheckContext,
  gaps: readonly RoleCoverage[],
  all: readonly RoleCoverage[],
  section: 'tokenColors' | 'semanticTokenColors',
): string {
  if (usesRoles(context.theme)) {
    const roles = [...new Set(gaps.map((total) => roleToAdd(context, total, all)))];
    const isPlain = gaps.every(({ missed }) => missed[0]?.lookalike === 'text');
    const orPlain = isPlain ? ' If plain text is what you want, say so in "check.plain".' : '';
    const colors = roles.length > 1 ? 'colours of their own' : 'a colour of its own';
    return `Give ${quotedList(roles)} ${colors} under "tokens".${orPlain}`;
  }
  const selectorOf = ({ selector, lookalike, scope }: MissedScope): string => {
    if (section === 'semanticTokenColors') return selector;
    // A selector as general as `constant` would change far more than the tokens that are missed.
    const exact = selector.includes('.') ? selector : scope.split('.').slice(0, -1).slice(0, 3).join('.') || scope;
    return lookalike === 'string' && !exact.includes(' ') ? `string ${exact}` : exact;
  };
  // The commonest scope of each role comes first, so that a short list leaves no role out.
  const misses = [
    ...gaps.flatMap(({ missed }) => missed.slice(0, 1)),
    ...gaps.flatMap(({ missed }) => missed.slice(1)),
  ];
  const selectors = misses.map(selectorOf);
  const general = selectors.filter((each) => !selectors.some((other) => each.startsWith(`${other}.`)));
  return `Add a rule to ${rulesBlockOf(context.theme, section)} for ${quotedList(general)}, with a style of its own.`;
}
