import type { Palette } from '../palette/palette.js';
import { themeFromDocument } from '../vscode/read/theme-file.js';
import type { Theme } from '../vscode/theme.js';
import { type CompiledTheme, compile } from './compile.js';
import { scopeOverridesOf } from './hidden-scopes.js';

/** One theme, from whatever the user named: a palette, a theme file, an extension's folder or a `.vsix`. */
export interface Target {
  theme: Theme;
  /** Set if the theme was built from a palette. */
  compiled?: CompiledTheme;
}

/** Builds a palette and reads the result back as VS Code would, with every location pointing into the palette. */
export const targetOf = (palette: Palette): Required<Target> => readBack(compile(palette));

/** Like `targetOf`, for a theme that is already compiled. */
export function readBack(compiled: CompiledTheme): Required<Target> {
  const { palette } = compiled;
  const theme = themeFromDocument(
    { file: palette.file, value: compiled.json, locate: ([section, entry]) => compiled.locate(section, entry) },
    palette,
  );
  return {
    theme: {
      ...theme,
      isBuilt: true,
      hasWrittenRules: !palette.derive.tokens,
      scopeOverrides: scopeOverridesOf(palette),
      notes: [...palette.notes, ...theme.notes],
    },
    compiled,
  };
}
