import { type Color, fromHex, toHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import type { UiKey } from '../../core/palette/ui.js';
import { WorkbenchColors } from '../../core/vscode/workbench/colors.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../core/vscode/workbench/text-pairs.js';
import type { WorkbenchBuilder } from '../rebuild.js';
import { readUi } from './infer-ui.js';
import { type InferredPalette, NO_LOCATION } from './inferred-palette.js';

type HexByKey = ReadonlyMap<string, string>;

/** A round can only add keys, and the second round rarely adds any. */
const MAX_ROUNDS = 6;

const sorted = (colors: HexByKey): Map<string, string> => new Map([...colors].sort(([a], [b]) => (a < b ? -1 : 1)));

/** Adds the named `ui` colours that the theme has, unless the derived colour is the same. */
export function fitUi(
  start: InferredPalette['ui'],
  names: readonly UiKey[],
  kept: HexByKey,
  build: WorkbenchBuilder,
): InferredPalette['ui'] {
  const ui = new Map(start);
  const built = build({ ui });
  for (const name of names) {
    const reading = readUi(name, kept, fromHex(ui.get('background') ?? ''));
    if (reading && built.get(reading.key) !== reading.hex) ui.set(name, reading.hex);
  }
  return ui;
}

function ratioOf(workbench: WorkbenchColors, pair: TextPair): number | undefined {
  const drawn = drawPair(workbench, pair);
  return drawn && contrast(drawn.text, drawn.background);
}

/**
 * If the theme sets a foreground but not its background, the author chose that foreground for VS Code's default
 * background. If the contrast is worse on the derived background, both keys get their original values.
 */
function defaultsToPin(original: WorkbenchColors, built: HexByKey): [string, Color][] {
  const colors = new Map([...built].map(([key, hex]) => [key, { color: fromHex(hex), location: NO_LOCATION }]));
  const rebuilt = new WorkbenchColors({ type: original.type, colors });
  return [...TEXT_PAIRS, ...TERMINAL_PAIRS].flatMap((pair) => {
    const [was, is] = [ratioOf(original, pair), ratioOf(rebuilt, pair)];
    const needed = pair.kind === 'text' ? 4.5 : 3;
    if (was === undefined || is === undefined || is >= Math.min(needed, was * 0.9)) return [];
    const drawn = drawPair(rebuilt, pair);
    const keys = drawn ? [...drawn.layers.toReversed(), drawn.textKey] : [];
    return keys.flatMap((key): [string, Color][] => [
      [key, original.get(key) ?? { ...original.editorBackground, alpha: 0 }],
    ]);
  });
}

/**
 * Many keys follow another key, as the gutter follows the editor. If the leading key is set, its followers need no
 * entry.
 */
function withoutFollowers(kept: HexByKey, build: WorkbenchBuilder): Map<string, string> {
  const differingFrom = (derived: HexByKey, colors: HexByKey): Map<string, string> =>
    new Map([...colors].filter(([key, hex]) => derived.get(key) !== hex));
  const workbench = differingFrom(build({ workbench: new Map() }), kept);
  return differingFrom(build({ workbench }), workbench);
}

/**
 * The `workbench` block: every kept colour that differs from the derived colour, and the keys that are needed to keep
 * these colours readable. If `listed` is given, the block starts with the kept colours of those keys.
 */
export function fitWorkbench(
  kept: HexByKey,
  original: WorkbenchColors,
  build: WorkbenchBuilder,
  listed?: readonly string[],
): Map<string, string> {
  const workbench = listed ? new Map([...kept].filter(([key]) => listed.includes(key))) : withoutFollowers(kept, build);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const built = new Map([...build({ workbench }), ...workbench]);
    const differing = (entries: Iterable<readonly [string, string]>): (readonly [string, string])[] =>
      [...entries].filter(([key, hex]) => built.get(key) !== hex && !workbench.has(key));
    // An override changes the keys that derive from it, so a key that was right in the last round may be wrong now.
    let missing = differing(kept);
    if (missing.length === 0) {
      const pins = defaultsToPin(original, built).filter(([key]) => !kept.has(key));
      missing = differing(pins.map(([key, color]) => [key, toHex(color)] as const));
    }
    if (missing.length === 0) return sorted(workbench);
    for (const [key, hex] of missing) workbench.set(key, hex);
  }
  return sorted(new Map([...workbench, ...kept]));
}
