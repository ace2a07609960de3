import type { Color } from '../color/color.js';
import { hueDistance } from '../color/mix.js';
import { type Basis, type DerivedColor, fromWrittenUi, hueOf } from './derived-color.js';
import type { LuminanceRange } from './luminance-range.js';
import { type Highlight, HighlightSolver, type Hue } from './solver.js';

/** `selectionMatch` marks the other occurrences of the selected text, and `wordWrite` those that assign to a name. */
type Selections = Record<'selection' | 'inactiveSelection' | 'selectionMatch' | 'word' | 'wordWrite', Highlight>;
type Finds = Record<'find' | 'otherFinds', Highlight>;
type Changes = Record<'inserted' | 'removed' | 'incoming', Highlight>;
export type Highlights = Selections & Finds & Changes & Record<'line' | 'focusedFrame', Highlight>;

/** The OKLab distance from the editor at which a highlight is clearly visible (0.08), plus a margin for rounding. */
export const CLEARLY_VISIBLE = 0.083;
/** The minimum distance for a subtle highlight. */
const NOTICEABLE = 0.036;
/** The minimum distance between two highlights: to differ at all, and to differ clearly. */
const [DISTINCT, CLEARLY_DISTINCT] = [0.024, 0.041];

/** The share of a diff's tint that the whole line gets; the changed text gets the rest on top. */
export const LINE_SHARE = 0.62;

const [AMBER, YELLOW, BLUE] = [65, 87, 258];
export const [RED, GREEN] = [24, 162];

const rotated = (hue: number, angles: readonly number[]): number[] => angles.map((angle) => hue + angle);

/** Hues from the whole colour wheel, nearest first, for a highlight that may have any hue. */
const allHuesFrom = (hue: number): number[] => rotated(hue, [0, 18, -18, 50, -50, 85, -85, 120, -120, 155, -155]);

export function deriveHighlights(basis: Basis, range: LuminanceRange): Highlights {
  const solver = new HighlightSolver(basis, range);
  const line = currentLine(basis, range);
  // The word under the cursor is always on the current line, and a find match often is.
  const alsoOn = line.costsContrast ? [] : [line.shown];
  const selected = selections(basis, solver, alsoOn);
  const changed = changes(basis, solver);
  // The debugger puts the cursor on the stack frame's line.
  const focusedFrame = solver.scaled(changed.inserted, LINE_SHARE, alsoOn);
  return { line, focusedFrame, ...selected, ...finds(basis, solver, selected.selection, alsoOn), ...changed };
}

function authorColor(basis: Basis, key: 'lineHighlight' | 'selection' | 'find'): DerivedColor | undefined {
  const override = basis.overrides[key];
  return override ? { ...override, from: key } : fromWrittenUi(basis, key);
}

function currentLine(basis: Basis, { floor, own, ceiling }: LuminanceRange): Highlight {
  // Other highlights are drawn on top of it, so it uses only a third of the luminance range towards the text.
  const third = (limit: number): number => own + (limit - own) / 3;
  const range = basis.dark ? { floor, own, ceiling: third(ceiling) } : { floor: third(floor), own, ceiling };
  const solver = new HighlightSolver(basis, range);
  const given = authorColor(basis, 'lineHighlight');
  if (given) return solver.given(given);
  return solver.solve({ from: 'background', hues: ['grey'], wanted: basis.dark ? 0.028 : 0.022, least: 0.014 });
}

function selections(basis: Basis, solver: HighlightSolver, alsoOn: readonly Color[]): Selections {
  const given = authorColor(basis, 'selection');
  const accentHue = hueOf(basis.ui.accent);
  const colored = allHuesFrom(accentHue ?? hueOf(basis.background) ?? BLUE);
  const neutral: Hue[] = ['grey', ...colored];
  const selection = given
    ? solver.given(given)
    : solver.solve({
        from: 'accent',
        hues: accentHue === undefined ? neutral : colored,
        // Dark text has less contrast to spare, and pale tints are easier to see.
        wanted: basis.dark ? 0.115 : 0.098,
        least: CLEARLY_VISIBLE,
      });
  const distinctness = solver.distinctnessFrom(selection, DISTINCT);
  const word = solver.solve({
    from: 'foreground',
    hues: neutral,
    wanted: 0.055,
    least: NOTICEABLE,
    alsoOn,
    distinctness,
  });
  return {
    selection,
    inactiveSelection: solver.scaled(selection, 0.7),
    selectionMatch: solver.scaled(selection, 0.45, alsoOn),
    word,
    wordWrite: solver.scaled(word, 1.25, alsoOn),
  };
}

function finds(basis: Basis, solver: HighlightSolver, selection: Highlight, alsoOn: readonly Color[]): Finds {
  const given = authorColor(basis, 'find');
  const [usual, taken] = [basis.dark ? AMBER : YELLOW, hueOf(selection.color)];
  const hues = allHuesFrom(taken !== undefined && hueDistance(taken, usual) < 35 ? usual + 125 : usual);
  const distinctness = solver.distinctnessFrom(selection, DISTINCT);
  const find = given
    ? solver.given(given)
    : solver.solve({ from: 'background', hues, vivid: true, wanted: 0.16, least: CLEARLY_VISIBLE, distinctness });
  return { find, otherFinds: solver.scaled(find, 0.6, alsoOn) };
}

/**
 * Red and green look alike to many readers, so the pair also differs along blue and yellow, and in lightness. On a
 * dark background that is a warm red against a cool green; on a light one, rose against a warm green.
 */
function changes({ ui, dark }: Basis, solver: HighlightSolver): Changes {
  const removed = solver.solve({
    from: 'error',
    // Amber comes last: it is the only warm tint that fits behind dim text on white.
    hues: rotated(hueOf(ui.error) ?? RED, dark ? [0, 20, -20, -40] : [-21, -36, 5, 25, 43, 59]),
    vivid: true,
    wanted: dark ? 0.115 : 0.096,
    least: CLEARLY_VISIBLE,
  });
  const distinctness = solver.distinctnessFrom(removed, CLEARLY_DISTINCT, LINE_SHARE);
  const hues = rotated(hueOf(ui.success) ?? GREEN, dark ? [-4, 16, -22, 34] : [-18, -32, 12, 30]);
  const insertedAt = (wanted: number): Highlight =>
    solver.solve({ from: 'success', hues, wanted, least: CLEARLY_VISIBLE, distinctness });
  const usual = insertedAt(dark ? 0.125 : 0.12);
  // Where hue alone does not separate the two, a stronger tint may.
  const stronger = distinctness(usual) < 1 ? insertedAt(0.15) : usual;
  const inserted = distinctness(stronger) > distinctness(usual) ? stronger : usual;
  const incoming = solver.solve({
    from: 'info',
    hues: allHuesFrom((hueOf(ui.info) ?? BLUE) + 20),
    wanted: 0.1,
    least: NOTICEABLE * 1.5,
    distinctness: solver.distinctnessFrom(inserted, DISTINCT, LINE_SHARE),
  });
  return { inserted, removed, incoming };
}
