import { BLACK, type Color, toHex, WHITE } from '../../../core/color/color.js';
import { contrast, isDark } from '../../../core/color/contrast.js';
import { InputError } from '../../../core/input/problem.js';
import { thresholdsOf } from '../../../core/palette/thresholds.js';
import { ACCENT_KEYS, showsAsFill } from '../../../core/ui-colors/accents.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../../core/vscode/theme.js';
import { adaptAccent } from '../../../infer/generate/backgrounds.js';
import { CHOICE_NAMES, DEFAULT_CHARACTER } from '../../../infer/generate/character.js';
import { type Design, designOf, type GivenColors } from '../../../infer/generate/design.js';
import { type Fit, fitOn, nearestFits } from '../../../infer/generate/fit.js';
import { solveRecipes } from '../../../infer/generate/solve.js';
import { statusColorsFor } from '../../../infer/generate/status.js';
import type { TierJson } from '../../../infer/tiers.js';
import { readColors } from '../answers.js';
import { characterOf, type InitOptions } from '../options.js';
import { defaultVariants, typeImpliedBy } from '../variants.js';
import type { Start } from './start.js';

/** Why a background cannot be used, and the nearest usable ones, best first. */
export interface BackgroundAlternatives {
  reason: string;
  backgrounds: readonly string[];
}

interface Inputs {
  design: Design;
  /** The author's, or else the design's. */
  background: Color;
  given: GivenColors;
}

/** It is named for its purpose, since its colour swaps between dark and light. So are the accents. */
const BASE = 'base';

function inputsOf(options: InitOptions): Inputs {
  const given = readColors(options);
  const design = designOf(given, characterOf(options));
  const type = options.type ?? typeImpliedBy(options.variants);
  return { design, background: given.background ?? design.backgroundFor(type), given };
}

function whyNothingFits(background: Color, type: ThemeType | undefined): string {
  const isWhite = type ? isDarkType(type) : isDark(background);
  const ratio = Math.floor(contrast(isWhite ? WHITE : BLACK, background) * 10) / 10;
  const theme = type && `a ${isHighContrast(type) ? 'high-contrast ' : ''}${isWhite ? 'dark' : 'light'} theme`;
  const text = `even ${isWhite ? 'white' : 'black'} text has only ${ratio}:1 on it`;
  return `The background ${toHex(background)} allows too little contrast for ${theme ?? 'distinct, readable colours'}: ${text}.`;
}

function limitedContrastNote({ background, type, hasHeadroom }: Fit): string {
  const [textExtreme, direction] = isDarkType(type) ? ['white', 'darker'] : ['black', 'lighter'];
  const cost = hasHeadroom ? '' : ', and `check` may warn about them on highlights';
  return `The background ${toHex(background)} limits contrast, so token colours are close to ${textExtreme}${cost}. A ${direction} one gives richer colours.`;
}

/** Alternatives to the background, or `undefined` if it is usable. */
export function backgroundAlternatives(options: InitOptions): BackgroundAlternatives | undefined {
  const { background, design } = inputsOf(options);
  if (fitOn(background, design, options.type)) return undefined;
  return {
    reason: whyNothingFits(background, options.type),
    backgrounds: nearestFits(background, design, options.type).map((fit) => toHex(fit.background)),
  };
}

function tokensFor({ recipes }: Fit, { fonts }: Design): TierJson {
  const styles = recipes.flatMap(({ name, prominence, roles }) => {
    if (prominence === 'plain') return [];
    return roles.map((role) => [role, role === 'comment' ? { foreground: `$${name}`, italic: true } : `$${name}`]);
  });
  return { ...Object.fromEntries(styles), ...fonts, '*.deprecated': { strikethrough: true } };
}

/** Tells `check` what is plain or dim on purpose. */
function checkFor({ recipes }: Fit, { plainRoles }: Design, type: ThemeType): TierJson | undefined {
  const isQuiet = recipes.some(({ prominence }) => prominence === 'quiet');
  if (!isQuiet && plainRoles.length === 0) return undefined;
  return {
    plain: plainRoles.length > 0 ? plainRoles : undefined,
    roles: isQuiet ? { comment: thresholdsOf({}, type).highlight() } : undefined,
  };
}

/** An accent is the same in every theme, unless it would not show on a counterpart's background. */
function accentOn(background: Color, type: ThemeType, accent: Color, main: Fit): Color {
  return type === main.type || showsAsFill(accent, background) ? accent : adaptAccent(accent, background, type);
}

/** The main theme, and its counterparts: the same names and hues on another background. */
function tiersOf(fit: Fit, { design, given }: Inputs): Start['tierOf'] {
  const leading = fit.recipes.find(({ roles }) => roles.includes(design.accentRole));
  const accentName = `$${given.accent ? 'accent' : leading?.name}`;
  return (type) => {
    const isMain = type === fit.type;
    const background = isMain ? fit.background : design.backgroundFor(type, given.background);
    const accents = new Map(
      ACCENT_KEYS.flatMap((key) => (given[key] ? [[key, accentOn(background, type, given[key], fit)] as const] : [])),
    );
    const recipes = fit.recipes.map((recipe) => ({ ...recipe, given: recipe.accent && accents.get(recipe.accent) }));
    const { colors: solved = [], steps = [] } = (isMain ? fit : solveRecipes(recipes, background, type)) ?? {};
    const written = solved.map((color, index) => {
      const { name, accent } = recipes[index] ?? {};
      const derivation = steps[index] && { from: `$${accent}`, ...steps[index] };
      return [name, derivation?.lightness === undefined ? (derivation?.from ?? toHex(color)) : derivation];
    });
    const code = solved.filter((_, index) => recipes[index]?.prominence !== 'quiet');
    const hasStatusBar = given.secondAccent && !isHighContrast(type);
    return {
      type,
      colors: Object.fromEntries([
        ...[[BASE, background] as const, ...accents].map(([name, color]) => [name, toHex(color)]),
        ...written,
      ]),
      ui: {
        background: `$${BASE}`,
        foreground: `$${recipes[0]?.name}`,
        accent: accentName,
        secondAccent: given.secondAccent && '$secondAccent',
        ...statusColorsFor(background, type, code),
      },
      tokens: tokensFor(fit, design),
      workbench: hasStatusBar ? { 'statusBar.background': accentName } : undefined,
      check: checkFor(fit, design, type),
    };
  };
}

/** The flags that generate the same palette again. Colours are in hex, so that any shell can read them. */
export function flagsFor(options: InitOptions): string {
  const character = characterOf(options);
  const { background, accent, secondAccent } = readColors(options);
  const variants = options.variants?.join();
  const flags = {
    type: options.type,
    variants: variants === defaultVariants(options).join() ? undefined : variants === '' ? 'none' : variants,
    background: background && `"${toHex(background)}"`,
    accent: accent && `"${toHex(accent)}"`,
    'second-accent': secondAccent && `"${toHex(secondAccent)}"`,
    ...Object.fromEntries(
      CHOICE_NAMES.filter((name) => character[name] !== DEFAULT_CHARACTER[name]).map((name) => [name, character[name]]),
    ),
    seed: String(character.seed),
  };
  return Object.entries(flags)
    .flatMap(([name, value]) => (value ? `--${name} ${value}` : []))
    .join(' ');
}

/** A palette from the author's colours and choices. The seed decides whatever they leave open. */
export function generatedStart(options: InitOptions): Start {
  const inputs = inputsOf(options);
  const { background, design } = inputs;
  const own = fitOn(background, design, options.type);
  const fit = own ?? nearestFits(background, design, options.type)[0];
  if (!fit) throw new InputError({ message: `${whyNothingFits(background, options.type)} Choose another background.` });

  const [given, used] = [toHex(background), toHex(fit.background)];
  const start = { type: fit.type, tierOf: tiersOf(fit, inputs) };
  const comments = {
    '': `Generated by: themewright init ${flagsFor(options)}`,
    workbench: 'Single keys of the window. Remove this one for a quiet status bar.',
    'check.plain': 'These roles are plain on purpose, so coverage leaves them out.',
    'check.roles': 'Comments are quiet on purpose. They are readable on the editor, and need this ratio on highlights.',
  };
  if (own) return { ...start, comments, notes: own.isLimited ? [limitedContrastNote(own)] : [] };
  return {
    ...start,
    comments: {
      ...comments,
      [`colors.${BASE}`]: `You asked for ${given}. This is the nearest background with enough contrast.`,
    },
    notes: [`${whyNothingFits(background, options.type)} The theme uses ${used}, the nearest usable background.`],
  };
}
