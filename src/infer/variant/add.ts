/** Adds a variant to a palette's text. */
import { settingsFor } from '../../check/audit.js';
import { slugOf } from '../../core/compile/theme-file.js';
import type { JsonPath } from '../../core/input/document.js';
import type { Fields } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import { printable } from '../../core/text/printable.js';
import { didYouMean } from '../../core/text/suggest.js';
import { listed, plural } from '../../core/text/wording.js';
import { FONT_BITS, isHighContrast } from '../../core/vscode/theme.js';
import { type Address, type Edit, isInstalled } from '../../edit/address.js';
import type { EditedFiles } from '../../edit/edited-files.js';
import { INLINE_WIDTH, stackTiers, tiersOfTheme } from '../../edit/written-theme.js';
import { loadPalette } from '../../io/palettes.js';
import { type AxisPlan, partOf, planAxis, sets } from './axis.js';
import { harmlessColors } from './carry.js';
import { counterpartOf } from './counterpart.js';
import { nameFor, typeOfKind, type VariantKind } from './kinds.js';

export interface VariantRequest {
  kind: VariantKind;
  /** The new theme's name. The default is that of `theme`, with the kind: `Dusk Light`. */
  name?: string;
  /** The theme to start from. The default is the first that is not of this kind. */
  theme?: string;
  /** The themes of other palettes in the same extension, whose names are not free. */
  takenNames?: readonly string[];
}

export interface AddedVariant {
  /** The theme that it was made from. */
  from: Palette;
  /** The new themes: one, or one for each combination that a new entry of an axis gives. */
  themes: Palette[];
  /** Where the variant, or the entry of an axis, is now written. */
  address: Address;
  /** What the author should know, in whole sentences. */
  notes: string[];
}

const NEW_AXES = { dark: 'mode', light: 'mode', 'high-contrast': 'contrast', 'no-italics': 'italics' };

function isOfKind({ type, strippedFont }: Palette, kind: VariantKind): boolean {
  if (kind === 'no-italics') return (strippedFont & FONT_BITS.italic) !== 0;
  return kind === 'high-contrast' ? isHighContrast(type) : type === kind;
}

function sourceFor(themes: readonly Palette[], { kind, theme }: VariantRequest, file: string): Palette {
  const names = themes.map(({ name }) => name);
  const named = themes.filter(({ name }) => theme === undefined || name.toLowerCase() === theme.toLowerCase());
  if (named.length === 0) {
    const suggestion = didYouMean(theme ?? '', names, `The themes are: ${names.join(', ')}.`);
    throw new InputError({ location: { file }, message: `there is no theme "${theme}". ${suggestion}` });
  }
  const source = named.find((each) => !isOfKind(each, kind));
  if (source) return source;
  const which = named.length > 1 ? 'every theme of this palette' : `"${named[0]?.name}"`;
  const cure =
    { dark: 'Did you mean "light"?', light: 'Did you mean "dark"?' }[kind as string] ?? 'Choose another kind.';
  throw new InputError({ location: { file }, message: `${which} is already a ${kind} theme. ${cure}` });
}

function refuseBadNames(
  names: readonly string[],
  themes: readonly Palette[],
  { takenNames = [] }: VariantRequest,
): void {
  const taken = [...themes, ...takenNames.map((name) => ({ name, location: undefined }))];
  for (const name of names) {
    if (printable(name) !== name || !slugOf(name))
      throw new InputError({ message: `"${name}" cannot be the name of a theme. Use letters, digits and spaces.` });
    const other = taken.find((each) => slugOf(each.name) === slugOf(name));
    if (!other) continue;
    const clash = other.name === name ? '' : `, and "${name}" would be built into the same file`;
    const message = `there is already a theme "${other.name}"${clash}. To add another, give it a name of its own.`;
    throw new InputError({ location: other.location, message });
  }
}

/** What the new theme derives again, because the old theme's own colours do not suit it. */
function droppedNotes(source: Palette, added: Palette): string[] {
  const counted = (count: number, what: string): string[] => (count > 0 ? [plural(count, what)] : []);
  const dropped = [
    ...[...source.uiLocations.keys()].flatMap((key) => (added.uiLocations.has(key) ? [] : `ui.${key}`)),
    ...counted(source.terminal.size - added.terminal.size, 'terminal colour'),
    ...counted(source.workbench.size - added.workbench.size, 'workbench key'),
  ];
  return dropped.length > 0 ? [`Derived again for the new background: ${listed(dropped, dropped.length)}.`] : [];
}

/** The new entry holds what all its combinations share. A colour that another axis sets gets a variant for each. */
function axisEdits(plan: AxisPlan, words: string, changeOf: (theme: Palette) => Fields, files: EditedFiles): Edit[] {
  const [{ file }] = plan.sources;
  const others = plan.others.map((entry) => files.valueOf(entry));
  const varies = (block: string, key?: string): boolean => others.some((other) => sets(other, block, key));
  const changes = plan.sources.map(changeOf);
  const shared = partOf(changes[0] ?? {}, (block, key) => !varies(block, key));
  const axis = ['axes', plan.axis];
  const start = plan.from === undefined ? {} : files.valueOf({ file, path: [...axis, plan.from] });
  const variants = plan.sources.flatMap((source, index) => {
    const variant = files.valueOf({ file, path: ['variants', source.name] });
    const rest = partOf(changes[index] ?? {}, (block, key) => !sets(shared, block, key) || sets(variant, block, key));
    const value = stackTiers([variant, rest]);
    return Object.keys(value).length > 0 ? { file, path: ['variants', plan.nameOf(source, words)], value } : [];
  });
  const entry = { file, path: [...axis, words], value: stackTiers([start, shared]) };
  return [...(plan.from === undefined ? [{ file, path: [...axis, ''], value: {} }] : []), entry, ...variants];
}

/** Adds a variant to the palette in `files`. No other theme changes, and nothing is written. */
export async function addVariant(files: EditedFiles, path: string, request: VariantRequest): Promise<AddedVariant> {
  const { kind } = request;
  const { themes, files: chain } = loadPalette(path, files.read);
  const source = sourceFor(themes, request, path);
  const { file } = source;
  if (isInstalled(file)) {
    const message =
      'the next install would undo an edit to this file. Make a palette that "extends" it, and add to that.';
    throw new InputError({ location: { file }, message });
  }
  const type = typeOfKind(kind, source.type);
  const named = (name: string): string =>
    kind === 'no-italics' ? `${name} No Italics`.trim() : nameFor(name, source.type, type);
  const namesakes = themes.filter((each) => isOfKind(each, kind));

  const axisOptions = { newAxis: NEW_AXES[kind], hasBackground: kind !== 'no-italics' };
  const axis = source.axisEntries.length > 0 ? planAxis(source, themes, axisOptions, files) : undefined;
  const asked = request.name?.trim();
  const words = asked === undefined ? named(axis?.from ?? '') : axis?.wordsFor(asked);
  // A new axis doubles every combination, which is too much if one theme was chosen, or if some are of this kind.
  const isTooWide = request.theme !== undefined || namesakes.some(({ axisEntries }) => axisEntries.length > 0);
  const plan = words === undefined || (axis?.from === undefined && isTooWide) ? undefined : axis;
  const names = plan?.sources.map((each) => plan.nameOf(each, words ?? '')) ?? [asked ?? named(source.name)];
  refuseBadNames(names, themes, request);

  const tiersOf = (theme: Palette): unknown[] => tiersOfTheme(theme, chain, files).map((tier) => files.valueOf(tier));
  const settings = settingsFor({ theme: source, compiled: { palette: source } }, {});
  const written = stackTiers(tiersOf(source));
  const kept: JsonPath[] =
    kind === 'no-italics' ? [] : await harmlessColors(written, counterpartOf(written, type), settings);
  const changeOf = (theme: Palette): Fields =>
    kind === 'no-italics'
      ? { italic: false }
      : counterpartOf(stackTiers(tiersOf(theme)), typeOfKind(kind, theme.type)).tier(kept);

  const address = { file, path: plan ? ['axes', plan.axis, words ?? ''] : ['variants', names[0] ?? ''] };
  const undo = files.checkpoint();
  try {
    files.apply(
      plan
        ? axisEdits(plan, words ?? '', changeOf, files)
        : [{ ...address, value: stackTiers([...tiersOf(source).slice(chain.length), changeOf(source)]) }],
      INLINE_WIDTH,
    );
    const added = loadPalette(file, files.read).themes.filter(({ name }) => names.includes(name));
    const already =
      namesakes.length > 0
        ? [`The palette already had ${listed(namesakes.map(({ name }) => `"${name}"`))} of this kind.`]
        : [];
    return {
      from: source,
      themes: added,
      address,
      notes: [...added.slice(0, 1).flatMap((each) => droppedNotes(source, each)), ...already],
    };
  } catch (error) {
    undo();
    throw error;
  }
}
