import type { Document, JsonPath } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import type { Format, SchemeValue, Slot } from './scheme.js';

/** The value at a path of keys, which may be in any letter case. */
function entryAt(document: Document, path: JsonPath): SchemeValue | undefined {
  let value = document.value;
  const written: (string | number)[] = [];
  for (const step of path) {
    const fields: Readonly<Record<string, unknown>> = Array.isArray(value) ? { ...(value as object) } : fieldsOf(value);
    const key = Object.keys(fields).findLast((each) => each.toLowerCase() === String(step).toLowerCase());
    if (key === undefined) return undefined;
    written.push(key);
    value = fields[key];
  }
  return { value, location: document.locate(written) };
}

/** The colours that a document has below `root`. A dot in a format's key separates the steps of a path. */
export function entriesIn(
  document: Document,
  root: JsonPath,
  format: Format,
  slots: readonly Slot[],
): Map<Slot, SchemeValue> {
  return new Map(
    slots.flatMap((slot) => {
      const key = format.keyOf(slot);
      const entry = key === undefined ? undefined : entryAt(document, [...root, ...key.split('.')]);
      return entry ? [[slot, entry] as const] : [];
    }),
  );
}
