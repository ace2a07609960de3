import { MODIFIER_ALIASES, type Spelling } from '../roles/servers.js';

/** What a semantic selector asks of a token besides its type. */
export interface Condition {
  modifiers: readonly string[];
  language?: string;
  /** The server's spelling of a role that it asks for. */
  spelling?: Spelling;
  /** It has a server's own word for a modifier. */
  isAlias?: boolean;
  /** It comes from a `*` rule. */
  isWildcard?: boolean;
}

const conditionKey = ({ modifiers, language }: Condition): string => `${modifiers.join('.')}:${language ?? ''}`;

/** Grows with VS Code's score for the selector. A token that meets a condition meets only smaller ones besides. */
export const sizeOf = ({ modifiers, language }: Condition): number => 2 * modifiers.length + (language ? 1 : 0);

/** What meets both, or `undefined` where no token can: they name two languages, or two servers' spellings. */
function both(a: Condition, b: Condition): Condition | undefined {
  if (a.language && b.language && a.language !== b.language) return undefined;
  if (a.spelling && b.spelling && a.spelling !== b.spelling) return undefined;
  return {
    modifiers: a.modifiers.concat(b.modifiers.filter((id) => !a.modifiers.includes(id))).sort(),
    language: a.language ?? b.language,
    spelling: a.spelling ?? b.spelling,
    isAlias: a.isAlias || b.isAlias,
  };
}

/** A palette's condition in every server's words: `controlFlow` is also Dart's `control`. */
export function spelledOut({ modifiers, language }: Condition): Condition[] {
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

/** Servers send few modifiers at once, so combinations of more are not worth a rule. */
const MOST_MODIFIERS = 4;

/** Hands out conditions once each, the smallest first: the given ones, their pairs, and any that are added. */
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
    // Two `*` rules that are each right are right together.
    for (const condition of this.given) if (!condition.isWildcard) this.addCombinationsOf(condition);
  }

  addCombinationsOf(condition: Condition): void {
    if (condition.modifiers.length >= MOST_MODIFIERS) return;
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
