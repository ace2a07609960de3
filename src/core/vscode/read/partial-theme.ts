import { type Color, toHex, tryParseCss } from '../../color/color.js';
import type { Document, JsonPath, ParsedDocument } from '../../input/document.js';
import type { Location } from '../../input/problem.js';
import type { LoadNote, SemanticRule, TokenRule } from '../theme.js';

/** A theme while its files are read, the innermost include first. */
export interface PartialTheme {
  colors: Map<string, { color: Color; location: Location }>;
  tokenRules: TokenRule[];
  semanticRules: SemanticRule[];
  semanticHighlighting: boolean;
  notes: LoadNote[];
}

export function emptyPartial(): PartialTheme {
  return { colors: new Map(), tokenRules: [], semanticRules: [], semanticHighlighting: false, notes: [] };
}

/** One item of a theme file, such as a rule, with a way to report its problems. */
export interface ThemeFileItem {
  /** Names it in a message: `the rule for "comment"`. */
  label: string;
  /** Reports a problem at `path`, relative to the item. `detail` separates problems of the same kind in one item. */
  note(
    kind: string,
    path: JsonPath,
    problem: Pick<LoadNote, 'message' | 'fix' | 'breaks' | 'stopsLoading'> & { detail?: string },
  ): void;
}

export function itemAt(
  partial: PartialTheme,
  document: Document,
  at: JsonPath,
  subject: string,
  label: string,
): ThemeFileItem {
  return {
    label,
    note(kind, path, { detail, ...problem }) {
      const location = document.locate([...at, ...path], 'key');
      partial.notes.push({
        kind,
        subject: detail === undefined ? subject : `${subject}: ${detail}`,
        ...problem,
        location,
      });
    },
  };
}

/** A value from a file, as JSON, shortened to fit in a sentence. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length <= 70 ? text : `${text.slice(0, 66)}...${typeof value === 'string' ? '"' : ''}`;
}

/** The colour that a malformed value was meant to be, where that is clear: `"red"`, `"ff0000"` or `["#f00"]`. */
export function intendedColor(value: unknown): Color | undefined {
  const [only, ...others] = [value].flat();
  if (typeof only !== 'string' || others.length > 0) return undefined;
  return tryParseCss(only) ?? tryParseCss(`#${only.trim().replace(/^#+/, '')}`);
}

/** The suggestion for a value that is not a hex colour. */
export function suggestionForColor(value: unknown): string {
  const meant = intendedColor([value].flat()[0]);
  return meant ? `Write "${toHex(meant)}".` : 'Write a hex colour such as "#c8a8ff", or remove it.';
}

export function noteDuplicates(document: ParsedDocument): LoadNote[] {
  return document.duplicateKeys().map(({ path, first, again }) => ({
    kind: 'duplicate-key',
    subject: path.filter((step) => typeof step === 'string').join(' > '),
    message: `${quote(path.at(-1))} is set again on line ${again.line}, so VS Code ignores this value.`,
    fix: 'Remove one of the two.',
    location: first,
  }));
}
