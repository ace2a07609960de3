import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { URI } from '@codingame/monaco-vscode-api/vscode/vs/base/common/uri';
import { ColorThemeData } from '@codingame/monaco-vscode-api/vscode/vs/workbench/services/themes/common/colorThemeData';
import { scopesOf } from '../../src/core/vscode/textmate/scope-stack.js';
import { FONT_BITS, UI_THEMES } from '../../src/core/vscode/theme.js';
import { packagePath } from '../../src/io/package-root.js';

const textmate = createRequire(import.meta.url)('vscode-textmate');

function themesIn(folder, pattern) {
  const path = packagePath('node_modules', folder);
  return readdirSync(path)
    .filter((name) => pattern.test(name))
    .map((name) => join(path, name));
}

export const PUBLIC_THEMES = themesIn('tm-themes/themes', /\.json$/);
export const DEFAULT_THEMES = themesIn(
  '@codingame/monaco-vscode-theme-defaults-default-extension/resources',
  /^(?:\d+|dark|light|hc)[-_]\w+\.json$/,
);

/** A theme in VS Code's own loader and resolvers, and in vscode-textmate's matcher. */
export async function openInEditor(file, type, read = (path) => readFileSync(path, 'utf8')) {
  const entry = { path: file, uiTheme: UI_THEMES[type] };
  const data = ColorThemeData.fromExtensionTheme(entry, URI.file(resolve(file)), { extensionId: 'test' });
  await data.ensureLoaded({ readExtensionResource: async (uri) => read(uri.fsPath) });
  const registry = new textmate.Registry({ theme: { settings: data.tokenColors }, colorMap: data.tokenColorMap });
  const matcher = registry._syncRegistry;
  const colors = data.tokenColorMap.map((color) => color.toLowerCase());
  const hex = ({ rgba: { r, g, b, a } }) =>
    `#${[r, g, b, ...(a === 1 ? [] : [Math.round(a * 255)])].map((n) => n.toString(16).padStart(2, '0')).join('')}`;

  return {
    colors: Object.fromEntries(Object.entries(data.colorMap).map(([key, color]) => [key, hex(color)])),
    semanticHighlighting: data.semanticHighlighting,
    textmate(stack) {
      let { foregroundId, fontStyle } = matcher.getDefaults();
      let path = null;
      for (const scopeName of scopesOf(stack)) {
        path = { parent: path, scopeName };
        const match = matcher.themeMatch(path);
        foregroundId = match?.foregroundId || foregroundId;
        if (match && match.fontStyle >= 0) fontStyle = match.fontStyle;
      }
      return { color: colors[foregroundId], font: fontStyle };
    },
    semantic(under, { type, modifiers }, language) {
      const style = data.getTokenStyleMetadata(type, modifiers, language);
      const font = Object.entries(FONT_BITS).reduce(
        (bits, [flag, bit]) => bits + ((style[flag] === undefined ? under.font & bit : style[flag]) ? bit : 0),
        0,
      );
      return { color: colors[style.foreground] ?? under.color, font };
    },
  };
}
