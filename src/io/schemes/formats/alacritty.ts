import type { Document, JsonPath } from '../../../core/input/document.js';
import { fieldsOf, textsOf } from '../../../core/input/fields.js';
import { NORMAL_COLORS } from '../../../core/palette/terminal.js';
import { entriesIn } from '../entries.js';
import { Includes } from '../includes.js';
import { type Format, type FoundScheme, type SchemeValue, type Slot, TERMINAL_SLOTS } from '../scheme.js';
import { parseDocuments } from '../syntax.js';
import { terminalKeys } from '../terminal-keys.js';

const ALACRITTY: Format = {
  name: 'Alacritty',
  family: 'terminal',
  keyOf: terminalKeys(
    {
      background: 'primary.background',
      foreground: 'primary.foreground',
      cursor: 'cursor.cursor',
      cursorText: 'cursor.text',
      selection: 'selection.background',
      selectionText: 'selection.text',
    },
    (code) => `${code < 8 ? 'normal' : 'bright'}.${NORMAL_COLORS[code % 8]}`,
  ),
  example: '"#1e1e2e"',
};

/** The colours of a config's imports, in order, and then its own. A later colour wins. */
async function colorsOf(document: Document, includes: Includes): Promise<[Slot, SchemeValue][]> {
  const fields = fieldsOf(document.value);
  const general = fieldsOf(fields.general).import;
  const path: JsonPath = general === undefined ? ['import'] : ['general', 'import'];
  const read = async (text: string, file: string): Promise<[Slot, SchemeValue][]> => {
    const [imported] = await parseDocuments(text, file);
    return imported ? colorsOf(imported, includes) : [];
  };
  const colors: [Slot, SchemeValue][] = [];
  for (const [index, written] of textsOf(general ?? fields.import).entries()) {
    colors.push(...(await includes.follow(written, document.locate([...path, index]), read)));
  }
  return [...colors, ...entriesIn(document, ['colors'], ALACRITTY, TERMINAL_SLOTS)];
}

/** The colours in use and, in a YAML config, the schemes that it keeps under `schemes` to switch between. */
export async function alacrittySchemes(document: Document): Promise<FoundScheme[]> {
  const includes = new Includes(document.file);
  const entries = new Map(await colorsOf(document, includes));
  const { notes, missingFiles } = includes;
  const kept = Object.keys(fieldsOf(fieldsOf(document.value).schemes))
    .map((name) => ({
      format: ALACRITTY,
      name,
      location: document.locate(['schemes', name], 'key'),
      entries: entriesIn(document, ['schemes', name], ALACRITTY, TERMINAL_SLOTS),
    }))
    .filter((scheme) => scheme.entries.size > 0);
  if (entries.size === 0 && notes.length === 0 && (kept.length > 0 || missingFiles.length === 0)) return kept;
  const isInUse = (scheme: FoundScheme): boolean =>
    TERMINAL_SLOTS.every((slot) => scheme.entries.get(slot)?.value === entries.get(slot)?.value);
  const current = kept.find(isInUse) ?? { format: ALACRITTY, location: document.locate(['colors'], 'key'), entries };
  return [{ ...current, usedIn: 'both', notes, missingFiles }, ...kept.filter((scheme) => scheme !== current)];
}
