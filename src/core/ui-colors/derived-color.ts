import { BLACK, type Color, quantize, toOklch, WHITE, withAlpha } from '../color/color.js';
import { composite, luminance, reachContrast } from '../color/contrast.js';
import { textExtremeOf, textRatioOf, type Ui, type UiKey, type WrittenUi } from '../palette/ui.js';
import type { Role } from '../roles/roles.js';
import { isHighContrast, type ThemeType } from '../vscode/theme.js';

/** A colour with its story: `{ color, how: 'ui.accent, lightened to 4.5:1 on a selected row', from: 'accent' }`. */
export interface DerivedColor {
  color: Color;
  /** The derivation in a few words, for `explain`. */
  how: string;
  /** The palette entry most to blame, for the source map. */
  from: UiKey | Role;
}

/** A colour that the author set outside `ui`, in an editor's own terms. `how` says where. */
export type Override = Omit<DerivedColor, 'from'>;

/** The overrides that other colours are derived from. */
export interface Overrides
  extends Partial<Record<'background' | 'sideBar' | 'lineHighlight' | 'selection' | 'find', Override>> {
  /** The backgrounds of selected and hovered rows in a list. */
  rows: readonly Color[];
}

export interface UiInput {
  type: ThemeType;
  ui: Ui;
  written: WrittenUi;
  overrides: Overrides;
  /** Every colour that code can have. */
  tokenColors: readonly Color[];
  roleColor(role: Role): Color;
}

/** The input, and the few facts about it that every tone needs. */
export interface Basis extends UiInput {
  /** The editor's background as it will be painted: opaque, and overridden if the author did so. */
  background: Color;
  /** `ui.foreground`, made opaque. */
  foreground: Color;
  /** White or black: the way towards the text. */
  textExtreme: Color;
  /** Whether text is lighter than its background. */
  dark: boolean;
  highContrast: boolean;
  /** The contrast that text needs. */
  ratio: number;
}

/** A screen rounds each blend to 8 bits, which can cost this share of a ratio. */
export const ROUNDING_MARGIN = 1.008;

/** What an icon or an outline needs, by WCAG 2's rule for things that are not text. */
export const ICON_RATIO = 3;

export function basisOf(input: UiInput): Basis {
  const { type, ui, overrides } = input;
  const background = flatten(withAlpha(ui.background, 1), overrides.background?.color ?? ui.background);
  const foreground = flatten(background, ui.foreground);
  const textExtreme = textExtremeOf({ background: background, foreground: foreground }, type);
  const [dark, highContrast] = [textExtreme === WHITE, isHighContrast(type)];
  return { ...input, background, foreground, textExtreme, dark, highContrast, ratio: textRatioOf(type) };
}

export const backgroundExtremeOf = ({ dark }: Basis): Color => (dark ? BLACK : WHITE);

/** The opaque 8-bit colour that layers make on a ground. */
export function flatten(background: Color, ...layers: readonly Color[]): Color {
  return quantize(composite(background, ...layers));
}

/** A `ui` colour as it stands. */
export function fromUi({ written }: Basis, key: UiKey, color: Color): DerivedColor {
  return { color, how: written[key] ? `ui.${key}` : `the default for ui.${key}`, from: key };
}

/** The author's colour for an optional `ui` key, if there is one. */
export function fromWrittenUi(basis: Basis, key: UiKey): DerivedColor | undefined {
  const color = basis.written[key];
  return color && fromUi(basis, key, color);
}

/** A tone one step further on: the new colour, and the words for that step. */
export function withStep(derived: DerivedColor, color: Color, step: string): DerivedColor {
  return { color, how: `${derived.how}, ${step}`, from: derived.from };
}

/** The tone with a share of its opacity. */
export function withOpacityShare(derived: DerivedColor, share: number): DerivedColor {
  const color = withAlpha(derived.color, derived.color.alpha * share);
  return withStep(derived, color, `at ${Math.round(share * 100)}% strength`);
}

/** The tone, with its lightness moved if it lacks `ratio` on any of the grounds. `where` names them. */
export function readable(
  derived: DerivedColor,
  backgrounds: readonly Color[],
  ratio: number,
  where: string,
): DerivedColor {
  const color = reachContrast(derived.color, backgrounds, ratio * ROUNDING_MARGIN);
  if (color === derived.color) return derived;
  const verb = luminance(color) > luminance(derived.color) ? 'lightened' : 'darkened';
  return withStep(derived, color, `${verb} to ${ratio}:1 on ${where}`);
}

/** The colour's hue, unless it is so near grey that it shows none. */
export function hueOf(color: Color): number | undefined {
  const { c, h } = toOklch(color);
  return c < 0.025 ? undefined : h;
}
