import { quote } from '../../../core/vscode/read/partial-theme.js';
import { formatSemanticSelector, parseSemanticSelector } from '../../../core/vscode/semantic/selector.js';
import { knownTokenTypes } from '../../../core/vscode/semantic/token-types.js';
import type { SemanticRule, SemanticSelector, Theme } from '../../../core/vscode/theme.js';
import type { Fault } from '../../finding.js';

/** Beginnings that only a TextMate scope has. */
const TEXTMATE_SCOPE = /^(?:entity\.(?:name|other)|storage\.(?:type|modifier)|(?:support|meta)\.\w+|\w+\.other)\b/;

/** Standard modifiers that no server uses as a type. */
const ONLY_MODIFIERS = /^(?:declaration|definition|readonly|deprecated|abstract|async|modification|defaultLibrary)$/;

/** Names that people write for a language, with VS Code's id for it. */
const LANGUAGE_IDS = new Map([
  ['ts', 'typescript'],
  ['tsx', 'typescriptreact'],
  ['js', 'javascript'],
  ['jsx', 'javascriptreact'],
  ['py', 'python'],
  ['rs', 'rust'],
  ['cs', 'csharp'],
  ['c++', 'cpp'],
  ['golang', 'go'],
]);

/** Whether one letter added, dropped, changed or swapped with its neighbour turns `a` into `b`. */
function isOneTypoApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const matchFrom = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && matchFrom(2, 2);
  // In a short word, one changed letter often makes another word: `strong` is not a typo of `string`.
  const isChange = a.length > 6 && matchFrom(1, 1);
  return isSwap || isChange || matchFrom(1, 0) || matchFrom(0, 1);
}

/**
 * Any server may send ids of its own, so only an obvious typo counts. In a short word, only a wrong letter case counts.
 */
function correct(id: string, known: ReadonlySet<string> | ReadonlyMap<string, unknown>): string {
  if (known.has(id)) return id;
  const wanted = id.toLowerCase();
  const isMeant = (other: string): boolean => other === wanted || (id.length > 4 && isOneTypoApart(wanted, other));
  return [...known.keys()].find((candidate) => isMeant(candidate.toLowerCase())) ?? id;
}

function correctSelector({ type, modifiers, language }: SemanticSelector): SemanticSelector {
  const known = knownTokenTypes();
  // A server may well use a type's name as a modifier.
  const corrected = modifiers.map((id) => (known.superTypes.has(id) ? id : correct(id, known.modifiers)));
  const languageId = language && (LANGUAGE_IDS.get(language.toLowerCase()) ?? language);
  if (ONLY_MODIFIERS.test(type)) return { type: '*', modifiers: [type, ...corrected], language: languageId };
  return { type: correct(type, known.superTypes), modifiers: corrected, language: languageId };
}

function lintSelector({ id, location }: SemanticRule): Fault[] {
  const found = (rule: string, message: string, fix: string): Fault[] => [
    { rule, severity: 'warning', subject: id, message, fix, location },
  ];
  const selector = parseSemanticSelector(id);
  if (!selector) {
    const fix = 'Write one selector for each key, as type.modifier:language, with "*" for any type.';
    return found('lint/bad-semantic-selector', `${quote(id)} is not a semantic selector.`, fix);
  }
  if (TEXTMATE_SCOPE.test(id)) {
    const message = `${quote(id)} is a TextMate scope, which no language server sends.`;
    return found('lint/bad-semantic-selector', message, 'Move the rule to "tokenColors".');
  }
  const meant = formatSemanticSelector(correctSelector(selector));
  if (meant === formatSemanticSelector(selector)) return [];
  return found(
    'lint/semantic-typo',
    `No known language server's tokens match ${quote(id)}.`,
    `Did you mean "${meant}"?`,
  );
}

function lintFlag({ semanticRules, semanticHighlighting, isBuilt }: Theme): Fault[] {
  const [first] = semanticRules;
  // In a palette, semantic highlighting is off only by the author's choice. The rules serve users who turn it on.
  if (!first || semanticHighlighting || isBuilt) return [];
  const rules =
    semanticRules.length === 1 ? 'semantic rule never applies' : `${semanticRules.length} semantic rules never apply`;
  return [
    {
      rule: 'lint/semantic-off',
      severity: 'warning',
      subject: 'semanticHighlighting',
      message: `The theme's ${rules}, because it does not turn on semantic highlighting.`,
      fix: 'Add "semanticHighlighting": true.',
      location: first.location,
    },
  ];
}

export function lintSemanticRules(theme: Theme): Fault[] {
  return [...lintFlag(theme), ...theme.semanticRules.flatMap(lintSelector)];
}
