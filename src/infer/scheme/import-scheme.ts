import { percent } from '../../check/percent.js';
import { toHex } from '../../core/color/color.js';
import { contrast } from '../../core/color/contrast.js';
import { formatProblem } from '../../core/input/problem.js';
import type { Palette } from '../../core/palette/palette.js';
import { textRatioOf } from '../../core/palette/ui.js';
import { listNames } from '../../io/schemes/choose.js';
import type { Scheme } from '../../io/schemes/scheme.js';
import { entriesOf } from '../entries.js';
import type { ImportedTheme, ImportResult, SchemeReport } from '../import.js';
import { paletteFromText } from '../rebuild.js';
import { base16Plan } from './base16-plan.js';
import { type PlannedScheme, paletteText } from './palette-text.js';
import { terminalPlan } from './terminal-plan.js';
import { tinted8Plan } from './tinted8-plan.js';

const PLANNERS = { base16: base16Plan, terminal: terminalPlan, tinted8: tinted8Plan };

/** The names of the colours of code that have less contrast than `check` asks for, the faintest first. */
function faintColorsIn({ colors, tokens, ui, type }: Palette): SchemeReport['faintColors'] {
  const used = new Set([toHex(ui.foreground), ...tokens.flatMap(({ foreground }) => foreground ?? [])]);
  return [...colors]
    .filter(([, color]) => used.delete(toHex(color)))
    .map(([name, color]) => ({ name, contrast: Math.floor(contrast(color, ui.background) * 10) / 10 }))
    .filter((color) => color.contrast < textRatioOf(type))
    .sort((a, b) => a.contrast - b.contrast);
}

const planned = (scheme: Scheme, name: string): PlannedScheme => ({
  name,
  scheme,
  plan: PLANNERS[scheme.format.family](scheme),
});

function describe({ name, scheme }: PlannedScheme, palette: Palette): ImportedTheme {
  const named = new Set([...palette.colors.values()].map(toHex));
  const kept = [...scheme.colors.values()].filter((hex) => named.has(hex));
  return {
    name,
    type: palette.type,
    original: { name: scheme.name, file: scheme.file },
    semanticHighlighting: true,
    rolesFrom: 'semantic',
    // A scheme styles no tokens, so none can be lost.
    preserved: { tokens: 100, textmate: 100, workbench: percent(kept.length, scheme.colors.size), languages: [] },
    lost: [],
  };
}

function notesOf(themes: readonly PlannedScheme[], others: readonly string[]): string[] {
  const read = new Set(themes.flatMap(({ scheme }) => scheme.notes.map(formatProblem)));
  const adapted = themes.flatMap(({ name, plan }) =>
    plan.notes.map((note) => (themes.length > 1 ? `${name}: ${note}` : note)),
  );
  const why = themes.some(({ scheme }) => scheme.nameInUse) ? ', not in use by default' : '';
  const left = others.filter((other) => !themes.some(({ scheme }) => scheme.name === other));
  return [
    ...read,
    ...adapted,
    ...(left.length > 0 ? [`The file also has ${listNames(left)}${why}. Choose with --theme.`] : []),
  ];
}

/** Turns a colour scheme into a palette with this name. `light`, the scheme for light mode, becomes a variant. */
export function importScheme(scheme: Scheme, name: string, light?: { scheme: Scheme; name: string }): ImportResult {
  const main = planned(scheme, name);
  const variants = light ? [planned(light.scheme, light.name)] : [];
  const [typed] = variants.map((variant) => ({ ...variant, type: paletteFromText(paletteText(variant)).type }));
  const text = paletteText(main, typed);
  const palette = paletteFromText(text);
  const built = variants.map((variant) => ({ variant, palette: paletteFromText(text, variant.name) }));
  return {
    ...describe(main, palette),
    palette: text,
    exact: false,
    entries: entriesOf(palette),
    variants: built.map((each) => describe(each.variant, each.palette)),
    otherThemes: [...scheme.others],
    problems: [],
    scheme: {
      format: scheme.format.name,
      isInUse: scheme.nameInUse !== undefined,
      faintColors: [
        ...faintColorsIn(palette),
        ...built.flatMap((each) =>
          faintColorsIn(each.palette).map((color) => ({ ...color, variant: each.variant.name })),
        ),
      ],
      notes: notesOf([main, ...variants], scheme.others),
    },
  };
}
