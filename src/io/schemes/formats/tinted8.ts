import { type Document, isRecord, type JsonPath } from '../../../core/input/document.js';
import { fieldsOf, textOf } from '../../../core/input/fields.js';
import { InputError } from '../../../core/input/problem.js';
import { capitalized } from '../../../core/text/wording.js';
import type { Format, FoundScheme, SchemeValue, Slot } from '../scheme.js';

const TINTED8: Format = { name: 'tinted8', family: 'tinted8', keyOf: (slot) => slot, example: '"#1e1e2e"' };

export const TINTED8_SIGN = /\bsystem["']?\s*:\s*["']?tinted8\b/;

const SECTIONS = ['palette', 'syntax', 'ui'] as const;
/** Versions of the specification differ in where these words go, and a key means the same without them. */
const FILLERS = /[.-](?:global|normal|default)(?=\.|$)/g;

/** `ui.global.background.normal` is `ui.background`, and `palette.red.bright` is `palette.red-bright`. */
const slotOf = (path: JsonPath): Slot =>
  path
    .join('.')
    .toLowerCase()
    .replace(FILLERS, '')
    .replace(/^(palette\.\w+)\./, '$1-') as Slot;

/** A key may be written with dots, or as nested maps. */
function entriesBelow(document: Document, path: JsonPath, value: unknown): [Slot, SchemeValue][] {
  if (!isRecord(value)) return [[slotOf(path), { value, location: document.locate(path) }]];
  return Object.entries(value).flatMap(([key, inner]) => entriesBelow(document, [...path, key], inner));
}

/** `variant` says which of black and white is the default background, and which is the text. */
function windowEntries(
  document: Document,
  variant: unknown,
  given: ReadonlyMap<Slot, SchemeValue>,
): [Slot, SchemeValue][] {
  if (variant !== 'dark' && variant !== 'light') {
    const message = 'a tinted8 scheme must say whether it is dark or light. Write variant: "dark" or variant: "light".';
    throw new InputError({ location: document.locate(['variant']), message });
  }
  const [black, white] = [given.get('palette.black'), given.get('palette.white')];
  if (!black || !white) return [];
  return [
    ['background', variant === 'dark' ? black : white],
    ['foreground', variant === 'dark' ? white : black],
  ];
}

export function tinted8Schemes(document: Document): FoundScheme[] {
  const fields = fieldsOf(document.value);
  // Early versions have the facts about the scheme at the top, or `variant` among those facts.
  const about = { ...fields, ...fieldsOf(fields.scheme) };
  if (about.system !== 'tinted8') return [];
  const given = new Map(SECTIONS.flatMap((section) => entriesBelow(document, [section], fieldsOf(fields[section]))));
  const familyAndStyle = [about.family, about.style].flatMap((part) => textOf(part) ?? []).join(' ');
  return [
    {
      format: TINTED8,
      name: textOf(about.name) ?? textOf(familyAndStyle) ?? textOf(about.slug)?.split('-').map(capitalized).join(' '),
      author: textOf(about['theme-author']) ?? textOf(about.author),
      location: document.locate(['palette'], 'key'),
      entries: new Map([...windowEntries(document, about.variant, given), ...given]),
    },
  ];
}
