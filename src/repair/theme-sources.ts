/** The places in a theme's files that hold its colours. */
import type { ColorRepair } from '../check/fixer.js';
import { toHex } from '../core/color/color.js';
import { isRecord } from '../core/input/document.js';
import { fieldsOf } from '../core/input/fields.js';
import { GLOBAL_SETTINGS } from '../core/vscode/read/colors.js';
import type { Theme, TokenRule } from '../core/vscode/theme.js';
import { type Address, below, type Edit } from '../edit/address.js';
import type { EditedFiles } from '../edit/edited-files.js';
import { APPEND } from '../edit/text-edits.js';
import { type ColorSource, repairForColor, repairForKey } from './color-sources.js';

/** A rule that repeats `rule` with another colour, for the selectors whose colour no later rule sets. */
export function overridingRule({ tokenRules }: Theme, rule: TokenRule, foreground: unknown): object | undefined {
  const later = tokenRules.slice(tokenRules.indexOf(rule) + 1).filter((each) => each.foreground);
  const scope = rule.selectors.filter((selector) => !later.some(({ selectors }) => selectors.includes(selector)));
  return scope.length > 0 ? { scope, settings: { foreground } } : undefined;
}

/** Where the theme's own file would hold a key. A TextMate theme has only its few global settings. */
export function addressForKey(theme: Theme, key: string, files: EditedFiles): Address | undefined {
  const file = files.nameOf(theme.file);
  const { settings } = fieldsOf(files.documentOf(file).value);
  if (!Array.isArray(settings)) return { file, path: ['colors', key] };
  const [name] = [...GLOBAL_SETTINGS].find(([, keys]) => keys.includes(key)) ?? [];
  const index = settings.findLastIndex(
    (entry) => isRecord(entry) && !entry.scope && Object.keys(fieldsOf(entry.settings)).length > 0,
  );
  return name && index >= 0 ? { file, path: ['settings', index, 'settings', name] } : undefined;
}

/** The sources of all its token colours, and of these workbench keys. */
export function themeSources(
  theme: Theme,
  repairs: readonly ColorRepair[],
  keys: readonly string[],
  files: EditedFiles,
): ColorSource[] {
  const file = files.nameOf(theme.file);
  const own = fieldsOf(files.documentOf(file).value);
  const sourceAt = (
    address: Address | undefined,
    details: Pick<ColorSource, 'color' | 'unsetKey' | 'repair' | 'override'>,
  ): ColorSource[] =>
    address
      ? [{ ...address, ...details, isOwn: address.file === file, write: (value) => [{ ...address, value }] }]
      : [];
  const foregroundOf = (address: Address | undefined): Address | undefined =>
    address && isRecord(files.valueOf(address)) ? below(address, 'foreground') : address;
  const edit = (address: Address | undefined, value: unknown): Edit[] =>
    address && value ? [{ ...address, value }] : [];

  const keySources = keys.flatMap((key) => {
    const set = theme.colors.get(key);
    const address = set ? files.addressAt(set.location) : addressForKey(theme, key, files);
    // A TextMate theme that "tokenColors" names is read after "colors", and so cannot be overridden there.
    const isFinal = address?.path[0] === 'settings' && typeof own.tokenColors === 'string';
    const override = (value: string): Edit[] => (isFinal ? [] : edit(addressForKey(theme, key, files), value));
    const now = set ? { color: toHex(set.color) } : { unsetKey: key };
    return sourceAt(address, { ...now, repair: repairForKey(repairs, key), override });
  });
  const ruleSources = theme.tokenRules.flatMap((rule) => {
    const color = rule.foreground;
    const list =
      typeof own.tokenColors === 'string' || own.settings ? undefined : { file, path: ['tokenColors', APPEND] };
    const override = (value: string): Edit[] => edit(list, overridingRule(theme, rule, value));
    const written = color === undefined ? undefined : files.addressAt(rule.location);
    const address = written && below(written, 'settings', 'foreground');
    return sourceAt(address, { color, repair: repairForColor(repairs, color), override });
  });
  const semanticSources = theme.semanticRules.flatMap((rule, index, all) => {
    const { id, foreground: color, location } = rule;
    const isReplaced = all.slice(index + 1).some((later) => later.id === id && later.foreground);
    const override = (value: string): Edit[] => edit(foregroundOf({ file, path: ['semanticTokenColors', id] }), value);
    const address = color === undefined || isReplaced ? undefined : foregroundOf(files.addressAt(location));
    return sourceAt(address, { color, repair: repairForColor(repairs, color), override });
  });
  return [...keySources, ...ruleSources, ...semanticSources];
}
