import type { Meaning, Role } from '../../../core/roles/roles.js';
import type { PaintedStyle } from '../../../core/vscode/painter.js';
import type { Tally } from '../../../samples/sample.js';
import type { CheckContext, PaintedTally } from '../../context.js';

/** How a role mostly looks in one language. */
export interface UsualStyle {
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

function usualStylesOf(tokens: readonly PaintedTally[], layer: Layer): UsualStyle[] {
  const byRole = new Map<Role, UsualStyle[]>();
  for (const token of tokens) {
    const meaning = (layer === 'after' && token.serverMeaning) || token.meaning;
    const style = token[layer];
    const { tally } = token;
    if (!meaning || isAside(meaning, tally)) continue;
    const usualStyles = byRole.get(meaning.role) ?? [];
    const usual = usualStyles.find((other) => other.style.color === style.color && other.style.font === style.font);
    if (!usual) byRole.set(meaning.role, [...usualStyles, { role: meaning.role, style, tokens: tally.tokens, tally }]);
    else {
      usual.tokens += tally.tokens;
      if (tally.tokens > usual.tally.tokens) Object.assign(usual, { tally, style });
    }
  }
  return [...byRole.values()].map((usualStyles) => usualStyles.reduce((a, b) => (b.tokens > a.tokens ? b : a)));
}

/** The looks that share a screen: one list per language, and another where a server changes that language. */
export function screensOf({ painted }: CheckContext): UsualStyle[][] {
  const byLanguage = new Map<string, PaintedTally[]>();
  for (const token of painted) {
    const tokens = byLanguage.get(token.tally.language);
    if (tokens) tokens.push(token);
    else byLanguage.set(token.tally.language, [token]);
  }
  return [...byLanguage.values()].flatMap((tokens) => {
    const layers: Layer[] = tokens.some(({ before, after }) => before !== after) ? ['before', 'after'] : ['before'];
    return layers.map((layer) => usualStylesOf(tokens, layer));
  });
}
