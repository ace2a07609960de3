import type { SemanticSelector } from '../vscode/theme.js';
import { isKindOf, isRole, type Role } from './roles.js';

export const LEVELS = [1, 2, 3, 4, 5, 6] as const;

type SingleDetail = 'keyword.import' | 'number.unit' | 'punctuation.tag' | 'comment.todo';

/**
 * A role with a modifier that no other role has, such as `keyword.import`. Unless the palette styles the detail, its
 * tokens keep the style of their scope's role.
 */
export type Detail = SingleDetail | `${'heading' | 'key'}.level${(typeof LEVELS)[number]}`;

const ABOUT: Readonly<Record<SingleDetail, string>> = {
  'keyword.import': 'The words of an import: `import`, `from`, `use`, `using`, `require`, `#include`',
  'number.unit': 'The unit of a number: `px`, `%`',
  'punctuation.tag': 'The `<` and `>` of a tag',
  'comment.todo': '`TODO` or `FIXME` in a comment',
};

/** What each detail is. */
export const DETAILS = new Map([
  ...Object.entries(ABOUT),
  ...LEVELS.map((level) => [`heading.level${level}`, `A heading of level ${level}`]),
  ...LEVELS.map((level) => [`key.level${level}`, `A key at depth ${level}${level === 6 ? ' or deeper' : ''}`]),
] as [Detail, string][]) as ReadonlyMap<Detail, string>;

export function partsOf(detail: Detail): { role: Role; modifier: string } {
  const [role, modifier] = detail.split('.') as [Role, string];
  return { role, modifier };
}

/** Whether a selector names a detail: `keyword.import:go`, `preprocessor.import` and `*.import` all do. */
export function namesDetail({ type, modifiers }: SemanticSelector, detail: Detail): boolean {
  const { role, modifier } = partsOf(detail);
  if (!modifiers.includes(modifier)) return false;
  return type === '*' || (isRole(type) && (isKindOf(type, role) || isKindOf(role, type)));
}

/** Whether `modifier` makes a detail of `type`. */
export function isDetailOf(type: string, modifier: string): boolean {
  return [...DETAILS.keys()].some((detail) => namesDetail({ type, modifiers: [modifier] }, detail));
}
