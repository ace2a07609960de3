import { parseJsonc } from '../../src/files/jsonc.js';
import { importTheme } from '../../src/import/import.js';
import { paletteFromText } from '../../src/import/rebuild.js';
import { targetOf } from '../../src/targets/targets.js';
import { Painter } from '../../src/vscode/painter.js';
import { stackOf } from '../../src/vscode/scope-stack.js';
import { semanticToken } from '../../src/vscode/semantic-selector.js';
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
    scoped: (scopes) => painter.textmate(stackOf(scopes.split(' '))),
    served: (token, language) => {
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
