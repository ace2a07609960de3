import { TERMINAL_COLORS } from '../../core/palette/terminal.js';
import type { Format, Slot } from './scheme.js';

/** The keys of a terminal's format: those in `named`, and for each of the 16 colours a key made from its ANSI code. */
export function terminalKeys(named: Partial<Record<Slot, string>>, ofCode: (code: number) => string): Format['keyOf'] {
  const keys = new Map(Object.entries(named));
  for (const [code, slot] of TERMINAL_COLORS.entries()) keys.set(slot, ofCode(code));
  return (slot) => keys.get(slot);
}
