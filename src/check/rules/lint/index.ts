import type { LoadNote, Theme } from '../../../core/vscode/theme.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import type { CheckContext, RuleFamily } from '../../context.js';
import type { Fault, Severity } from '../../finding.js';
import { noteHiddenScopes } from './hidden-scope.js';
import { lintKeys } from './keys.js';
import { lintOpaqueKeys } from './opaque-key.js';
import { lintOverridden } from './overridden.js';
import { lintScopeSelectors } from './scope-selectors.js';
import { lintSemanticRules } from './semantic-rules.js';
import { lintTranslucentKeys } from './translucent-key.js';

const RULES = {
  'lint/bad-color':
    'A value is not a hex colour. VS Code draws it as pure red in "colors" and in semantic rules, and drops it in "tokenColors".',
  'lint/bad-font':
    'A font style has a word other than italic, bold, underline and strikethrough, or a font flag is not true or false.',
  'lint/bad-path':
    'A path fails for some users: its letter case is wrong, it has backslashes, it leaves the extension, or it names a JSON file that does not end in ".json".',
  'lint/bad-rule': 'An entry of "tokenColors" does not have the shape of a rule.',
  'lint/bad-semantic-selector': 'A key of "semanticTokenColors" does not have the form type.modifier:language.',
  'lint/dead-selector':
    'A TextMate selector can never match. VS Code has no exclusion, "|", parentheses or wildcards, and splits at commas only where the scope is one string.',
  'lint/deprecated-key': 'A workbench key has been replaced by another.',
  'lint/duplicate-key': 'A key appears twice in one object, and only the later value counts.',
  'lint/encoding':
    'A file is in a legacy code page such as Shift JIS or Windows-1251, so its text is garbled. Latin code pages that look like Windows-1252, such as Czech or Turkish, are not found.',
  'lint/foreign-key': 'Workbench keys have a prefix that VS Code does not use. Another extension may define them.',
  'lint/foreign-setting': 'A TextMate theme has global settings that VS Code does not read.',
  'lint/hidden-scope':
    'A selector under a palette\'s "scopes" changes no text, because the role of a scope inside it wins.',
  'lint/ignored-section': 'VS Code ignores a top-level part of the theme file.',
  'lint/ignored-setting': 'VS Code ignores a setting of a rule: it is unknown, misplaced or overridden by "fontStyle".',
  'lint/inert-key': 'A workbench key has no effect in this type of theme.',
  'lint/likely-mistake':
    'A palette says something that is valid but unlikely to be meant, such as "red" for "$red", or a lightness of 79 for 0.79.',
  'lint/manifest': "The extension's manifest lacks a field, or two of its themes have one name.",
  'lint/no-scope': 'A rule has no scope, so VS Code drops it.',
  'lint/no-settings': 'A rule sets no colour and no font.',
  'lint/opaque-key': 'A workbench colour that must be translucent is opaque, and hides what lies under it.',
  'lint/overridden-rule': 'Later rules in the same file replace everything that a rule sets.',
  'lint/semantic-off': 'The theme has semantic rules, but does not turn on "semanticHighlighting".',
  'lint/semantic-typo': 'A semantic selector has an id that looks like a typo of a known type, modifier or language.',
  'lint/stray-comma': 'A scope has an empty selector, which gives its style to all plain text.',
  'lint/token-background': 'A rule sets a background, which VS Code never draws.',
  'lint/translucent-key':
    'A background that covers text, such as that of sticky scroll or a hover, is translucent, so the text shows through.',
  'lint/ui-theme': 'The manifest\'s "uiTheme" is missing or unknown, or does not match the theme\'s background.',
  'lint/unknown-key': 'VS Code does not know a workbench key, and ignores it.',
  'lint/unknown-role': 'A selector in a palette has a role, modifier or language that Themewright does not know.',
};

/** What these notes report is often in the file on purpose, for other tools that read it. */
const HARMLESS = new Set(['foreign-setting', 'no-scope', 'token-background']);

/** VS Code draws a bad workbench colour in red, but only if it knows the key and no outer file sets the key again. */
function isOnScreen({ key, location }: LoadNote, theme: Theme): boolean {
  return key === undefined || (workbenchKeys().has(key) && theme.colors.get(key)?.location === location);
}

function severityOf(note: LoadNote, theme: Theme): Severity {
  if (note.breaks && isOnScreen(note, theme)) return 'error';
  return HARMLESS.has(note.kind) ? 'info' : 'warning';
}

function fromNote(note: LoadNote, theme: Theme): Fault {
  const { kind, subject, message, fix, location, key } = note;
  const fault: Fault = { rule: `lint/${kind}`, severity: severityOf(note, theme), subject, message, fix, location };
  return key === undefined ? fault : { ...fault, keys: [key] };
}

/** Two rules can have the same selectors and the same fault, and a baseline must tell them apart. */
function numberRepeats(faults: readonly Fault[]): Fault[] {
  const counts = new Map<string, number>();
  return faults.map((fault) => {
    const id = `${fault.rule} ${fault.subject}`;
    const count = (counts.get(id) ?? 0) + 1;
    counts.set(id, count);
    return count === 1 ? fault : { ...fault, subject: `${fault.subject} (${count})` };
  });
}

/** What VS Code ignores or misreads with no warning. */
export const lint: RuleFamily = {
  rules: RULES,
  run({ theme, corpus, isAllowedKey }: Pick<CheckContext, 'theme' | 'corpus' | 'isAllowedKey'>): Fault[] {
    return numberRepeats([
      ...[...theme.notes, ...noteHiddenScopes(theme, corpus)].map((note) => fromNote(note, theme)),
      ...lintKeys(theme, isAllowedKey),
      ...lintOpaqueKeys(theme),
      ...lintTranslucentKeys(theme),
      ...lintScopeSelectors(theme),
      ...lintOverridden(theme),
      ...lintSemanticRules(theme),
    ]).map((fault) => ({ ...fault, cause: 'repeats' }));
  },
};
