import { isDarkType, isHighContrast, type ThemeType } from '../../core/vscode/theme.js';

export const VARIANT_KINDS = ['dark', 'light', 'high-contrast', 'no-italics'] as const;
export type VariantKind = (typeof VARIANT_KINDS)[number];

export const darkOrLight = (type: ThemeType): 'dark' | 'light' => (isDarkType(type) ? 'dark' : 'light');

/** The type of the variant of this kind that is made from a theme of type `from`. */
export function typeOfKind(kind: VariantKind, from: ThemeType): ThemeType {
  if (kind === 'high-contrast') return isDarkType(from) ? 'hcDark' : 'hcLight';
  return kind === 'no-italics' ? from : kind;
}

/** A name says how its theme differs from the theme that it was made from: `Dusk Light High Contrast`. */
export function nameFor(name: string, from: ThemeType, type: ThemeType): string {
  const isHigh = isHighContrast(type);
  const isOtherSide = darkOrLight(type) !== darkOrLight(from);
  const side = isOtherSide || (isHighContrast(from) && !isHigh) ? (isDarkType(type) ? 'Dark' : 'Light') : '';
  // The light counterpart of "Dusk Dark" is "Dusk Light".
  const outdated = [isOtherSide ? darkOrLight(from) : [], side ? 'high contrast' : []].flat();
  const stem = outdated.reduce((text, words) => text.replace(new RegExp(`(^| )${words}(?= |$)`, 'i'), ''), name);
  return [stem.trim(), side, isHigh && type !== from ? 'High Contrast' : ''].filter(Boolean).join(' ');
}
