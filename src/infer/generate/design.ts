import { type Color, clamp, fromOklch, toOklch } from '../../core/color/color.js';
import { hueDistance } from '../../core/color/mix.js';
import { isKindOf, type Role } from '../../core/roles/roles.js';
import { ACCENT_KEYS, type AccentKey } from '../../core/ui-colors/accents.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import { backgroundFor } from './backgrounds.js';
import type { Character } from './character.js';
import { assignHues, harmonyOf, type MainRole, neighboursOf } from './harmony.js';
import { HUES, hueAt, type NamedHue } from './hues.js';
import { SeededRandom } from './random.js';
import { type ColorRecipe, GRAY_CHROMA } from './recipe.js';

/** A recipe, with the name that its colour has in every variant. */
export interface NamedRecipe extends ColorRecipe {
  name: string;
  /** The accent that `given` is. */
  accent?: AccentKey;
}

/** The colours that the author chose. */
export type GivenColors = Partial<Record<'background' | AccentKey, Color>>;

/** The name of an accent's shade for code. */
export const textNameOf = (key: AccentKey): string => `${key}Text`;

/** What the author's choices and the seed decide. No colour is solved for contrast yet. */
export interface Design {
  /** The background for a type, if the author gave none. */
  backgroundFor(type: ThemeType, tint?: Color): Color;
  /** Sets of recipes. The first set is the full set; the other sets are for backgrounds that allow little contrast. */
  recipesOn(background: Color): NamedRecipe[][];
  /** The role that has the accent's hue. */
  accentRole: Role;
  fonts: Readonly<Record<string, { bold?: true; italic?: true }>>;
  /** The roles that look like plain text on purpose. */
  plainRoles: readonly Role[];
}

/** Vivid colours are darker than muted colours, so they need a darker background. Muted colours suit softer text. */
const SATURATIONS = {
  muted: { chroma: 0.08, darkBackground: 0.265, textEmphasis: -0.035 },
  medium: { chroma: 0.13, darkBackground: 0.23, textEmphasis: 0 },
  vivid: { chroma: 0.19, darkBackground: 0.19, textEmphasis: 0.03 },
} as const;

/** The roles that get a hue of their own, in the order in which they choose. */
const COLORED_ROLES = {
  few: ['keyword', 'string'],
  medium: ['keyword', 'string', 'function', 'type', 'number'],
  many: ['keyword', 'string', 'function', 'type', 'number', 'property', 'decorator'],
} as const satisfies Record<string, readonly MainRole[]>;

/**
 * Each row is a role, then its sources. If the role has no colour, it takes the colour of the first source that has
 * one.
 */
const SHARED_COLORS: readonly (readonly [Role, ...Role[]])[] = [
  ['number', 'string'],
  ['escapeSequence', 'number', 'keyword'],
  ['key', 'property', 'function', 'keyword'],
  ['attribute', 'property', 'type', 'keyword'],
  ['macro', 'decorator', 'function', 'keyword'],
  ['decorator', 'number', 'keyword'],
  ['link', 'function', 'keyword'],
];

/** Each role's share of the palette's chroma, and its emphasis. Roles that differ in lightness are easier to scan. */
const WEIGHTS: Record<MainRole, { chroma: number; emphasis: number }> = {
  keyword: { chroma: 1.15, emphasis: -0.02 },
  string: { chroma: 0.95, emphasis: 0 },
  function: { chroma: 1, emphasis: 0 },
  type: { chroma: 1, emphasis: 0 },
  number: { chroma: 1.1, emphasis: -0.01 },
  property: { chroma: 0.8, emphasis: 0.02 },
  decorator: { chroma: 1.05, emphasis: 0 },
};

/** Beside a brand's two colours, the other hues have this share of their chroma, so that the brand leads. */
const BESIDE_BRAND = 0.8;

const FONTS: readonly [Design['fonts'], ...Design['fonts'][]] = [
  {},
  { 'keyword.controlFlow': { italic: true } },
  { 'keyword.controlFlow': { bold: true } },
  { modifier: { italic: true }, selfKeyword: { italic: true } },
];

/** The hues that keep the most chroma near white, where sRGB has almost no red or blue. */
const PALEST = [78, 104, 126, 158, 196, 326].map(hueAt);
/** The chroma above which a background's hue is visible. */
const TINTED = 0.006;
const [NAVY, CREAM] = [268, 85];

/** Blues and purples are clean when pale and when deep. The others turn grey or brown. */
const hasShades = ({ family }: NamedHue): boolean => ['blue', 'violet', 'pink'].includes(family);

/** A random hue that stands out from the author's other colours, where those are saturated. */
function accentHueBeside({ background, secondAccent }: GivenColors, random: SeededRandom): NamedHue {
  const others = [background, secondAccent].flatMap((color) => (color ? toOklch(color) : []));
  const standsOut = ({ angle }: NamedHue): boolean =>
    others.every(({ c, h }) => c < GRAY_CHROMA * 2 || hueDistance(angle, h) > 70);
  const [first = HUES[0], ...rest] = HUES.filter(standsOut);
  return random.pick('accent', [first, ...rest]);
}

/** The author's accents that have a hue, the leading one first. Beside a grey accent, the second accent leads. */
function colorfulAccents(given: GivenColors): ({ key: AccentKey; color: Color; hue: NamedHue } | undefined)[] {
  const [first, second] = ACCENT_KEYS.map((key) => {
    const color = given[key];
    return color && toOklch(color).c >= GRAY_CHROMA ? { key, color, hue: hueAt(toOklch(color).h) } : undefined;
  });
  return given.accent && !first ? [second] : [first, second];
}

function neutralRecipes(background: Color, { saturation, comments }: Character, random: SeededRandom): NamedRecipe[] {
  const { c, h } = toOklch(background);
  const hue = c > TINTED ? h : random.pick('grey', [NAVY, CREAM]);
  const chroma = clamp(c * 1.3, 0.012, 0.045);
  const text = { chroma: clamp(c * 0.9, 0.008, 0.028), emphasis: SATURATIONS[saturation].textEmphasis };
  return [
    { name: 'text', prominence: 'plain', hue, ...text, roles: ['variable'] },
    { name: 'muted', prominence: comments === 'quiet' ? 'quiet' : 'dim', hue, chroma, roles: ['comment'] },
    { name: 'subtle', prominence: 'dim', hue, chroma, emphasis: 0.05, roles: ['punctuation'] },
  ];
}

/** Adds each role of `SHARED_COLORS` that has no colour to its source's recipe, unless it inherits from that source. */
function withSharedRoles(recipes: readonly NamedRecipe[]): NamedRecipe[] {
  const ownerOf = (roles: readonly Role[]): Role | undefined =>
    roles.find((role) => recipes.some((recipe) => recipe.roles.includes(role)));
  return recipes.map((recipe) => {
    const shared = SHARED_COLORS.filter(([role, ...sources]) => {
      const owner = ownerOf([role, ...sources]);
      return owner && recipe.roles.includes(owner) && !isKindOf(role, owner);
    });
    return { ...recipe, roles: [...recipe.roles, ...shared.map(([role]) => role)] };
  });
}

/** The same colours and choices always give the same design. */
export function designOf(given: GivenColors, character: Character): Design {
  const [accent, secondAccent] = colorfulAccents(given);
  const isBrand = given.secondAccent !== undefined;
  const keyColor = [accent?.color, given.background].find((color) => color && toOklch(color).c > TINTED);
  // The hue is part of the random key, so two accents give palettes that differ in more than the accent. The key has
  // only the hue's name, so a small change to the accent changes little.
  const random = new SeededRandom(`${character.seed} ${keyColor ? hueAt(toOklch(keyColor).h).name : ''}`);
  const { chroma, darkBackground } = SATURATIONS[character.saturation];
  const accentHue = accent?.hue ?? accentHueBeside(given, random);
  const secondHue = secondAccent?.hue;
  // A fifth hue would dilute a brand, so its second colour takes the numbers too.
  const secondTakesNumbers = secondHue !== undefined && character.hues === 'medium';
  const roles: readonly MainRole[] = COLORED_ROLES[character.hues].filter(
    (role) => role !== 'number' || !secondTakesNumbers,
  );
  // Chance alone would often repeat a look. So the accent's role and the direction alternate from seed to seed.
  const isOdd = character.seed % 2 === 1;
  const accentRole = isOdd || !roles.includes('function') ? 'keyword' : 'function';
  const direction = isOdd ? -1 : 1;

  const secondRole = accentRole === 'function' ? 'keyword' : roles.includes('function') ? 'function' : 'string';

  const brandRecipe = (hue: NamedHue): Partial<NamedRecipe> | undefined => {
    const own = [accent, secondAccent].find((each) => each?.hue === hue);
    return own && { name: textNameOf(own.key), accent: own.key, given: own.color };
  };
  const colorRecipes = (main: NamedHue, second: NamedHue | undefined, others: readonly NamedHue[]): NamedRecipe[] => {
    const fixed = [[accentRole, main] as const, ...(second ? [[secondRole, second] as const] : [])];
    const hues = assignHues(fixed, roles, others, random);
    const shaded = random.pick('shaded role', ['string', 'function', 'type']);
    const operatorRole = random.pick('operator', [undefined, 'keyword', 'type']);
    return [...hues].map(([role, hue]) => {
      const isFixed = hue === main || hue === second;
      const isShaded = role === shaded && !isFixed && hasShades(hue);
      const weight = isShaded ? { chroma: 0.7, emphasis: 0.07 } : WEIGHTS[role];
      return {
        name: hue.name,
        prominence: 'colorful',
        hue: hue.angle,
        chroma: chroma * weight.chroma * (isBrand && !isFixed ? BESIDE_BRAND : 1),
        emphasis: weight.emphasis,
        roles: [
          role,
          ...(role === operatorRole && character.hues !== 'few' ? ['operator' as const] : []),
          ...(hue === second && secondTakesNumbers ? ['number' as const] : []),
        ],
        ...brandRecipe(hue),
      };
    });
  };
  const brandHues = secondHue ? [accentHue, secondHue] : [accentHue];
  const harmony = isBrand ? neighboursOf(brandHues, random) : harmonyOf(accentHue, direction, random);
  const colors = colorRecipes(accentHue, secondHue, harmony);
  const [palestMain = accentHue, ...palest] = PALEST.toSorted(
    (a, b) => hueDistance(a.angle, accentHue.angle) - hueDistance(b.angle, accentHue.angle),
  );

  // A property or a parameter gets only a trace of a hue that the palette already has.
  const shadeHue = [accentHue, ...harmony].slice(0, roles.length).find(hasShades);
  const shadeRole = { few: undefined, medium: 'property', many: 'parameter' } as const;
  const role = shadeRole[character.hues];
  const shades: NamedRecipe[] =
    shadeHue && role && (role === 'parameter' || random.pick('property', [true, false]))
      ? [
          {
            name: 'mist',
            prominence: 'colorful',
            hue: shadeHue.angle,
            chroma: chroma * 0.5,
            emphasis: 0.1,
            roles: [role],
          },
        ]
      : [];

  const tintHue = isBrand
    ? accentHue.angle
    : random.pick('tint', [accentHue.angle, accentHue.angle + 180, NAVY, harmony[1]?.angle ?? NAVY]);
  const ownTint = fromOklch({ l: 0.5, c: random.pick('tint chroma', [0.005, 0.014, 0.022, 0.03]), h: tintHue });
  return {
    backgroundFor: (type, tint = ownTint) => backgroundFor(type, tint, darkBackground),
    recipesOn(background) {
      const neutrals = neutralRecipes(background, character, random);
      const essential = neutrals.slice(0, 2);
      return [
        [...(random.pick('punctuation', [true, true, false]) ? neutrals : essential), ...colors, ...shades],
        [...essential, ...colors],
        [...essential, ...colorRecipes(palestMain, undefined, palest)],
      ].map(withSharedRoles);
    },
    accentRole,
    fonts: random.pick('fonts', FONTS),
    plainRoles: (['function', 'type'] as const).filter((role) => !roles.includes(role)),
  };
}
