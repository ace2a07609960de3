import type { PaletteComments } from '../../core/palette/write.js';
import type { FamilyLayout } from './layouts.js';
import { languageOfSelector } from './scope-order.js';

const COMMENTS: PaletteComments = {
  semanticHighlighting: 'The original has this off. Set it to true, and language servers colour names by their roles.',
  tokens: 'A role that is left out takes the style of its parent.',
  scopes: 'Styles that roles cannot express. They apply only to TextMate scopes, and override the roles.',
  workbench: 'The original workbench colours. A key that you delete is derived from "ui".',
  axes: 'One theme is built for each way to take one entry from every axis. Its name ends in their keys.',
  variants: 'Each variant has only what differs from the theme above. null removes an entry.',
};

const EXACT_COMMENTS: PaletteComments = {
  ...COMMENTS,
  derive: `While both are false, this palette builds the original unchanged. Turn them on one at a time.
\`themewright diff HEAD:FILE FILE\` shows what a step changes since your last commit.`,
  'derive.workbench': 'true derives the keys that "workbench" leaves out from "ui", in place of VS Code\'s defaults.',
  'derive.tokens': `true colours all languages by the roles in "tokens" and "scopes".
You can then delete "textMateRules" and "semanticRules".`,
  semanticHighlighting:
    'The original has this off. Set it to true after "derive.tokens", so that servers use your roles.',
  textMateRules: 'LIVE while "derive.tokens" is false: the original "tokenColors". Edit these to restyle code.',
  semanticRules: 'LIVE while "derive.tokens" is false: the original "semanticTokenColors".',
  workbench: 'LIVE: the original workbench colours.',
  ui: `${'-'.repeat(100)}
The blocks from here on wait for the switches under "derive". Until then, an edit here changes nothing.
${'-'.repeat(100)}
NOT IN USE while "derive.workbench" is false: the colours that the window is derived from.`,
  tokens: 'NOT IN USE while "derive.tokens" is false: the roles nearest to the original.',
  scopes: 'NOT IN USE while "derive.tokens" is false: styles that roles cannot express.',
  'check.allowKeys':
    'VS Code ignores these keys, which look like typos. Correct or delete them, here and under "workbench".',
};

/** A heading above the first entry of `scopes` for each language. */
function languageHeadings(keys: readonly string[]): [string, string][] {
  const languages = keys.map((key) => languageOfSelector(key.split(', ')[0] ?? ''));
  return keys.flatMap((key, index): [string, string][] => {
    const language = languages[index];
    return language && language !== languages[index - 1] ? [[`scopes.${key}`, language]] : [];
  });
}

export function commentsFor({ main, axes }: FamilyLayout, heading: string): PaletteComments {
  return {
    '': heading,
    ...(main.textMateRules ? EXACT_COMMENTS : COMMENTS),
    ...Object.fromEntries(languageHeadings([...main.scopes.keys()])),
    ...(axes.length > 0 && {
      variants: 'A variant with the name of a combination changes that theme. Any other adds a theme.',
    }),
  };
}
