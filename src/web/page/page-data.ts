/**
 * The data for the page's script. Every colour is already resolved: the script matches no rules and mixes no colours.
 */
import type { Severity } from '../../check/finding.js';
import type { Style } from '../../core/vscode/theme.js';
import type { SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import type { WindowPart } from '../../window/parts/backgrounds.js';
import type { Code, WindowColors } from '../../window/parts/content.js';

/** A piece of a line. Tokens of the same `kind` get the same style from any theme. */
export type PagePiece = readonly [text: string, kind: number, bracketDepth?: number];

export interface PageSample extends Omit<Code, 'lines'> {
  /** Its file, and for an excerpt its line too. */
  id: string;
  /** A single line that a finding needs, from code that the page's size limit left out. */
  isExcerpt: boolean;
  /** Its name in the list of samples. */
  label: string;
  /** Where its semantic tokens come from, if it has any. */
  server?: string;
  lines: readonly (readonly PagePiece[])[];
}

/** A piece of a line of a sample. All three count from 0. */
export interface SamplePosition {
  sample: number;
  line: number;
  piece: number;
}

/** How to show what a finding or a grid's cell is about. */
export interface Link {
  place?: SamplePosition;
  /** If the sample on screen has a token of this colour, that token is shown instead of `place`. */
  color?: string;
  /** The colour that `place` is confused with. The nearest token of this colour is outlined too. */
  otherColor?: string;
  surface?: SurfaceName;
  /** The surface to compare `surface` with. */
  rival?: SurfaceName;
  /** Whether it shows with semantic tokens on, or with them off. */
  semantic?: boolean;
  /** Set if `place` is a bracket that must have the colour of its depth. */
  brackets?: boolean;
  /** The kind of colour blindness under which it shows. */
  vision?: string;
  /** The parts of the window to outline. */
  parts?: readonly WindowPart[];
  /** A workbench key for the studio to edit. */
  key?: string;
}

/** One patch of a close-up: a fill, with the text and the border that are drawn on it. */
export interface Specimen {
  background: string;
  text?: string;
  color?: string;
  font?: number;
  border?: string;
  /** What it is, where a close-up has several patches. */
  caption?: string;
}

/** One fault, and how to show it. */
export interface PageFault {
  message: string;
  /** The fault in its own colours. Empty if it is not a matter of colour. */
  closeUp: readonly Specimen[];
  link: Link;
  /** Why the window cannot show the fault, or how to read it there. */
  windowNote?: string;
}

export interface PageFinding extends PageFault {
  rule: string;
  severity: Severity;
  fix?: string;
  /** `my-theme.palette.jsonc:21:16` */
  location: string;
  color?: string;
  background?: string;
  ratio?: number;
  suggestion?: string;
  waived?: string;
  baselined?: boolean;
  /** The other faults with this cause. */
  details: readonly string[];
  /** If the window cannot show the worst fault, the next worst that it can show. */
  otherFault?: PageFault;
}

export interface Cell {
  text: string;
  verdict: 'pass' | 'warning' | 'error';
  /** A sentence that says what it means. */
  detail: string;
  /** The colours that it measures, if it does. */
  color?: string;
  background?: string;
  link?: Link;
}

export interface Grid {
  columns: readonly string[];
  /** A cell is `null` if there is nothing to measure. */
  rows: readonly { label: string; note?: string; cells: readonly (Cell | null)[] }[];
}

/** What the checks say about one theme. */
export interface PageReport {
  findings: readonly PageFinding[];
  /** Each grid is absent if its rules did not run. */
  coverage?: Grid;
  contrast?: Grid;
}

/** What the checks say about all the targets. */
export interface RunReport {
  word: 'Passed' | 'Failed';
  sentence: string;
  /** What else the text report says above its findings. */
  notes: readonly string[];
  /** Why some targets could not be read. */
  problems: readonly string[];
  /** The findings in their order. Each lists the themes that share it, and its index among each theme's findings. */
  findings: readonly (readonly (readonly [theme: number, finding: number])[])[];
}

export interface PageTheme {
  windowColors: WindowColors;
  semanticHighlighting: boolean;
  /** Indexes into the page's samples. The page opens on the first sample. */
  samples: readonly number[];
  /** For each kind of token, an index into the page's styles, and an index into its explanations. */
  styles: readonly number[];
  explanations: readonly number[];
  /** For each key that the window draws, an index into the page's explanations. */
  keyExplanations: Readonly<Record<string, number>>;
  report?: PageReport;
}

/** What does not depend on the themes' colours. */
export interface PageBasis {
  samples: readonly PageSample[];
  /** Whether semantic tokens start on. */
  semantic: boolean;
  /** For each kind of token, the kind that it is before a server answers. */
  withoutServer: readonly number[];
  surfaces: readonly { name: SurfaceName; label: string }[];
  /** `values` is for an `feColorMatrix`. */
  visions: readonly { name: string; values: string }[];
  /** What the page leaves out, and which targets a preview could not read. */
  notes: readonly string[];
  run?: RunReport;
}

export type Fact = readonly [label: string, text: string];

export interface PageData extends PageBasis {
  themes: readonly PageTheme[];
  styles: readonly Style[];
  /** Each is a list of indexes into `facts`. */
  explanations: readonly (readonly number[])[];
  facts: readonly Fact[];
}

/** What the server of a live page says after each save. */
export interface LiveStatus {
  /** The version of the last good page. */
  version: string;
  /** The errors in the current files, if they cannot be previewed. */
  problems: readonly string[];
}

/** Relative to the page. */
export const LIVE_PATHS = { events: 'events', data: 'page.json' } as const;
