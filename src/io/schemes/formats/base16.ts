import type { Document } from '../../../core/input/document.js';
import { fieldsOf, textOf } from '../../../core/input/fields.js';
import { entriesIn } from '../entries.js';
import { BASE_SLOTS, type Format, type FoundScheme } from '../scheme.js';

const BASE16: Format = { name: 'base16', family: 'base16', keyOf: (slot) => slot, example: '"#1e1e2e"' };
const BASE24: Format = { ...BASE16, name: 'base24' };

/** The colours are under `palette` or, in the old layout, at the top. */
export function base16Schemes(document: Document): FoundScheme[] {
  const fields = fieldsOf(document.value);
  const root = 'palette' in fields ? ['palette'] : [];
  const entries = entriesIn(document, root, BASE16, BASE_SLOTS);
  if (entries.size === 0) return [];
  const isBase24 = fields.system === 'base24' || BASE_SLOTS.slice(16).some((slot) => entries.has(slot));
  return [
    {
      format: isBase24 ? BASE24 : BASE16,
      name: textOf(fields.name) ?? textOf(fields.scheme),
      author: textOf(fields.author),
      location: document.locate(root, 'key'),
      entries,
    },
  ];
}
