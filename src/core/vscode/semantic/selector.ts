import type { SemanticSelector, SemanticToken } from '../theme.js';

/** Whether VS Code would register this as a token type or a modifier. */
export function isTokenId(text: string): boolean {
  return /^\w[-\w+]*$/.test(text);
}

/** Splits any text as VS Code does, without validation. The language may come before a modifier. */
export function splitSemanticSelector(text: string): SemanticSelector {
  const [type = '', ...rest] = text.split(/([.:])/);
  const after = (mark: string): string[] => rest.filter((_, index) => index % 2 === 1 && rest[index - 1] === mark);
  const [language] = after(':');
  return language === undefined ? { type, modifiers: after('.') } : { type, modifiers: after('.'), language };
}

/** Reads `type.modifier:language`. Gives `undefined` where the text has another form. */
export function parseSemanticSelector(text: string): SemanticSelector | undefined {
  const [type = '', ...ids] = text.split(/[.:]/);
  const isWellFormed = (type === '*' || isTokenId(type)) && ids.every(isTokenId);
  return isWellFormed && text.indexOf(':') === text.lastIndexOf(':') ? splitSemanticSelector(text) : undefined;
}

export function formatSemanticSelector({ type, modifiers, language }: SemanticSelector): string {
  return [type, ...modifiers].join('.') + (language === undefined ? '' : `:${language}`);
}

const tokens = new Map<string, SemanticToken>();

/** Equal tokens are one object, with their modifiers in alphabetical order. */
export function semanticToken(type: string, modifiers: readonly string[]): SemanticToken {
  const sorted = [...new Set(modifiers)].sort();
  const key = [type, ...sorted].join('.');
  const token = tokens.get(key) ?? { type, modifiers: sorted, key };
  tokens.set(key, token);
  return token;
}

/**
 * How well a selector matches a token, or -1 where it does not. `hierarchy` is the token's type, then its supertypes.
 */
export function scoreSelector(
  selector: SemanticSelector,
  hierarchy: readonly string[],
  modifiers: readonly string[],
  language: string | undefined,
): number {
  if (selector.language !== undefined && selector.language !== language) return -1;
  const steps = hierarchy.indexOf(selector.type);
  if (selector.type !== '*' && steps < 0) return -1;
  if (!selector.modifiers.every((modifier) => modifiers.includes(modifier))) return -1;
  const forType = selector.type === '*' ? 0 : 100 - steps;
  return forType + 100 * selector.modifiers.length + (selector.language === undefined ? 0 : 10);
}
