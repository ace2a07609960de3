import { BLACK, type Color, fromOklch, toHex, WHITE } from '../../../core/color/color.js';
import { contrast, isDark } from '../../../core/color/contrast.js';
import { nameColors } from '../../../core/color/naming.js';
import { InputError } from '../../../core/input/problem.js';
import { isDarkType, isHighContrast, type ThemeType } from '../../../core/vscode/theme.js';
import { readSeed } from '../answers.js';
import { accentFor, adaptAccent, backgroundFor } from '../colors/backgrounds.js';
import { type Fit, fitOn, nearestFits } from '../colors/fit.js';
import { solveRecipes } from '../colors/solve.js';
import { statusColorsFor } from '../colors/status.js';
import type { LayerJson } from '../layers.js';
import type { InitOptions } from '../options.js';
import { typeImpliedBy } from '../variants.js';
import type { Start } from './start.js';

/** Why a background cannot be used, and the nearest usable ones, best first. */
export interface BackgroundAlternatives {
  reason: string;
  backgrounds: readonly string[];
}

/** These are named for their purpose, since their colours swap between dark and light. */
const [BASE, TEXT, MUTED, ACCENT] = ['base', 'text', 'muted', 'accent'];

function seedsOf(options: InitOptions): { background: Color; accent: Color } {
  const given = options.accent === undefined ? undefined : readSeed('accent', options.accent);
  const background =
    options.background === undefined
      ? backgroundFor(options.type ?? typeImpliedBy(options.variants), given)
      : readSeed('background', options.background);
  return { background, accent: given ?? accentFor(background) };
}

function whyNothingFits(background: Color, type: ThemeType | undefined): string {
  const isWhite = type ? isDarkType(type) : isDark(background);
  const ratio = Math.floor(contrast(isWhite ? WHITE : BLACK, background) * 10) / 10;
  const theme = type && `a ${isHighContrast(type) ? 'high-contrast ' : ''}${isWhite ? 'dark' : 'light'} theme`;
  const text = `even ${isWhite ? 'white' : 'black'} text has only ${ratio}:1 on it`;
  return `The background ${toHex(background)} allows too little contrast for ${theme ?? 'distinct, readable colours'}: ${text}.`;
}

function limitedContrastNote({ background, type }: Fit): string {
  const [textExtreme, direction] = isDarkType(type) ? ['white', 'darker'] : ['black', 'lighter'];
  return `The background ${toHex(background)} limits contrast, so token colours are close to ${textExtreme}. A ${direction} one gives richer colours.`;
}

/** Alternatives to the background, or `undefined` if it is usable. */
export function backgroundAlternatives(options: InitOptions): BackgroundAlternatives | undefined {
  const { background, accent } = seedsOf(options);
  if (fitOn(background, accent, options.type)) return undefined;
  return {
    reason: whyNothingFits(background, options.type),
    backgrounds: nearestFits(background, accent, options.type).map((fit) => toHex(fit.background)),
  };
}

/** Colours are named after their hue, so that the name is right in every variant. */
function namesFor({ recipes }: Fit): string[] {
  const colorful = recipes.filter(({ prominence }) => prominence === 'colorful');
  const hues = nameColors(colorful.map(({ hue, chroma }) => fromOklch({ l: 0.78, c: Math.max(chroma, 0.06), h: hue })));
  return recipes.map(
    ({ prominence }) => ({ plain: TEXT, quiet: MUTED, colorful: undefined })[prominence] ?? hues.shift() ?? prominence,
  );
}

function tokensFor({ recipes }: Fit, names: readonly string[]): LayerJson {
  const styles = recipes.flatMap(({ prominence, roles }, index) => {
    const foreground = `$${names[index]}`;
    if (prominence === 'plain') return [];
    return roles.map((role) => [role, prominence === 'quiet' ? { foreground, italic: true } : foreground]);
  });
  return { ...Object.fromEntries(styles), '*.deprecated': { strikethrough: true } };
}

/** The main theme, and its counterparts: the same names and hues on another background. */
function layersOf(fit: Fit, accent: Color): Start['layerOf'] {
  const names = namesFor(fit);
  const accentName = names[fit.colors.findIndex((color) => toHex(color) === toHex(accent))] ?? ACCENT;
  return (type) => {
    const isMain = type === fit.type;
    const background = isMain ? fit.background : backgroundFor(type, fit.background);
    const solved = isMain ? fit.colors : (solveRecipes(fit.recipes, background, type)?.colors ?? []);
    const colors = new Map([[BASE, background], ...solved.map((color, index) => [names[index] ?? '', color] as const)]);
    if (accentName === ACCENT) colors.set(ACCENT, isMain ? accent : adaptAccent(accent, background, type));
    return {
      type,
      colors: Object.fromEntries([...colors].map(([name, color]) => [name, toHex(color)])),
      ui: {
        background: `$${BASE}`,
        foreground: `$${TEXT}`,
        accent: `$${accentName}`,
        ...statusColorsFor(background, type, solved),
      },
      tokens: tokensFor(fit, names),
    };
  };
}

/** A palette from a background and an accent. If one is missing, it is chosen to match the other. */
export function generatedStart(options: InitOptions): Start {
  const { background, accent } = seedsOf(options);
  const own = fitOn(background, accent, options.type);
  const fit = own ?? nearestFits(background, accent, options.type)[0];
  if (!fit) throw new InputError({ message: `${whyNothingFits(background, options.type)} Choose another background.` });

  const [given, used] = [toHex(background), toHex(fit.background)];
  const start = { type: fit.type, layerOf: layersOf(fit, accent) };
  if (own) return { ...start, comments: {}, notes: own.isLimited ? [limitedContrastNote(own)] : [] };
  return {
    ...start,
    comments: { [`colors.${BASE}`]: `You asked for ${given}. This is the nearest background with enough contrast.` },
    notes: [`${whyNothingFits(background, options.type)} The theme uses ${used}, the nearest usable background.`],
  };
}
