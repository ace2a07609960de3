import { basename } from 'node:path';
import { formatPalette, type PaletteComments } from '../../core/palette/write.js';
import type { ThemeType } from '../../core/vscode/theme.js';
import type { Scheme } from '../../io/schemes/scheme.js';
import { difference, type TierJson } from '../tiers.js';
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

/** A scheme, with the blocks that it gives and the name of its theme. */
export interface PlannedScheme {
  name: string;
  scheme: Scheme;
  plan: SchemeBlocks;
}

/** The round trip drops the entries that are `undefined`, so that a variant can tell that it lacks them. */
function tierOf({ colors, ui, tokens, scopes, terminal, workbench }: SchemeBlocks): TierJson {
  const blocks = { colors, ui, tokens, scopes, terminal, workbench: { ...TERMINAL_KEYS, ...workbench } };
  return JSON.parse(JSON.stringify(blocks));
}

const creditOf = ({ name, author }: Scheme): string => (author?.trim() ? `${name}, by ${author.trim()}` : name);

/** The text of the palette file for a scheme, with a second scheme as its variant. */
export function paletteText(
  { name, scheme, plan }: PlannedScheme,
  variant?: PlannedScheme & { type: ThemeType },
): string {
  const heading = [
    creditOf(scheme),
    ...(variant ? [creditOf(variant.scheme)] : []),
    `Imported from ${basename(scheme.file)} (${scheme.format.name}). The original's licence applies to its colours.`,
  ];
  const main = tierOf(plan);
  const variants = variant && { [variant.name]: { type: variant.type, ...difference(main, tierOf(variant.plan)) } };
  return formatPalette(
    { format: 1, name, ...main, variants },
    { '': heading.join('\n'), ...COMMENTS, ...plan.comments },
  );
}
