/** The places in a theme's files that hold its colours. */
import type { ColorRepair } from '../check/fixer.js';
import { toHex } from '../core/color/color.js';
import { isRecord, type JsonPath } from '../core/input/document.js';
import { fieldsOf } from '../core/input/fields.js';
import { GLOBAL_SETTINGS } from '../core/vscode/read/colors.js';
import type { Theme, TokenRule } from '../core/vscode/theme.js';
import type { EditedFiles } from '../edit/edited-files.js';
import type { Edit, Slot } from '../edit/slots.js';
import { APPEND } from '../edit/text-edits.js';
import { repairForColor, repairForKey, type Site } from './sites.js';

/** A rule that repeats `rule` with another colour, for the selectors whose colour no later rule sets. */
export function overridingRule({ tokenRules }: Theme, rule: TokenRule, foreground: unknown): object | undefined {
  const later = tokenRules.slice(tokenRules.indexOf(rule) + 1).filter((each) => each.foreground);
  const scope = rule.selectors.filter((selector) => !later.some(({ selectors }) => selectors.includes(selector)));
  return scope.length > 0 ? { scope, settings: { foreground } } : undefined;
}

/** Where the theme's own file would hold a key. A TextMate theme has only its few global settings. */
export function slotForKey(theme: Theme, key: string, files: EditedFiles): Slot | undefined {
  const file = files.nameOf(theme.file);
  const { settings } = fieldsOf(files.documentOf(file).value);
  if (!Array.isArray(settings)) return { file, path: ['colors', key] };
  const [name] = [...GLOBAL_SETTINGS].find(([, keys]) => keys.includes(key)) ?? [];
  const index = settings.findLastIndex(
    (entry) => isRecord(entry) && !entry.scope && Object.keys(fieldsOf(entry.settings)).length > 0,
  );
  return name && index >= 0 ? { file, path: ['settings', index, 'settings', name] } : undefined;
}

/** The sites of all its token colours, and of these workbench keys. */
export function themeSites(
  theme: Theme,
  repairs: readonly ColorRepair[],
  keys: readonly string[],
  files: EditedFiles,
): Site[] {
  const file = files.nameOf(theme.file);
  const own = fieldsOf(files.documentOf(file).value);
  const siteAt = (slot: Slot | undefined, details: Pick<Site, 'color' | 'unsetKey' | 'repair' | 'override'>): Site[] =>
    slot ? [{ ...slot, ...details, isOwn: slot.file === file, write: (value) => [{ ...slot, value }] }] : [];
  const below = (slot: Slot | undefined, ...path: JsonPath): Slot | undefined =>
    slot && { file: slot.file, path: [...slot.path, ...path] };
  const foregroundOf = (slot: Slot | undefined): Slot | undefined =>
    slot && isRecord(files.valueOf(slot)) ? below(slot, 'foreground') : slot;
  const edit = (slot: Slot | undefined, value: unknown): Edit[] => (slot && value ? [{ ...slot, value }] : []);

  const keySites = keys.flatMap((key) => {
    const set = theme.colors.get(key);
    const slot = set ? files.slotAt(set.location) : slotForKey(theme, key, files);
    // A TextMate theme that "tokenColors" names is read after "colors", and so cannot be overridden there.
    const isFinal = slot?.path[0] === 'settings' && typeof own.tokenColors === 'string';
    const override = (value: string): Edit[] => (isFinal ? [] : edit(slotForKey(theme, key, files), value));
    const now = set ? { color: toHex(set.color) } : { unsetKey: key };
    return siteAt(slot, { ...now, repair: repairForKey(repairs, key), override });
  });
  const ruleSites = theme.tokenRules.flatMap((rule) => {
    const color = rule.foreground;
    const list =
      typeof own.tokenColors === 'string' || own.settings ? undefined : { file, path: ['tokenColors', APPEND] };
    const override = (value: string): Edit[] => edit(list, overridingRule(theme, rule, value));
    const slot = color === undefined ? undefined : below(files.slotAt(rule.location), 'settings', 'foreground');
    return siteAt(slot, { color, repair: repairForColor(repairs, color), override });
  });
  const semanticSites = theme.semanticRules.flatMap((rule, index, all) => {
    const { id, foreground: color, location } = rule;
    const isReplaced = all.slice(index + 1).some((later) => later.id === id && later.foreground);
    const override = (value: string): Edit[] => edit(foregroundOf({ file, path: ['semanticTokenColors', id] }), value);
    const slot = color === undefined || isReplaced ? undefined : foregroundOf(files.slotAt(location));
    return siteAt(slot, { color, repair: repairForColor(repairs, color), override });
  });
  return [...keySites, ...ruleSites, ...semanticSites];
}
