import { isHex, toHex } from '../../color/color.js';
import { type Document, isRecord } from '../../input/document.js';
import type { TokenRule } from '../theme.js';
import { readGlobalSettings } from './colors.js';
import { itemAt, type PartialTheme, quote, suggestionForColor, type ThemeFileItem } from './partial-theme.js';
import { noteBadFont, noteIgnoredSettings } from './settings.js';
import { looseColor, strictFont } from './values.js';

const SETTINGS = ['foreground', 'fontStyle', 'fontFamily', 'fontSize', 'lineHeight'];
const FAILS = "VS Code fails on it, and none of the theme's token colours load";

const textOf = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const sizeOf = (value: unknown): number | string | undefined => (typeof value === 'number' ? value : textOf(value));

/** Names a rule in a message, by its first selector. */
export function ruleLabel(selectors: readonly string[]): string {
  const [first, ...others] = selectors.filter(Boolean);
  if (first === undefined) return 'a rule';
  return `the rule for ${quote(first)}${others.length > 0 ? ` and ${others.length} more` : ''}`;
}

/** Commas separate selectors in a string, but not in a list. A scope of any other type counts as one empty selector. */
function selectorsOf(scope: unknown): string[] {
  if (Array.isArray(scope)) return scope.flatMap((each) => textOf(each)?.trim() ?? []);
  if (typeof scope !== 'string') return scope ? [''] : [];
  const pieces = scope.split(',');
  const start = pieces.findIndex(Boolean);
  return start < 0 ? [''] : pieces.slice(start, pieces.findLastIndex(Boolean) + 1).map((piece) => piece.trim());
}

function noteBadScope(item: ThemeFileItem, scope: unknown): void {
  const odd = Array.isArray(scope) ? scope.findIndex((each) => typeof each !== 'string') : -1;
  if (!Array.isArray(scope) || odd < 0) return;
  const message = `In ${item.label}, the scope ${quote(scope[odd])} is not a string: ${FAILS}.`;
  item.note('bad-rule', ['scope', odd], {
    message,
    fix: 'Make "scope" a flat list of strings.',
    breaks: true,
    stopsLoading: true,
  });
}

function noteBadColor(item: ThemeFileItem, name: string, value: unknown): void {
  const breaks = Boolean(value) && typeof value !== 'string';
  const isFine = value === undefined || (typeof value === 'string' && isHex(value));
  if (isFine || (name === 'background' && !breaks)) return;
  const outcome = breaks ? FAILS : 'VS Code ignores it';
  const message = `In ${item.label}, ${quote(value)} is not a hex colour: ${outcome}.`;
  item.note('bad-color', ['settings', name], {
    detail: name,
    message,
    fix: suggestionForColor(value),
    breaks,
    stopsLoading: breaks,
  });
}

function readStyle(item: ThemeFileItem, settings: Record<string, unknown>): Pick<TokenRule, 'foreground' | 'font'> {
  const [foreground, fontStyle] = [textOf(settings.foreground), textOf(settings.fontStyle)];
  const font = fontStyle === undefined ? undefined : strictFont(fontStyle);
  noteBadColor(item, 'foreground', settings.foreground);
  noteBadColor(item, 'background', settings.background);
  noteBadFont(item, ['settings'], settings.fontStyle, font);
  noteIgnoredSettings(item, ['settings'], settings, SETTINGS);
  return { foreground: foreground && isHex(foreground) ? toHex(looseColor(foreground)) : undefined, font };
}

function noteNoScope(item: ThemeFileItem, rule: Record<string, unknown>): void {
  const typo = Object.keys(rule).find((key) => key !== 'scope' && /^(?:scopes?|selectors?)$/i.test(key));
  if (typo) {
    const message = `A rule has "${typo}" in place of "scope", so VS Code ignores it.`;
    item.note('bad-rule', [typo], { message, fix: 'Rename it to "scope".' });
    return;
  }
  item.note('no-scope', [], {
    message: 'A rule with no scope does nothing in VS Code, though other tools use it as the default style.',
    fix: 'Give it a "scope". For the default style, set "editor.foreground" and "editor.background" in "colors".',
  });
}

/** Reports missing settings, and settings that are outside `settings`. */
function noteShape(item: ThemeFileItem, rule: Record<string, unknown>, settings: Record<string, unknown>): void {
  const misplaced = SETTINGS.find((name) => Object.hasOwn(rule, name));
  if (Object.keys(settings).length === 0) {
    const fix = misplaced
      ? `Move "${misplaced}" inside "settings".`
      : 'Give it "settings" with a "foreground" or a "fontStyle", or remove it.';
    item.note('no-settings', [], { message: `VS Code finds no settings in ${item.label}.`, fix });
  } else if (misplaced) {
    const message = `In ${item.label}, VS Code ignores "${misplaced}" outside "settings".`;
    item.note('ignored-setting', [misplaced], { detail: misplaced, message, fix: 'Move it inside "settings".' });
  }
}

/** Reads a list of rules. Under the old key `settings`, an entry with no scope holds the editor's own colours. */
export function readTokenRules(
  partial: PartialTheme,
  document: Document,
  list: 'tokenColors' | 'settings',
  rules: readonly unknown[],
): void {
  for (const [index, rule] of rules.entries()) {
    const path = [list, index];
    if (!isRecord(rule)) {
      const breaks = rule === null;
      const message = `${quote(rule)} is not a rule: ${breaks ? FAILS : 'VS Code ignores it'}.`;
      const fix = 'Write an object with "scope" and "settings", or remove it.';
      const location = document.locate(path);
      partial.notes.push({
        kind: 'bad-rule',
        subject: quote(rule),
        message,
        fix,
        breaks,
        stopsLoading: breaks,
        location,
      });
      continue;
    }
    const { scope } = rule;
    const settings = isRecord(rule.settings) ? rule.settings : {};
    if (!scope && list === 'settings') {
      readGlobalSettings(partial, document, [...path, 'settings'], settings);
      continue;
    }
    const [name, selectors] = [textOf(rule.name), selectorsOf(scope)];
    const item = itemAt(partial, document, path, selectors.join(', ') || (name ?? 'no scope'), ruleLabel(selectors));
    if (rule.settings) noteBadScope(item, scope);
    if (selectors.length === 0) noteNoScope(item, rule);
    else noteShape(item, rule, settings);
    // A rule with empty settings is kept: it still hides rules with less specific parents.
    if (!scope || !rule.settings) continue;
    const written = {
      scope: textOf(scope) ?? selectors,
      foreground: textOf(settings.foreground),
      background: textOf(settings.background),
      fontStyle: textOf(settings.fontStyle),
      fontFamily: textOf(settings.fontFamily),
      fontSize: sizeOf(settings.fontSize),
      lineHeight: sizeOf(settings.lineHeight),
    };
    partial.tokenRules.push({
      name,
      selectors,
      ...readStyle(item, settings),
      written,
      location: document.locate(path),
    });
  }
}
