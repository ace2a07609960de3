/** The `accepted` part of a baseline: each line is written once, under the themes that have it. */
import { listOf, mapOf, type Place, refined, type Shape, text } from '../../core/input/shape.js';
import { groupBy, unique } from '../../core/lists.js';
import { type BaselineLine, flawOf, type LineFields } from './lines.js';

/** The lines of each theme, by the theme's label. */
export type LinesByTheme = ReadonlyMap<string, readonly BaselineLine[]>;

interface OwnedLine extends BaselineLine {
  theme: string;
}

export const anything: Shape<unknown> = { schema: {}, read: (value) => value };

/** One line of JSON. A field has one value if the themes agree, and otherwise a value for each theme. */
function lineText(copies: readonly BaselineLine[]): string {
  const valueText = (name: string): string => {
    const values = copies.map(({ fields }) => JSON.stringify(fields[name] ?? null));
    return unique(values).length === 1 ? `${values[0]}` : `[${values.join(', ')}]`;
  };
  const names = unique(copies.flatMap(({ fields }) => Object.keys(fields))).filter(
    (name) => valueText(name) !== 'null',
  );
  const isBackground = (name: string): boolean => name.startsWith('on ');
  const parts = [
    ...names.filter((name) => !isBackground(name)).map((name) => [name, valueText(name)]),
    ...[...groupBy(names.filter(isBackground).sort(), valueText)].map(([value, alike]) => [
      alike.join(', ').replaceAll(', on ', ', '),
      value,
    ]),
  ];
  return `{ ${parts.map(([name, value]) => `${JSON.stringify(name)}: ${value}`).join(', ')} }`;
}

/** Pairs up the lines that are about the same thing. A theme that has two such lines has them in two groups. */
function matchLines(themes: LinesByTheme): [OwnedLine, ...OwnedLine[]][] {
  const numbered = [...themes].flatMap(([theme, lines]) =>
    [...groupBy(lines, ({ section, fields }) => JSON.stringify([section, Object.entries(fields)[0]]))].flatMap(
      ([topic, copies]) => copies.map((line, index) => ({ ...line, theme, id: `${topic} ${index}` })),
    ),
  );
  return [...groupBy(numbered, ({ id }) => id).values()];
}

/** The items of `accepted`, as text. The widest set of themes comes first, and the rest is in a fixed order. */
export function formatAccepted(themes: LinesByTheme): string[] {
  const sets = groupBy(matchLines(themes), (copies) => copies.map(({ theme }) => JSON.stringify(theme)).join(', '));
  return [...sets]
    .sort(([a, [ofA]], [b, [ofB]]) => ofB.length - ofA.length || (a < b ? -1 : 1))
    .map(([names, lines]) => {
      const sections = [...groupBy(lines, ([{ section }]) => section)].map(([section, own]) => {
        const texts = own.map((copies) => `\n        ${lineText(copies)}`).sort();
        return `\n      ${JSON.stringify(section)}: [${texts.join(',')}\n      ]`;
      });
      return `\n    {\n      "themes": [${names}],${sections.sort().join(',')}\n    }`;
    });
}

/** Reads a line as each of `count` themes has it. */
function sharedLine(section: string, count: number): Shape<BaselineLine[]> {
  const value = refined(anything, (written, place) => {
    const values: unknown[] = Array.isArray(written) ? written : Array(count).fill(written);
    const isValue = (each: unknown): each is string | number | null =>
      each === null || typeof each === 'string' || typeof each === 'number';
    if (values.length === count && values.every(isValue)) return values;
    return place.expect(`a number or a text, or a list with one for each of the ${count} "themes"`, written);
  });
  return refined(mapOf(value), (values, place) => {
    const lines = Array.from({ length: count }, (_, index) => {
      const fields: LineFields = Object.fromEntries(
        [...values].map(([name, each]) => [name, each?.[index] ?? undefined]),
      );
      return { section, fields };
    });
    const flaw = lines.map(flawOf).find(Boolean);
    return flaw ? place.reject(flaw) : lines;
  });
}

/** Reads `accepted`. `labels` are the themes that the baseline lists. */
export function readAccepted(accepted: unknown, place: Place, labels: readonly string[]): LinesByTheme {
  const byTheme = new Map(labels.map((label): [string, BaselineLine[]] => [label, []]));
  const theme = refined(text, (label, at) => byTheme.get(label) ?? at.reject(`"${label}" is not one of the "themes".`));
  const group = refined(mapOf(anything), (sections, at) => {
    const names = sections.get('themes');
    if (names === undefined) return at.reject('"themes" is missing here. Add it.');
    const owners = listOf(theme).read(names, at.at('themes')) ?? [];
    for (const [section, lines] of sections) {
      if (section === 'themes') continue;
      for (const copies of listOf(sharedLine(section, owners.length)).read(lines, at.at(section)) ?? [])
        for (const [index, line] of copies.entries()) owners[index]?.push(line);
    }
    return owners;
  });
  listOf(group).read(accepted, place);
  return byTheme;
}
