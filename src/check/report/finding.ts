/** A finding as reports and the library give it: plain data, with no reference to the tokenized sample. */

import type { Location } from '../../core/input/problem.js';
import type { Layout } from '../../core/vscode/workbench/surfaces.js';
import type { Example } from '../../samples/sample.js';
import type { Fault, Finding } from '../finding.js';

/** A token in a sample: `length` characters from `column` of the line, whose whole `text` is given. */
export interface ReportExample extends Location {
  language: string;
  length: number;
  text: string;
}

/** What a check says about one cause, however many tokens it touches. */
export interface ReportFinding {
  /** `contrast/code` */
  rule: string;
  severity: 'error' | 'warning' | 'info';
  /** One sentence that gives the cause. */
  message: string;
  /** Where to make the change: the theme's rule or key, or the palette line behind it. */
  location: Location;
  /** Identifies this cause within its rule. It stays the same when lines move or samples change. Baselines store it. */
  subject: string;
  /** What to do about it. */
  fix?: string;
  /** The colour to use in place of `color`. For an error, it clears the error, and is what `fix` writes. */
  suggestion?: string;
  /** The workbench keys to set, with their new colours. */
  replacements?: Record<string, string>;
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
  /** Every surface on which the colour fails, starting with `surface`. */
  surfaces?: string[];
  /** Set if the finding applies to only one of VS Code's two layouts. */
  layout?: Layout;
  /** The workbench keys involved. */
  keys?: string[];
  /** The keys in `keys` that the theme leaves at VS Code's default. */
  defaults?: string[];
  /** The roles involved, commonest first, with `.documentation` where it applies. */
  roles?: string[];
  /** Set where the finding concerns one language alone. */
  language?: string;
  /** How many sample tokens the finding affects. Reports rank findings by this number. */
  tokens?: number;
  example?: ReportExample;
  /** If a waiver accepts the finding, the waiver's reason. The severity is then `info`. */
  waived?: string;
  /** Set if the finding is in the baseline. The severity is then `info`. */
  baselined?: boolean;
  /** Set where an error is only a warning, because the baseline is older than the check that finds it. */
  newerThanBaseline?: boolean;
  /** The faults in this finding, the worst first. Left out if there is only one fault. */
  occurrences?: Occurrence[];
}

const OCCURRENCE_FIELDS = [
  'subject',
  'severity',
  'message',
  'location',
  'fix',
  'ratio',
  'color',
  'background',
  'surface',
  'layout',
] as const;
export type Occurrence = Pick<ReportFinding, (typeof OCCURRENCE_FIELDS)[number]>;

export function reportExample({ file, line, column, length, language, source }: Example): ReportExample {
  return { file, line, column, length, language, text: source.text };
}

const occurrenceOf = (fault: Fault): Occurrence =>
  Object.fromEntries(OCCURRENCE_FIELDS.map((field) => [field, fault[field]])) as Occurrence;

export function reportFinding(finding: Finding): ReportFinding {
  const { cause, summarize, remedy, advise, repairs, measure, details, ...withFlags } = finding;
  const { isUnseen, isProvisional, passesByRules, ...shown } = withFlags;
  const { rule, severity, message, location, example, occurrences, ...rest } = shown;
  return {
    rule,
    severity,
    message,
    location,
    ...rest,
    example: example && reportExample(example),
    occurrences: occurrences?.map(occurrenceOf),
  };
}
