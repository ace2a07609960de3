import { capitalized } from '../../core/text/wording.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../core/vscode/theme.js';

export const VARIANT_KINDS = ['dark', 'light', 'high-contrast', 'no-italics'] as const;
export type VariantKind = (typeof VARIANT_KINDS)[number];

const darkOrLight = (type: ThemeType): 'dark' | 'light' => (isDarkType(type) ? 'dark' : 'light');

/** The type of the variant of this kind that is made from a theme of type `from`. */
export function typeOfKind(kind: VariantKind, from: ThemeType): ThemeType {
  if (kind === 'high-contrast') return isDarkType(from) ? 'hcDark' : 'hcLight';
  return kind === 'no-italics' ? from : kind;
}

/** A name says how its theme differs from the theme that it was made from: `Dusk Light High Contrast`. */
export function nameFor(name: string, from: ThemeType, type: ThemeType): string {
  const losesContrast = isHighContrast(from) && !isHighContrast(type);
  const stem = losesContrast ? name.replace(/(^| )high contrast(?= |$)/i, '') : name;
  const [side, oldSide] = [capitalized(darkOrLight(type)), new RegExp(`(?<=^| )${darkOrLight(from)}(?= |$)`, 'i')];
  const namesSide = losesContrast || darkOrLight(type) !== darkOrLight(from);
  // The light counterpart of "Dusk Dark Pro" is "Dusk Light Pro".
  const sided = !namesSide ? stem : oldSide.test(stem) ? stem.replace(oldSide, side) : `${stem} ${side}`;
  return `${sided}${isHighContrast(type) && type !== from ? ' High Contrast' : ''}`.trim();
}
