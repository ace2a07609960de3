import { quote } from '../../../core/vscode/read/partial-theme.js';
import { ruleLabel } from '../../../core/vscode/read/token-rules.js';
import type { Theme, TokenRule } from '../../../core/vscode/theme.js';
import type { Fault } from '../../finding.js';

/** Something in a selector that vscode-textmate reads as part of a scope's name, so that no scope matches. */
interface Flaw {
  pattern: RegExp;
  cause: string;
  fix: string;
}

/** The first flaw that fits is the one reported. */
const FLAWS: readonly Flaw[] = [
  {
    pattern: /(?:^|\s)-/,
    cause: 'VS Code has no exclusion with "-"',
    fix: 'Remove the exclusion, and give the excluded scope a rule of its own.',
  },
  {
    pattern: /[|&()]/,
    cause: 'VS Code does not support "|", "&" or parentheses',
    fix: 'Write each alternative as a selector of its own.',
  },
  {
    pattern: /,/,
    cause: 'VS Code does not split an item of a list at commas',
    fix: 'Make each selector an item of its own, with no comma.',
  },
  {
    pattern: /\*/,
    cause: 'VS Code has no wildcards',
    fix: 'Leave out the "*": a name matches every scope that begins with it.',
  },
  { pattern: /(?:^|\s)[LRB]:/, cause: 'a priority works only in a grammar', fix: 'Remove the "L:", "R:" or "B:".' },
  {
    pattern: /[^\S ]| {2}/,
    cause: 'only a single space separates one scope from the next',
    fix: 'Put one space between a parent and its child, and a comma between two selectors.',
  },
  {
    pattern: /^>|>$|[^ ]>|>[^ ]|> >/,
    cause: '">" needs a scope and a space on each side',
    fix: 'Write it as in "meta.tag > string".',
  },
  { pattern: /(?:^| )\.|\.\.|\. /, cause: 'it has an extra dot', fix: 'Remove the dot.' },
];

/** Nearly every selector is plain, so this one test saves running the others. */
const PLAIN = /^\w[\w-]*(?:[. ]\w[\w-]*)*$/;

function flawOf(selector: string): Flaw | undefined {
  return PLAIN.test(selector) ? undefined : FLAWS.find(({ pattern }) => pattern.test(selector));
}

export const isDeadSelector = (selector: string): boolean => flawOf(selector) !== undefined;

/** One fault for each kind of flaw in a rule. */
function lintDead({ selectors, location }: TokenRule): Fault[] {
  const dead = selectors.filter(isDeadSelector);
  if (dead.length === 0) return [];
  return FLAWS.flatMap((flaw): Fault[] => {
    const [first, ...others] = dead.filter((selector) => flawOf(selector) === flaw);
    if (first === undefined) return [];
    const what =
      others.length > 0 ? `${quote(first)} and ${others.length} more never match` : `${quote(first)} never matches`;
    const message = `${what}: ${flaw.cause}.`;
    return [{ rule: 'lint/dead-selector', severity: 'warning', subject: first, message, fix: flaw.fix, location }];
  });
}

/** Reports every rule with an empty selector. Only the last such rule shows, but without it another would. */
function lintEmpty({ selectors, foreground, font, location }: TokenRule): Fault[] {
  if (!selectors.includes('')) return [];
  const shows = foreground !== undefined || Boolean(font);
  const effect = foreground === undefined ? 'sets the font of all plain text' : 'recolours all plain text';
  return [
    {
      rule: 'lint/stray-comma',
      severity: shows ? 'error' : 'warning',
      subject: selectors.join(', '),
      message: `An empty selector in ${ruleLabel(selectors)} ${shows ? effect : 'makes it apply to all plain text'}.`,
      fix: 'Remove the stray comma or the empty item from its "scope".',
      location,
    },
  ];
}

export function lintScopeSelectors({ tokenRules }: Theme): Fault[] {
  return tokenRules.flatMap((rule) => [...lintEmpty(rule), ...lintDead(rule)]);
}
