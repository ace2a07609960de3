import { percent } from '../../check/percent.js';
import { toHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { formatProblem } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import { textRatioOf } from '../../core/palette/ui.js';
import { listNames } from '../../io/schemes/choose.js';
import type { Scheme } from '../../io/schemes/scheme.js';
import { entriesOf } from '../entries.js';
import type { ImportResult, SchemeReport } from '../import.js';
import { paletteFromText } from '../rebuild.js';
import { base16Plan } from './base16-plan.js';
import { paletteText } from './palette-text.js';
import { terminalPlan } from './terminal-plan.js';

const PLANNERS = { base16: base16Plan, terminal: terminalPlan };

/** The names of the colours of code that have less contrast than `check` asks for, the faintest first. */
function faintColorsIn({ colors, tokens, ui, type }: Palette): SchemeReport['faintColors'] {
  const used = new Set([toHex(ui.foreground), ...tokens.flatMap(({ foreground }) => foreground ?? [])]);
  return [...colors]
    .filter(([, color]) => used.delete(toHex(color)))
    .map(([name, color]) => ({ name, contrast: Math.floor(contrast(color, ui.background) * 10) / 10 }))
    .filter((color) => color.contrast < textRatioOf(type))
    .sort((a, b) => a.contrast - b.contrast);
}

/** Turns a colour scheme into a palette with this name. */
export function importScheme(scheme: Scheme, name: string): ImportResult {
  const plan = PLANNERS[scheme.format.family](scheme);
  const text = paletteText(name, scheme, plan);
  const palette = paletteFromText(text);
  const named = new Set([...palette.colors.values()].map(toHex));
  const kept = [...scheme.colors.values()].filter((hex) => named.has(hex));
  const others = scheme.others.length > 0 ? `The file also has ${listNames(scheme.others)}. Choose with --theme.` : [];
  return {
    name,
    type: palette.type,
    original: { name: scheme.name, file: scheme.file },
    semanticHighlighting: true,
    rolesFrom: 'semantic',
    // A scheme styles no tokens, so none can be lost.
    preserved: { tokens: 100, textmate: 100, workbench: percent(kept.length, scheme.colors.size), languages: [] },
    lost: [],
    palette: text,
    exact: false,
    entries: entriesOf(palette),
    variants: [],
    otherThemes: [...scheme.others],
    problems: [],
    scheme: {
      format: scheme.format.name,
      faintColors: faintColorsIn(palette),
      notes: [...scheme.notes.map(formatProblem), ...plan.notes, others].flat(),
    },
  };
}
