import type { RuleFamily } from '../context.js';
import type { Fault } from '../finding.js';

/** The user cannot fix the faults of these rules, so they are only notes. */
const INFORMATION = new Set(['grammar/unscoped-code', 'grammar/lost-track', 'grammar/skipped-sample']);

/**
 * Faults of grammars, samples and recordings. They look like faults of the theme, but never count against the theme.
 */
export const grammar: RuleFamily = {
  rules: {
    'grammar/unscoped-code': 'Whole lines of code get no scope from the grammar, so no theme can colour them.',
    'grammar/unclosed-region':
      'A region, such as a comment or a string, opens and never closes, so the rest of the file is coloured as if inside it.',
    'grammar/lost-track':
      'The grammar and the language server disagree on most tokens of some lines: the grammar has misread the code before them.',
    'grammar/missing-end': 'A rule in your grammar has "begin" but neither "end" nor "while".',
    'grammar/unresolved-include': 'An include in your grammar names a rule or a grammar that does not exist.',
    'grammar/bad-pattern': 'A regular expression in your grammar does not compile.',
    'grammar/ignored-key': 'A key in your grammar appears twice, or has the wrong letter case.',
    'grammar/skipped-sample':
      'A sample is left out: it is binary, unreadable, in no known language, or over the limit for size, line length or time.',
    'grammar/stale-recording': 'A sample has changed since its server tokens were recorded, so they are not used.',
    'grammar/bad-recording': 'A recording of server tokens is damaged, so it is not used.',
  },
  run: ({ corpus }) =>
    corpus.faults.map((fault): Fault => ({ ...fault, severity: INFORMATION.has(fault.rule) ? 'info' : 'warning' })),
};
