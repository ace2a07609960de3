import { basename } from 'node:path';
import { formatPalette, type PaletteComments } from '../../core/palette/write.js';
import type { Scheme } from '../../io/schemes/scheme.js';
import type { SchemeBlocks } from './plan.js';

const COMMENTS: PaletteComments = {
  ui: 'The whole window is derived from these.',
  tokens: 'A role that is left out takes the style of its parent.',
  workbench: 'The terminal looks as it does in the scheme. A key that you delete is derived from "ui".',
};

/** A terminal is drawn on the panel, which would otherwise have the colour of the window's frame. */
const TERMINAL_KEYS = {
  'panel.background': '$background',
  'terminal.background': '$background',
  'terminal.foreground': '$foreground',
};

/** The text of the palette file for a scheme. */
export function paletteText(name: string, scheme: Scheme, plan: SchemeBlocks): string {
  const { colors, ui, tokens, terminal, workbench, comments } = plan;
  const by = scheme.author?.trim() ? `, by ${scheme.author.trim()}` : '';
  const heading = `${scheme.name}${by}
Imported from ${basename(scheme.file)} (${scheme.format.name}). The original's licence applies to its colours.`;
  return formatPalette(
    { format: 1, name, colors, ui, tokens, terminal, workbench: { ...TERMINAL_KEYS, ...workbench } },
    { '': heading, ...COMMENTS, ...comments },
  );
}
