import { basename } from 'node:path';
import { targetOf } from '../core/compile/target.js';
import { slugOf } from '../core/compile/theme-file.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { Painter } from '../core/vscode/painter.js';
import type { Theme, ThemeType } from '../core/vscode/theme.js';
import { userPath } from '../io/paths.js';
import { type ChosenSchemes, chooseSchemes } from '../io/schemes/choose.js';
import { findSchemes } from '../io/schemes/find.js';
import { loadTargets, selectByName } from '../io/targets.js';
import { openSamples } from '../samples/load.js';
import type { Corpus, SampleOptions } from '../samples/sample.js';
import { entriesOf } from './entries.js';
import { palettesFromText } from './rebuild.js';
import { importScheme } from './scheme/import-scheme.js';
import { exactCopy, exactLosses } from './theme/exact.js';
import { type FitOptions, type FittedTheme, startFit, withCode, withWorkbench } from './theme/fit.js';
import { type Loss, listLosses } from './theme/losses.js';
import { inferredPaletteText } from './theme/palette-text.js';
import { measurePreserved, type Preserved } from './theme/preserved.js';
import { fitShort } from './theme/short.js';
import { waysToShareRules } from './theme/twins.js';
import { classifyKeys } from './theme/workbench-keys.js';

export interface ImportOptions extends SampleOptions {
  /** The name of the only theme or colour scheme to import. Default: every theme, or the colour schemes in use. */
  theme?: string;
  /** The main theme's name. Default: the original's name. */
  name?: string;
  /** Copy the theme's rules and keys, so that the palette builds a theme that looks the same. */
  exact?: boolean;
  /** Write only named colours, `ui`, roles and the terminal, in at most 100 lines for one theme. Not with `exact`. */
  short?: boolean;
}

/** One theme of an imported palette. */
export interface ImportedTheme {
  name: string;
  type: ThemeType;
  /** The theme that it was made from. */
  original: { name: string; file: string };
  /** The original theme's setting, which the palette keeps. */
  semanticHighlighting: boolean;
  /** Where the roles' styles come from: the theme's semantic layer, or its TextMate layer if semantic highlighting is off. */
  rolesFrom: 'semantic' | 'textmate';
  preserved: Preserved;
  lost: Loss[];
}

/** How a colour scheme was imported. */
export interface SchemeReport {
  format: string;
  /** Whether the scheme was taken because the file says that the terminal uses it. */
  isInUse: boolean;
  /** The colours of code that have less contrast than `check` asks for: the main theme's, then the variant's. */
  faintColors: { name: string; contrast: number; variant?: string }[];
  /** What was skipped, converted or derived. */
  notes: string[];
}

/** An imported palette. The fields from `ImportedTheme` describe its main theme. */
export interface ImportResult extends ImportedTheme {
  /** The text of a `.palette.jsonc` file. */
  palette: string;
  exact: boolean;
  /** Whether `short` was asked for. It is not set for a colour scheme. */
  short?: boolean;
  /** How many entries each block of the main theme has. `rules` counts `textMateRules` and `semanticRules`. */
  entries: Record<'colors' | 'tokens' | 'scopes' | 'workbench' | 'rules', number>;
  variants: ImportedTheme[];
  /** The names of the target's other themes, whether or not they became variants. */
  otherThemes: string[];
  /** Errors from the target's unreadable themes. */
  problems: Problem[];
  /** Set if the target was a colour scheme. `preserved.workbench` is then the share of its colours that are kept. */
  scheme?: SchemeReport;
}

const EXACT_OR_SHORT =
  '--exact and --short cannot be used together: --exact keeps every rule and key, and --short leaves most of them out. Choose one.';

function mainName(theme: { name: string }, given: string | undefined): string {
  if (given === undefined) return slugOf(theme.name) ? theme.name.trim() : 'Imported Theme';
  if (slugOf(given)) return given.trim();
  throw new InputError({ message: `the name "${given}" cannot be used as a file name. Include a letter or a digit.` });
}

/** Each theme needs a file name of its own, so `Dark+` after `Dark` gets a number. */
function variantName(theme: { name: string }, earlier: readonly string[], all: readonly Theme[]): string {
  const own = theme.name.trim();
  const taken = new Set(['', ...earlier.map(slugOf)]);
  if (!taken.has(slugOf(own))) return own;
  for (const { name } of all) taken.add(slugOf(name));
  // The end of a long name is not part of its file name.
  const stem = slugOf(`${own} 1000`) === slugOf(own) + (slugOf(own) ? '-1000' : '1000') ? own : 'Imported Theme';
  for (let number = 2; ; number++) if (!taken.has(slugOf(`${stem} ${number}`))) return `${stem} ${number}`.trim();
}

/** The scheme for light mode keeps its own name, unless the user named the main theme or the two share a name. */
function importSchemes([main, light]: ChosenSchemes, given: string | undefined): ImportResult {
  const name = mainName({ name: main.nameInUse ?? main.name }, given);
  if (!light) return importScheme(main, name);
  const keepsName = given === undefined && light.nameInUse !== main.nameInUse;
  const wanted = keepsName ? light.name : `${name.replace(/ dark$/i, '')} Light`;
  return importScheme(main, name, { scheme: light, name: variantName({ name: wanted }, [name], []) });
}

function fitFamily(
  family: readonly FittedTheme[],
  options: FitOptions,
  { exact, short }: ImportOptions,
  heading: string,
): FittedTheme[] {
  if (short) return fitShort(family, options, (main) => inferredPaletteText([[main]], heading));
  const fitted = withCode(family, options);
  return exact ? fitted.map(exactCopy) : withWorkbench(fitted);
}

function describe({ original, keys, inferred }: FittedTheme, rebuilt: Painter, corpus: Corpus): ImportedTheme {
  const { theme } = original;
  const comparison = { original, rebuilt, corpus, keys };
  return {
    name: inferred.name,
    type: theme.type,
    original: { name: theme.name, file: theme.file },
    semanticHighlighting: theme.semanticHighlighting,
    rolesFrom: theme.semanticHighlighting ? 'semantic' : 'textmate',
    preserved: measurePreserved(comparison),
    lost: [...listLosses(comparison), ...(inferred.rules ? exactLosses(theme) : [])],
  };
}

/** Turns a target's themes, or a colour scheme, into one palette, and measures what is preserved. Writes no file. */
export async function importTheme(target: string, options: ImportOptions = {}): Promise<ImportResult> {
  const { exact = false, short = false } = options;
  if (exact && short) throw new InputError({ message: EXACT_OR_SHORT });
  const schemes = await findSchemes(userPath(target));
  if (schemes.length > 0) return importSchemes(chooseSchemes(schemes, userPath(target), options.theme), options.name);
  const { targets, problems } = await loadTargets([target]);
  const [first, ...rest] = targets.length > 0 ? selectByName(targets, options.theme).map(({ theme }) => theme) : [];
  if (!first) throw new InputError(problems);
  const name = mainName(first, options.name);
  const samples = await openSamples(options);
  const corpus = await samples.corpus();
  const painterOf = (theme: Theme): Painter => new Painter(theme, samples.tokenTypes);

  const themes = options.theme === undefined ? [first, ...rest] : [first];
  const names: string[] = [];
  const started = themes.map((theme) => {
    const own = theme === first ? name : variantName(theme, names, rest);
    names.push(own);
    return startFit(own, painterOf(theme), classifyKeys(theme));
  });
  const source = `${basename(first.file)}${themes.length > 1 ? ' and its variants' : ''}`;
  const heading = `Imported from ${source}. The original's licence applies to its colours.`;
  const family = fitFamily(started, { corpus, painterOf }, options, heading);
  const palettes = new Map(family.map(({ original, inferred }) => [original.theme, inferred]));
  const text = inferredPaletteText(exact ? waysToShareRules(palettes) : [[...palettes.values()]], heading);

  const built = palettesFromText(text);
  const [main, ...variants] = family.map((fitted) =>
    describe(fitted, painterOf(targetOf(built(fitted.inferred.name)).theme), corpus),
  );
  if (!main) throw new TypeError('a family has a theme');
  return {
    ...main,
    palette: text,
    exact,
    short,
    entries: entriesOf(built(name)),
    variants,
    otherThemes: targets.filter(({ theme }) => theme !== first).map(({ theme }) => theme.name),
    problems,
  };
}
