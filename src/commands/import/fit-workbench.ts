import { type Color, fromHex, toHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import type { UiKey } from '../../core/palette/ui.js';
import { WorkbenchColors } from '../../core/vscode/workbench/colors.js';
import { drawPair, TERMINAL_PAIRS, TEXT_PAIRS, type TextPair } from '../../core/vscode/workbench/text-pairs.js';
import { type Draft, NOWHERE } from './draft.js';
import { readUi } from './infer-ui.js';
import type { WorkbenchBuilder } from './rebuild.js';

type HexByKey = ReadonlyMap<string, string>;

/** Each round can only add keys, and a second one seldom does. */
const MOST_ROUNDS = 6;

const sorted = (colors: HexByKey): Map<string, string> => new Map([...colors].sort(([a], [b]) => (a < b ? -1 : 1)));

/** Adds to `ui` those of the named colours that the theme has, unless they are derived so anyway. */
export function fitUi(
  start: Draft['ui'],
  names: readonly UiKey[],
  kept: HexByKey,
  build: WorkbenchBuilder,
): Draft['ui'] {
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
 * A text colour that is kept was chosen for VS Code's default background, where the theme set none. Where it reads
 * worse on the derived one, the defaults of that pair are written out.
 */
function defaultsToPin(original: WorkbenchColors, built: HexByKey): [string, Color][] {
  const colors = new Map([...built].map(([key, hex]) => [key, { color: fromHex(hex), location: NOWHERE }]));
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

/** The `workbench` block: every kept colour that `ui` does not give by itself, and what those need to stay readable. */
export function fitWorkbench(kept: HexByKey, original: WorkbenchColors, build: WorkbenchBuilder): Map<string, string> {
  const workbench = new Map<string, string>();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const built = build({ workbench });
    const differing = (entries: Iterable<readonly [string, string]>): (readonly [string, string])[] =>
      [...entries].filter(([key, hex]) => built.get(key) !== hex && !workbench.has(key));
    // An override moves the keys that follow it, so one that was derived rightly before may not be now.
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
