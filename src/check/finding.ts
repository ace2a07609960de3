import type { Location } from '../files/problem.js';
import type { Example } from '../samples/sample.js';

export type Severity = 'error' | 'warning' | 'info';

/** What a check says about one cause, however many tokens it touches. */
export interface Finding {
  /** `contrast/code` */
  rule: string;
  severity: Severity;
  /** One sentence that gives the cause. */
  message: string;
  /** Where to make the change: the theme's rule or key, or the palette line behind it. */
  location: Location;
  /** Tells this cause from the rule's others, and stays the same when lines move or samples change. Baselines store it. */
  subject: string;
  /** One sentence that gives the cure. */
  fix?: string;
  /** The nearest colour that passes. */
  suggestion?: string;
  /** WCAG 2 contrast, to two decimals, and the ratio that was required. */
  ratio?: number;
  required?: number;
  /** OKLab distance, to three decimals. */
  distance?: number;
  /** The text's colour, and the composited colour behind it. */
  color?: string;
  background?: string;
  /** What the code is drawn on: `editor`, `selection`, `inserted`. */
  surface?: string;
  /** The workbench keys involved. */
  keys?: string[];
  /** Those of `keys` that the theme leaves at VS Code's default. */
  defaults?: string[];
  /** The roles involved, commonest first, with `.documentation` where it applies. */
  roles?: string[];
  /** Set where the finding concerns one language alone. */
  language?: string;
  /** How many sample tokens it touches. Reports rank by it. */
  tokens?: number;
  example?: Example;
  /** The reason of the waiver that accepts it. Its severity is then `info`. */
  waived?: string;
  /** Set where the baseline knows it. Its severity is then `info`. */
  baselined?: boolean;
}
