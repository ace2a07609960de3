import { AREAS } from './areas/index.js';
import { followButtons, followOverrides, refitText } from './overrides.js';
import { deriveTones } from './tones/index.js';
import { basisOf, type DerivedColor, type WorkbenchInput } from './tones/tone.js';

export type { DerivedColor, WorkbenchInput };

/** The colour of every workbench key. The caller lays `input.overrides` on top. */
export function deriveWorkbench(input: WorkbenchInput): Map<string, DerivedColor> {
  const basis = basisOf(input);
  const tones = deriveTones(basis);
  const colors = new Map<string, DerivedColor>();
  for (const area of AREAS) {
    for (const key in area) {
      const name = area[key];
      const tone = name && tones[name];
      if (tone) colors.set(key, tone);
    }
  }
  if (input.overrides.size > 0) {
    followOverrides(colors, basis);
    followButtons(colors, basis);
  }
  // Derived text is readable on derived surfaces by construction; only the author's own need a second look.
  if (input.overrides.size > 0 || input.written.surface) refitText(colors, basis);
  return colors;
}
