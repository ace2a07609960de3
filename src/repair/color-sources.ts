/** Where a theme's colours are written, and what to write there when several themes share the place. */
import type { ColorRepair, KeyRepair, Repair } from '../check/fixer.js';
import { type Color, fromHex } from '../core/color/color.js';
import { distance, luminance } from '../core/color/contrast.js';
import { groupBy } from '../core/lists.js';
import { type Address, addressId, type Edit } from '../edit/address.js';

/** A place that gives one theme a colour. */
export interface ColorSource extends Address {
  /** The colour that it has in this theme, if any. */
  color?: string;
  /** The workbench key that would be added here, where the theme does not set it. */
  unsetKey?: string;
  /** What this theme wants here. Without it, the theme wants to stay as it is. */
  repair?: ColorRepair;
  /** The place is in this theme's own file or variant, so the theme has no way to override it. */
  isOwn: boolean;
  /** Edits that change no colour, and that must be made before this repair can be. */
  preparation?: Edit[];
  /** The edits that put a colour here. */
  write(color: string): Edit[];
  /** The edits that give this theme alone a colour, whatever is written here. None where its format allows none. */
  override(color: string): Edit[];
}

/** One theme's sources. */
export interface ThemeSources {
  index: number;
  isNamed: boolean;
  /** Ids of its own file or variant, and then of those that it inherits from. */
  tiers: readonly string[];
  sources: readonly ColorSource[];
  /** The colour that a workbench key has on screen. */
  colorOf(key: string): string | undefined;
}

/** Edits that belong together, with what they are for. Themes are given by their index. */
export interface Patch {
  theme: number;
  /** Other themes that get the new colour through these edits. */
  alsoIn?: number[];
  edits: Edit[];
  repair: Repair;
}

interface ThemeSource extends ColorSource {
  theme: ThemeSources;
}

/** The sources of several themes that take their colour from one place, or that all leave one key unset. */
type SharedSources = readonly [ThemeSource, ...ThemeSource[]];

export const repairForColor = (repairs: readonly ColorRepair[], color: string | undefined): ColorRepair | undefined =>
  repairs.find((repair) => repair.kind === 'tokenColor' && repair.from === color);
export const repairForKey = (repairs: readonly ColorRepair[], key: string): KeyRepair | undefined =>
  repairs.find((repair): repair is KeyRepair => repair.kind === 'key' && repair.key === key);

/** Whether two changes go the same way, so that the larger serves both. */
function agree({ from, to }: ColorRepair, other: ColorRepair): boolean {
  const signs = (a: Color, b: Color): number[] => [
    Math.sign(luminance(b) - luminance(a)),
    Math.sign(b.alpha - a.alpha),
  ];
  if (from === undefined || from !== other.from) return to === other.to;
  const [mine, theirs] = [signs(fromHex(from), fromHex(to)), signs(fromHex(from), fromHex(other.to))];
  return mine.every((sign, index) => sign * (theirs[index] ?? 0) >= 0);
}

function sizeOf({ from, to }: ColorRepair): number {
  const [a, b] = [fromHex(from ?? to), fromHex(to)];
  return distance(a, b) + Math.abs(a.alpha - b.alpha);
}

/** Where every theme that shares a place needs the same kind of change, all take the largest, everywhere they need it. */
function settleOnOneColor(shared: readonly SharedSources[], all: readonly ThemeSource[]): void {
  for (const sources of shared) {
    const repairs = sources.flatMap(({ repair }) => repair ?? []);
    const [largest] = repairs.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    if (!largest || repairs.length < sources.length || !repairs.every((repair) => agree(repair, largest))) continue;
    for (const { theme, repair } of sources.filter((source) => source.repair?.to !== largest.to)) {
      const { from, to } = repair ?? largest;
      for (const source of all) {
        if (source.theme === theme && source.repair && source.repair.from === from && source.repair.to === to) {
          source.repair = { ...source.repair, to: largest.to };
        }
      }
    }
  }
}

/** What a theme needs when the one that it inherits from changes: nothing, or the colour that it has. */
function insteadOf(inherited: ColorRepair, { color, unsetKey, repair, theme }: ThemeSource): ColorRepair | undefined {
  const now = unsetKey === undefined ? color : theme.colorOf(unsetKey);
  // Two themes that have the same default for a key can share its replacement too.
  if (now === undefined || (unsetKey !== undefined && now === inherited.from)) return undefined;
  // A default that cannot be read is not worth writing down.
  if (unsetKey !== undefined && repair) return repair;
  const reason = 'it keeps its colour, though the theme that it inherits from changes';
  return { ...inherited, from: now, to: now, reason, outcome: undefined };
}

function patchesAt(shared: SharedSources, mayEdit: (file: string) => boolean): Patch[] {
  const [{ file, unsetKey, repair: first }] = shared;
  const isSet = unsetKey === undefined;
  const isEditedForAll = isSet && shared.every(({ repair }) => repair && repair.to === first?.to) && mayEdit(file);
  const sources = shared.toSorted((a, b) => a.theme.tiers.length - b.theme.tiers.length);
  // A theme that the user did not name changes only along with one that they did.
  const wishOf = ({ theme, repair }: ThemeSource): ColorRepair | undefined =>
    theme.isNamed || isEditedForAll ? repair : undefined;

  // Each patch reaches the themes that have its tier. One without a tier edits the shared place, and reaches all.
  const patches: (Patch & { repair: ColorRepair; alsoIn: number[]; tier?: string })[] = [];
  const writer = sources.find((source) => isSet && wishOf(source) && (source.isOwn || isEditedForAll));
  if (writer?.repair) {
    patches.push({
      theme: writer.theme.index,
      alsoIn: [],
      repair: writer.repair,
      edits: writer.write(writer.repair.to),
    });
  }
  for (const source of sources.filter((each) => each !== writer)) {
    const { index, tiers } = source.theme;
    const inherited = patches.findLast(({ tier }) => tier === undefined || tiers.includes(tier));
    const repair = wishOf(source) ?? (inherited && insteadOf(inherited.repair, source));
    const differs = repair && repair.to !== inherited?.repair.to;
    const edits = !differs ? [] : !isSet ? source.write(repair.to) : source.isOwn ? [] : source.override(repair.to);
    if (repair && edits.length > 0) patches.push({ theme: index, alsoIn: [], repair, edits, tier: tiers[0] });
    else inherited?.alsoIn.push(index);
  }
  return patches;
}

/**
 * The edits that give each theme the colours that it wants. A shared place is edited if that suits all its themes,
 * or if it is one theme's own. Any theme that would inherit a colour that does not suit it gets an override.
 */
export function planPatches(themes: readonly ThemeSources[], mayEdit: (file: string) => boolean): Patch[] {
  const all = themes.flatMap((theme) => theme.sources.map((source): ThemeSource => ({ ...source, theme })));
  const preparations = all.flatMap(({ theme, repair, preparation: edits }) =>
    theme.isNamed && repair && edits ? { theme: theme.index, repair, edits } : [],
  );
  if (preparations.length > 0) return preparations;
  const toChange = [...groupBy(all, (source) => source.unsetKey ?? addressId(source)).values()].filter((sources) =>
    sources.some(({ repair, theme }) => repair && theme.isNamed),
  );
  settleOnOneColor(
    toChange.filter((sources) => sources.length > 1 && sources[0].unsetKey === undefined),
    all,
  );
  return toChange.flatMap((sources) => patchesAt(sources, mayEdit));
}
