import { type Color, fromHex } from '../../../core/color/color.js';
import { composite, distance } from '../../../core/color/contrast.js';
import { ROLE_NAMES, ROLES, type Role } from '../../../core/roles/roles.js';
import { listed } from '../../../core/text/wording.js';
import type { CheckContext } from '../../context.js';
import type { Fault } from '../../finding.js';
import { causeOf, themeStart } from '../../workbench-cause.js';
import { type Confusion, confusionOf, JUST_NOTICEABLE, roundDistance } from './perception.js';
import { screensOf, type UsualStyle } from './usual-styles.js';

/** Roles that appear side by side, where one style for both hides what the code means. */
export const MUST_DIFFER: readonly (readonly [Role, Role])[] = [
  ['key', 'string'],
  ['attribute', 'string'],
  ['comment', 'variable'],
  ['comment', 'string'],
  ['comment', 'keyword'],
  ['inserted', 'deleted'],
];

/** Roles that appear side by side. The same colour for both is a choice; two almost equal colours are a mistake. */
const NEIGHBOURS: readonly (readonly [Role, Role])[] = [
  ...MUST_DIFFER,
  ...neighbours('key', 'number', 'boolean'),
  ...neighbours('tag', 'attribute', 'string'),
  ...neighbours('string', 'escapeSequence', 'formatSpecifier', 'variable', 'property', 'function', 'keyword', 'number'),
  ...neighbours('keyword', 'variable', 'function', 'type', 'class', 'number'),
  ...neighbours('variable', 'function', 'method', 'type', 'class', 'number'),
  ...neighbours('function', 'type', 'class', 'parameter'),
  ...neighbours('type', 'parameter', 'property'),
  ...neighbours('property', 'method', 'number'),
];

function neighbours(role: Role, ...others: Role[]): [Role, Role][] {
  return others.map((other) => [role, other]);
}

/** How two roles are related. */
type Relation = 'mustDiffer' | 'neighbours' | 'parent';

const PAIRS: readonly { first: Role; second: Role; relation: Relation }[] = [
  ...NEIGHBOURS.map(
    ([first, second], index) =>
      ({ first, second, relation: index < MUST_DIFFER.length ? 'mustDiffer' : 'neighbours' }) as const,
  ),
  ...ROLE_NAMES.flatMap((first) => {
    const second = ROLES[first].parent;
    return second && second !== 'text' ? [{ first, second, relation: 'parent' } as const] : [];
  }),
];

/** Two roles in one language. */
interface RolePair {
  a: UsualStyle;
  b: UsualStyle;
  relation: Relation;
}

/** Pairs of roles that have the same font, grouped by the subject of the fault that they would share. */
function pairsBySubject(context: CheckContext): Map<string, [RolePair, ...RolePair[]]> {
  const bySubject = new Map<string, [RolePair, ...RolePair[]]>();
  for (const byRole of screensOf(context)) {
    for (const { first, second, relation } of PAIRS) {
      const a = byRole.get(first);
      const b = a && byRole.get(second);
      if (!a || !b || a.style.font !== b.style.font) continue;
      const p = a.style.color;
      const q = b.style.color;
      if (p === q && relation !== 'mustDiffer') continue;
      const subject = p === q ? `${first} and ${second}` : p < q ? `${p} and ${q}` : `${q} and ${p}`;
      const pairs = bySubject.get(subject);
      if (pairs) pairs.push({ a, b, relation });
      else bySubject.set(subject, [{ a, b, relation }]);
    }
  }
  return bySubject;
}

type PairFault = Pick<Fault, 'rule' | 'severity' | 'message' | 'fix' | 'distance'>;

const nameBoth = ({ a, b }: RolePair): string => `${a.role} (${a.style.color}) and ${b.role} (${b.style.color})`;

function sameStyle({ a, b }: RolePair, languages: string): PairFault {
  const what = a.role === 'key' ? 'Keys look like values' : `The roles ${a.role} and ${b.role} look the same`;
  return {
    rule: 'distinct/roles',
    severity: 'warning',
    message: `${what} in ${languages}: both are ${a.style.color}.`,
    fix: `Give ${a.role} a style of its own; its scope here is ${a.tally.stack.scope}.`,
    distance: 0,
  };
}

function tooClose(pair: RolePair, apart: number, needed: number): PairFault {
  return {
    rule: 'distinct/roles',
    severity: pair.relation === 'parent' ? 'info' : 'warning',
    message: `The roles ${nameBoth(pair)} are too close: their OKLab distance is ${apart.toFixed(3)}, under ${needed}.`,
    fix: `Move them apart in lightness or hue${pair.relation === 'mustDiffer' ? '' : ', or give both one colour'}.`,
    distance: roundDistance(apart),
  };
}

function lostToColorBlindness(pair: RolePair, confusion: Confusion): PairFault {
  // In other pairs, quotes and delimiters help the reader, so only a total loss of difference is serious.
  const isSerious =
    pair.a.role === 'inserted' || (pair.relation === 'mustDiffer' && confusion.distance < JUST_NOTICEABLE);
  return {
    rule: 'distinct/color-vision',
    severity: isSerious ? 'warning' : 'info',
    message: `The roles ${nameBoth(pair)} look alike under ${listed(confusion.deficiencies)}: their OKLab distance falls to ${confusion.distance.toFixed(3)}.`,
    fix: 'Move them apart in lightness, or give one another font.',
    distance: roundDistance(confusion.distance),
  };
}

function verdictOn(context: CheckContext, pair: RolePair, languages: ReadonlySet<string>): PairFault | undefined {
  const { a, b, relation } = pair;
  if (a.style.color === b.style.color) return sameStyle(pair, listed([...languages]));
  const seen = ({ style }: UsualStyle): Color =>
    composite(context.painter.workbench.editorBackground, fromHex(style.color));
  const [colorA, colorB, needed] = [seen(a), seen(b), context.thresholds.distance];
  const apart = distance(colorA, colorB);
  if (apart < needed) return tooClose(pair, apart, needed);
  const confusion = relation === 'parent' ? undefined : confusionOf(colorA, colorB, needed);
  return confusion && lostToColorBlindness(pair, confusion);
}

/** Roles that look alike, to all readers or to colour-blind readers: one fault per pair of colours. */
export function alikeRoles(context: CheckContext): Fault[] {
  return [...pairsBySubject(context)].flatMap(([subject, pairs]) => {
    const withRelation = (relation: Relation): RolePair | undefined => pairs.find((pair) => pair.relation === relation);
    const closest = withRelation('mustDiffer') ?? withRelation('neighbours') ?? pairs[0];
    const languages = new Set(pairs.map(({ a }) => a.tally.language));
    const verdict = verdictOn(context, closest, languages);
    if (!verdict) return [];
    const { a, b } = closest;
    const source = a.style.colorFrom ?? b.style.colorFrom;
    return {
      ...verdict,
      location: source?.rule.location ?? causeOf(context, ['editor.foreground']).location ?? themeStart(context),
      subject,
      color: a.style.color,
      roles: [...new Set([closest, ...pairs].flatMap((pair) => [pair.a.role, pair.b.role]))],
      ...(languages.size === 1 && { language: a.tally.language }),
      tokens: [...new Set(pairs.map((pair) => pair.a))].reduce((sum, usual) => sum + usual.tokens, 0),
      example: a.tally.example,
    };
  });
}
