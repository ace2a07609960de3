import { MODIFIERS } from '../roles/roles.js';
import type { Painter } from '../vscode/painter.js';
import { semanticToken } from '../vscode/semantic-selector.js';
import { FONT_BITS, FONT_FLAGS, type SemanticSelector } from '../vscode/theme.js';
import { hasSemanticLook } from './evidence.js';
import { isKnownModifier } from './role-cases.js';

/** A font that a modifier adds to any type: `*.deprecated` is struck through. */
export interface WildcardFont {
  selector: SemanticSelector;
  font: number;
}

const PROBED_TYPES = ['variable', 'parameter', 'property', 'function', 'method', 'class', 'enumMember'];

/** The flags that nearly every type has with these modifiers, and that most lack without them. */
function addedFont(painter: Painter, { modifiers, language = '' }: SemanticSelector): number {
  const share = (ids: readonly string[], bit: number): number =>
    PROBED_TYPES.filter((type) => painter.semantic(painter.plain, semanticToken(type, ids), language).font & bit)
      .length / PROBED_TYPES.length;
  const bits = FONT_FLAGS.map((flag) => FONT_BITS[flag]);
  return bits.filter((bit) => share(modifiers, bit) > 0.7 && share([], bit) < 0.5).reduce((font, bit) => font | bit, 0);
}

/** Finds them by painting, since they come from fallback scopes as well as from `*` rules. */
export function wildcardFonts(painter: Painter): WildcardFont[] {
  if (!hasSemanticLook(painter.theme)) return [];
  const written = painter.theme.semanticRules.flatMap(({ selector }) =>
    selector.type === '*' ? selector.modifiers : [],
  );
  const modifiers = new Set([...Object.keys(MODIFIERS), ...written.filter(isKnownModifier)]);
  return [...modifiers].flatMap((modifier) => {
    // rust-analyzer has every `mutable` name fall back to `markup.underline`.
    const selectors = [undefined, 'rust'].map((language) => ({ type: '*', modifiers: [modifier], language }));
    return (
      selectors.map((selector) => ({ selector, font: addedFont(painter, selector) })).find(({ font }) => font) ?? []
    );
  });
}
