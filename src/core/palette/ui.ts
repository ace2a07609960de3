import { BLACK, type Color, fromOklch, WHITE } from '../color/color.js';
import { composite, contrast, isDark, luminance, reachContrast } from '../color/contrast.js';
import { isHighContrast, type ThemeType } from '../vscode/theme.js';

/** The keys of a palette's `ui` block, each with its hover help. */
export const UI_COLORS = {
  background: "The editor's background. Every other surface is derived from it",
  foreground: 'Plain text, in the editor and around it',
  accent: 'Buttons, badges, links, focus and the active tab',
  secondAccent: "A brand's other colour: badges, the lines of active tabs, the cursor, matches, and numbers in code",
  error: 'Errors, removed lines and failed tests',
  warning: 'Warnings and changed files',
  success: 'Added lines and passed tests',
  info: 'Notices, and changed lines in the gutter',
  inserted: 'The tint of inserted lines and words in a diff. An opaque colour is thinned for you',
  removed: 'The tint of removed lines and words in a diff. An opaque colour is thinned for you',
  selection: 'The background of selected text',
  find: 'The background of the current find match. The other matches take its hue',
  lineHighlight: 'The background of the current line',
  cursor: 'The cursor, in the editor and the terminal',
  surface: 'The frame around the editor: side bar, tabs, panel, title bar and status bar',
  border: 'The lines between the parts of the window',
  muted: 'Secondary text: descriptions, placeholders, inactive tabs and line numbers',
} as const;

export type UiKey = keyof typeof UI_COLORS;

/** The `ui` colours that code is drawn in. They matter even where the window is not derived. */
export const CODE_UI: readonly UiKey[] = ['foreground', 'error', 'warning', 'success', 'info'];

/** The `ui` block as the author wrote it. */
export type WrittenUi = Readonly<Record<'background' | 'foreground', Color> & Partial<Record<UiKey, Color>>>;

/**
 * The default accent and status colours, in OKLCH. Success is a bluish green and differs from error in lightness, so
 * that people with red-green colour blindness can tell them apart.
 */
const DEFAULT_COLORS = {
  accent: { onDark: { l: 0.75, c: 0.125, h: 255 }, onLight: { l: 0.47, c: 0.15, h: 256 } },
  error: { onDark: { l: 0.75, c: 0.148, h: 24 }, onLight: { l: 0.485, c: 0.19, h: 27 } },
  warning: { onDark: { l: 0.83, c: 0.13, h: 80 }, onLight: { l: 0.475, c: 0.097, h: 76 } },
  success: { onDark: { l: 0.84, c: 0.125, h: 164 }, onLight: { l: 0.445, c: 0.094, h: 162 } },
  info: { onDark: { l: 0.77, c: 0.12, h: 240 }, onLight: { l: 0.465, c: 0.11, h: 244 } },
} as const;

type DefaultedKey = keyof typeof DEFAULT_COLORS;

/** The `ui` block with the accent and the four status colours filled in. */
export type Ui = WrittenUi & Readonly<Record<DefaultedKey, Color>>;

/** The WCAG 2 ratio that text needs. */
export const textRatioOf = (type: ThemeType): number => (isHighContrast(type) ? 7 : 4.5);

/**
 * White or black: the direction in which text gains contrast. It is the foreground's side of the background, unless
 * that side cannot reach the required ratio.
 */
export function textExtremeOf({ background, foreground }: WrittenUi, type: ThemeType): Color {
  const side = luminance(composite(background, foreground)) >= luminance(background) ? WHITE : BLACK;
  if (contrast(side, background) >= textRatioOf(type)) return side;
  return isDark(background) ? WHITE : BLACK;
}

/** Fills in the accent and the status colours. What the author wrote is kept as it is. */
export function completeUi(written: WrittenUi, type: ThemeType, threshold = 0): Ui {
  const textExtreme = textExtremeOf(written, type);
  const ratio = codeRatioOf(written, type, threshold);
  const colorOf = (key: DefaultedKey, needed = ratio): Color =>
    written[key] ??
    reachContrast(
      fromOklch(DEFAULT_COLORS[key][textExtreme === WHITE ? 'onDark' : 'onLight']),
      written.background,
      needed,
    );
  // Success stays lighter than error, even where error had to be lightened.
  const successRatio =
    textExtreme === WHITE ? Math.min(ratio * 1.36, contrast(textExtreme, written.background) * 0.9) : ratio;
  return {
    ...written,
    accent: colorOf('accent'),
    error: colorOf('error'),
    warning: colorOf('warning'),
    success: colorOf('success', Math.max(ratio, successRatio)),
    info: colorOf('info'),
  };
}

/**
 * The contrast of a derived colour that is used in code, as the status colours are. It has some to spare for the
 * highlights behind it, but less on a background of medium lightness, where it would lose its hue.
 */
export function codeRatioOf(ui: WrittenUi, type: ThemeType, threshold = 0): number {
  const [textExtreme, needed] = [textExtremeOf(ui, type), Math.max(textRatioOf(type), threshold)];
  const withMargin = needed * (textExtreme === WHITE ? 1.5 : 1.38);
  const possible = contrast(textExtreme, ui.background);
  return withMargin <= possible * 0.83 ? withMargin : Math.max(needed * 1.04, possible * 0.68);
}
