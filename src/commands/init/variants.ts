import { isDarkType, isHighContrast, type ThemeType } from '../../core/vscode/theme.js';
import type { VariantKind } from '../../infer/variant/kinds.js';
import { nameFor } from '../../infer/variant/kinds.js';
import type { InitOptions } from './options.js';

/** A theme to make besides the main theme. */
export interface Sibling {
  name: string;
  type: ThemeType;
  noItalics: boolean;
}

export function defaultVariants({ from, type }: InitOptions): VariantKind[] {
  return from !== undefined || (type && isHighContrast(type)) ? [] : ['dark', 'light'];
}

/** The main type that the variants imply: light if they include light but not dark, else dark. */
export function typeImpliedBy(variants: readonly VariantKind[] = []): ThemeType {
  return variants.includes('light') && !variants.includes('dark') ? 'light' : 'dark';
}

/** High contrast and no italics each apply to both dark and light, if both are wanted. */
export function siblingsOf(name: string, main: ThemeType, variants: readonly VariantKind[]): Sibling[] {
  const sides = (['dark', 'light'] as const).filter((side) => variants.includes(side));
  const plain = [...new Set([main, ...sides])];
  const high = variants.includes('high-contrast') ? plain.map((type) => (isDarkType(type) ? 'hcDark' : 'hcLight')) : [];
  const others = [...new Set([...plain, ...high])].filter((type) => type !== main);
  const noItalics = variants.includes('no-italics') ? plain : [];
  return [
    ...others.map((type) => ({ name: nameFor(name, main, type), type, noItalics: false })),
    ...noItalics.map((type) => ({ name: `${nameFor(name, main, type)} No Italics`, type, noItalics: true })),
  ];
}
