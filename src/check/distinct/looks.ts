import type { Meaning, Role } from '../../roles/roles.js';
import type { Tally } from '../../samples/sample.js';
import type { PaintedStyle } from '../../vscode/painter.js';
import type { CheckContext, PaintedTally } from '../context.js';

/** How a role mostly looks in one language. */
export interface Look {
  role: Role;
  style: PaintedStyle;
  tokens: number;
  /** The commonest kind of token with this look. */
  tally: Tally;
}

type Layer = 'before' | 'after';

/** Tokens that have a role without standing for it. */
function isAside({ role, modifiers }: Meaning, { stack: { scope } }: Tally): boolean {
  // Quotes often have a colour of their own, and a class in a CSS selector stands beside no value.
  if (scope.startsWith('punctuation') || (role === 'attribute' && /\.(css|scss|less)$/.test(scope))) return true;
  // The key of a Perl hash is a string.
  if (role === 'key' && scope.endsWith('.perl')) return true;
  return modifiers.includes('documentation');
}

function commonestLooks(tokens: readonly PaintedTally[], layer: Layer): Look[] {
  const byRole = new Map<Role, Look[]>();
  for (const token of tokens) {
    const meaning = (layer === 'after' && token.serverMeaning) || token.meaning;
    const style = token[layer];
    const { tally } = token;
    if (!meaning || isAside(meaning, tally)) continue;
    const looks = byRole.get(meaning.role) ?? [];
    const look = looks.find((other) => other.style.color === style.color && other.style.font === style.font);
    if (!look) byRole.set(meaning.role, [...looks, { role: meaning.role, style, tokens: tally.tokens, tally }]);
    else {
      look.tokens += tally.tokens;
      if (tally.tokens > look.tally.tokens) Object.assign(look, { tally, style });
    }
  }
  return [...byRole.values()].map((looks) => looks.reduce((a, b) => (b.tokens > a.tokens ? b : a)));
}

/** The looks that share a screen: one list per language, and another where a server changes that language. */
export function screensOf({ painted }: CheckContext): Look[][] {
  const byLanguage = new Map<string, PaintedTally[]>();
  for (const token of painted) {
    const tokens = byLanguage.get(token.tally.language);
    if (tokens) tokens.push(token);
    else byLanguage.set(token.tally.language, [token]);
  }
  return [...byLanguage.values()].flatMap((tokens) => {
    const layers: Layer[] = tokens.some(({ before, after }) => before !== after) ? ['before', 'after'] : ['before'];
    return layers.map((layer) => commonestLooks(tokens, layer));
  });
}
