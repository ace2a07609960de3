import type { Layout } from '../surfaces.js';

/** One key, or several of which VS Code uses the first that has a colour. */
export type Keys = string | readonly string[];

/** Text that the workbench draws on a background, in one state. */
export interface TextPair {
  /** `a selected row in a list` */
  label: string;
  /** The last key is what the text inherits if its own key has no colour. */
  text: Keys;
  /** Where `text` has no colour, VS Code makes one from another key, though it registers no such default. */
  madeFrom?: { key: string; opacity?: number; inverted?: boolean };
  /** Drawn over the editor's background, bottom first. */
  layers: readonly Keys[];
  /** `dim` text recedes by design. An `icon` needs 3:1 (WCAG 1.4.11). */
  kind: 'text' | 'dim' | 'icon';
  /** Dim text that the reader seldom needs to read, such as a placeholder. Users report it only if it is nearly gone. */
  isHint?: boolean;
  /** The opacity that VS Code's own style sheet gives the text, on top of the colour's. */
  opacity?: number;
  /** The reader can do without it, and VS Code's own themes make it very faint. A failure is only worth a note. */
  decorative?: boolean;
  /** Set where only one layout draws it. */
  layout?: Layout;
  /** `true` if only high-contrast themes draw the pair, and `false` if only other themes draw it. */
  highContrast?: boolean;
  /** The pair is judged only if the theme sets one of these keys. */
  onlyIfSet?: readonly string[];
  /** Its check is new, so it gives only warnings, and only for what would be an error elsewhere. */
  isProvisional?: boolean;
}

const pairOf =
  (kind: TextPair['kind']) =>
  (label: string, text: Keys, ...layers: Keys[]): TextPair => ({ label, text, layers, kind });
export const text = pairOf('text');
export const dim = pairOf('dim');
export const hint: typeof dim = (...parts) => ({ ...dim(...parts), isHint: true });
export const icon = pairOf('icon');

/** The common case of two keys that differ only in their ending: `badge.` or `statusBarItem.error`. */
export function pairedKeys(label: string, stem: string, ...beneath: Keys[]): TextPair {
  const [front, back] = stem.endsWith('.') ? ['foreground', 'background'] : ['Foreground', 'Background'];
  return text(label, stem + front, ...beneath, stem + back);
}

export const modern = (pair: TextPair): TextPair => ({ ...pair, layout: 'modern' });
export const classic = (pair: TextPair): TextPair => ({ ...pair, layout: 'classic' });
export const faded = (opacity: number, pair: TextPair): TextPair => ({ ...pair, opacity });

export const SIDE_BAR = 'sideBar.background';
export const SIDE_BAR_TEXT = ['sideBar.foreground', 'foreground'];
export const PANEL = 'panel.background';
export const QUICK_INPUT = 'quickInput.background';
