import { LIMITS } from '../input/limits.js';
import type { Location, Problem } from '../input/problem.js';
import { allLanguages, findLanguage } from '../languages.js';
import { DETAILS, isDetailOf, partsOf } from '../roles/details.js';
import { isRole, MODIFIERS, ROLE_NAMES } from '../roles/roles.js';
import { isServerModifier, isServerType, SERVER_MODIFIERS, SERVER_TYPES } from '../roles/servers.js';
import type { RoleRule } from '../roles/style.js';
import { didYouMean, nearest } from '../text/suggest.js';
import { words } from '../text/wording.js';
import { parseSemanticSelector } from '../vscode/semantic/selector.js';
import type { LoadNote, SemanticSelector } from '../vscode/theme.js';
import { KEYS_RELEASE, workbenchKeys } from '../vscode/workbench/keys.js';

/** What was found while reading a palette. Problems stop the build; notes become findings. */
export interface Diagnostics {
  problems: Problem[];
  notes: LoadNote[];
}

/** An unknown id within this many edits of a known id is a typo. Other ids may come from a server or an extension. */
export const TYPO_EDITS = 2;

/** Common wrong names for roles, which edit distance cannot find. */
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

/** Words that show a TextMate scope was written in place of a role: `entity.name`, `string.quoted`. */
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

/** Names that Themewright added later. Older palettes may use similar names, so a similar name is never an error. */
const LATER_NAMES = {
  role: [...SERVER_TYPES].filter((type) => /^(component$|hcl-|razorComment[A-Z])/.test(type)),
  modifier: [...DETAILS.keys()].map((detail) => partsOf(detail).modifier),
  language: [] as string[],
};

function checkId(
  kind: 'role' | 'modifier' | 'language',
  id: string,
  known: readonly string[],
  location: Location,
  diagnostics: Diagnostics,
): void {
  const others = LATER_NAMES[kind].filter((name) => name !== id);
  const strict = known.filter((name) => !others.includes(name));
  const meant = (kind === 'role' && ROLE_GUESSES.get(id)) || nearest(id, strict, kind === 'language' ? 1 : TYPO_EDITS);
  if (meant) {
    const ownType = kind === 'role' ? ` If a language server sends this type, list it under "serverTokens".` : '';
    const suggestion = didYouMean(id, [meant], `Did you mean "${meant}"?`);
    diagnostics.problems.push({ location, message: `unknown ${kind} "${id}". ${suggestion}${ownType}` });
    return;
  }
  const advice =
    kind === 'role'
      ? 'Use a role from docs/roles.md, or list it under "serverTokens".'
      : kind === 'modifier' && isRole(id)
        ? `Did you mean the role "${id}", with nothing in front of it?`
        : 'Check the spelling.';
  diagnostics.notes.push({
    kind: 'unknown-role',
    subject: id,
    message: `"${id}" is not a known ${kind}, so it applies only where ${kind === 'language' ? 'an extension adds that language' : 'a language server sends it'}.`,
    fix: didYouMean(id, others, advice),
    location,
  });
}

/** Looks for typos in a selector's modifiers and language. */
export function checkQualifiers(
  { type, modifiers, language }: SemanticSelector,
  location: Location,
  diagnostics: Diagnostics,
): void {
  const isKnown = (id: string): boolean => Object.hasOwn(MODIFIERS, id) || isServerModifier(id) || isDetailOf(type, id);
  for (const modifier of modifiers.filter((id) => !isKnown(id))) {
    checkId('modifier', modifier, [...Object.keys(MODIFIERS), ...SERVER_MODIFIERS], location, diagnostics);
  }
  if (language !== undefined && !findLanguage(language)) {
    // Short ids are so similar that a near match is not always a typo.
    checkId('language', language, language.length > 4 ? allLanguages().map(({ id }) => id) : [], location, diagnostics);
  }
}

/** Reads a key of `tokens`. The language, which may be an alias such as `tsx`, comes back as VS Code's id. */
export function readTokenSelector(
  text: string,
  ownTypes: ReadonlyMap<string, unknown>,
  location: Location,
  diagnostics: Diagnostics,
): SemanticSelector | undefined {
  const selector = /^(\*|[\w-]+)(\.[\w-]+)*(:[\w+#.-]+)?$/.test(text) ? parseSemanticSelector(text) : undefined;
  if (!selector || [selector.type, ...selector.modifiers].some((word) => SCOPE_WORDS.includes(word))) {
    const suggestion = text.includes(',')
      ? 'Give each selector its own entry.'
      : 'Write role.modifier:language; a TextMate selector belongs under "scopes".';
    diagnostics.problems.push({ location, message: `"${text}" is not a semantic selector. ${suggestion}` });
    return undefined;
  }
  const { type, modifiers, language } = selector;
  if (type !== '*' && !isRole(type) && !isServerType(type, language) && !ownTypes.has(type)) {
    checkId('role', type, [...ROLE_NAMES, ...SERVER_TYPES], location, diagnostics);
  }
  checkQualifiers(selector, location, diagnostics);
  const known = language === undefined ? undefined : findLanguage(language);
  return { type, modifiers: [...new Set(modifiers)], language: known?.id ?? language };
}

/** Reports the first entry of `tokens` that exceeds a limit. */
export function checkTokenLimits(tokens: readonly RoleRule[], problems: Problem[]): void {
  const [modifiers, languages] = [new Set<string>(), new Set<string>()];
  const limits = [
    [modifiers, LIMITS.paletteModifiers, 'modifiers'],
    [languages, LIMITS.paletteLanguages, 'languages'],
  ] as const;
  for (const { selector, location } of tokens) {
    for (const id of selector.modifiers) modifiers.add(id);
    if (selector.language) languages.add(selector.language);
    const [, limit, what] = limits.find(([named, max]) => named.size > max) ?? [];
    if (!what) continue;
    problems.push({ location, message: `"tokens" names more than ${limit} different ${what}. Use fewer.` });
    return;
  }
}

/** Reads a key of `scopes`, and rejects selectors that VS Code would never match. */
export function readScopeSelectors(text: string, location: Location, diagnostics: Diagnostics): string[] {
  const selectors = text.split(',').map((selector) => words(selector).join(' '));
  const reject = (message: string): [] => {
    diagnostics.problems.push({ location, message });
    return [];
  };
  if (selectors.some(({ length }) => length > LIMITS.selectorLength))
    return reject(`this selector is over the limit of ${LIMITS.selectorLength} characters. Shorten it.`);
  if (selectors.includes(''))
    return reject(`"${text}" has an empty selector, which would recolour all plain text. Remove the stray comma.`);
  if (/[|()&]|(^|[\s,])-|>\s*(,|$)/.test(text)) {
    return reject(
      `"${text}" never matches: VS Code supports only spaces, ">" and commas in a selector. Write a rule for each case.`,
    );
  }
  return selectors;
}

/** An unknown key is an error only if it looks like a typo, because it may be new, or another extension's. */
export function checkWorkbenchKey(key: string, location: Location, diagnostics: Diagnostics): void {
  if (workbenchKeys().has(key)) return;
  const meant = nearest(key, workbenchKeys().keys(), TYPO_EDITS);
  if (!meant) return;
  const suggestion = `${didYouMean(key, [meant], '')} If it is newer than ${KEYS_RELEASE}, or another extension defines it, list it under "check.allowKeys".`;
  diagnostics.problems.push({ location, message: `unknown workbench key "${key}". ${suggestion}` });
}
