import type { SampleSet } from '../samples/load.js';
import type { Sample, SampleLine, Token } from '../samples/sample.js';
import type { LabelledText } from './token.js';

/** Whether a theme can style one keyword and no other. */
export interface SingleOut {
  word: string;
  /** The most specific selector that matches it. */
  scope: string;
  /** Other words that have the same scope. If there are none, the keyword can be styled alone. */
  sharedWith: string[];
}

/** Words to try in the keyword's position, since a sample has only some of a language's keywords. */
const COMMON_KEYWORDS =
  `abstract and as assert async await begin break case catch class const continue def default defer
  del delete do done elif else elseif elsif end enum except export extends extern fi final finally fn for foreach from
  fun func function go goto if impl implements import in inline interface is let loop match mod module new not of or
  override package pass private protected pub public raise readonly repeat rescue return sealed select static struct
  switch then throw trait try type typeof unless until use using val var virtual void when where while with yield`.split(
    /\s+/,
  );

const textOf = (line: SampleLine, { start, end }: Token): string => line.text.slice(start, end).trim();

/**
 * Finds the other words that have a keyword's scope: in its sample, and by tokenizing common keywords in its position.
 */
export async function singleOut(
  samples: SampleSet,
  sample: Sample,
  line: SampleLine,
  token: Token,
): Promise<SingleOut> {
  const word = textOf(line, token);
  const { scope } = token.stack;
  const wordsIn = ({ lines }: Sample): string[] =>
    lines.flatMap((each) =>
      each.tokens.filter(({ stack }) => stack.scope === scope).map((other) => textOf(each, other)),
    );

  const shared = new Set(wordsIn(sample));
  for (const other of COMMON_KEYWORDS) {
    const inPlace = line.text.slice(0, token.start) + line.text.slice(token.start).replace(word, other);
    for (const text of [inPlace, `${other} x`]) {
      if (!shared.has(other) && wordsIn(await samples.tokenize(text, sample.language)).includes(other))
        shared.add(other);
    }
  }
  return {
    word,
    scope,
    sharedWith: [...shared].filter((other) => /^\w/.test(other) && other.toLowerCase() !== word.toLowerCase()).sort(),
  };
}

const MAX_WORDS = 8;

export function describeSingleOut(
  { word, scope, sharedWith }: SingleOut,
  isPalette: boolean,
  hasSemanticToken: boolean,
): LabelledText[] {
  const selector = JSON.stringify(scope);
  const entry = isPalette
    ? `"scopes": { ${selector}: "#rrggbb" }`
    : `{ "scope": ${selector}, "settings": { "foreground": "#rrggbb" } }`;
  const others = sharedWith.slice(0, MAX_WORDS).join(', ') + (sharedWith.length > MAX_WORDS ? ' and more' : '');
  const verdict =
    sharedWith.length === 0
      ? `\`${word}\` seems to be the only keyword with this scope. To style it alone:`
      : `no theme can style \`${word}\` alone: the grammar gives the same scope to ${others}. To style them together:`;
  const caveat: LabelledText[] = hasSemanticToken
    ? [['', 'A semantic token also covers this word, so a semantic rule will override this one.']]
    : [];
  return [['Single out', verdict], ['', entry], ...caveat];
}
