import { BLACK, type Color, fromOklch, WHITE } from '../color/color.js';
import { composite, contrast, isDark, luminance, reachContrast } from '../color/contrast.js';
import { isHighContrast, type ThemeType } from '../vscode/theme.js';

/** The keys of a palette's `ui` block, each with its hover help. */
export const UI_COLORS = {
  background: "The editor's background. Every other surface is a step from it",
  foreground: 'Plain text, in the editor and around it',
  accent: 'Buttons, badges, links, focus and the active tab',
  error: 'Errors, removed lines and failed tests',
  warning: 'Warnings and changed files',
  success: 'Added lines and passed tests',
  info: 'Notices, and changed lines in the gutter',
  selection: 'The background of selected text',
  find: 'The background of the current find match. The other matches take its hue',
  lineHighlight: 'The background of the line that holds the cursor',
  cursor: 'The cursor, in the editor and the terminal',
  surface: 'The frame around the editor: side bar, tabs, panel, title bar and status bar',
  border: 'The lines between the parts of the window',
  muted: 'Secondary text: descriptions, placeholders, inactive tabs and line numbers',
} as const;

export type UiKey = keyof typeof UI_COLORS;

/** The `ui` block as the author wrote it. */
export type WrittenUi = Readonly<Record<'background' | 'foreground', Color> & Partial<Record<UiKey, Color>>>;

/** OKLCH hue and chroma of the colours that are filled in when the author leaves them out. */
const SIGNALS = {
  accent: { h: 255, c: 0.14 },
  error: { h: 22, c: 0.17 },
  warning: { h: 80, c: 0.13 },
  success: { h: 152, c: 0.13 },
  info: { h: 240, c: 0.12 },
} as const;

type Signal = keyof typeof SIGNALS;

/** The `ui` block with the accent and the four status colours filled in. */
export type Ui = WrittenUi & Readonly<Record<Signal, Color>>;

/** The WCAG 2 ratio that text needs. */
export const textRatioOf = (type: ThemeType): number => (isHighContrast(type) ? 7 : 4.5);

/** White or black: the way that text moves to gain contrast. It is the foreground's side unless that has no room. */
export function textPoleOf({ background, foreground }: WrittenUi, type: ThemeType): Color {
  const side = luminance(composite(background, foreground)) >= luminance(background) ? WHITE : BLACK;
  if (contrast(side, background) >= textRatioOf(type)) return side;
  return isDark(background) ? WHITE : BLACK;
}

/** Fills in the accent and the status colours. What the author wrote is kept as it is. */
export function completeUi(written: WrittenUi, type: ThemeType): Ui {
  const pole = textPoleOf(written, type);
  const ratio = signalRatio(written.background, pole, type);
  const signal = (key: Signal, lightnessOnDark: number): Color =>
    written[key] ??
    reachContrast(fromOklch({ ...SIGNALS[key], l: pole === WHITE ? lightnessOnDark : 0.5 }), written.background, ratio);
  return {
    ...written,
    accent: signal('accent', 0.74),
    error: signal('error', 0.72),
    warning: signal('warning', 0.83),
    success: signal('success', 0.79),
    info: signal('info', 0.77),
  };
}

/**
 * Status colours also colour code, so they keep contrast to spare for the highlights behind it. On a mid-tone
 * background that would bleach them, and there the highlights have room on the far side instead.
 */
function signalRatio(background: Color, pole: Color, type: ThemeType): number {
  const needed = textRatioOf(type);
  const withSpare = needed * (pole === WHITE ? 1.55 : 1.42);
  return Math.max(needed * 1.04, Math.min(withSpare, contrast(pole, background) * 0.68));
}
