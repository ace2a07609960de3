import { fromHex, toOklch } from '../../core/color/color.js';
import { hueDistance } from '../../core/color/mix.js';
import { isNeutral, nameColors } from '../../core/color/naming.js';
import { unique } from '../../core/lists.js';
import { type ColorGroup, groupColors, idOfUse, opaqueOf, TRANSPARENT } from './color-groups.js';
import type { InferredPalette } from './inferred-palette.js';
import type { ColorJson, ColorUse } from './inferred-tier.js';
import { jobNames } from './job-names.js';

/** These colours are named after their `ui` key, whatever their hue. */
const NAMED_AFTER_UI_KEY = ['background', 'foreground'];
/** If a variant moves a colour's hue by more degrees than this, the hue's name would mislead. */
const MAX_HUE_SHIFT = 45;

const hexesOf = ({ values }: ColorGroup): string[] => values.filter((hex) => hex !== undefined);
const firstOf = (group: ColorGroup): string => hexesOf(group)[0] ?? TRANSPARENT;

/** The shortest decimal that rounds to the same alpha byte. Three places are always enough. */
function alphaOf(hex: string): number {
  const byte = Number.parseInt(hex.slice(7) || 'ff', 16);
  const decimals = [1, 2, 3].map((places) => Number((byte / 255).toFixed(places)));
  return decimals.find((alpha) => Math.round(alpha * 255) === byte) ?? byte / 255;
}

/** How much of the code a group colours. The most important colours get the plainest names. */
function importanceOf({ uses }: ColorGroup): number {
  const weightOf = ({ block, key }: ColorUse): number => {
    if (block === 'ui' || block === 'terminal' || block === 'workbench') return 0;
    return block === 'tokens' && /^\w+$/.test(key) ? 3 : 1;
  };
  return uses.reduce((sum, use) => sum + weightOf(use), 0);
}

/** Whether a word such as `blue` or `black` describes the colour in every theme. No word describes a grey. */
function hasOneHue(group: ColorGroup): boolean {
  if (['#000000', '#ffffff'].includes(unique(hexesOf(group)).join())) return true;
  const { h } = toOklch(fromHex(firstOf(group)));
  return hexesOf(group)
    .map((hex) => toOklch(fromHex(hex)))
    .every((color) => !isNeutral(color) && hueDistance(color.h, h) <= MAX_HUE_SHIFT);
}

/**
 * Names the colours of a family: the colours of code, those that are used more than once, and those that differ between
 * the themes. In each theme, an opaque colour is written once, and its tints and other names refer to it.
 */
export class ColorNames {
  private readonly groupByUse = new Map<string, ColorGroup>();
  private readonly tints: ColorGroup[];
  /** The opaque colours that have a name, the most important first. A colour refers only to an earlier one. */
  private readonly solids: ColorGroup[] = [];
  private readonly names = new Map<ColorGroup, string>();

  constructor(family: readonly InferredPalette[]) {
    const { solids, tints } = groupColors(family);
    for (const group of [...solids, ...tints]) for (const use of group.uses) this.groupByUse.set(idOfUse(use), group);
    for (const key of NAMED_AFTER_UI_KEY) {
      const group = this.groupByUse.get(idOfUse({ block: 'ui', key }));
      if (group && !this.names.has(group)) this.names.set(group, key);
    }
    this.tints = tints;
    this.chooseSolids(solids);
    this.nameSolids();
    this.nameTints();
  }

  /** The `colors` block of one theme: the opaque colours, then the tints of each. */
  definitions(theme: number): Map<string, ColorJson> {
    const place = (tint: ColorGroup): number => this.solids.indexOf(this.sourceOf(tint) ?? tint) >>> 0;
    const tints = this.tints.toSorted((a, b) => place(a) - place(b) || alphaOf(firstOf(a)) - alphaOf(firstOf(b)));
    return new Map(
      [...this.solids, ...tints].flatMap((group) => {
        const name = this.names.get(group);
        return name && group.values[theme] ? [[name, this.spelledOut(group, theme)] as const] : [];
      }),
    );
  }

  write(use: ColorUse, theme: number): ColorJson {
    const group = this.groupByUse.get(idOfUse(use));
    if (!group) return use.hex;
    return this.names.has(group) ? `$${this.names.get(group)}` : this.spelledOut(group, theme);
  }

  private tintsOf(solid: ColorGroup): ColorGroup[] {
    return this.tints.filter(({ base }) => base === solid);
  }

  private usesOf(solid: ColorGroup): ColorUse[] {
    return [solid, ...this.tintsOf(solid)].flatMap(({ uses }) => uses);
  }

  private chooseSolids(solids: readonly ColorGroup[]): void {
    const isNamed = (group: ColorGroup): number =>
      Number([group, ...this.tintsOf(group)].some((each) => this.names.has(each)));
    const ranked = solids
      .map((group) => ({
        group,
        first: isNamed(group),
        importance: importanceOf(group),
        uses: this.usesOf(group).length,
      }))
      .sort((a, b) => b.first - a.first || (a.first ? 0 : b.importance - a.importance || b.uses - a.uses))
      .map(({ group }) => group);
    for (const group of ranked) {
      const isShared = group.values.some(
        (hex, theme) =>
          hex && !this.sourceOf(group, theme) && solids.some((other) => other !== group && other.values[theme] === hex),
      );
      const isNeeded =
        group.uses.length > 0
          ? this.needsName(group) || this.tintsOf(group).length > 0
          : this.tintsOf(group).length > 1;
      if (this.names.has(group) || isShared || isNeeded) this.solids.push(group);
    }
  }

  private needsName(group: ColorGroup): boolean {
    const spellings = group.values.flatMap((hex, theme) => (hex ? JSON.stringify(this.spelledOut(group, theme)) : []));
    return group.uses.length > 1 || new Set(spellings).size > 1 || (importanceOf(group) > 0 && !this.sourceOf(group));
  }

  /** Gives the first of `wanted` that is free. */
  private give(group: ColorGroup, wanted: readonly string[]): void {
    const taken = new Set(this.names.values());
    let name = wanted.find((each) => !taken.has(each));
    for (let count = 2; name === undefined || taken.has(name); count++) name = `${wanted[0] ?? 'color'}${count}`;
    this.names.set(group, name);
  }

  private nameSolids(): void {
    const unnamed = (): ColorGroup[] => this.solids.filter((group) => !this.names.has(group));
    const hues = unnamed().filter((group) => hasOneHue(group) && !this.sourceOf(group));
    const words = nameColors(hues.map(firstOf).map(fromHex), NAMED_AFTER_UI_KEY);
    for (const [index, group] of hues.entries()) {
      const word = words[index] ?? '';
      // `blue54` says nothing, and in the window `darkBlue` says less than `button`.
      const isTelling = importanceOf(group) > 0 ? !/\d/.test(word) : word === nameColors([fromHex(firstOf(group))])[0];
      if (isTelling) this.give(group, [word]);
    }
    for (const group of unnamed()) {
      if (hexesOf(group).every((hex) => hex === TRANSPARENT)) this.give(group, ['transparent']);
      else if (group.uses.length > 0) this.give(group, jobNames(group.uses));
    }
    for (const group of unnamed())
      this.give(
        group,
        jobNames(this.usesOf(group)).map((job) => `${job}Base`),
      );
  }

  /** `blue/20`, if that is true in every theme. */
  private nameTints(): void {
    for (const tint of this.tints.filter((each) => !this.names.has(each) && this.needsName(each))) {
      const sources = unique(tint.values.flatMap((hex, theme) => (hex ? [this.sourceOf(tint, theme)] : [])));
      const [alpha = 1, ...otherAlphas] = unique(hexesOf(tint).map(alphaOf));
      const base = sources.length === 1 && otherAlphas.length === 0 && sources[0] && this.names.get(sources[0]);
      this.give(tint, base ? [0, 1].map((places) => `${base}/${(alpha * 100).toFixed(places)}`) : jobNames(tint.uses));
    }
  }

  /**
   * The named colour that a group refers to in one theme, by default the first theme that has it. Where it can, a variant
   * keeps the choice of that first theme, so that it need not define the colour again.
   */
  private sourceOf(group: ColorGroup, theme = group.values.findIndex(Boolean)): ColorGroup | undefined {
    const hex = group.values[theme];
    if (!hex || hex === TRANSPARENT) return undefined;
    const place = this.solids.indexOf(group);
    const earlier = place < 0 ? this.solids : this.solids.slice(0, place);
    const sources = earlier.filter(({ values }) => values[theme] === opaqueOf(hex));
    if (group.base && sources.includes(group.base)) return group.base;
    if (theme === group.values.findIndex(Boolean)) return sources[0];
    const inFirst = this.sourceOf(group);
    if (!inFirst && !group.base && hex === firstOf(group)) return undefined;
    return inFirst && sources.includes(inFirst) ? inFirst : sources[0];
  }

  private spelledOut(group: ColorGroup, theme: number): ColorJson {
    const [hex = TRANSPARENT, source] = [group.values[theme], this.sourceOf(group, theme)];
    if (!source) return hex;
    // Until the solids have names, their places tell them apart.
    const from = `$${this.names.get(source) ?? this.solids.indexOf(source)}`;
    return hex === opaqueOf(hex) ? from : { from, alpha: alphaOf(hex) };
  }
}
