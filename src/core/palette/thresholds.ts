import { isKindOf, lineageOf, type Meaning } from '../roles/roles.js';
import { isHighContrast, type ThemeType } from '../vscode/theme.js';
import type { CheckSettings, ContrastSettings } from './check-settings.js';
import { textRatioOf } from './ui.js';

/** The author's settings, with the defaults for the theme's type filled in. */
export interface Thresholds {
  /** The contrast that text of this meaning needs on the editor's background; for the workbench, pass nothing. */
  text(meaning?: Meaning): number;
  /** Text on a highlight is an error under this ratio, and a warning between this ratio and `text`. */
  highlight(meaning?: Meaning): number;
  /** The workbench's text is an error under this ratio. Icons, and text that is dim by design, should reach it. */
  readable: number;
  /** Text that is dim by design, such as line numbers, is an error under this ratio. */
  dim: number;
  /** Icons, hints and faded code are errors under this ratio. */
  invisible: number;
  /** The OKLab distance under which neighbouring roles look alike. */
  distance: number;
  /** The percentage that each language must reach, if any. */
  coverage: number | undefined;
}

/** Whether a role named in the settings matches a token. It also matches the roles under it, except for `text`. */
export function selects(selector: Meaning, { role, modifiers }: Meaning): boolean {
  const hasRole = selector.role === 'text' ? role === 'text' : isKindOf(role, selector.role);
  return hasRole && selector.modifiers.every((modifier) => modifiers.includes(modifier));
}

export function thresholdsOf(settings: CheckSettings, type: ThemeType): Thresholds {
  const specificity = ({ role, modifiers }: Meaning): number => 10 * lineageOf(role).length + modifiers.length;
  const byRole = (settings.roles ?? []).toSorted((a, b) => specificity(a.role) - specificity(b.role));
  const setting = (name: keyof ContrastSettings, meaning: Meaning | undefined): number | undefined =>
    (meaning && byRole.findLast((each) => each[name] !== undefined && selects(each.role, meaning))?.[name]) ??
    settings[name];
  const isEssential = settings.preset === 'essential';
  const [least, vanishing] = isHighContrast(type) ? [4.5, 3] : [3, 2];
  const text = (meaning?: Meaning): number => setting('contrast', meaning) ?? (isEssential ? least : textRatioOf(type));
  const readable = settings.highlightContrast ?? Math.min(text(), least);
  return {
    text,
    highlight: (meaning) =>
      setting('highlightContrast', meaning) ?? Math.min(text(meaning), isEssential ? vanishing : least),
    readable,
    dim: isEssential ? Math.min(readable, 3) : 1.1,
    invisible: isEssential ? 2 : 1.1,
    distance: settings.distance ?? 0.04,
    coverage: settings.coverage,
  };
}
