/** The selectors that could reach a token. The samples are short, so the bridge says what else each would reach. */
import { BRIDGE } from '../../../core/compile/bridge/index.js';
import { decidingLevel, readScopes, stackMatching } from '../../../core/compile/bridge/meaning.js';
import { isLanguageScope } from '../../../core/compile/bridge/row.js';
import { unique } from '../../../core/lists.js';
import type { Role } from '../../../core/roles/roles.js';
import { translate } from '../../../core/roles/translate.js';
import { prefixesOf } from '../../../core/vscode/textmate/probe-matcher.js';
import { type ScopeStack, scopeStartsWith } from '../../../core/vscode/textmate/scope-stack.js';
import { type Shift, textOf } from './measure.js';

/** The innermost scope that names a language: `source.ts`, in a Svelte file too. */
function languageScopeOf(stack: ScopeStack): string {
  let level = stack;
  while (level.parent && !scopeStartsWith(level.scope, 'source')) level = level.parent;
  return level.scope;
}

/** The scopes that a selector asks for around its subject, without any that name a language. */
function parentsIn(selector: string): string[] {
  const parents = selector.split(' ').slice(0, -1);
  return parents.slice(parents.findLastIndex(isLanguageScope) + 1);
}

const rolesByScope = new Map<string, (Role | undefined)[]>();

/** The roles that the bridge gives to a scope, and to all the longer scopes that it selects. */
function rolesUnder(scope: string): (Role | undefined)[] {
  let roles = rolesByScope.get(scope);
  if (!roles) {
    const longer = BRIDGE.filter(({ selector }) => !selector.includes(' ') && scopeStartsWith(selector, scope));
    roles = unique([
      readScopes(stackMatching(scope))?.meaning.role,
      ...longer.map(({ kind }) => translate(kind)?.role),
    ]);
    rolesByScope.set(scope, roles);
  }
  return roles;
}

/** The token's scope, after the shortest form of it that has only this role: `keyword.operator.expression`. */
function subjectsFor(shift: Shift, role: Role): string[] {
  const parts = shift.tally.stack.scope.split('.');
  // The C++ grammar puts a variable's own name in its scope, and no rule should be about one variable.
  const name = shift.tally.stack.scope.startsWith('variable.other.') ? parts.lastIndexOf(textOf(shift), -2) : -1;
  const scope = (name > 2 ? parts.slice(0, name) : parts).join('.');
  // A scope that lacks only the language's suffix reaches nothing more that is wanted.
  const shorter = prefixesOf(scope).slice(1, -1);
  const widest = shorter.find((prefix) => rolesUnder(prefix).every((other) => other === role));
  return widest ? [widest, scope] : [scope];
}

/**
 * The widest comes first. Each starts with the language's scope, so that it reaches no other language, no fenced block
 * in Markdown, and no server's token by way of a fallback scope.
 */
export function selectorsFor(shift: Shift): string[] {
  const { stack } = shift.tally;
  const reading = readScopes(stack);
  if (!reading || isLanguageScope(stack.scope)) return [];
  const { role } = reading.meaning;
  const language = languageScopeOf(stack);
  const level = decidingLevel(stack);
  const isRoleOfScope = readScopes(stackMatching(`${language} ${stack.scope}`))?.meaning.role === role;
  const forRole = level === stack ? parentsIn(reading.row.selector) : [level.scope];
  // To beat a rule of the theme for the same scope, a selector needs that rule's parents too.
  const rivals = [shift.before.colorFrom, shift.before.fontFrom].flatMap((source) =>
    source?.layer === 'textmate' ? [parentsIn(source.selector)] : [],
  );
  const parent = stack.parent && stack.parent.scope !== language ? [[stack.parent.scope, '>']] : [];
  const subjects = subjectsFor(shift, role);
  return unique(
    [[], forRole, ...rivals, ...parent]
      .filter((parents) => (parents.length > 0 ? !parents.includes(language) : isRoleOfScope))
      .flatMap((parents) => subjects.map((subject) => [language, ...parents, subject].join(' '))),
  );
}
