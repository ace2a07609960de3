import { basename } from 'node:path';
import { slugOf } from '../build/theme-file.js';
import { toHex } from '../color/color.js';
import { InputError, type Problem } from '../files/problem.js';
import { openSamples } from '../samples/load.js';
import type { Corpus, SampleOptions } from '../samples/sample.js';
import { loadTargets, selectByName, targetOf } from '../targets/targets.js';
import { Painter } from '../vscode/painter.js';
import { stackOf } from '../vscode/scope-stack.js';
import type { Theme, ThemeType } from '../vscode/theme.js';
import type { TokenTypes } from '../vscode/token-types.js';
import type { Draft } from './draft.js';
import { draftText } from './draft-text.js';
import { gatherEvidence, hasSemanticLook } from './evidence.js';
import { fitRoles } from './fit-roles.js';
import { fitScopes } from './fit-scopes.js';
import { fitUi, fitWorkbench } from './fit-workbench.js';
import { basicUi } from './infer-ui.js';
import { type Loss, listLosses, measurePreserved, type Preserved } from './preserved.js';
import { paletteFromText, paletteOf } from './rebuild.js';
import { wildcardFonts } from './wildcard-fonts.js';
import { type SortedKeys, sortKeys } from './workbench-keys.js';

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
  /** Whose look the roles took: the theme's semantic layer, or its TextMate layer where it has no other. */
  rolesFrom: 'semantic' | 'textmate';
  preserved: Preserved;
  lost: Loss[];
  /** The names of the target's other themes. */
  otherThemes: string[];
  /** Why any more of them could not be read. */
  problems: Problem[];
}

/** Where the window has no accent, one of these lends its colour. */
const ACCENT_SCOPES = ['entity.name.function', 'keyword', 'string'];

function draftOf(name: string, original: Painter, keys: SortedKeys, corpus: Corpus, tokenTypes: TokenTypes): Draft {
  const inCode = ACCENT_SCOPES.map((scope) => original.textmate(stackOf(['source', scope])).color);
  const draft: Draft = {
    name,
    type: original.theme.type,
    ui: basicUi(original, keys.kept, inCode),
    tokens: new Map(),
    scopes: new Map(),
    workbench: new Map(),
    allowKeys: keys.allowKeys,
  };
  const sightings = gatherEvidence(original, corpus);
  const fonts = wildcardFonts(original);
  const rolesFor = (each: Draft): Draft['tokens'] => {
    const { ui } = paletteOf(each);
    const uiColors = {
      foreground: toHex(ui.foreground),
      success: toHex(ui.success),
      error: toHex(ui.error),
      warning: toHex(ui.warning),
    };
    return fitRoles(sightings, fonts, uiColors);
  };
  draft.ui = fitUi(draft, keys.kept, ['surface', 'error', 'warning', 'success']);
  draft.tokens = rolesFor(draft);
  draft.scopes = fitScopes(sightings, original, new Painter(targetOf(paletteOf(draft)).theme, tokenTypes));
  draft.ui = fitUi(draft, keys.kept);
  draft.workbench = fitWorkbench(draft, keys.kept, original.workbench);
  return draft;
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

  const draft = draftOf(name, original, keys, corpus, samples.tokenTypes);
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
    rolesFrom: hasSemanticLook(theme) ? 'semantic' : 'textmate',
    preserved: measurePreserved(comparison),
    lost: listLosses(comparison),
    otherThemes: targets.filter((other) => other !== chosen).map((other) => other.theme.name),
    problems,
  };
}
