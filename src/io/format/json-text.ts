import { printable } from '../../core/text/printable.js';

/** Indented JSON that is safe in a terminal: `JSON.stringify` leaves DEL, C1 controls and direction overrides raw. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, printable)}\n`;
}
