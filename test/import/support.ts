import { targetOf } from '../../src/core/compile/target.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { Painter } from '../../src/core/vscode/painter.js';
import { semanticToken } from '../../src/core/vscode/semantic/selector.js';
import { stackOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { importTheme } from '../../src/infer/import.js';
import { paletteFromText } from '../../src/infer/rebuild.js';
import { workspace } from '../support/workspace.js';

export const COLORS = { 'editor.background': '#101418', 'editor.foreground': '#dddddd' };

export const rule = (scope, foreground, fontStyle) => ({ scope, settings: { foreground, fontStyle } });

/** An import's result, with its palette as data and as the theme that it builds. */
export function opened(result) {
  const { theme, compiled } = targetOf(paletteFromText(result.palette));
  const painter = new Painter(theme);
  return {
    ...result,
    data: parseJsonc(result.palette, 'imported.palette.jsonc').value,
    built: compiled.json,
    painter,
    textmateStyle: (scopes) => painter.textmate(stackOf(scopes.split(' '))),
    semanticStyle: (token, language) => {
      const [type, ...modifiers] = token.split('.');
      return painter.semantic(painter.plain, semanticToken(type, modifiers), language);
    },
  };
}

/** Imports a theme given as JSON. One language keeps it quick. */
export async function imported(theme, options = { languages: ['typescript'] }) {
  workspace({ 'theme.json': { name: 'Test', type: 'dark', colors: COLORS, tokenColors: [], ...theme } });
  return opened(await importTheme('theme.json', options));
}
