/** Where a theme's colours are written, and what to write there when several themes share the place. */
import type { Repair } from '../../check/repair/repair.js';
import { type Color, fromHex } from '../../core/color/color.js';
import { distance, luminance } from '../../core/color/contrast.js';
import { groupBy } from '../../core/lists.js';
import { type Edit, type Slot, slotId } from './files.js';

export type ColorRepair = Extract<Repair, { kind: 'tokenColor' | 'key' }>;

/** A place that gives one theme a colour. */
export interface Site extends Slot {
  /** The colour that it has in this theme, if any. */
  color?: string;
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

/** Edits that belong together, with what they are for. */
export interface Step {
  theme: string;
  edits: Edit[];
  repair: Repair;
}

interface ThemeSite extends Site {
  theme: string;
  isNamed: boolean;
}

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
function settleOnOneColor(shared: readonly (readonly ThemeSite[])[], all: readonly ThemeSite[]): void {
  for (const sites of shared) {
    const repairs = sites.flatMap(({ repair }) => repair ?? []);
    const [largest] = repairs.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    if (!largest || repairs.length < sites.length || !repairs.every((repair) => agree(repair, largest))) continue;
    for (const { theme, repair } of sites.filter((site) => site.repair?.to !== largest.to)) {
      const { from, to } = repair ?? largest;
      for (const site of all) {
        if (site.theme === theme && site.repair && site.repair.from === from && site.repair.to === to) {
          site.repair = { ...site.repair, to: largest.to };
        }
      }
    }
  }
}

/** For a theme that is fine as it is, and that would otherwise change along with another. */
function keeping(color: string, { rule }: Repair, site: ThemeSite): Repair {
  const reason = 'it keeps its colour, though the theme that it inherits from changes';
  return {
    kind: 'key',
    key: String(site.path.findLast((step) => step !== 'foreground' && step !== 'settings')),
    from: color,
    to: color,
    rule,
    reason,
  };
}

function stepsAt(shared: readonly ThemeSite[]): Step[] {
  const isUnanimous = shared.every(({ repair }) => repair && repair.to === shared[0]?.repair?.to);
  // A theme that the user did not name changes only along with one that they did.
  const sites = shared.map((site) => (site.isNamed || isUnanimous ? site : { ...site, repair: undefined }));
  const wanted = (site: ThemeSite): string | undefined => site.repair?.to ?? site.color;
  const writer = sites.find(({ repair, isOwn }) => repair && (isOwn || isUnanimous));
  const steps: Step[] = writer?.repair
    ? [{ theme: writer.theme, repair: writer.repair, edits: writer.write(writer.repair.to) }]
    : [];
  for (const site of sites) {
    const color = wanted(site);
    if (site === writer || color === undefined || color === (writer?.repair?.to ?? site.color)) continue;
    const repair = site.repair ?? (writer?.repair && keeping(color, writer.repair, site));
    if (repair && !site.isOwn) steps.push({ theme: site.theme, repair, edits: site.override(color) });
  }
  return steps;
}

/**
 * The edits that give each theme the colours that it wants. A shared place is edited if that suits all its themes,
 * or if it is one theme's own. Any theme that it does not suit gets an override.
 */
export function planSteps(themes: readonly { name: string; isNamed: boolean; sites: readonly Site[] }[]): Step[] {
  const all = themes.flatMap(({ name, isNamed, sites }) =>
    sites.map((site): ThemeSite => ({ ...site, theme: name, isNamed })),
  );
  const preparations = all.flatMap(({ theme, isNamed, repair, preparation: edits }) =>
    isNamed && repair && edits ? { theme, repair, edits } : [],
  );
  if (preparations.length > 0) return preparations;
  const bySlot = [...groupBy(all, slotId).values()].filter((sites) =>
    sites.some(({ repair, isNamed }) => repair && isNamed),
  );
  settleOnOneColor(
    bySlot.filter((sites) => sites.length > 1),
    all,
  );
  return bySlot.flatMap(stepsAt);
}
