import { distance } from '../color/contrast.js';
import { BRACKET_DEPTHS as DEPTHS } from '../palette/palette.js';
import { codeRatioOf } from '../palette/ui.js';
import { accentOf } from './accents.js';
import { type Basis, type DerivedColor, readable, withOpacityShare } from './derived-color.js';
import { fromRole } from './foregrounds.js';
import { COLORFUL_ROLES } from './hues.js';

/** Each depth of brackets, with the guide between a pair when it is idle and when it is active. */
export type Brackets = Record<`bracket${'' | 'Guide' | 'ActiveGuide'}${(typeof DEPTHS)[number]}`, DerivedColor>;

/** A bracket is thin, so bracket colours must differ more than the colours of words (in OKLab). */
const MIN_DISTANCE = 0.06;

/** The line between a pair of brackets, and the same when the cursor is inside the pair. */
export function guidesOf(bracket: DerivedColor): Record<'idle' | 'active', DerivedColor> {
  return { idle: withOpacityShare(bracket, 0.25), active: withOpacityShare(bracket, 0.7) };
}

/** The outer brackets show a brand's two colours. */
function brandColors(basis: Basis): DerivedColor[] {
  const { ui, type, background, ratio } = basis;
  if (!ui.secondAccent) return [];
  const needed = codeRatioOf({ ...ui, background }, type, ratio);
  return (['secondAccent', 'accent'] as const).map((key) =>
    readable(accentOf(basis, key), [background], needed, 'the editor'),
  );
}

/** Brackets use the colours of roles, so they are readable wherever code is. */
export function deriveBrackets(basis: Basis): Brackets {
  const plain = fromRole(basis, 'text');
  // An unmatched bracket is drawn in the error colour, so no matched bracket may look like it.
  const taken = [plain, { color: basis.ui.error }];
  const distinct: DerivedColor[] = [];
  for (const derived of [...brandColors(basis), ...COLORFUL_ROLES.map((role) => fromRole(basis, role))]) {
    if ([...taken, ...distinct].every(({ color }) => distance(color, derived.color) >= MIN_DISTANCE))
      distinct.push(derived);
  }
  distinct.push(plain);
  // VS Code starts again after six depths. The cycle's length must divide six, or two neighbours could share a colour.
  const cycle = distinct.length >= DEPTHS.length ? DEPTHS.length : Math.min(distinct.length, 3);
  const entries = DEPTHS.flatMap((depth) => {
    const derived = readable(distinct[(depth - 1) % cycle] ?? plain, [basis.background], basis.ratio, 'the editor');
    const { idle, active } = guidesOf(derived);
    return [
      [`bracket${depth}`, derived],
      [`bracketGuide${depth}`, idle],
      [`bracketActiveGuide${depth}`, active],
    ];
  });
  return Object.fromEntries(entries) as Brackets;
}
