import { fontOf } from '../roles/style.js';
import { words } from '../text/wording.js';
import type { Painter } from '../vscode/painter.js';
import { formatSemanticSelector, semanticToken, splitSemanticSelector } from '../vscode/semantic/selector.js';
import type { SemanticSelector } from '../vscode/theme.js';
import { type Look, lookMaker, sameLook } from './look.js';

/** The protocol's own tokens. VS Code styles them from TextMate rules where a theme has no semantic rule. */
const STANDARD = words(`namespace type class enum interface struct typeParameter parameter variable property enumMember
  event function method macro keyword modifier comment string number regexp operator decorator variable.readonly
  property.readonly type.defaultLibrary class.defaultLibrary interface.defaultLibrary variable.defaultLibrary
  property.defaultLibrary function.defaultLibrary method.defaultLibrary`).map(splitSemanticSelector);

/** The look of each server token that the theme styles, as far as a type, one modifier and a language can name it. */
export function serverLooksOf(painter: Painter): [SemanticSelector, Look][] {
  const { semanticHighlighting, semanticRules } = painter.theme;
  if (!semanticHighlighting) return STANDARD.map((selector) => [selector, { fonts: [] }]);

  const toLook = lookMaker(painter);
  const unstyled = { color: '', font: 0 };
  const lookOf = (selector: SemanticSelector): Look => {
    const { type, modifiers, language = '' } = selector;
    if (type !== '*') return toLook(painter.semantic(unstyled, semanticToken(type, modifiers), language));
    const rule = semanticRules.findLast((each) => each.selector === selector);
    return toLook({ color: rule?.foreground ?? '', font: fontOf(rule ?? {}) });
  };
  const selectors = [...STANDARD, ...semanticRules.map(({ selector }) => selector)].filter(
    ({ type, modifiers, language = '' }) =>
      (type === '*' ? modifiers.length === 1 : modifiers.length <= 1 && /^[\w-]+$/.test(type)) &&
      /^[\w-]*$/.test(modifiers.join('') + language),
  );
  const addsToType = (selector: SemanticSelector): boolean =>
    selector.type === '*' ||
    selector.modifiers.length === 0 ||
    selector.language !== undefined ||
    !sameLook(lookOf(selector), lookOf({ ...selector, modifiers: [] }));
  const distinct = new Map(selectors.map((selector) => [formatSemanticSelector(selector), selector]));
  return [...distinct.values()].filter(addsToType).map((selector) => [selector, lookOf(selector)]);
}
