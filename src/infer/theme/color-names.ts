import { fromHex } from '../../core/color/color.js';
import { nameColors } from '../../core/color/naming.js';
import type { InferredPalette } from './inferred-palette.js';
import { type ColorJson, type ColorUse, tierOf } from './inferred-tier.js';

/** One colour's hex in each theme of a family. It is missing where a theme does not use the colour. */
type Values = (string | undefined)[];

/** The uses that have the same colour in every theme. They can share a name, which each variant defines again. */
interface Group {
  values: Values;
  uses: number;
  /** How much of the code it colours. The most important colours get the plainest names. */
  importance: number;
  name?: string;
}

/** These colours are named after their `ui` key, not their hue. */
const NAMED_AFTER_UI_KEY = ['background', 'foreground'];
const TRANSPARENT = '#00000000';

const opaque = (hex: string): string => hex.slice(0, 7);
const isTranslucent = (hex: string | undefined): hex is string =>
  hex !== undefined && hex.length > 7 && !hex.endsWith('00');
const idOf = ({ block, key }: Omit<ColorUse, 'hex'>): string => `${block} ${key}`;
const firstOf = ({ values }: Group): string => values.find(Boolean) ?? TRANSPARENT;
const definedIn = ({ values }: Group): number => values.filter(Boolean).length;

/** The shortest decimal that rounds to the same alpha byte. Three places are always enough. */
function alphaOf(hex: string): number {
  const byte = Number.parseInt(hex.slice(7), 16);
  const decimals = [1, 2, 3].map((places) => Number((byte / 255).toFixed(places)));
  return decimals.find((alpha) => Math.round(alpha * 255) === byte) ?? byte / 255;
}

function importanceOf({ block, key }: ColorUse): number {
  if (block === 'ui' || block === 'workbench') return 0;
  return block === 'tokens' && /^\w+$/.test(key) ? 3 : 1;
}

/** Whether at least one theme has both colours, and they are equal in every theme that has both. */
function agree(a: Values, b: Values): boolean {
  const shared = a.flatMap((hex, theme) => (hex && b[theme] ? [hex === b[theme]] : []));
  return shared.length > 0 && !shared.includes(false);
}

/** Names the colours of a family of themes: the colours of code, and every colour that is used more than once. */
export class ColorNames {
  private readonly groups: Group[] = [];
  private readonly groupByUse = new Map<string, Group>();
  /** In the order of the `colors` block. */
  private readonly named: Group[];

  /** With `derivesAlpha`, a translucent colour is written as a named opaque colour with an `alpha`. */
  constructor(
    inferredPalettes: readonly InferredPalette[],
    private readonly derivesAlpha: boolean,
  ) {
    const uses = new Map<string, Group>();
    for (const [theme, inferred] of inferredPalettes.entries()) {
      tierOf(inferred, (use) => {
        const values: Values = inferredPalettes.map(() => undefined);
        const group = uses.get(idOf(use)) ?? { values, uses: 1, importance: importanceOf(use) };
        group.values[theme] = use.hex;
        uses.set(idOf(use), group);
        return use.hex;
      });
    }
    for (const [id, use] of [...uses].sort((a, b) => definedIn(b[1]) - definedIn(a[1])))
      this.groupByUse.set(id, this.join(use));
    for (const { values, importance } of derivesAlpha ? [...this.groups] : []) {
      if (values.some(isTranslucent))
        this.join({ values: values.map((hex) => hex && opaque(hex)), uses: 1, importance });
    }
    this.named = this.groupsToName();
    this.giveNames();
  }

  /** The `colors` block of one theme. */
  definitions(theme: number): Map<string, ColorJson> {
    return new Map(
      this.named.flatMap((group) => {
        const hex = group.values[theme];
        return hex && group.name ? [[group.name, this.spelledOut(hex, group, theme)] as const] : [];
      }),
    );
  }

  write(use: ColorUse, theme: number): ColorJson {
    const group = this.groupByUse.get(idOf(use));
    const name = group?.name ?? this.named.find(({ values }) => values[theme] === use.hex)?.name;
    return name ? `$${name}` : this.spelledOut(use.hex, group, theme);
  }

  private join(use: Group): Group {
    const group = this.groups.find(({ values }) => agree(values, use.values));
    if (!group) {
      this.groups.push(use);
      return use;
    }
    group.values = group.values.map((hex, theme) => hex ?? use.values[theme]);
    group.uses += use.uses;
    group.importance += use.importance;
    return group;
  }

  private groupsToName(): Group[] {
    const named = new Set<Group>();
    for (const key of NAMED_AFTER_UI_KEY) {
      const group = this.groupByUse.get(idOf({ block: 'ui', key }));
      if (group) named.add(Object.assign(group, { name: group.name ?? key }));
    }
    const ranked = this.groups.toSorted((a, b) => b.importance - a.importance || b.uses - a.uses);
    for (const group of ranked) if (group.importance > 0 || group.uses > 1) named.add(group);
    // Two groups can share a colour in only one of the themes. That colour needs a name too.
    const needsName = (group: Group): boolean =>
      group.values.some((hex, theme) => {
        const same = hex ? ranked.filter(({ values }) => values[theme] === hex) : [];
        return same.length > 1 && !same.some((other) => named.has(other));
      });
    for (const group of ranked) if (!named.has(group) && needsName(group)) named.add(group);
    return [...named].sort(
      (a, b) => Number(!a.name && firstOf(a).length > 7) - Number(!b.name && firstOf(b).length > 7),
    );
  }

  private giveNames(): void {
    const solid = this.named.filter((group) => !group.name && firstOf(group).length === 7);
    const words = nameColors(
      solid.map((group) => fromHex(firstOf(group))),
      NAMED_AFTER_UI_KEY,
    );
    for (const [index, group] of solid.entries()) group.name = words[index];

    const taken = new Set(this.named.map(({ name }) => name));
    for (const group of this.named.filter(({ name }) => !name)) {
      const hex = firstOf(group);
      const base = this.baseOf(hex, group, group.values.indexOf(hex))?.name ?? nameColors([fromHex(hex)])[0];
      const wanted = hex.endsWith('00') ? 'clear' : `${base}/${Math.round(alphaOf(hex) * 100)}`;
      group.name = wanted;
      for (let count = 2; taken.has(group.name); count++) group.name = `${wanted}-${count}`;
      taken.add(group.name);
    }
  }

  /** The named opaque form of a translucent colour. A name that fits in every theme is preferred. */
  private baseOf(hex: string, group: Group | undefined, theme: number): Group | undefined {
    const bases = this.named.filter(({ values }) => values[theme] === opaque(hex));
    const wanted = group?.values.map((each) => each && opaque(each)) ?? [];
    return bases.find(({ values }) => agree(values, wanted)) ?? bases[0];
  }

  private spelledOut(hex: string, group: Group | undefined, theme: number): ColorJson {
    const base = this.derivesAlpha && isTranslucent(hex) ? this.baseOf(hex, group, theme) : undefined;
    return base ? { from: `$${base.name}`, alpha: alphaOf(hex) } : hex;
  }
}
