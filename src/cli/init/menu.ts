import { createPrompt, isDownKey, isEnterKey, isUpKey, useKeypress, useRef, useState } from '@inquirer/core';
import type { Ansi } from '../../io/format/ansi.js';

/** A row that ends the menu with a value, or a setting that moves one step left or right. */
export type MenuRow<Value> = { label: string; value: Value } | { label(): string; change(step: 1 | -1): void };

/** A list under a preview. The preview changes with the settings in the list. */
export interface Menu<Value> {
  message: string;
  rows: readonly MenuRow<Value>[];
  /** At most `height` lines. */
  preview(height: number): string[];
}

interface MenuConfig {
  menu: Menu<unknown>;
  ansi: Ansi;
  size(): { rows: number };
}

const HIDE_CURSOR = '\u001b[?25l';
/** The rows that the menu itself needs: the question, the help for the keys, and a row for the cursor. */
const OWN_ROWS = 3;

export const menuPrompt = createPrompt<unknown, MenuConfig>(({ menu, ansi, size }, done) => {
  const { message, rows } = menu;
  const [active, setActive] = useState(0);
  // The settings are kept outside the prompt. Raising this count makes the prompt draw them again.
  const [changes, setChanges] = useState(0);
  const isDone = useRef(false);
  useKeypress((key, readline) => {
    const row = rows[active];
    if (!row || isDone.current) return;
    readline.clearLine(0);
    if (isUpKey(key) || isDownKey(key)) setActive((active + (isUpKey(key) ? -1 : 1) + rows.length) % rows.length);
    else if ('change' in row && (isEnterKey(key) || ['left', 'right', 'space'].includes(key.name))) {
      row.change(key.name === 'left' ? -1 : 1);
      setChanges(changes + 1);
    } else if ('value' in row && isEnterKey(key)) {
      isDone.current = true;
      done(row.value);
    }
  });
  const list = rows.map((row, index) => {
    const label = 'change' in row ? row.label() : row.label;
    return index === active ? ansi.emphasize('info', `❯ ${label}`) : `  ${label}`;
  });
  const change = rows.some((row) => 'change' in row) ? ' • ←→ change' : '';
  const lines = [
    ...menu.preview(size().rows - rows.length - OWN_ROWS),
    `${ansi.emphasize('info', '?')} ${ansi.emphasize('strong', message)}`,
    ...list,
    ansi.emphasize('dim', `↑↓ navigate${change} • ⏎ select • esc back`),
  ];
  return lines.join('\n') + HIDE_CURSOR;
});
