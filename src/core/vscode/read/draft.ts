import { type Color, toHex, tryParseCss } from '../../color/color.js';
import type { Document, JsonPath, ParsedDocument } from '../../input/document.js';
import type { Location } from '../../input/problem.js';
import type { LoadNote, SemanticRule, TokenRule } from '../theme.js';

/** A theme while its files are read, the innermost include first. */
export interface ThemeDraft {
  colors: Map<string, { color: Color; location: Location }>;
  tokenRules: TokenRule[];
  semanticRules: SemanticRule[];
  semanticHighlighting: boolean;
  notes: LoadNote[];
}

export function emptyDraft(): ThemeDraft {
  return { colors: new Map(), tokenRules: [], semanticRules: [], semanticHighlighting: false, notes: [] };
}

/** One entry of a theme file, with a way to note its faults. */
export interface Entry {
  /** Names it in a message: `the rule for "comment"`. */
  label: string;
  /** Notes a fault at `path`, which starts from the entry. `detail` tells apart faults of one kind in one entry. */
  note(kind: string, path: JsonPath, fault: Pick<LoadNote, 'message' | 'fix' | 'breaks'> & { detail?: string }): void;
}

export function entryAt(draft: ThemeDraft, document: Document, at: JsonPath, subject: string, label: string): Entry {
  return {
    label,
    note(kind, path, { detail, ...fault }) {
      const location = document.locate([...at, ...path], 'key');
      draft.notes.push({ kind, subject: detail === undefined ? subject : `${subject}: ${detail}`, ...fault, location });
    },
  };
}

/** A value from a file, as JSON, cut short to fit in a sentence. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length <= 70 ? text : `${text.slice(0, 66)}...${typeof value === 'string' ? '"' : ''}`;
}

/** The cure for a value that is no hex colour, with the colour that was meant where that is plain. */
export function suggestionForColor(value: unknown): string {
  const [first] = [value].flat();
  const meant = typeof first === 'string' ? (tryParseCss(first) ?? tryParseCss(`#${first.trim()}`)) : undefined;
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
