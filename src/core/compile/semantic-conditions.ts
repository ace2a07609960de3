import { MODIFIER_ALIASES, type Spelling } from '../roles/servers.js';

/** What a semantic selector requires of a token besides its type. */
export interface Condition {
  modifiers: readonly string[];
  language?: string;
  /** The server's name for a role, if the condition requires one. */
  spelling?: Spelling;
  /** It uses a server's own name for a modifier. */
  isAlias?: boolean;
  /** It comes from a `*` rule. */
  isWildcard?: boolean;
}

const conditionKey = ({ modifiers, language }: Condition): string => `${modifiers.join('.')}:${language ?? ''}`;

/** A size that grows with VS Code's score for the selector. A condition can imply only smaller conditions. */
export const sizeOf = ({ modifiers, language }: Condition): number => 2 * modifiers.length + (language ? 1 : 0);

/**
 * The two conditions combined, or `undefined` if no token can meet both: they name two languages, or two servers'
 * spellings. A borrowed spelling is the whole token, so it combines with nothing.
 */
function both(a: Condition, b: Condition): Condition | undefined {
  if (a.language && b.language && a.language !== b.language) return undefined;
  if (a.spelling?.isBorrowed || b.spelling?.isBorrowed) return undefined;
  if (a.spelling && b.spelling && a.spelling !== b.spelling) return undefined;
  return {
    modifiers: a.modifiers.concat(b.modifiers.filter((id) => !a.modifiers.includes(id))).sort(),
    language: a.language ?? b.language,
    spelling: a.spelling ?? b.spelling,
    isAlias: a.isAlias || b.isAlias,
  };
}

/** A palette's condition with every server's modifier names: `controlFlow` is also Dart's `control`. */
export function withServerAliases({ modifiers, language }: Condition): Condition[] {
  return modifiers.reduce<Condition[]>(
    (conditions, modifier) => {
      const aliases = MODIFIER_ALIASES.filter(({ means }) => means === modifier);
      const words = [{ type: modifier, language: undefined }, ...aliases];
      return conditions.flatMap((condition) =>
        words.flatMap(
          (word) =>
            both(condition, { modifiers: [word.type], language: word.language, isAlias: word.type !== modifier }) ?? [],
        ),
      );
    },
    [{ modifiers: [], language }],
  );
}

/** Servers send few modifiers at once, so a combination of more modifiers than this gets no rule. */
const MAX_MODIFIERS = 4;

/**
 * Returns each condition once, smallest first: the given conditions, their pairs, and conditions that are added later.
 */
export class ConditionQueue {
  private readonly seen = new Set<string>();
  private readonly bySize: Condition[][] = [];
  private readonly given: readonly Condition[];

  constructor(conditions: readonly Condition[]) {
    const ofType = conditions.filter(({ isWildcard }) => !isWildcard);
    this.given = ofType
      .concat(conditions.filter(({ isWildcard }) => isWildcard))
      .filter(
        (condition) => sizeOf(condition) > 0 && this.add({ ...condition, modifiers: condition.modifiers.toSorted() }),
      );
    // Two `*` rules that are each correct are also correct together.
    for (const condition of this.given) if (!condition.isWildcard) this.addCombinationsOf(condition);
  }

  addCombinationsOf(condition: Condition): void {
    if (condition.modifiers.length >= MAX_MODIFIERS) return;
    for (const other of this.given) {
      const combined = both(condition, other);
      if (combined) this.add(combined);
    }
  }

  take(): Condition | undefined {
    return this.bySize.find((waiting) => waiting?.length > 0)?.shift();
  }

  private add(condition: Condition): boolean {
    const key = conditionKey(condition);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    const waiting = this.bySize[sizeOf(condition)];
    if (waiting) waiting.push(condition);
    else this.bySize[sizeOf(condition)] = [condition];
    return true;
  }
}
