import { basename } from 'node:path';
import { slugOf } from '../../core/compile/theme-file.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { Painter } from '../../core/vscode/painter.js';
import type { Theme, ThemeType } from '../../core/vscode/theme.js';
import { loadTargets, selectByName, targetOf } from '../../io/targets.js';
import { openSamples } from '../../samples/load.js';
import type { SampleOptions } from '../../samples/sample.js';
import { draftText } from './draft-text.js';
import { hasSemanticStyles } from './evidence.js';
import { fitDraft } from './fit.js';
import { type Loss, listLosses } from './losses.js';
import { measurePreserved, type Preserved } from './preserved.js';
import { paletteFromText } from './rebuild.js';
import { classifyKeys } from './workbench-keys.js';

export interface ImportOptions extends SampleOptions {
  /** Which of the target's themes to import. Default: the first. */
  theme?: string;
  /** The palette's name. Default: the theme's name. */
  name?: string;
}

export interface ImportResult {
  name: string;
  type: ThemeType;
  /** The text of a `.palette.jsonc` file. */
  palette: string;
  /** How many entries each block of the palette has. */
  entries: Record<'colors' | 'tokens' | 'scopes' | 'workbench', number>;
  /** The original theme's setting. A built theme always has it on. */
  semanticHighlighting: boolean;
  /** Where the roles' styles come from: the theme's semantic layer, or its TextMate layer if it has no semantic one. */
  rolesFrom: 'semantic' | 'textmate';
  preserved: Preserved;
  lost: Loss[];
  /** The names of the target's other themes. */
  otherThemes: string[];
  /** Errors from those of the target's themes that could not be read. */
  problems: Problem[];
}

function nameFor(theme: Theme, given: string | undefined): string {
  if (given === undefined) return slugOf(theme.name) ? theme.name.trim() : 'Imported Theme';
  if (slugOf(given)) return given.trim();
  throw new InputError({ message: `the name "${given}" cannot be used as a file name. Include a letter or a digit.` });
}

/** Turns a theme into a palette, and measures how much of the theme is preserved. Writes no file. */
export async function importTheme(target: string, options: ImportOptions = {}): Promise<ImportResult> {
  const { targets, problems } = await loadTargets([target]);
  const [chosen] = targets.length > 0 ? selectByName(targets, options.theme) : [];
  if (!chosen) throw new InputError(problems);
  const { theme } = chosen;
  const name = nameFor(theme, options.name);
  const samples = await openSamples(options);
  const corpus = await samples.corpus();
  const original = new Painter(theme, samples.tokenTypes);
  const keys = classifyKeys(theme);

  const draft = fitDraft(name, original, keys, corpus);
  const text = draftText(
    draft,
    `Imported from ${basename(theme.file)}. The original's licence applies to its colours.`,
  );
  const palette = paletteFromText(text);
  const comparison = { original, rebuilt: new Painter(targetOf(palette).theme, samples.tokenTypes), corpus, keys };
  return {
    name,
    type: theme.type,
    palette: text,
    entries: {
      colors: palette.colors.size,
      tokens: draft.tokens.size,
      scopes: draft.scopes.size,
      workbench: draft.workbench.size,
    },
    semanticHighlighting: theme.semanticHighlighting,
    rolesFrom: hasSemanticStyles(theme) ? 'semantic' : 'textmate',
    preserved: measurePreserved(comparison),
    lost: listLosses(comparison),
    otherThemes: targets.filter((other) => other !== chosen).map((other) => other.theme.name),
    problems,
  };
}
