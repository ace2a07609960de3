import { MODIFIER_ALIASES } from '../roles/servers.js';

/** What a semantic selector asks of a token besides its type. The modifiers are sorted. */
export interface Condition {
  modifiers: readonly string[];
  language?: string;
}

export const conditionKey = ({ modifiers, language }: Condition): string => `${modifiers.join('.')}:${language ?? ''}`;

/** Grows with VS Code's score for the selector. A token that meets a condition meets only smaller ones besides. */
export const sizeOf = ({ modifiers, language }: Condition): number => 2 * modifiers.length + (language ? 1 : 0);

/** What meets both, or `undefined` where they name different languages. */
export function both(a: Condition, b: Condition): Condition | undefined {
  if (a.language && b.language && a.language !== b.language) return undefined;
  return { modifiers: [...new Set([...a.modifiers, ...b.modifiers])].sort(), language: a.language ?? b.language };
}

/** A palette's condition in every server's words: `controlFlow` is also Dart's `control`. */
export function spelledOut({ modifiers, language }: Condition): Condition[] {
  return modifiers.reduce<Condition[]>(
    (conditions, modifier) => {
      const aliases = MODIFIER_ALIASES.filter(({ means }) => means === modifier);
      const words = [{ type: modifier, language: undefined }, ...aliases];
      return conditions.flatMap((condition) =>
        words.flatMap((word) => both(condition, { modifiers: [word.type], language: word.language }) ?? []),
      );
    },
    [{ modifiers: [], language }],
  );
}
