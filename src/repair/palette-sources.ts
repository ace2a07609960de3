/** The places in a palette's files that hold its colours. A named colour is edited where it is defined. */

import type { ColorRepair } from '../check/fixer.js';
import { fromHex, toHex, withAlpha } from '../core/color/color.js';
import { contrast } from '../core/color/contrast.js';
import { writtenColors } from '../core/compile/written-colors.js';
import { isRecord, type JsonPath } from '../core/input/document.js';
import { formatLocation, type Location } from '../core/input/problem.js';
import { groupBy } from '../core/lists.js';
import type { Palette } from '../core/palette/palette.js';
import { CODE_UI, type UiKey } from '../core/palette/ui.js';
import type { Theme } from '../core/vscode/theme.js';
import type { Address, Edit } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { isDerivation, namesIn, paletteTiers, tierOf } from '../edit/palette-tiers.js';
import { APPEND } from '../edit/text-edits.js';
import { type ColorSource, repairForColor, repairForKey } from './color-sources.js';
import { overridingRule } from './theme-sources.js';

/** These are foregrounds too, so they may follow a token colour whose name they share. */
const FOLLOWING_UI: readonly UiKey[] = ['info', 'cursor', 'muted'];
/** The `ui` colours that a workbench key takes as they are. */
const UI_BY_KEY: Readonly<Record<string, UiKey>> = {
  'editor.foreground': 'foreground',
  'editor.selectionBackground': 'selection',
  'editor.findMatchBackground': 'find',
  'editor.lineHighlightBackground': 'lineHighlight',
};

/** A colour that a palette uses, at the place where it is written or named. */
interface PaletteColorUse extends Pick<ColorSource, 'color' | 'unsetKey' | 'repair'> {
  address: Address;
  /** Without a repair of its own, it may change with the name that it uses. */
  follows?: boolean;
  override?(value: unknown): Edit[];
}

class PaletteSources {
  private readonly own: Address;

  constructor(
    private readonly palette: Palette,
    private readonly theme: Theme,
    private readonly tiers: readonly Address[],
    private readonly repairs: readonly ColorRepair[],
    private readonly keys: readonly string[],
    private readonly files: EditedFiles,
  ) {
    this.own = this.tiers[0] ?? { file: palette.file, path: [] };
  }

  sources(): ColorSource[] {
    const entries = [...this.uiEntries(), ...this.codeEntries(), ...this.keyEntries()];
    const byName = groupBy(entries, ({ address }) => {
      const written = this.files.valueOf(address);
      return typeof written === 'string' && written.trim().startsWith('$') ? written.trim() : undefined;
    });
    const unused = [...this.palette.colors.keys()].filter((name) => !byName.has(`$${name}`));
    return [
      ...[...byName].flatMap(([name, users]) =>
        name ? this.namedSources(name, users) : users.map((entry) => this.sourceOf(entry)),
      ),
      ...unused.flatMap((name) => this.namedSources(`$${name}`, [])),
    ];
  }

  private inOwnTier(...path: JsonPath): Address {
    return { file: this.own.file, path: [...this.own.path, ...path] };
  }

  private entryAt(location: Location | undefined, details: Omit<PaletteColorUse, 'address'>): PaletteColorUse[] {
    const address = location && this.files.addressAt(location);
    return address ? [{ address, ...details }] : [];
  }

  private uiEntries(): PaletteColorUse[] {
    const { ui, uiLocations, workbench, derive } = this.palette;
    return (Object.keys(ui) as UiKey[]).flatMap((name) => {
      const color = toHex(ui[name] ?? ui.background);
      const key = Object.keys(UI_BY_KEY).find((each) => UI_BY_KEY[each] === name && !workbench.has(each));
      const isDrawn = key && (derive.workbench || name === 'foreground');
      const isCode = CODE_UI.includes(name) && (derive.tokens || name === 'foreground');
      const repair =
        (isCode ? repairForColor(this.repairs, color) : undefined) ??
        (isDrawn ? repairForKey(this.repairs, key) : undefined);
      const details = { color, repair, follows: FOLLOWING_UI.includes(name) };
      if (uiLocations.has(name)) return this.entryAt(uiLocations.get(name), details);
      return repair ? [{ address: this.inOwnTier('ui', name), repair }] : [];
    });
  }

  private codeEntries(): PaletteColorUse[] {
    const { tokens, scopes, semanticRules, derive } = this.palette;
    const detailsFor = (color: string | undefined): Omit<PaletteColorUse, 'address'> => ({
      color,
      repair: repairForColor(this.repairs, color),
    });
    const styles = derive.tokens ? [...tokens, ...scopes] : [...semanticRules.values()];
    const rules = derive.tokens ? [] : this.theme.tokenRules.filter(({ foreground }) => foreground);
    return [
      ...styles.flatMap(({ foreground, colorLocation }) => this.entryAt(colorLocation, detailsFor(foreground))),
      ...rules.flatMap((rule) => {
        const list = this.inOwnTier('textMateRules');
        const override = (foreground: unknown): Edit[] => {
          const value = overridingRule(this.theme, rule, foreground);
          const inherited = this.files.valueOf(list) ? [] : [{ ...list, path: [...list.path, 0], value: '...' }];
          return value ? [...inherited, { ...list, path: [...list.path, APPEND], value }] : [];
        };
        return this.entryAt(rule.location, { ...detailsFor(rule.foreground), override });
      }),
    ];
  }

  private keyEntries(): PaletteColorUse[] {
    const { uiLocations, derive } = this.palette;
    const written = writtenColors(this.palette);
    const isFromUi = (key: string): boolean => {
      const name = UI_BY_KEY[key];
      return name !== undefined && uiLocations.has(name) && (derive.workbench || name === 'foreground');
    };
    // The colours of `brackets` repeat, so one place can set several keys.
    const byPlace = groupBy([...written], ([, { location }]) => formatLocation(location));
    return [
      ...[...byPlace.values()].flatMap((keys) => {
        const [[, { color, location }]] = keys;
        const repair = keys.map(([key]) => repairForKey(this.repairs, key)).find(Boolean);
        return this.entryAt(location, { color: toHex(color), repair });
      }),
      ...this.keys
        .filter((key) => !written.has(key) && !isFromUi(key))
        .map((key) => {
          const repair = repairForKey(this.repairs, key);
          const address = this.inOwnTier('workbench', key);
          return { address, unsetKey: key, repair: repair?.followsCode ? undefined : repair };
        }),
    ];
  }

  /** Where a name is defined, the topmost tier first. */
  private definitionsOf(name: string): Address[] {
    return this.tiers
      .flatMap(({ file, path }) => [name, name.slice(1)].map((key) => ({ file, path: [...path, 'colors', key] })))
      .filter((address) => this.files.valueOf(address) !== undefined);
  }

  private feedsBackground(name: string): boolean {
    const uses = (address: Address | undefined): boolean =>
      namesIn(address && this.files.valueOf(address)).some(
        (used) => used === name || (used.startsWith('$') && uses(this.definitionsOf(used)[0])),
      );
    const locations = [
      this.palette.uiLocations.get('background'),
      this.palette.workbench.get('editor.background')?.location,
    ];
    return locations.some((location) => location && uses(this.files.addressAt(location)));
  }

  /** A name is edited if all its users agree. If it has other jobs too, the users that must change leave it. */
  private namedSources(name: string, users: readonly PaletteColorUse[]): ColorSource[] {
    const [address] = this.definitionsOf(name);
    const named = this.palette.colors.get(name.slice(1));
    if (!address || !named) return [];
    const repair = users.find((user) => user.repair)?.repair;
    const isAgreed = users.every((user) => (user.repair ? user.repair.to === repair?.to : user.follows));
    if (!repair || (isAgreed && !this.feedsBackground(name))) {
      const unchanged = repair ? [] : users.map((user) => this.sourceOf(user));
      return [this.sourceOf({ address, color: toHex(named), repair }), ...unchanged];
    }

    // Users that change together get one new name. It starts as an alias, so that variants keep their own colours.
    const leaving = users.filter((user) => user.repair?.to === repair.to);
    let alias = `${name}Readable`;
    for (let count = 2; this.palette.colors.has(alias.slice(1)); count++) alias = `${name}Readable${count}`;
    const moveOf = ({ address: { file, path } }: PaletteColorUse): Edit[] => [
      { file, path: [...tierOf(path), 'colors', alias.slice(1)], value: name },
      { file, path, value: alias },
    ];
    const isSplit = (user: PaletteColorUse): boolean => leaving.length > 1 && leaving.includes(user);
    return [
      this.sourceOf({ address, color: toHex(named) }),
      ...users.map((user) => {
        const source = this.sourceOf(user);
        return isSplit(user) ? { ...source, preparation: moveOf(user) } : source;
      }),
    ];
  }

  /** A derived colour stays derived where one of its own settings gives the new colour. */
  private writeAt(address: Address, color: string, old: string | undefined, isCode: boolean): Edit[] {
    const setting = (name: string, value: number): Edit[] => [{ ...address, path: [...address.path, name], value }];
    if (old === undefined || !isDerivation(this.files.valueOf(address))) return [{ ...address, value: color }];
    const [from, to] = [fromHex(old), fromHex(color)];
    if (toHex(withAlpha(from, to.alpha)) === color) return setting('alpha', Math.round(to.alpha * 1000) / 1000);
    if (!isCode || from.alpha < 1) return [{ ...address, value: color }];
    return setting('contrast', Math.floor(contrast(to, this.palette.ui.background) * 100 + 1) / 100);
  }

  private sourceOf({ address, color, unsetKey, repair, override }: PaletteColorUse): ColorSource {
    const tier = tierOf(address.path);
    const [section = '', key = ''] = address.path.slice(tier.length);
    const isOwn = address.file === this.own.file && tier.length === this.own.path.length;
    const overrideWith = (value: unknown): Edit[] => {
      if (section === 'brackets') {
        // A list replaces the inherited one, so it must be written whole.
        const list = this.files.valueOf({ ...address, path: address.path.slice(0, -1) }) as unknown[];
        return [{ ...this.inOwnTier(section), value: list.with(Number(key), value) }];
      }
      const place = this.inOwnTier(section, key);
      const isStyle = isRecord(this.files.valueOf(place));
      return override?.(value) ?? [{ ...place, path: isStyle ? [...place.path, 'foreground'] : place.path, value }];
    };
    return {
      ...address,
      color,
      unsetKey,
      repair,
      isOwn,
      write: (to) => this.writeAt(address, to, color, repair?.kind === 'tokenColor'),
      // A theme that stays as it is keeps the name or the derivation too.
      override: (to) => overrideWith(to === color ? this.files.valueOf(address) : to),
    };
  }
}

/** The sources of all the colours that it writes, and of these workbench keys. */
export function paletteSources(
  palette: Palette,
  theme: Theme,
  tiers: readonly Address[],
  repairs: readonly ColorRepair[],
  keys: readonly string[],
  files: EditedFiles,
): ColorSource[] {
  return new PaletteSources(palette, theme, tiers, repairs, keys, files).sources();
}

/** A variant with `"workbench": null` has no place for a key: a block there would inherit the other keys again. */
export function canHoldInPalette(palette: Palette, files: EditedFiles): boolean {
  const [own] = paletteTiers(palette, [palette.file], files);
  return files.valueOf({ file: palette.file, path: [...(own?.path ?? []), 'workbench'] }) !== null;
}
