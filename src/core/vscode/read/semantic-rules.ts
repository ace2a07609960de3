import { isHex, toHex } from '../../color/color.js';
import { type Document, isRecord } from '../../input/document.js';
import { splitSemanticSelector } from '../semantic/selector.js';
import { FONT_FLAGS, type FontFlag } from '../theme.js';
import { describeMisreading } from './colors.js';
import { itemAt, type PartialTheme, quote, suggestionForColor, type ThemeFileItem } from './partial-theme.js';
import { noteBadFont, noteIgnoredSettings } from './settings.js';
import { fontFlagsOf, looseColor, looseFont } from './values.js';

const SETTINGS = ['foreground', 'fontStyle', ...FONT_FLAGS];

function readForeground(item: ThemeFileItem, value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const isText = typeof value === 'string';
  if (!isText || !isHex(value)) {
    const outcome = isText ? describeMisreading(value) : 'VS Code refuses the whole theme';
    const message = `In ${item.label}, ${quote(value)} is not a hex colour: ${outcome}.`;
    item.note('bad-color', ['foreground'], {
      message,
      fix: suggestionForColor(value),
      breaks: true,
      stopsLoading: !isText,
    });
  }
  return isText ? toHex(looseColor(value)) : undefined;
}

/** `fontStyle` sets all four flags, and overrides the single flags beside it. */
function flagsFromFontStyle(item: ThemeFileItem, style: Record<string, unknown>): Partial<Record<FontFlag, boolean>> {
  // VS Code turns any value into text, so a list of words works here.
  const font = looseFont(
    [style.fontStyle]
      .flat()
      .filter((word) => typeof word === 'string')
      .join(),
  );
  const flags = fontFlagsOf(font);
  noteBadFont(item, [], style.fontStyle, font);
  for (const flag of FONT_FLAGS) {
    if (style[flag] === undefined || style[flag] === flags[flag]) continue;
    const message = `In ${item.label}, VS Code ignores "${flag}", because "fontStyle" sets the whole font.`;
    item.note('ignored-setting', [flag], { detail: flag, message, fix: 'Keep only one of the two.' });
  }
  return flags;
}

function readFlags(item: ThemeFileItem, style: Record<string, unknown>): Partial<Record<FontFlag, boolean>> {
  if (style.fontStyle !== undefined) return flagsFromFontStyle(item, style);
  const flags: Partial<Record<FontFlag, boolean>> = {};
  for (const flag of FONT_FLAGS) {
    const value = style[flag];
    if (value === undefined) continue;
    flags[flag] = Boolean(value);
    if (typeof value === 'boolean') continue;
    const message = `In ${item.label}, "${flag}" is ${quote(value)}: VS Code reads it as ${flags[flag]}.`;
    item.note('bad-font', [flag], { detail: flag, message, fix: 'Write true or false, without quotes.' });
  }
  return flags;
}

function setsSomething(style: Record<string, unknown>): boolean {
  const hasText = typeof style.foreground === 'string' || typeof style.fontStyle === 'string';
  return hasText || FONT_FLAGS.some((flag) => typeof style[flag] === 'boolean');
}

export function readSemanticRules(partial: PartialTheme, document: Document, rules: Record<string, unknown>): void {
  for (const [id, value] of Object.entries(rules)) {
    const path = ['semanticTokenColors', id];
    const item = itemAt(partial, document, path, `semantic ${id}`, `the semantic rule ${quote(id)}`);
    const style = typeof value === 'string' ? { foreground: value } : value;
    if (!isRecord(style) || !setsSomething(style)) {
      item.note('no-settings', [], {
        message: `VS Code ignores ${item.label}, because ${quote(value)} is neither a colour nor a style.`,
        fix: 'Write a hex colour, or an object such as { "foreground": "#c8a8ff", "italic": true }.',
      });
      continue;
    }
    noteIgnoredSettings(item, [], style, SETTINGS);
    partial.semanticRules.push({
      id,
      selector: splitSemanticSelector(id),
      foreground: readForeground(item, style.foreground),
      ...readFlags(item, style),
      location: document.locate(path, 'key'),
    });
  }
}
