/** The workbench keys that a palette sets itself: under `terminal`, `brackets` and `workbench`. */
import type { Color } from '../color/color.js';
import { isDark } from '../color/contrast.js';
import type { Location } from '../input/problem.js';
import { BRACKET_DEPTHS, type Palette } from '../palette/palette.js';
import { brightNameOf, NORMAL_COLORS } from '../palette/terminal.js';
import { textRatioOf } from '../palette/ui.js';
import { guidesOf } from '../ui-colors/brackets.js';
import type { DerivedColor } from '../ui-colors/derived-color.js';
import { brightOf } from '../ui-colors/terminal.js';
import { ansiKeyOf } from './workbench/areas/terminal.js';

export interface WrittenColor {
  color: Color;
  /** Where it is written, in a few words, for `explain`. */
  how: string;
  location: Location;
}

function bracketColors({ brackets }: Palette): [number, WrittenColor][] {
  return BRACKET_DEPTHS.flatMap((depth) => {
    const index = (depth - 1) % brackets.length;
    const bracket = brackets[index];
    const how = `colour ${index + 1} of "brackets" in the palette`;
    return bracket ? [[depth, { color: bracket.value, how, location: bracket.location }]] : [];
  });
}

/** The keys that get one of the author's colours unchanged. An entry of `workbench` wins over the other blocks. */
export function writtenColors(palette: Palette): Map<string, WrittenColor> {
  const colors = new Map<string, WrittenColor>();
  for (const [name, { value, location }] of palette.terminal) {
    colors.set(ansiKeyOf(name), { color: value, how: `terminal.${name} in the palette`, location });
  }
  for (const [depth, bracket] of bracketColors(palette))
    colors.set(`editorBracketHighlight.foreground${depth}`, bracket);
  for (const [key, { value, location }] of palette.workbench) {
    colors.set(key, { color: value, how: 'set under "workbench" in the palette', location });
  }
  return colors;
}

/** The keys that follow `terminal` and `brackets`: the bright colours, and the guides. */
export function followingColors(palette: Palette, terminalBackground: Color): Map<string, WrittenColor> {
  const terminal = {
    background: terminalBackground,
    dark: isDark(terminalBackground),
    ratio: textRatioOf(palette.type),
  };
  const colors = new Map<string, WrittenColor>();
  for (const name of NORMAL_COLORS) {
    const normal = palette.terminal.get(name);
    if (!normal) continue;
    const derived: DerivedColor = { color: normal.value, how: `terminal.${name}`, from: 'foreground' };
    const bright = brightOf(name, derived, terminal);
    colors.set(ansiKeyOf(brightNameOf(name)), { ...bright, location: normal.location });
  }
  for (const [depth, { location, ...bracket }] of bracketColors(palette)) {
    const { idle, active } = guidesOf({ ...bracket, from: 'foreground' });
    colors.set(`editorBracketPairGuide.background${depth}`, { ...idle, location });
    colors.set(`editorBracketPairGuide.activeBackground${depth}`, { ...active, location });
  }
  return colors;
}
