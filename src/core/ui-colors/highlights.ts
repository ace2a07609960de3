import type { Color } from '../color/color.js';
import { hueDistance } from '../color/mix.js';
import { distanceForAll } from '../color/vision.js';
import { accentOf } from './accents.js';
import { type Basis, backgroundExtremeOf, type DerivedColor, fromUi, fromWrittenUi, hueOf } from './derived-color.js';
import { deriveDiffTints, lineTintOf } from './diff-tints.js';
import { fromRole, type Status } from './foregrounds.js';
import { COLORFUL_ROLES } from './hues.js';
import type { CodeRanges } from './luminance-range.js';
import {
  CLEARLY_VISIBLE,
  DISTINCT,
  type Highlight,
  type HighlightPlan,
  HighlightSolver,
  NOTICEABLE,
} from './solver.js';
import { colorShift, type Tint } from './tint.js';

/**
 * `selectionMatch` marks the other occurrences of the selected text, and `wordWrite` the places that assign to a name.
 */
type Selections = Record<'selection' | 'inactiveSelection' | 'selectionMatch' | 'word' | 'wordWrite', Highlight>;
type Finds = Record<'find' | 'otherFinds' | 'warningTint', Highlight>;
type DiffHighlights = Record<'inserted' | 'removed' | 'incoming', Highlight>;
export type Highlights = Selections & Finds & DiffHighlights & Record<'line' | 'focusedFrame', Highlight>;

/** Two hues that are closer than this look like one colour in a tint. */
const SAME_HUE = 35;
/** A tint that shifts the background's colour by less than this, in OKLab, looks grey. */
const GREY_TINT = 0.02;

export function deriveHighlights(basis: Basis, ranges: CodeRanges): Highlights {
  const solver = new HighlightSolver(basis, ranges);
  const line = currentLine(basis, ranges);
  // The word under the cursor is always on the current line, and a find match often is.
  const alsoOn = line.costsContrast ? [] : [line.shown];
  const selected = selections(basis, solver, alsoOn);
  const changed = changes(basis, solver);
  // The debugger puts the cursor on the stack frame's line.
  const focusedFrame = solver.scaled(changed.inserted, 0.6, alsoOn);
  return { line, focusedFrame, ...selected, ...finds(basis, solver, selected.selection, alsoOn), ...changed };
}

function authorColor(basis: Basis, key: 'lineHighlight' | 'selection' | 'find'): DerivedColor | undefined {
  const override = basis.overrides[key];
  return override ? { ...override, from: key } : fromWrittenUi(basis, key);
}

const uiColor = (basis: Basis, key: Status | 'accent'): DerivedColor => fromUi(basis, key, basis.ui[key]);

const textColor = (basis: Basis): DerivedColor => fromUi(basis, 'foreground', basis.foreground);

/** The colours of code, for a highlight whose own colour is taken or does not show. */
const codeColors = (basis: Basis): DerivedColor[] =>
  COLORFUL_ROLES.map((role) => fromRole(basis, role)).filter(({ color }) => hueOf(color) !== undefined);

/** A step from the background towards the text or, where code has no contrast to spare, away from it. */
const neutral = (basis: Basis): Pick<HighlightPlan, 'sources' | 'shades'> => ({
  sources: [{ color: basis.foreground, how: 'a neutral shade of the background', from: 'background' }],
  shades: [basis.foreground, backgroundExtremeOf(basis)],
});

const distinctFrom =
  (other: Tint) =>
  ({ shown }: Tint): number =>
    distanceForAll(shown, other.shown) / DISTINCT;

function currentLine(basis: Basis, ranges: CodeRanges): Highlight {
  // Other highlights are drawn on top of it, so it uses only a third of the luminance range towards the text.
  const { floor, own, ceiling } = ranges.readable;
  const third = (limit: number): number => own + (limit - own) / 3;
  const readable = basis.dark ? { floor, own, ceiling: third(ceiling) } : { floor: third(floor), own, ceiling };
  const solver = new HighlightSolver(basis, { ...ranges, readable });
  const given = authorColor(basis, 'lineHighlight');
  if (given) return solver.given(given);
  return solver.solve({ ...neutral(basis), wanted: basis.dark ? 0.028 : 0.022, least: 0.014 });
}

function selections(basis: Basis, solver: HighlightSolver, alsoOn: readonly Color[]): Selections {
  const given = authorColor(basis, 'selection');
  const selection = given
    ? solver.given(given)
    : solver.solve({
        sources: [uiColor(basis, 'accent'), textColor(basis), ...codeColors(basis)],
        // Dark text has less contrast to spare, and pale tints are easier to see.
        wanted: basis.dark ? 0.115 : 0.098,
        least: CLEARLY_VISIBLE,
      });
  const wordPlan = { wanted: 0.055, least: NOTICEABLE, alsoOn, distinctness: distinctFrom(selection) };
  const grey = solver.solve({ ...wordPlan, ...neutral(basis) });
  const word =
    wordPlan.distinctness(grey) >= 1
      ? grey
      : solver.solve({ ...wordPlan, sources: [uiColor(basis, 'accent'), ...codeColors(basis), textColor(basis)] });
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
  const taken = colorShift(selection, basis.background) < GREY_TINT ? undefined : hueOf(selection.color);
  const isTaken = ({ color }: DerivedColor): number =>
    Number(taken !== undefined && hueDistance(taken, hueOf(color) ?? taken) < SAME_HUE);
  const warning = uiColor(basis, 'warning');
  const second = [accentOf(basis, 'secondAccent')].filter(
    ({ from, color }) => from !== 'accent' && hueOf(color) !== undefined,
  );
  const sources = [...second, warning, ...codeColors(basis), uiColor(basis, 'info')];
  const strength = { wanted: 0.145, least: CLEARLY_VISIBLE };
  const find = given
    ? solver.given(given)
    : solver.solve({
        sources: sources.toSorted((a, b) => isTaken(a) - isTaken(b)),
        ...strength,
        distinctness: distinctFrom(selection),
      });
  const warningTint = find.from === 'secondAccent' ? solver.solve({ sources: [warning], ...strength }) : find;
  return { find, otherFinds: solver.scaled(find, 0.6, alsoOn), warningTint };
}

function changes(basis: Basis, solver: HighlightSolver): DiffHighlights {
  const { inserted, removed } = deriveDiffTints(basis, solver);
  const differsFromInserted = distinctFrom(lineTintOf(inserted, basis.background));
  const incoming = solver.solve({
    sources: [uiColor(basis, 'info'), uiColor(basis, 'accent'), ...codeColors(basis), uiColor(basis, 'warning')],
    wanted: 0.11,
    least: CLEARLY_VISIBLE,
    distinctness: (tint) => differsFromInserted(lineTintOf(tint, basis.background)),
  });
  return { inserted, removed, incoming };
}
