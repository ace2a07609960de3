import { BLACK, type Color, quantize, toOklch, WHITE, withAlpha } from '../color/color.js';
import { composite, isDark, luminance, reachContrast } from '../color/contrast.js';
import { textExtremeOf, textRatioOf, type Ui, type UiKey, type WrittenUi } from '../palette/ui.js';
import type { Role } from '../roles/roles.js';
import { isHighContrast, type ThemeType } from '../vscode/theme.js';

/**
 * A colour and how it was derived: `{ color, how: 'ui.accent, lightened to 4.5:1 on a selected row', from: 'accent' }`.
 */
export interface DerivedColor {
  color: Color;
  /** The derivation in a few words, for `explain`. */
  how: string;
  /** The palette entry that affects it most, for the source map. */
  from: UiKey | Role;
}

/** A colour that the author set outside `ui`, in an editor's own terms. `how` says where. */
export type Override = Omit<DerivedColor, 'from'>;

/** The overrides that other colours are derived from. */
export interface Overrides extends Partial<Record<'background' | 'lineHighlight' | 'selection' | 'find', Override>> {
  /** The backgrounds of the title bar and the activity bar. */
  bars: readonly Color[];
  /** The backgrounds of selected and hovered rows in a list. */
  rows: readonly Color[];
}

/** The contrast that text needs on the editor, and the contrast under which it fails on a highlight. */
export type TextThresholds = Record<'text' | 'highlight', number>;

export interface UiInput {
  type: ThemeType;
  ui: Ui;
  written: WrittenUi;
  overrides: Overrides;
  /** Every colour that code can have. */
  tokenColors: readonly Color[];
  roleColor(role: Role): Color;
  /** The author's thresholds for code of this colour. Without a colour, the thresholds for the window's text. */
  thresholdsFor(color?: Color): TextThresholds;
}

/** The input, and the few facts about it that every derived colour needs. */
export interface Basis extends UiInput {
  /** The editor's background as it will be drawn: opaque, and with the author's override. */
  background: Color;
  /** `ui.foreground`, made opaque. */
  foreground: Color;
  /** White or black: the direction in which text gains contrast. */
  textExtreme: Color;
  /** Whether text is lighter than its background. */
  dark: boolean;
  highContrast: boolean;
  /** Part of the frame is dark while the editor is light, or the reverse. */
  hasOppositeFrame: boolean;
  /** The contrast that text needs. */
  ratio: number;
}

/** A screen rounds each blend to 8 bits, which can lower a contrast ratio by this factor. */
export const ROUNDING_MARGIN = 1.008;

/** The contrast that an icon or an outline needs: WCAG 2's non-text contrast. */
export const ICON_RATIO = 3;

export function basisOf(input: UiInput): Basis {
  const { type, ui, overrides } = input;
  const background = flatten(withAlpha(ui.background, 1), overrides.background?.color ?? ui.background);
  const foreground = flatten(background, ui.foreground);
  const textExtreme = textExtremeOf({ background, foreground }, type);
  const [dark, highContrast] = [textExtreme === WHITE, isHighContrast(type)];
  // A lower threshold lets the author's own colours pass, but derived colours still meet the default ratio.
  const ratio = Math.max(textRatioOf(type), input.thresholdsFor().text);
  const hasOppositeFrame = [ui.surface, ...overrides.bars].some(
    (frame) => frame && isDark(flatten(background, frame)) !== isDark(background),
  );
  return { ...input, background, foreground, textExtreme, dark, highContrast, hasOppositeFrame, ratio };
}

export const backgroundExtremeOf = ({ dark }: Basis): Color => (dark ? BLACK : WHITE);

/** The opaque 8-bit colour that layers make on a background. */
export function flatten(background: Color, ...layers: readonly Color[]): Color {
  return quantize(composite(background, ...layers));
}

/** A `ui` colour, unchanged. */
export function fromUi({ written }: Basis, key: UiKey, color: Color): DerivedColor {
  return { color, how: written[key] ? `ui.${key}` : `the default for ui.${key}`, from: key };
}

/** The author's colour for an optional `ui` key, if there is one. */
export function fromWrittenUi(basis: Basis, key: UiKey): DerivedColor | undefined {
  const color = basis.written[key];
  return color && fromUi(basis, key, color);
}

/** Adds one step to a derivation: the new colour, and a description of the step. */
export function withStep(derived: DerivedColor, color: Color, step: string): DerivedColor {
  return { color, how: `${derived.how}, ${step}`, from: derived.from };
}

/** The colour with its opacity multiplied by `share`. */
export function withOpacityShare(derived: DerivedColor, share: number): DerivedColor {
  const color = withAlpha(derived.color, derived.color.alpha * share);
  return withStep(derived, color, `at ${Math.round(share * 100)}% of its opacity`);
}

/** The colour, lightened or darkened if it is below `ratio` on any of the backgrounds. `where` names them. */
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

/** The chroma under which a colour looks grey. */
export const GREY_CHROMA = 0.025;

/** The colour's hue, or `undefined` if it is almost grey. */
export function hueOf(color: Color): number | undefined {
  const { c, h } = toOklch(color);
  return c < GREY_CHROMA ? undefined : h;
}
