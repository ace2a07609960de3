/** What the configs of kitty and Ghostty share: one setting on each line. */
import type { Location } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { type Format, type SchemeValue, type Slot, TERMINAL_SLOTS } from './scheme.js';

export interface ConfigLine {
  key: string;
  value: string;
  location: Location;
}

/** The lines that start with `keyPattern`, whose first group is the key. The rest of the line is the value. */
export function settingsIn(text: string, file: string, keyPattern: RegExp): ConfigLine[] {
  return splitLines(text).flatMap((line, index) => {
    const [start, key] = keyPattern.exec(line) ?? [];
    if (start === undefined || key === undefined) return [];
    // Neither terminal allows a comment after a value, but people write them.
    const value = line
      .slice(start.length)
      .replace(/([^\s=])\s+#.*/, '$1')
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2');
    return [{ key: key.toLowerCase(), value, location: { file, line: index + 1, column: start.length + 1 } }];
  });
}

/** The colours among the settings. A key's last setting wins, and an empty value unsets the key. */
export function entriesOf(settings: readonly ConfigLine[], format: Format): Map<Slot, SchemeValue> {
  const last = new Map(settings.map((setting) => [setting.key, setting]));
  return new Map(
    TERMINAL_SLOTS.flatMap((slot) => {
      const setting = last.get(format.keyOf(slot) ?? '');
      return setting?.value ? [[slot, setting] as const] : [];
    }),
  );
}
