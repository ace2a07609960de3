/** Finds a variant's place in a palette with `axes`, so that every combination gets one. */
import { isSameColor } from '../../core/color/color.js';
import { isRecord } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import type { Palette } from '../../core/palette/palette.js';
import type { Address, AddressReader, Edit } from '../../edit/address.js';
import { type Conversion, copyWith, partOf } from './short-tier.js';

/** A new entry of an axis, and the themes that it makes. */
export interface AxisPlan {
  axis: string;
  /** The entry that it starts from. Without one, the axis is new too. */
  from?: string;
  /** The combinations that it is made from, `source` first. */
  sources: [Palette, ...Palette[]];
  /** The entries of all other axes. */
  others: Address[];
  /** The name of the theme that an entry with these words makes from a source. */
  nameOf(source: Palette, words: string): string;
  /** The words with which the entry makes a theme of this name from the first source, if there are any. */
  wordsFor(name: string): string | undefined;
}

const joined = (words: readonly string[]): string =>
  words
    .map((each) => each.trim())
    .filter(Boolean)
    .join(' ');

/**
 * A variant with a background of its own joins the axis that sets the background, if there is one. Any other variant
 * starts a new axis, named `newAxis`.
 */
export function planAxis(
  source: Palette,
  themes: readonly Palette[],
  { newAxis, hasBackground }: { newAxis: string; hasBackground: boolean },
  files: AddressReader,
): AxisPlan {
  const combinations = themes.filter(({ axisEntries }) => axisEntries.length > 0);
  const entriesOf = ({ axisEntries }: Palette): Address[] => axisEntries.flatMap((each) => files.addressAt(each) ?? []);
  const wordsOf = (theme: Palette): string[] => entriesOf(theme).map(({ path }) => String(path[2]));
  const own = wordsOf(source);
  const setsBackground = (_: string, index: number): boolean =>
    combinations.some(
      (other) =>
        wordsOf(other).every((words, at) => at === index || words === own[at]) &&
        !isSameColor(other.ui.background, source.ui.background),
    );
  const found = hasBackground ? own.findIndex(setsBackground) : -1;
  const index = found < 0 ? own.length : found;

  const taken = fieldsOf(files.valueOf({ file: source.file, path: ['axes'] }));
  let unused = newAxis;
  for (let count = 2; Object.hasOwn(taken, unused); count++) unused = `${newAxis} ${count}`;
  const nameOf: AxisPlan['nameOf'] = (theme, words) =>
    joined([theme.familyName, ...wordsOf(theme).toSpliced(index, 1, words)]);
  return {
    axis: String(entriesOf(source)[index]?.path[1] ?? unused),
    from: own[index],
    sources: [source, ...combinations.filter((each) => each !== source && wordsOf(each)[index] === own[index])],
    others: combinations.flatMap((each) => entriesOf(each).toSpliced(index, 1)),
    nameOf,
    wordsFor(name) {
      const [before, after] = [joined([source.familyName, ...own.slice(0, index)]), joined(own.slice(index + 1))];
      const words = name.slice(before.length, name.length - after.length).trim();
      return words && nameOf(source, words) === name ? words : undefined;
    },
  };
}

/** Whether a tier sets this block, or this entry of it. */
function sets(tier: unknown, block: string, key?: string): boolean {
  const value = fieldsOf(tier)[block];
  return value !== undefined && (key === undefined || !isRecord(value) || Object.hasOwn(value, key));
}

/** The new entry holds what all its combinations share. A colour that another axis sets gets a variant for each. */
export function axisEdits(
  plan: AxisPlan,
  words: string,
  conversionOf: (theme: Palette) => Conversion,
  files: AddressReader,
): [entry: Edit, ...others: Edit[]] {
  const [{ file }] = plan.sources;
  const axis = ['axes', plan.axis];
  const others = plan.others.map((entry) => files.valueOf(entry));
  const conversions = plan.sources.map((source) => ({ source, ...conversionOf(source) }));
  const shared = partOf(conversions[0]?.change ?? {}, (block, key) => !others.some((other) => sets(other, block, key)));
  const variants = conversions.flatMap(({ source, ...conversion }) => {
    const variant = files.valueOf({ file, path: ['variants', source.name] });
    const rest = partOf(conversion.change, (block, key) => !sets(shared, block, key) || sets(variant, block, key));
    const value = copyWith([variant], rest, [conversion]);
    return Object.keys(value).length > 0 ? { file, path: ['variants', plan.nameOf(source, words)], value } : [];
  });
  const start = plan.from === undefined ? {} : files.valueOf({ file, path: [...axis, plan.from] });
  return [{ file, path: [...axis, words], value: copyWith([start], shared, conversions) }, ...variants];
}
