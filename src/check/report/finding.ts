/** A finding as reports and the library give it: plain data, with nothing of the tokenized sample behind it. */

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
  /** Tells this cause from the rule's others, and stays the same when lines move or samples change. Baselines store it. */
  subject: string;
  /** What to do about it. */
  fix?: string;
  /** The nearest colour that passes, in place of `color`. */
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
  /** Every surface on which it fails, `surface` first. */
  surfaces?: string[];
  /** Set where it shows in only one of VS Code's two layouts. */
  layout?: Layout;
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
  example?: ReportExample;
  /** The reason of the waiver that accepts it. Its severity is then `info`. */
  waived?: string;
  /** Set where the baseline knows it. Its severity is then `info`. */
  baselined?: boolean;
  /** Set where an error is only a warning, because the baseline is older than the check that finds it. */
  newerThanBaseline?: boolean;
  /** Each fault that this one cause leads to, the worst first. Left out where there is only one. */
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
  const { cause, summarize, measure, passesByRules, details, ...shown } = finding;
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
