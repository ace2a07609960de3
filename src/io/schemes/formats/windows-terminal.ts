import type { Document, JsonPath } from '../../../core/input/document.js';
import { fieldsOf, textOf } from '../../../core/input/fields.js';
import { InputError } from '../../../core/input/problem.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { entriesIn } from '../entries.js';
import { type Format, type FoundScheme, TERMINAL_SLOTS } from '../scheme.js';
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

/** One scheme, a list of them, or a `settings.json` with its `schemes`. */
export function windowsTerminalSchemes(document: Document): FoundScheme[] {
  const { value } = document;
  if (Array.isArray(value)) return value.flatMap((each, index) => schemeAt(document, [index], each));
  const { schemes, profiles } = fieldsOf(value);
  if (schemes === undefined && profiles === undefined) return schemeAt(document, [], value);
  const listed: unknown[] = Array.isArray(schemes) ? schemes : [];
  const found = listed.flatMap((each, index) => schemeAt(document, ['schemes', index], each));
  if (found.length > 0) return found;
  throw new InputError({
    location: document.locate(['schemes']),
    message:
      'these Windows Terminal settings have no colour scheme. The built-in ones are in its defaults.json: import that file, or add a scheme to "schemes".',
  });
}
