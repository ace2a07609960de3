/** What the page's script is given. Every colour in it is resolved: the script matches no rule and mixes no colour. */
import type { Severity } from '../../check/finding.js';
import type { Style } from '../../core/vscode/theme.js';
import type { SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import type { Code, WindowColors } from './window/content.js';

/** A piece of a line. Its `kind` stands for all the tokens that any theme must paint alike. */
export type PagePiece = readonly [text: string, kind: number, bracketDepth?: number];

export interface PageSample extends Omit<Code, 'lines'> {
  /** Its file, and for an excerpt its line too. */
  id: string;
  /** A line that a finding needs, from a part that the page had no room for. */
  isExcerpt: boolean;
  /** What the list of samples calls it. */
  label: string;
  /** Where its semantic tokens come from, if it has any. */
  server?: string;
  lines: readonly (readonly PagePiece[])[];
}

/** A piece of a line of a sample. All three count from 0. */
export interface Place {
  sample: number;
  line: number;
  piece: number;
}

/** How to show what a finding or a grid's cell is about. */
export interface Link {
  place?: Place;
  surface?: SurfaceName;
  /** Whether it shows with semantic tokens on, or with them off. */
  semantic?: boolean;
  /** A workbench key, to be pointed out in the window. */
  key?: string;
}

export interface PageFinding {
  rule: string;
  severity: Severity;
  message: string;
  fix?: string;
  /** `my-theme.palette.jsonc:21:16` */
  location: string;
  color?: string;
  background?: string;
  suggestion?: string;
  waived?: string;
  baselined?: boolean;
  link: Link;
}

export interface Cell {
  text: string;
  verdict: 'pass' | 'warning' | 'error';
  /** A sentence that says what it means. */
  detail: string;
  /** Set where the cell is itself a specimen. */
  color?: string;
  background?: string;
  link?: Link;
}

export interface Grid {
  columns: readonly string[];
  /** `null` stands where there is nothing to measure. */
  rows: readonly { label: string; note?: string; cells: readonly (Cell | null)[] }[];
}

export interface PageReport {
  passed: boolean;
  findings: readonly PageFinding[];
  /** Each is left out where its rules did not run. */
  coverage?: Grid;
  contrast?: Grid;
}

export interface PageTheme {
  windowColors: WindowColors;
  semanticHighlighting: boolean;
  /** Places in the page's samples. The first is shown first. */
  samples: readonly number[];
  /** For each kind of token, a place in the page's styles, and one in its explanations. */
  styles: readonly number[];
  explanations: readonly number[];
  report?: PageReport;
}

export interface PageData {
  themes: readonly PageTheme[];
  samples: readonly PageSample[];
  /** Whether semantic tokens start on. */
  semantic: boolean;
  /** For each kind of token, the kind that it is before a server answers. */
  withoutServer: readonly number[];
  styles: readonly Style[];
  /** Each is a list of places in `facts`. */
  explanations: readonly (readonly number[])[];
  facts: readonly (readonly [label: string, text: string])[];
  surfaces: readonly { name: SurfaceName; label: string }[];
  /** `values` is for an `feColorMatrix`. */
  visions: readonly { name: string; values: string }[];
  /** What the page leaves out, and which targets could not be read. */
  notes: readonly string[];
}

/** What the server of a live page says after each save. */
export interface LiveStatus {
  /** Of the last good page. */
  version: string;
  /** Why the files as they are now give no page. */
  problems: readonly string[];
}

export const LIVE_PATHS = { events: '/events', data: '/page.json' } as const;
