import { type Brackets, deriveBrackets } from './brackets.js';
import { accentMarkOf, deriveFills, type Fills } from './fills.js';
import { deriveHighlights, type Highlights } from './highlights.js';
import { deriveHues, type Hues } from './hues.js';
import { deriveInks, deriveRoleInks, type Inks, legibleAnywhere, type RoleInks, type Status } from './inks.js';
import { deriveLines, type Lines } from './lines.js';
import { roomFor } from './room.js';
import { deriveSurfaces, deriveVeils, type Surfaces, type Veils } from './surfaces.js';
import { type Basis, type DerivedColor, thinned } from './tone.js';
import { deriveWashes, type Washes } from './washes.js';

/** Inks made translucent: a `Mark` for rulers and the minimap, a `Text` where VS Code wants text translucent. */
type Marks = Record<`${Status | 'accent' | 'muted'}Mark` | `${'success' | 'error'}Text`, DerivedColor>;

/** The vocabulary that the areas of the window are written in. */
export type Tones = Surfaces & Veils & Inks & RoleInks & Fills & Lines & Hues & Brackets & Highlights & Washes & Marks;

/** One area of the window: the tone of each of its keys. A key whose tone a theme lacks stays unset. */
export type Area = Readonly<Record<string, keyof Tones>>;

export function deriveTones(basis: Basis): Tones {
  const room = roomFor([basis.ui.foreground, ...basis.tokenColors], basis.ground, basis.ratio);
  const surfaces = deriveSurfaces(basis, room);
  const accentMark = accentMarkOf(basis);
  const veils = deriveVeils(basis, accentMark);
  const anywhere = legibleAnywhere(basis, surfaces, veils);
  const plain = { ...surfaces, ...veils, ...deriveInks(basis, anywhere) };
  const filled = { ...plain, ...deriveFills(basis, accentMark, plain) };
  const lined = { ...filled, ...deriveLines(basis, filled) };
  const highlights = deriveHighlights(basis, room);
  return {
    ...lined,
    ...deriveMarks(plain),
    ...deriveRoleInks(basis, anywhere),
    ...deriveHues(basis, plain, anywhere),
    ...deriveBrackets(basis),
    ...highlights,
    ...deriveWashes(basis, highlights, lined),
  };
}

function deriveMarks(inks: Inks): Marks {
  const mark = (tone: DerivedColor): DerivedColor => thinned(tone, 0.6);
  return {
    accentMark: mark(inks.accent),
    mutedMark: mark(inks.muted),
    errorMark: mark(inks.error),
    warningMark: mark(inks.warning),
    successMark: mark(inks.success),
    infoMark: mark(inks.info),
    successText: thinned(inks.success, 0.99),
    errorText: thinned(inks.error, 0.99),
  };
}
