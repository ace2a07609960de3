import { isDeepStrictEqual } from 'node:util';
import { unique } from '../../core/lists.js';
import type { Palette } from '../../core/palette/palette.js';
import { formatPalette } from '../../core/palette/write.js';
import { loadPalette } from '../../io/palettes.js';
import { ColorNames } from './color-names.js';
import type { InferredPalette } from './inferred-palette.js';
import { tierOf } from './inferred-tier.js';
import { asAxes, asVariants, type FamilyLayout } from './layouts.js';
import { commentsFor } from './palette-comments.js';
import { type TierChanges, tierChanges } from './tier-changes.js';

/** One axis is harder to read than a list of variants, so it must save this many characters. */
const COST_OF_LONE_AXIS = 600;
/** A grid is worth this many more characters: its next flavour needs one entry. */
const WORTH_OF_GRID = 400;

const blockOf = <Value>(entries: readonly [string, Value][], write: (value: Value) => object): object | undefined =>
  entries.length > 0 ? Object.fromEntries(entries.map(([key, value]) => [key, write(value)])) : undefined;

function dataOf({ name, main, axes, variants }: FamilyLayout, family: readonly InferredPalette[]): object {
  const allowKeys = unique(family.flatMap((inferred) => inferred.allowKeys));
  const isExact = main.textMateRules !== undefined;
  /** In an exact palette, the blocks that have no effect yet go last. */
  const inOrder = (tier: TierChanges, more?: object): object => {
    const { ui, tokens, scopes, ...live } = tier;
    return isExact ? { ...live, ...more, ui, tokens, scopes } : { ...tier, ...more };
  };
  const tier = tierChanges(undefined, main);
  const more = {
    axes: blockOf(axes, (entries) => blockOf(entries, inOrder) ?? {}),
    variants: blockOf(variants, inOrder),
    check: allowKeys.length > 0 ? { allowKeys } : undefined,
  };
  const derive = isExact ? { workbench: false, tokens: false } : undefined;
  return { format: 1, name, type: tier.type, derive, ...inOrder(tier, more) };
}

/**
 * The text of an inferred palette with only hex colours. It builds the same theme as `inferredPaletteText`, and is
 * faster to make.
 */
export function unnamedText(inferred: InferredPalette): string {
  const main = tierOf(inferred, ({ hex }) => hex);
  return JSON.stringify(dataOf({ name: inferred.name, main, axes: [], variants: [] }, [inferred]));
}

/** What decides the theme that a palette builds. */
function contentOf(palette: Palette): unknown {
  const { type, semanticHighlighting, strippedFont, writtenUi, terminal, workbench, tokens, scopes } = palette;
  const text = (value: unknown): string =>
    JSON.stringify(value, (key, each) => (/location$/i.test(key) ? undefined : each));
  // A rule that sets only a font is gone where a later tier replaces that font.
  const colored = palette.textMateRules.filter(({ settings }) => settings.foreground ?? settings.background);
  const unordered = [Object.entries(writtenUi), [...terminal], [...workbench], tokens, scopes];
  return [
    text([type, semanticHighlighting, strippedFont, colored, [...palette.semanticRules]]),
    unordered.map((entries) => entries.map(text).sort()),
  ];
}

const themesIn = (text: string): Map<string, unknown> =>
  new Map(loadPalette('imported.palette.jsonc', () => text).themes.map((each) => [each.name, contentOf(each)]));

/** The family as a list of variants, and as axes if they give the same themes. */
function textsOf(family: readonly InferredPalette[], heading: string): { text: string; cost: number }[] {
  const names = new ColorNames(family);
  const tiers = new Map(
    family.map((each, theme) => [each.name, tierOf(each, (use) => names.write(use, theme), names.definitions(theme))]),
  );
  const textOf = (layout: FamilyLayout): string => formatPalette(dataOf(layout, family), commentsFor(layout, heading));
  return [...tiers].slice(0, 1).flatMap(([name, first]) => {
    const [list, grid] = [textOf(asVariants(name, first, tiers)), asAxes(first, tiers)];
    const texts = [{ text: list, cost: list.length }];
    if (!grid) return texts;
    const text = textOf(grid);
    const cost = text.length + (grid.axes.length > 1 ? -WORTH_OF_GRID : COST_OF_LONE_AXIS);
    return cost < list.length && isDeepStrictEqual(themesIn(text), themesIn(list)) ? [{ text, cost }] : texts;
  });
}

/** The shortest text of one palette file for a family. Each of `ways` has all its themes, the main theme first. */
export function inferredPaletteText(ways: readonly (readonly InferredPalette[])[], heading: string): string {
  return ways.flatMap((family) => textsOf(family, heading)).sort((a, b) => a.cost - b.cost)[0]?.text ?? '';
}
