import { BLACK, type Color, quantize, toOklch, WHITE, withAlpha } from '../../../color/color.js';
import { composite, luminance, reachContrast } from '../../../color/contrast.js';
import { textPoleOf, textRatioOf, type Ui, type UiKey, type WrittenUi } from '../../../palette/ui.js';
import type { Role } from '../../../roles/roles.js';
import { isHighContrast, type ThemeType } from '../../../vscode/theme.js';

/** A colour with its story: `{ color, how: 'ui.accent, lightened to 4.5:1 on a selected row', from: 'accent' }`. */
export interface DerivedColor {
  color: Color;
  /** The derivation in a few words, for `explain`. */
  how: string;
  /** The palette entry most to blame, for the source map. */
  from: UiKey | Role;
}

export interface WorkbenchInput {
  type: ThemeType;
  ui: Ui;
  written: WrittenUi;
  /** The palette's `workbench` block. */
  overrides: ReadonlyMap<string, Color>;
  /** Every colour that code can have. */
  tokenColors: readonly Color[];
  roleColor(role: Role): Color;
}

/** The input, and the few facts about it that every tone needs. */
export interface Basis extends WorkbenchInput {
  /** The editor's background as it will be painted: opaque, and overridden if the author did so. */
  ground: Color;
  /** `ui.foreground`, made opaque. */
  ink: Color;
  /** White or black: the way towards the text. */
  pole: Color;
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

export function basisOf(input: WorkbenchInput): Basis {
  const { type, ui, overrides } = input;
  const ground = flatten(withAlpha(ui.background, 1), overrides.get('editor.background') ?? ui.background);
  const ink = flatten(ground, ui.foreground);
  const pole = textPoleOf({ background: ground, foreground: ink }, type);
  const [dark, highContrast] = [pole === WHITE, isHighContrast(type)];
  return { ...input, ground, ink, pole, dark, highContrast, ratio: textRatioOf(type) };
}

export const farPoleOf = ({ dark }: Basis): Color => (dark ? BLACK : WHITE);

/** The opaque 8-bit colour that layers make on a ground. */
export function flatten(ground: Color, ...layers: readonly Color[]): Color {
  return quantize(composite(ground, ...layers));
}

/** A `ui` colour as it stands. */
export function uiTone({ written }: Basis, key: UiKey, color: Color): DerivedColor {
  return { color, how: written[key] ? `ui.${key}` : `the default for ui.${key}`, from: key };
}

/** The author's colour for an optional `ui` key, if there is one. */
export function writtenTone(basis: Basis, key: UiKey): DerivedColor | undefined {
  const color = basis.written[key];
  return color && uiTone(basis, key, color);
}

/** A tone one step further on: the new colour, and the words for that step. */
export function stepOn(tone: DerivedColor, color: Color, step: string): DerivedColor {
  return { color, how: `${tone.how}, ${step}`, from: tone.from };
}

/** The tone with a share of its opacity. */
export function thinned(tone: DerivedColor, share: number): DerivedColor {
  const color = withAlpha(tone.color, tone.color.alpha * share);
  return stepOn(tone, color, `at ${Math.round(share * 100)}% strength`);
}

/** The tone, with its lightness moved if it lacks `ratio` on any of the grounds. `where` names them. */
export function legible(tone: DerivedColor, grounds: readonly Color[], ratio: number, where: string): DerivedColor {
  const color = reachContrast(tone.color, grounds, ratio * ROUNDING_MARGIN);
  if (color === tone.color) return tone;
  const verb = luminance(color) > luminance(tone.color) ? 'lightened' : 'darkened';
  return stepOn(tone, color, `${verb} to ${ratio}:1 on ${where}`);
}

/** The colour's hue, unless it is so near grey that it shows none. */
export function hueOf(color: Color): number | undefined {
  const { c, h } = toOklch(color);
  return c < 0.025 ? undefined : h;
}
