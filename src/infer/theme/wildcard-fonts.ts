import { findLanguage } from '../../core/languages.js';
import type { PaintedStyle, Painter } from '../../core/vscode/painter.js';
import { formatSemanticSelector, semanticToken } from '../../core/vscode/semantic/selector.js';
import { FONT_BITS, FONT_FLAGS, type SemanticSelector } from '../../core/vscode/theme.js';
import { stackFor } from './evidence.js';
import { isKnownModifier } from './role-cases.js';

/** A font that a modifier adds to any type: `*.deprecated` is struck through. */
export interface WildcardFont {
  selector: SemanticSelector;
  font: number;
}

const PROBED_TYPES = ['variable', 'parameter', 'property', 'function', 'method', 'class', 'enumMember'];

/**
 * rust-analyzer's modifier for code in a doc comment. That code keeps the comment's font, unless a rule sets a font.
 */
const IN_DOC_COMMENT: SemanticSelector = { type: '*', modifiers: ['injected'], language: 'rust' };

/** The font flags that nearly every type has with these modifiers, and that most types lack without them. */
function addedFont(painter: Painter, { modifiers, language = '' }: SemanticSelector): number {
  const share = (ids: readonly string[], bit: number, under: PaintedStyle = painter.plain): number =>
    PROBED_TYPES.filter((type) => painter.semantic(under, semanticToken(type, ids), language).font & bit).length /
    PROBED_TYPES.length;
  const isInDocComment = modifiers === IN_DOC_COMMENT.modifiers;
  const under = isInDocComment ? painter.textmate(stackFor('comment.line.documentation.rust', language)) : undefined;
  return FONT_FLAGS.map((flag) => FONT_BITS[flag])
    .filter((bit) => share(modifiers, bit, under) > 0.7 && share([], bit) < 0.5)
    .reduce((font, bit) => font | bit, 0);
}

/** The `*` rules that give a font to any type. `*` rules that give a colour are fitted type by type. */
export function wildcardFonts(painter: Painter): WildcardFont[] {
  const { semanticRules, semanticHighlighting } = painter.theme;
  const written = semanticRules
    .map(({ selector }) => selector)
    .filter(({ type, modifiers }) => type === '*' && modifiers.length > 0 && modifiers.every(isKnownModifier))
    .filter(({ language }) => language === undefined || findLanguage(language)?.id === language);
  const selectors = semanticHighlighting ? [...written, IN_DOC_COMMENT] : written;
  return [...new Map(selectors.map((selector) => [formatSemanticSelector(selector), selector])).values()]
    .map((selector) => ({ selector, font: addedFont(painter, selector) }))
    .filter(({ font }) => font !== 0);
}
