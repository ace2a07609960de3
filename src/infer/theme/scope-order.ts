/** How the selectors of `scopes` are sorted and grouped, for a reader. */
import { scopesIn, subjectOf } from '../../core/compile/bridge/row.js';
import { allLanguages, findLanguage } from '../../core/languages.js';

const lastPartOf = (scope: string): string => scope.slice(scope.lastIndexOf('.') + 1);

/** The name of the language that a selector names, as `source.go comment` and `storage.type.go` do. */
export function languageOfSelector(selector: string): string | undefined {
  return scopesIn(selector).flatMap((scope) => {
    // `string.regexp` and `meta.diff` only sound like languages.
    if (/^(\w+|(string|meta|markup)\.\w+)$/.test(scope)) return [];
    const suffix = lastPartOf(scope);
    const byRoot = allLanguages().filter((language) => lastPartOf(language.scope) === suffix);
    const named = findLanguage(suffix);
    return (named && byRoot.includes(named) ? named : byRoot[0])?.name ?? [];
  })[0];
}

/** Equal for selectors that style the same kind of thing in the same language: `punctuation.definition.*`. */
export function ideaOf(selector: string): string {
  const [kind, detail = ''] = subjectOf(selector).split('.');
  // A `meta` scope is a whole construct. Its style is for the text in it that has no scope of its own.
  return [languageOfSelector(selector) ?? '', kind, kind === 'meta' ? '' : detail].join('\t');
}

/** The selectors for all languages, then each language's. */
export function inScopeOrder(a: string, b: string): number {
  const keyOf = (selector: string): string => `${ideaOf(selector).toLowerCase()}\t${subjectOf(selector)}\t${selector}`;
  return keyOf(a) < keyOf(b) ? -1 : 1;
}
