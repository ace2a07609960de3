import { LIMITS } from '../input/limits.js';
import type { Location, Problem } from '../input/problem.js';
import { allLanguages, findLanguage } from '../languages.js';
import { isRole, MODIFIERS, ROLE_NAMES } from '../roles/roles.js';
import { SERVER_MODIFIERS, SERVER_TYPES } from '../roles/servers.js';
import type { RoleRule } from '../roles/style.js';
import { didYouMean, nearest } from '../text/suggest.js';
import { parseSemanticSelector } from '../vscode/semantic/selector.js';
import type { LoadNote, SemanticSelector } from '../vscode/theme.js';
import { workbenchKeys } from '../vscode/workbench/keys.js';

/** What reading a theme has turned up so far. Problems stop the build; notes become findings. */
export interface Remarks {
  problems: Problem[];
  notes: LoadNote[];
}

/** An unknown id this close to a known one is a slip. One further away may be a server's or an extension's own. */
const TYPO_EDITS = 2;

/** Words that people reach for, too far from the role's name for edit distance to find it. */
const ROLE_GUESSES = new Map(
  Object.entries({
    func: 'function',
    fn: 'function',
    var: 'variable',
    param: 'parameter',
    str: 'string',
    bool: 'boolean',
    regex: 'regexp',
    escape: 'escapeSequence',
    self: 'selfKeyword',
    this: 'selfKeyword',
    doc: 'comment.documentation',
    docComment: 'comment.documentation',
  }),
);

/** The first words of TextMate scopes that are no role, and the second words of those that start with one. */
const SCOPE_WORDS = [
  'entity',
  'storage',
  'support',
  'meta',
  'markup',
  'other',
  'quoted',
  'numeric',
  'language',
  'line',
  'block',
];

function checkId(
  kind: 'role' | 'modifier' | 'language',
  id: string,
  known: readonly string[],
  location: Location,
  remarks: Remarks,
): void {
  const meant = (kind === 'role' && ROLE_GUESSES.get(id)) || nearest(id, known, kind === 'language' ? 1 : TYPO_EDITS);
  if (meant) {
    const ownType = kind === 'role' ? ` If it is a server's own type, list it under "serverTokens".` : '';
    const suggestion = didYouMean(id, [meant], `Did you mean "${meant}"?`);
    remarks.problems.push({ location, message: `unknown ${kind} "${id}". ${suggestion}${ownType}` });
    return;
  }
  remarks.notes.push({
    kind: 'unknown-role',
    subject: id,
    message: `"${id}" is not a known ${kind}, so it applies only where ${kind === 'language' ? 'an extension adds that language' : 'a language server sends it'}.`,
    fix: kind === 'role' ? 'Use a role from docs/roles.md, or list it under "serverTokens".' : 'Check the spelling.',
    location,
  });
}

/** Looks for slips in a selector's modifiers and language. */
export function checkQualifiers({ modifiers, language }: SemanticSelector, location: Location, remarks: Remarks): void {
  for (const modifier of modifiers.filter((id) => !Object.hasOwn(MODIFIERS, id) && !SERVER_MODIFIERS.has(id))) {
    checkId('modifier', modifier, [...Object.keys(MODIFIERS), ...SERVER_MODIFIERS], location, remarks);
  }
  if (language !== undefined && !findLanguage(language)) {
    // Short ids lie too close together for a near miss to mean a slip.
    checkId('language', language, language.length > 4 ? allLanguages().map(({ id }) => id) : [], location, remarks);
  }
}

/** Reads a key of `tokens`. The language, which may be an alias such as `tsx`, comes back as VS Code's id. */
export function readTokenSelector(
  text: string,
  ownTypes: ReadonlyMap<string, unknown>,
  location: Location,
  remarks: Remarks,
): SemanticSelector | undefined {
  const selector = /^(\*|[\w-]+)(\.[\w-]+)*(:[\w+#.-]+)?$/.test(text) ? parseSemanticSelector(text) : undefined;
  if (!selector || [selector.type, ...selector.modifiers].some((word) => SCOPE_WORDS.includes(word))) {
    const suggestion = text.includes(',')
      ? 'Give each selector its own entry.'
      : 'Write role.modifier:language; a TextMate selector belongs under "scopes".';
    remarks.problems.push({ location, message: `"${text}" is not a semantic selector. ${suggestion}` });
    return undefined;
  }
  const { type, modifiers, language } = selector;
  if (type !== '*' && !isRole(type) && !SERVER_TYPES.has(type) && !ownTypes.has(type)) {
    checkId('role', type, [...ROLE_NAMES, ...SERVER_TYPES], location, remarks);
  }
  checkQualifiers(selector, location, remarks);
  const known = language === undefined ? undefined : findLanguage(language);
  return { type, modifiers: [...new Set(modifiers)], language: known?.id ?? language };
}

/** Blames the first entry of `tokens` that takes the theme past a limit. */
export function checkTokenLimits(tokens: readonly RoleRule[], problems: Problem[]): void {
  const [modifiers, languages] = [new Set<string>(), new Set<string>()];
  const limits = [
    [modifiers, LIMITS.paletteModifiers, 'modifiers'],
    [languages, LIMITS.paletteLanguages, 'languages'],
  ] as const;
  for (const { selector, location } of tokens) {
    for (const id of selector.modifiers) modifiers.add(id);
    if (selector.language) languages.add(selector.language);
    const [, limit, what] = limits.find(([named, most]) => named.size > most) ?? [];
    if (!what) continue;
    problems.push({ location, message: `"tokens" names more than ${limit} different ${what}. Use fewer.` });
    return;
  }
}

/** Reads a key of `scopes`, refusing what VS Code would never match. */
export function readScopeSelectors(text: string, location: Location, remarks: Remarks): string[] {
  const selectors = text.split(',').map((selector) => selector.trim().split(/\s+/).join(' '));
  const reject = (message: string): [] => {
    remarks.problems.push({ location, message });
    return [];
  };
  if (selectors.some(({ length }) => length > LIMITS.selectorLength))
    return reject(`this selector is over the limit of ${LIMITS.selectorLength} characters. Shorten it.`);
  if (selectors.includes(''))
    return reject(`"${text}" has an empty selector, which would recolour all plain text. Remove the stray comma.`);
  if (/[|()&]|(^|[\s,])-|>\s*(,|$)/.test(text)) {
    return reject(
      `"${text}" never matches: VS Code's themes know only descendants, ">" and commas. Write a rule for each case.`,
    );
  }
  return selectors;
}

/** A key that VS Code does not know is kept, since it may be another extension's, unless it is plainly a slip. */
export function checkWorkbenchKey(key: string, location: Location, remarks: Remarks): void {
  if (workbenchKeys().has(key)) return;
  const meant = nearest(key, workbenchKeys().keys(), TYPO_EDITS);
  if (!meant) return;
  const suggestion = `${didYouMean(key, [meant], '')} If it is another extension's, list it under "check.allowKeys".`;
  remarks.problems.push({ location, message: `unknown workbench key "${key}". ${suggestion}` });
}
