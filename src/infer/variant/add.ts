/** Adds a variant to a palette's text. */
import { settingsFor } from '../../check/audit.js';
import { slugOf } from '../../core/compile/theme-file.js';
import type { Fields } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import { printable } from '../../core/text/printable.js';
import { didYouMean } from '../../core/text/suggest.js';
import { listed, plural } from '../../core/text/wording.js';
import { FONT_BITS, isHighContrast } from '../../core/vscode/theme.js';
import { type Address, type Edit, isInstalled } from '../../edit/address.js';
import type { EditedFiles } from '../../edit/edited-files.js';
import { definitionsIn, INLINE_WIDTH, stackTiers, tiersOfTheme } from '../../edit/written-theme.js';
import { loadPalette } from '../../io/palettes.js';
import { type AxisPlan, axisEdits, planAxis } from './axis.js';
import { harmlessColors } from './carry.js';
import { type Counterpart, counterpartOf } from './counterpart.js';
import { nameFor, typeOfKind, type VariantKind } from './kinds.js';
import { type Conversion, copyWith } from './short-tier.js';

export interface VariantRequest {
  kind: VariantKind;
  /** The new theme's name. The default is that of `theme`, with the kind: `Dusk Light`. */
  name?: string;
  /** The theme to start from. The default is the first that is not of this kind. */
  theme?: string;
  /** The other themes of the same extension, whose names are not free. */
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
    const message = `there is already a theme "${other.name}"${clash}. To add another, give it a name of its own, as with --name.`;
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

/** The names of the new themes, and the entry of an axis that makes them, if the variant is to be one. */
function placeFor(
  source: Palette,
  themes: readonly Palette[],
  { kind, name, theme }: VariantRequest,
  files: EditedFiles,
): { names: [string, ...string[]]; entry?: { plan: AxisPlan; words: string } } {
  const named = (old: string): string =>
    kind === 'no-italics' ? `${old} No Italics`.trim() : nameFor(old, source.type, typeOfKind(kind, source.type));
  const alone = name?.trim() ?? named(source.name);
  if (source.axisEntries.length === 0) return { names: [alone] };

  const plan = planAxis(source, themes, { newAxis: NEW_AXES[kind], hasBackground: kind !== 'no-italics' }, files);
  const words = name === undefined ? named(plan.from ?? '') : plan.wordsFor(alone);
  // A new axis doubles every combination, which is too much if one theme was chosen, or if some are of this kind.
  const isTooWide =
    plan.from === undefined && (theme !== undefined || plan.sources.some((each) => isOfKind(each, kind)));
  if (words === undefined || isTooWide) return { names: [alone] };
  const others = plan.sources.slice(1).map((each) => plan.nameOf(each, words));
  return { names: [plan.nameOf(source, words), ...others], entry: { plan, words } };
}

/** Returns a function that gives the tier which converts `source`, or a theme like it. */
async function converterFor(
  source: Palette,
  kind: VariantKind,
  writtenOf: (theme: Palette) => Fields,
): Promise<(theme: Palette) => Fields> {
  if (kind === 'no-italics') return () => ({ italic: false });
  const settings = settingsFor({ theme: source, compiled: { palette: source } }, {});
  const convert = (theme: Palette): Counterpart =>
    counterpartOf(writtenOf(theme), typeOfKind(kind, theme.type), settings);
  const first = convert(source);
  const kept = await harmlessColors(writtenOf(source), first, settings);
  return (theme) => (theme === source ? first : convert(theme)).tier(kept);
}

/** Adds a variant to the palette in `files`. No other theme changes, and nothing is written. */
export async function addVariant(files: EditedFiles, path: string, request: VariantRequest): Promise<AddedVariant> {
  const { themes, files: chain } = loadPalette(path, files.read);
  const source = sourceFor(themes, request, path);
  const { file } = source;
  if (isInstalled(file)) {
    const message =
      'the next install would undo an edit to this file. Make a palette that "extends" it, and add to that.';
    throw new InputError({ location: { file }, message });
  }
  const { names, entry } = placeFor(source, themes, request, files);
  refuseBadNames(names, themes, request);

  const tiersOf = (theme: Palette): unknown[] => tiersOfTheme(theme, chain, files).map((tier) => files.valueOf(tier));
  const writtenOf = (theme: Palette): Fields => stackTiers(tiersOf(theme));
  const changeOf = await converterFor(source, request.kind, writtenOf);
  const inherited = definitionsIn(stackTiers(tiersOf(source).slice(0, chain.length)));
  const conversionOf = (theme: Palette): Conversion => ({
    written: writtenOf(theme),
    change: changeOf(theme),
    inherited,
  });
  const alone = (conversion: Conversion): Edit => ({
    file,
    path: ['variants', names[0]],
    value: copyWith(tiersOf(source).slice(chain.length), conversion.change, [conversion]),
  });
  const [edit, ...others] = entry
    ? axisEdits(entry.plan, entry.words, conversionOf, files)
    : [alone(conversionOf(source))];
  // The themes that exist keep their names through an empty entry.
  const empty =
    entry && entry.plan.from === undefined ? [{ file, path: ['axes', entry.plan.axis, ''], value: {} }] : [];

  const undo = files.checkpoint();
  try {
    files.apply([...empty, edit, ...others], INLINE_WIDTH);
    const added = loadPalette(file, files.read).themes.filter(({ name }) => names.includes(name));
    const namesakes = themes.flatMap((each) => (isOfKind(each, request.kind) ? `"${each.name}"` : []));
    const notes = [
      ...droppedNotes(source, added.find(({ name }) => name === names[0]) ?? source),
      ...(namesakes.length > 0 ? [`The palette already had ${listed(namesakes)} of this kind.`] : []),
    ];
    return { from: source, themes: added, address: { file, path: edit.path }, notes };
  } catch (error) {
    undo();
    throw error;
  }
}
