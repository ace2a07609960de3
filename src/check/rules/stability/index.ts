import { decidingLevel, readScopes } from '../../../core/compile/bridge/meaning.js';
import { formatLocation } from '../../../core/input/problem.js';
import { roleLabel } from '../../../core/roles/roles.js';
import { fromServer, translate } from '../../../core/roles/translate.js';
import { listed, plural } from '../../../core/text/wording.js';
import { formatSemanticSelector } from '../../../core/vscode/semantic/selector.js';
import type { ScopeStack } from '../../../core/vscode/textmate/scope-stack.js';
import type { CheckContext, RuleFamily } from '../../context.js';
import type { Fault, Faults, Finding } from '../../finding.js';
import { listRepeats } from '../../group.js';
import {
  isName,
  type LanguageStability,
  measureStability,
  type Shift,
  styleText,
  subjectOfShift,
  textOf,
  tokensIn,
} from './measure.js';

/** The narrowest selector that reaches a token: its own scope, inside whatever the bridge needed to recognise it. */
function selectorFor(stack: ScopeStack): string {
  const reading = readScopes(stack);
  if (reading?.isGuess) return reading.row.selector;
  const parents = reading && decidingLevel(stack) === stack ? reading.row.selector.split(' ').slice(0, -1) : [];
  return [...parents, stack.scope].join(' ');
}

/** The server's token, with only the modifiers that give it the grammar's meaning. */
function semanticSelectorFor({ tally: { semantic, language }, meaning }: Shift): string {
  const { type = '*', modifiers = [] } = semantic ?? {};
  const telling = [
    ...(translate(fromServer({ type, modifiers }, language))?.spelling?.modifiers ?? []),
    ...(meaning?.modifiers ?? []),
  ];
  return formatSemanticSelector({
    type,
    modifiers: modifiers.filter((id) => id !== 'declaration' && telling.includes(id)),
    language,
  });
}

const BY_COMMAND = '`themewright fix --only stability` does this wherever no other token would change.';

/**
 * The fix names the scope and semantic token of the first fault only. Every other fault has its own scope and token.
 */
function summarize(faults: Faults): Partial<Finding> {
  const [{ fix }, ...others] = faults;
  const more = others.length > 0 ? ` Do the same for ${plural(others.length, 'more scope')}.` : '';
  return { ...listRepeats(faults), fix: `${fix}${more} ${BY_COMMAND}` };
}

/** One fault for each pair of styles that a role moves between. */
function avoidableFaults({ theme }: CheckContext, shifts: readonly Shift[]): Fault[] {
  const groups = new Map<string, [Shift, ...Shift[]]>();
  for (const shift of shifts.filter(({ cause }) => cause === 'avoidable')) {
    const subject = subjectOfShift(shift);
    const group = groups.get(subject);
    if (group) group.push(shift);
    else groups.set(subject, [shift]);
  }
  return [...groups].map(([subject, group]) => {
    const recorded = group.find((shift) => !shift.tally.server?.modelLabelled);
    const first = recorded ?? group[0];
    const { tally, before, after } = first;
    const role = roleLabel(first.meaning ?? first.serverMeaning);
    const languages = [...new Set(group.map((shift) => shift.tally.language))];
    const source =
      before.color === after.color ? (after.fontFrom ?? before.fontFrom) : (after.colorFrom ?? before.colorFrom);
    return {
      rule: 'stability/shift',
      severity: recorded ? 'warning' : 'info',
      subject,
      message: `The ${role} \`${textOf(first)}\` turns from ${styleText(before)} to ${styleText(after)} when the language server answers, in ${listed(languages)}${recorded ? '' : ' (model-labelled tokens)'}.`,
      fix: `Give the scope "${selectorFor(tally.stack)}" and the semantic token "${semanticSelectorFor(first)}" the same style.`,
      location: source?.rule.location ?? { file: theme.file, line: 1, column: 1 },
      // One rule that gives a server's tokens their style is one cause, however many roles shift to it.
      cause: source ? formatLocation(source.rule.location) : styleText(after),
      summarize,
      roles: [role],
      color: before.color,
      language: languages.length === 1 ? tally.language : undefined,
      tokens: tokensIn(group, 'avoidable'),
      example: tally.example,
    };
  });
}

const UNAVOIDABLE = {
  unforeseen: (shift: Shift): string =>
    `only the server knows that \`${textOf(shift)}\` is ${shift.tally.semantic?.type}`,
  flattened: (shift: Shift): string =>
    `the server sends the ${roleLabel(shift.meaning)} \`${textOf(shift)}\` as a plain ${shift.tally.semantic?.type} token`,
} as const;

function unavoidableFaults({ theme }: CheckContext, { id, server, shifts }: LanguageStability): Fault[] {
  return (['unforeseen', 'flattened'] as const).flatMap((cause) => {
    const caused = shifts.filter((shift) => shift.cause === cause);
    const first = caused.find((shift) => cause === 'unforeseen' && isName(shift.serverMeaning)) ?? caused[0];
    if (!first) return [];
    const tokens = tokensIn(shifts, cause);
    const labelled = server.modelLabelled ? ' (model-labelled tokens)' : '';
    return {
      rule: `stability/${cause}`,
      severity: 'info',
      subject: id,
      message: `In ${id}${labelled}, the style of ${plural(tokens, 'token')} changes when the language server answers. The theme is not the cause: ${UNAVOIDABLE[cause](first)}.`,
      location: { file: theme.file, line: 1, column: 1 },
      language: id,
      tokens,
      example: first.tally.example,
    };
  });
}

export const stability: RuleFamily = {
  rules: {
    'stability/shift':
      'The grammar and the language server agree on what a token is, but the theme gives its scope and its semantic token different styles. So it changes when the server answers.',
    'stability/unforeseen':
      'Tokens change because the language server knows more than the grammar, such as that a name is a parameter. This is what semantic highlighting is for.',
    'stability/flattened':
      'The language server says less than the grammar. For example, it sends one `string` token for a string and its escapes, or `keyword` for `this` and `true`.',
  },
  run(context) {
    const languages = measureStability(context);
    const shifts = languages.flatMap((language) => language.shifts).sort((a, b) => b.tally.tokens - a.tally.tokens);
    return [
      ...avoidableFaults(context, shifts),
      ...languages.flatMap((language) => unavoidableFaults(context, language)),
    ];
  },
};
