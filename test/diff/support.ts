import { execFileSync } from 'node:child_process';
import { diff } from '../../src/commands/diff/diff.js';
import { workspace } from '../support/workspace.js';

export const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });

export const THEME = {
  name: 'Dusk',
  type: 'dark',
  semanticHighlighting: true,
  colors: { 'editor.background': '#101010', 'editor.foreground': '#e0e0e0' },
  tokenColors: [rule('comment', '#a0a0a0'), rule(['keyword', 'storage'], '#c8a8ff'), rule('string', '#a8d89a')],
};

export const PALETTE = {
  name: 'Ember',
  ui: { background: '#141a22', foreground: '#d8dee9', accent: '#8eb8fe' },
  tokens: {
    comment: { foreground: '#a0aab8', italic: true },
    keyword: '#c8a8ff',
    function: '#8eb8fe',
    macro: '#e8a0d8',
  },
};

export const withRules = (...rules) => ({ ...THEME, tokenColors: [...THEME.tokenColors, ...rules] });
export const withColors = (colors) => ({ ...THEME, colors: { ...THEME.colors, ...colors } });
export const withTokens = (tokens) => ({ ...PALETTE, tokens: { ...PALETTE.tokens, ...tokens } });

/** A grammar for `.tide` files, with one scope for each pattern. */
export const grammarOf = (patterns) => ({
  scopeName: 'source.tide',
  fileTypes: ['tide'],
  patterns: Object.entries(patterns).map(([match, name]) => ({ match, name })),
});

/** The changes between two themes or palettes given as objects. */
export async function changesOf(before, after, options = {}) {
  const ending = before.ui ? 'palette.jsonc' : 'json';
  workspace({ [`old.${ending}`]: before, [`new.${ending}`]: after });
  const report = await diff(`old.${ending}`, `new.${ending}`, { languages: ['typescript', 'rust'], ...options });
  return report.themes[0];
}

export const causesOf = (changes) => changes.map(({ cause }) => `${cause.name} ${cause.action}`);

/** A workspace whose files are all committed on `main`. */
export function repository(files) {
  const folder = workspace(files);
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((each) => [
    '-c',
    each,
  ]);
  const git = (...args) => execFileSync('git', [...settings, ...args], { encoding: 'utf8', stdio: 'pipe' });
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'First');
  return { folder, git };
}
