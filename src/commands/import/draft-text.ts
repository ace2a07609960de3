import { fromHex } from '../../core/color/color.js';
import { nameColors } from '../../core/color/naming.js';
import { formatPalette } from '../../core/palette/write.js';
import type { Draft, DraftStyle } from './draft.js';
import { addWeight } from './weights.js';

type WrittenColor = string | { from: string; alpha: number };

/** A colour that only the workbench uses gets a name once it is used this often. */
const NAMED_FROM_USES = 3;
/** These colours are named after their `ui` key, not their hue. */
const NAMED_AFTER_UI_KEY = ['background', 'foreground'] as const;

const opaque = (hex: string): string => hex.slice(0, 7);
const isTransparent = (hex: string): boolean => hex.slice(7) === '00';

/** The shortest decimal that rounds to the same alpha byte. Three places are always enough. */
function alphaOf(hex: string): number {
  const byte = Number.parseInt(hex.slice(7), 16);
  const decimals = [1, 2, 3].map((places) => Number((byte / 255).toFixed(places)));
  return decimals.find((alpha) => Math.round(alpha * 255) === byte) ?? byte / 255;
}

/** The colours that get a name, most important first: token colours, then workbench colours. */
function colorsToName({ ui, tokens, scopes, workbench }: Draft): string[] {
  const inCode = new Map<string, number>();
  for (const [selector, { foreground }] of [...tokens, ...scopes]) {
    if (foreground) addWeight(inCode, opaque(foreground), /^\w+$/.test(selector) ? 3 : 1);
  }
  const inWorkbench = new Map<string, number>();
  for (const hex of ui.values()) addWeight(inWorkbench, opaque(hex), NAMED_FROM_USES - 1);
  for (const hex of workbench.values()) if (!isTransparent(hex)) addWeight(inWorkbench, opaque(hex), 1);
  const usedAtLeast = (uses: ReadonlyMap<string, number>, minimum: number): string[] =>
    [...uses]
      .filter(([, count]) => count >= minimum)
      .sort((a, b) => b[1] - a[1])
      .map(([hex]) => hex);
  return [...new Set([...usedAtLeast(inCode, 1), ...usedAtLeast(inWorkbench, NAMED_FROM_USES)])];
}

/** Colour names by hex, in the order of the `colors` block. */
function namesFor(draft: Draft): Map<string, string> {
  const names = new Map<string, string>();
  for (const uiKey of NAMED_AFTER_UI_KEY) {
    const hex = opaque(draft.ui.get(uiKey) ?? '');
    if (!names.has(hex)) names.set(hex, uiKey);
  }
  const others = colorsToName(draft).filter((hex) => !names.has(hex));
  const words = nameColors(others.map(fromHex));
  for (const [index, hex] of others.entries()) names.set(hex, words[index] ?? hex);
  return names;
}

function block<Value>(entries: ReadonlyMap<string, Value>, write: (value: Value) => unknown): object | undefined {
  return entries.size === 0 ? undefined : Object.fromEntries([...entries].map(([key, value]) => [key, write(value)]));
}

/** A draft as the text of a palette file, with its colours named. */
export function draftText(draft: Draft, heading?: string): string {
  const names = namesFor(draft);
  const color = (hex: string): WrittenColor => {
    const name = names.get(opaque(hex));
    if (!name || isTransparent(hex)) return hex;
    return hex === opaque(hex) ? `$${name}` : { from: `$${name}`, alpha: alphaOf(hex) };
  };
  const style = ({ foreground, ...font }: DraftStyle): unknown => {
    const written = foreground && color(foreground);
    return Object.values(font).every((flag) => flag === undefined) ? written : { foreground: written, ...font };
  };
  const data = {
    format: 1,
    name: draft.name,
    type: draft.type,
    semanticHighlighting: draft.semanticHighlighting === false ? false : undefined,
    colors: Object.fromEntries([...names].map(([hex, name]) => [name, hex])),
    ui: block(draft.ui, color),
    tokens: block(draft.tokens, style),
    scopes: block(draft.scopes, style),
    workbench: block(draft.workbench, color),
    check: draft.allowKeys.length > 0 ? { allowKeys: draft.allowKeys } : undefined,
  };
  return formatPalette(data, {
    '': heading,
    tokens: 'A role that is left out takes the style of its parent.',
    scopes: 'Styles that roles cannot express. They apply only to TextMate scopes, and override the roles.',
    workbench: 'The original workbench colours. A key that you delete is derived from "ui".',
  });
}
