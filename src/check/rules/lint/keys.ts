import type { Color } from '../../../core/color/color.js';
import type { Location } from '../../../core/input/problem.js';
import { TYPO_EDITS } from '../../../core/palette/selectors.js';
import { nearest } from '../../../core/text/suggest.js';
import { capitalized } from '../../../core/text/wording.js';
import { quote } from '../../../core/vscode/read/partial-theme.js';
import { isHighContrast, type Theme } from '../../../core/vscode/theme.js';
import { KEYS_RELEASE, workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import type { Fault, Severity } from '../../finding.js';

/** One key that the theme sets. */
interface KeySetting {
  key: string;
  color: Color;
  location: Location;
}

function faultAt({ key, location }: KeySetting, rule: string, severity: Severity, message: string, fix: string): Fault {
  return { rule, severity, subject: key, keys: [key], message, fix, location };
}

/** `editor.background` gives `editor` and `.background`; a key with no dot has the prefix `''`. */
function splitKey(key: string): [prefix: string, rest: string] {
  const dot = Math.max(0, key.indexOf('.'));
  return [key.slice(0, dot), key.slice(dot)];
}

let restsByPrefix: Map<string, string[]> | undefined;

function knownPrefixes(): ReadonlyMap<string, readonly string[]> {
  if (restsByPrefix) return restsByPrefix;
  restsByPrefix = new Map();
  for (const [key, { deprecated }] of workbenchKeys()) {
    const [prefix, rest] = splitKey(key);
    const rests = restsByPrefix.get(prefix) ?? [];
    if (!deprecated) rests.push(rest);
    restsByPrefix.set(prefix, rests);
  }
  return restsByPrefix;
}

/** The search is slow, and the themes of a run mostly have the same unknown keys. */
const nearestKeys = new Map<string, string | undefined>();

/**
 * Corrects the prefix or the rest of a key, not both. As whole strings, any two keys that end in `Background` look
 * alike.
 */
function nearestKey(key: string): string | undefined {
  const prefixes = knownPrefixes();
  const [prefix, rest] = splitKey(key);
  const undotted = (text: string): string => text.replace(/[^a-z\d]/gi, '').toLowerCase();
  if (workbenchKeys().has(`${key}Background`)) return `${key}Background`;
  const wanted = undotted(key);
  for (const [known, rests] of prefixes) {
    const regrouped = wanted.startsWith(known.toLowerCase()) && rests.find((end) => undotted(known + end) === wanted);
    if (regrouped) return known + regrouped;
  }
  const otherRest = nearest(rest, prefixes.get(prefix) ?? []);
  if (otherRest) return prefix + otherRest;
  const fitting = [...prefixes.keys()].filter((known) => workbenchKeys().has(known + rest));
  const otherPrefix = nearest(prefix, fitting);
  return otherPrefix && otherPrefix + rest;
}

function unknownKey(setting: KeySetting, meant: string | undefined, theme: Theme): Fault {
  const allow = `If it is newer than ${KEYS_RELEASE}, or an extension defines it, add it to "check.allowKeys".`;
  let remedy = meant ? `remove it, or use the nearest key, "${meant}".` : 'remove it.';
  // A palette derives nearly every key, so there it means nothing that the nearest key is set.
  if (meant && !theme.isBuilt && theme.colors.has(meant))
    remedy = `remove it: the nearest key, "${meant}", is set already.`;
  const isTypo = meant !== undefined && nearest(setting.key, [meant], TYPO_EDITS) !== undefined;
  const fix = isTypo ? `${capitalized(remedy)} ${allow}` : `${allow} Otherwise ${remedy}`;
  const message = `${KEYS_RELEASE} does not know the key ${quote(setting.key)}.`;
  return faultAt(setting, 'lint/unknown-key', 'warning', message, fix);
}

function lintUnknown(settings: readonly KeySetting[], theme: Theme): Fault[] {
  const faults: Fault[] = [];
  const foreign = new Map<string, { keys: string[]; location: Location }>();
  for (const setting of settings) {
    const [prefix] = splitKey(setting.key);
    if (!nearestKeys.has(setting.key)) nearestKeys.set(setting.key, nearestKey(setting.key));
    const meant = nearestKeys.get(setting.key);
    if (meant || knownPrefixes().has(prefix)) {
      faults.push(unknownKey(setting, meant, theme));
      continue;
    }
    const group = foreign.get(prefix) ?? { keys: [], location: setting.location };
    group.keys.push(setting.key);
    foreign.set(prefix, group);
  }
  for (const [prefix, { keys, location }] of foreign) {
    const subject = `${prefix}.*`;
    const what =
      keys.length === 1 ? `The key ${quote(keys[0])} is` : `The ${keys.length} keys under ${quote(subject)} are`;
    const message = `${what} not VS Code's, so only an extension can use ${keys.length === 1 ? 'it' : 'them'}.`;
    const fix = `If one does, add ${quote(subject)} to "check.allowKeys".`;
    faults.push({ rule: 'lint/foreign-key', severity: 'info', subject, keys, message, fix, location });
  }
  return faults;
}

function deprecatedKey(setting: KeySetting, successor: string | undefined, theme: Theme): Fault {
  const message = `"${setting.key}" is deprecated${successor ? ` in favour of "${successor}"` : ''}.`;
  if (successor && theme.colors.has(successor)) {
    const fix = 'The new key is set too, so keep the old one only for older editors.';
    return faultAt(setting, 'lint/deprecated-key', 'info', message, fix);
  }
  const fix = successor ? `Set "${successor}" instead.` : 'Remove it.';
  return faultAt(setting, 'lint/deprecated-key', 'warning', message, fix);
}

function lintInert({ colors, type }: Theme): Fault[] {
  const key = 'editor.selectionForeground';
  const setting = colors.get(key);
  if (!setting || isHighContrast(type)) return [];
  const message = `"${key}" works only in high-contrast themes: here, selected text keeps its own colours.`;
  const fix = 'Remove it, and choose an "editor.selectionBackground" that every token can be read on.';
  return [faultAt({ key, ...setting }, 'lint/inert-key', 'warning', message, fix)];
}

export function lintKeys(theme: Theme, isAllowedKey: (key: string) => boolean): Fault[] {
  const faults: Fault[] = [];
  const unknown: KeySetting[] = [];
  for (const [key, { color, location }] of theme.colors) {
    const setting = { key, color, location };
    const known = workbenchKeys().get(key);
    if (!known && !isAllowedKey(key)) unknown.push(setting);
    if (known?.deprecated) faults.push(deprecatedKey(setting, known.deprecated.successor, theme));
  }
  return [...faults, ...lintInert(theme), ...lintUnknown(unknown, theme)];
}
