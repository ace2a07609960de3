import { readScopes } from '../../../core/compile/bridge/meaning.js';
import { groupBy } from '../../../core/lists.js';
import { isKindOf, type Meaning, type Role, roleLabel } from '../../../core/roles/roles.js';
import { listed } from '../../../core/text/wording.js';
import { type ScopeStack, StackTable, scopeStartsWith } from '../../../core/vscode/textmate/scope-stack.js';
import { sameStyle } from '../../../core/vscode/theme.js';
import type { Tally } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';
import type { Fault } from '../../finding.js';
import { themeStart } from '../../workbench-cause.js';

const stringsAround = new StackTable<ScopeStack | null>();

const NOT_STRING = /^string\.(regexp|other|quoted\.rune|interpolated\.makefile|unquoted\.(?!heredoc))/;

const NOT_CODE: ReadonlySet<Role> = new Set(['key', 'attribute', 'label', 'link', 'option']);

/** Only names count: a theme may well give a number or an operator the colour of strings. */
export function isName(meaning: Meaning | undefined): boolean {
  if (!meaning || NOT_CODE.has(meaning.role)) return false;
  return isKindOf(meaning.role, 'variable') || isKindOf(meaning.role, 'function');
}

/**
 * The string that contains a token. Regular expressions, bare words, Go's runes and make's `$(name)` have a string's
 * scope, but do not count as strings.
 */
export function stringAround(stack: ScopeStack): ScopeStack | undefined {
  let found = stringsAround.get(stack);
  if (found === undefined) {
    let at = stack.parent;
    while (at && !scopeStartsWith(at.scope, 'string')) at = at.parent;
    found = at && !NOT_STRING.test(at.scope) ? at : null;
    stringsAround.set(stack, found);
  }
  return found ?? undefined;
}

/** Some grammars, such as Ruby's, give a name in an interpolation no scope of its own. */
function isBareName({ stack, example }: Tally): boolean {
  return (
    readScopes(stack)?.meaning.role === 'variable' && /^\s*[a-z_]/i.test(example.source.text.slice(example.column - 1))
  );
}

function hasStyleOfItsString({ painter }: CheckContext, { tally, meaning, before }: PaintedTally): boolean {
  const string = stringAround(tally.stack);
  if (!string) return false;
  const isCode = meaning ? isName(meaning) && !tally.stack.scope.startsWith('punctuation') : isBareName(tally);
  // If strings have no colour at all, coverage reports that.
  return isCode && before.color !== painter.plain.color && sameStyle(before, painter.textmate(string));
}

/** Names inside a string that look like the string's own text: one fault per colour. */
export function codeInStrings(context: CheckContext): Fault[] {
  const names = context.painted.filter((painted) => hasStyleOfItsString(context, painted));
  return [...groupBy(names, ({ before }) => before.color)].map(([color, tokens]) => {
    const { tally, before } = tokens.reduce((a, b) => (b.tally.tokens > a.tally.tokens ? b : a));
    const languages = new Set(tokens.map((token) => token.tally.language));
    return {
      rule: 'distinct/roles',
      severity: 'warning',
      message: `Code inside a string has the string's colour, ${color}, in ${listed([...languages])}.`,
      location: before.colorFrom?.rule.location ?? themeStart(context),
      subject: `code in a ${color} string`,
      fix: `Give it another colour, with a rule such as "string ${tally.stack.scope.split('.', 2).join('.')}".`,
      distance: 0,
      color,
      roles: [...new Set([...tokens.map(({ meaning }) => (meaning ? roleLabel(meaning) : 'variable')), 'string'])],
      ...(languages.size === 1 && { language: tally.language }),
      tokens: tokens.reduce((sum, token) => sum + token.tally.tokens, 0),
      example: tally.example,
    };
  });
}
