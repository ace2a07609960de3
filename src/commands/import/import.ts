import { basename } from 'node:path';
import { slugOf } from '../../core/compile/theme-file.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { Painter } from '../../core/vscode/painter.js';
import type { Theme, ThemeType } from '../../core/vscode/theme.js';
import { loadTargets, selectByName, targetOf } from '../../io/targets.js';
import { openSamples } from '../../samples/load.js';
import type { SampleOptions } from '../../samples/sample.js';
import { draftText } from './draft-text.js';
import { hasSemanticLook } from './evidence.js';
import { fitDraft } from './fit.js';
import { type Loss, listLosses } from './losses.js';
import { measurePreserved, type Preserved } from './preserved.js';
import { paletteFromText } from './rebuild.js';
import { sortKeys } from './workbench-keys.js';

export interface ImportOptions extends SampleOptions {
  /** Which of the target's themes to import. Left out, the first. */
  theme?: string;
  /** The palette's name. Left out, the theme's. */
  name?: string;
}

export interface ImportResult {
  name: string;
  type: ThemeType;
  /** The text of a `.palette.jsonc` file. */
  palette: string;
  /** How many entries each block of the palette has. */
  entries: Record<'colors' | 'tokens' | 'scopes' | 'workbench', number>;
  /** The original's own flag. A built theme always has it on. */
  semanticHighlighting: boolean;
  /** Whose look the roles took: the theme's semantic layer, or its TextMate layer where it has no other. */
  rolesFrom: 'semantic' | 'textmate';
  preserved: Preserved;
  lost: Loss[];
  /** The names of the target's other themes. */
  otherThemes: string[];
  /** Why any more of them could not be read. */
  problems: Problem[];
}

function nameFor(theme: Theme, given: string | undefined): string {
  if (given === undefined) return slugOf(theme.name) ? theme.name.trim() : 'Imported Theme';
  if (slugOf(given)) return given.trim();
  throw new InputError({ message: `the name "${given}" cannot name a file. Give it a letter or a digit.` });
}

/** Turns a theme into a palette, and measures how much of its look that keeps. It writes nothing. */
export async function importTheme(target: string, options: ImportOptions = {}): Promise<ImportResult> {
  const { targets, problems } = await loadTargets([target]);
  const [chosen] = targets.length > 0 ? selectByName(targets, options.theme) : [];
  if (!chosen) throw new InputError(problems);
  const { theme } = chosen;
  const name = nameFor(theme, options.name);
  const samples = await openSamples(options);
  const corpus = await samples.corpus();
  const original = new Painter(theme, samples.tokenTypes);
  const keys = sortKeys(theme);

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
    rolesFrom: hasSemanticLook(theme) ? 'semantic' : 'textmate',
    preserved: measurePreserved(comparison),
    lost: listLosses(comparison),
    otherThemes: targets.filter((other) => other !== chosen).map((other) => other.theme.name),
    problems,
  };
}
