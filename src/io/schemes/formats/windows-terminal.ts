import type { Document, JsonPath } from '../../../core/input/document.js';
import { type Fields, fieldsOf, textOf } from '../../../core/input/fields.js';
import { InputError, type Problem } from '../../../core/input/problem.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { entriesIn } from '../entries.js';
import { type Format, type FoundScheme, type SystemMode, TERMINAL_SLOTS } from '../scheme.js';
import { terminalKeys } from '../terminal-keys.js';

const NAMED = {
  background: 'background',
  foreground: 'foreground',
  cursor: 'cursorColor',
  selection: 'selectionBackground',
};

const WINDOWS_TERMINAL: Format = {
  name: 'Windows Terminal',
  family: 'terminal',
  keyOf: terminalKeys(NAMED, (code) =>
    String(TERMINAL_COLORS[code]).replace('magenta', 'purple').replace('Magenta', 'Purple'),
  ),
  example: '"#1e1e2e"',
};

/** Windows Terminal also reads `magenta` and `brightMagenta`. */
const ALIASES: Format = { ...WINDOWS_TERMINAL, keyOf: (slot) => slot };

function schemeAt(document: Document, root: JsonPath, value: unknown): FoundScheme[] {
  const entries = new Map([
    ...entriesIn(document, root, ALIASES, ['magenta', 'brightMagenta']),
    ...entriesIn(document, root, WINDOWS_TERMINAL, TERMINAL_SLOTS),
  ]);
  if (entries.size === 0) return [];
  return [{ format: WINDOWS_TERMINAL, name: textOf(fieldsOf(value).name), location: document.locate(root), entries }];
}

/** The scheme of a profile that names none. */
const DEFAULT_SCHEME = 'Campbell';

interface ProfileSettings {
  path: JsonPath;
  fields: Fields;
}

/** The settings that a new tab gets: `profiles.defaults`, and over them the default profile. */
function defaultProfileOf(document: Document): ProfileSettings[] {
  const { profiles, defaultProfile } = fieldsOf(document.value);
  const { defaults, list } = Array.isArray(profiles) ? { defaults: {}, list: profiles } : fieldsOf(profiles);
  const root = Array.isArray(profiles) ? ['profiles'] : ['profiles', 'list'];
  const all = (Array.isArray(list) ? list : []).map((each, index) => ({
    path: [...root, index],
    fields: fieldsOf(each),
  }));
  const wanted = String(defaultProfile);
  const profile =
    all.find(({ fields }) => textOf(fields.guid)?.toLowerCase() === wanted.toLowerCase()) ??
    all.find(({ fields }) => fields.name === wanted) ??
    all.find(({ fields }) => fields.hidden !== true);
  return [{ path: ['profiles', 'defaults'], fields: fieldsOf(defaults) }, ...(profile ? [profile] : [])];
}

/** `colorScheme` is a name, or an object with a name for `light` and for `dark`. */
function schemeNameFor(mode: SystemMode, profile: readonly ProfileSettings[]): { name: string; path: JsonPath } {
  const named = profile.flatMap(({ path, fields: { colorScheme } }) => {
    const name = textOf(colorScheme) ?? textOf(fieldsOf(colorScheme)[mode.toLowerCase()]);
    return name ? [{ name, path: [...path, 'colorScheme'] }] : [];
  });
  return named.at(-1) ?? { name: DEFAULT_SCHEME, path: ['profiles'] };
}

/** Marks the schemes that the default profile uses. If the file lacks such a scheme, every scheme gets a note. */
function withUses(found: readonly FoundScheme[], document: Document): FoundScheme[] {
  const profile = defaultProfileOf(document);
  const uses = new Map<FoundScheme, FoundScheme['usedIn']>();
  const notes = new Map<string, Problem>();
  for (const mode of ['Dark', 'Light'] as const) {
    const { name, path } = schemeNameFor(mode, profile);
    const scheme = found.findLast((each) => each.name === name);
    const message = `the default profile uses "${name}", which is not in this file. The built-in schemes are in Windows Terminal's defaults.json.`;
    if (scheme) uses.set(scheme, uses.has(scheme) ? 'both' : mode);
    else notes.set(name, { location: document.locate(path), message });
  }
  const slots = TERMINAL_SLOTS.filter((slot) => slot in NAMED);
  const own = new Map(profile.flatMap(({ path }) => [...entriesIn(document, path, WINDOWS_TERMINAL, slots)]));
  // With `null`, a profile goes back to the scheme's colour.
  const overrides = new Map([...own].filter(([, { value }]) => value !== null));
  return found.map((scheme) => ({ ...scheme, usedIn: uses.get(scheme), overrides, notes: [...notes.values()] }));
}

/** One scheme, a list of them, or a `settings.json` with its `schemes`. */
export function windowsTerminalSchemes(document: Document): FoundScheme[] {
  const { value } = document;
  if (Array.isArray(value)) return value.flatMap((each, index) => schemeAt(document, [index], each));
  const { schemes, profiles } = fieldsOf(value);
  if (schemes === undefined && profiles === undefined) return schemeAt(document, [], value);
  const listed: unknown[] = Array.isArray(schemes) ? schemes : [];
  const found = listed.flatMap((each, index) => schemeAt(document, ['schemes', index], each));
  if (found.length > 0) return profiles === undefined ? found : withUses(found, document);
  throw new InputError({
    location: document.locate(['schemes']),
    message:
      'these Windows Terminal settings have no colour scheme. The built-in schemes are in its defaults.json: import that file, or add a scheme to "schemes".',
  });
}
