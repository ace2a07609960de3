/** Finds the uses of colour that go together in every theme of a family. */
import type { InferredPalette } from './inferred-palette.js';
import { type ColorUse, tierOf } from './inferred-tier.js';

/** One colour's hex in each theme of a family. It is missing where a theme does not use the colour. */
export type HexByTheme = (string | undefined)[];

/** The uses that have the same colour in every theme. They can share a name, which each variant defines again. */
export interface ColorGroup {
  values: HexByTheme;
  /** Empty for an opaque colour that only its tints use. */
  uses: ColorUse[];
  /** For a tint: the same colour, but opaque. */
  base?: ColorGroup;
}

export const TRANSPARENT = '#00000000';

export const opaqueOf = (hex: string): string => (hex === TRANSPARENT ? hex : hex.slice(0, 7));
export const idOfUse = ({ block, key }: Pick<ColorUse, 'block' | 'key'>): string => `${block} ${key}`;

/** Whether at least one theme has both colours, and they are equal in every theme that has both. */
const agree = (a: HexByTheme, b: HexByTheme): boolean =>
  a.every((hex, theme) => !hex || !b[theme] || hex === b[theme]) && a.some((hex, theme) => hex && b[theme]);

function join(groups: ColorGroup[], added: ColorGroup): ColorGroup {
  const group = groups.find(({ values }) => agree(values, added.values));
  if (!group) groups.push(added);
  else {
    group.values = group.values.map((hex, theme) => hex ?? added.values[theme]);
    group.uses.push(...added.uses);
  }
  return group ?? added;
}

export function groupColors(family: readonly InferredPalette[]): { solids: ColorGroup[]; tints: ColorGroup[] } {
  const byUse = new Map<string, ColorGroup>();
  for (const [theme, inferred] of family.entries()) {
    tierOf(inferred, (use) => {
      const group = byUse.get(idOfUse(use)) ?? { values: family.map((): string | undefined => undefined), uses: [use] };
      group.values[theme] = use.hex;
      byUse.set(idOfUse(use), group);
      return use.hex;
    });
  }
  const [solids, tints]: [ColorGroup[], ColorGroup[]] = [[], []];
  const definedIn = ({ values }: ColorGroup): number => values.filter(Boolean).length;
  for (const group of [...byUse.values()].sort((a, b) => definedIn(b) - definedIn(a)))
    join(group.values.every((hex) => !hex || hex === opaqueOf(hex)) ? solids : tints, group);
  for (const tint of tints)
    tint.base = join(solids, { values: tint.values.map((hex) => hex && opaqueOf(hex)), uses: [] });
  return { solids, tints };
}
