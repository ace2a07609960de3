/** How the selectors of `scopes` are sorted and grouped, for a reader. */
import { isLanguageScope, scopesIn, subjectOf } from '../../core/compile/bridge/row.js';
import { allLanguages, findLanguage } from '../../core/languages.js';

const lastPartOf = (scope: string): string => scope.slice(scope.lastIndexOf('.') + 1);

/** The name of the language that a selector names, as `source.go comment` and `storage.type.go` do. */
export function languageOfSelector(selector: string): string | undefined {
  return scopesIn(selector).flatMap((scope) => {
    // `string.regexp` and `meta.diff` only sound like languages.
    if (!isLanguageScope(scope) && scope.split('.').length < 3) return [];
    const suffix = lastPartOf(scope);
    const byRoot = allLanguages().filter((language) => lastPartOf(language.scope) === suffix);
    const named = findLanguage(suffix);
    return (named && byRoot.includes(named) ? named : byRoot[0])?.name ?? [];
  })[0];
}

/** Equal for selectors that style the same kind of thing in the same language: `punctuation.definition.*`. */
export const ideaOf = (selector: string): string =>
  `${languageOfSelector(selector) ?? ''}\t${subjectOf(selector).split('.').slice(0, 2).join('.')}`;

/** The selectors for all languages, then each language's. */
export function inScopeOrder(a: string, b: string): number {
  const keyOf = (selector: string): string => `${ideaOf(selector).toLowerCase()}\t${subjectOf(selector)}\t${selector}`;
  return keyOf(a) < keyOf(b) ? -1 : 1;
}
