import { type Document, isRecord } from '../../input/document.js';
import { InputError } from '../../input/problem.js';
import { nearest } from '../../text/suggest.js';
import type { Theme, ThemeType } from '../theme.js';
import { readColors } from './colors.js';
import { emptyPartial, type PartialTheme, quote } from './partial-theme.js';
import { readSemanticRules } from './semantic-rules.js';
import { readTokenRules } from './token-rules.js';

/** The parts that VS Code reads from a JSON theme, unless it has the old `settings`. */
const SECTIONS = ['colors', 'tokenColors', 'semanticTokenColors', 'semanticHighlighting'];
const LABELS = ['$schema', 'name', 'type', 'author'];

function refuse(document: Document, key: string, message: string): never {
  throw new InputError({ location: document.locate([key]), message });
}

/** The top-level object. Throws where VS Code would refuse the file. */
export function contentOf(document: Document): Record<string, unknown> {
  const { value } = document;
  if (!isRecord(value)) {
    const message = 'this is not a colour theme. A theme is an object with "colors" and "tokenColors".';
    throw new InputError({ location: document.locate([]), message });
  }
  const { include, colors, tokenColors, settings } = value;
  if (include && typeof include !== 'string') {
    refuse(document, 'include', '"include" is not the path of one theme file. Is this a colour theme?');
  }
  if (Array.isArray(settings)) return value;
  if (colors && typeof colors !== 'object') {
    refuse(document, 'colors', '"colors" is not an object, so VS Code refuses the theme. Write { "key": "#rrggbb" }.');
  }
  if (tokenColors && !Array.isArray(tokenColors) && typeof tokenColors !== 'string') {
    refuse(document, 'tokenColors', '"tokenColors" is not a list, so VS Code refuses the theme. Put its rules in [ ].');
  }
  return value;
}

/** Throws for a file such as `package.json`. VS Code would read it as a theme that sets nothing. */
export function refuseOtherJson(document: Document): void {
  const content = contentOf(document);
  const keys = Object.keys(content);
  if (content.include || Array.isArray(content.settings) || keys.some((key) => SECTIONS.includes(key))) return;
  if (typeof content.type === 'string' && keys.every((key) => LABELS.includes(key))) return;
  const typo = keys.find((key) => nearest(key, SECTIONS));
  let suggestion = 'Name a theme file or a palette.';
  if (typo) suggestion = `Did you mean "${nearest(typo, SECTIONS)}" instead of ${quote(typo)}?`;
  else if (content.contributes) suggestion = "To use an extension's themes, name its folder.";
  const message = `this is not a colour theme: it has no "colors", "tokenColors" or "include". ${suggestion}`;
  throw new InputError({ location: document.locate(typo ? [typo] : [], 'key'), message });
}

function noteSection(partial: PartialTheme, document: Document, key: string, cause: string, fix: string): void {
  const message = `VS Code ignores ${quote(key)}, ${cause}.`;
  partial.notes.push({ kind: 'ignored-section', subject: key, message, fix, location: document.locate([key], 'key') });
}

/** Reads a TextMate theme, or a JSON theme in that format. VS Code reads nothing else from that file. */
export function readOldFormat(partial: PartialTheme, document: Document): void {
  const content = contentOf(document);
  if (!Array.isArray(content.settings)) {
    refuse(document, 'settings', 'this is not a TextMate theme: it has no list of "settings". Is it the right file?');
  }
  readTokenRules(partial, document, 'settings', content.settings);
  for (const key of SECTIONS.filter((section) => content[section])) {
    const fix = 'In a JSON theme, move the rules from "settings" to "tokenColors".';
    noteSection(partial, document, key, 'because a "settings" list means the old theme format', fix);
  }
}

/** Reads a JSON theme, without the files that it names. `colors` come first: a TextMate theme overrides them. */
export function readSections(partial: PartialTheme, document: Document): void {
  const content = contentOf(document);
  const { colors, tokenColors, semanticTokenColors, semanticHighlighting } = content;
  partial.semanticHighlighting ||= Boolean(semanticHighlighting);
  if (isRecord(colors)) readColors(partial, document, colors);
  if (Array.isArray(tokenColors)) readTokenRules(partial, document, 'tokenColors', tokenColors);
  if (isRecord(semanticTokenColors)) readSemanticRules(partial, document, semanticTokenColors);

  for (const [key, value] of Object.entries({ colors, semanticTokenColors })) {
    const isEmpty = !value || (Array.isArray(value) && value.length === 0);
    if (isEmpty || isRecord(value)) continue;
    noteSection(partial, document, key, 'because it is not an object', 'Write { "key": "#rrggbb" }.');
  }
  for (const key of Object.keys(content)) {
    const meant = SECTIONS.includes(key) || key === 'include' ? undefined : nearest(key, [...SECTIONS, 'include']);
    if (meant) noteSection(partial, document, key, 'which is not a theme key', `Did you mean "${meant}"?`);
  }
  if (semanticHighlighting === false && partial.semanticHighlighting) {
    const cause = 'because an included file turns it on';
    noteSection(partial, document, 'semanticHighlighting', cause, 'Remove it from the included file.');
  }
}

/** A theme that is all in one document, such as a built palette. Its locations come from `document.locate`. */
export function themeFromDocument(document: Document, { type, name }: { type: ThemeType; name: string }): Theme {
  const partial = emptyPartial();
  readSections(partial, document);
  return { name, file: document.file, type, ...partial };
}
