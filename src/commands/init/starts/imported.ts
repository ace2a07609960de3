import { auditTargets } from '../../../check/audit.js';
import { fromHex } from '../../../core/color/color.js';
import { isDark } from '../../../core/color/contrast.js';
import { targetOf } from '../../../core/compile/target.js';
import { InputError } from '../../../core/input/problem.js';
import { plural } from '../../../core/text/wording.js';
import type { ThemeType } from '../../../core/vscode/theme.js';
import { importTheme } from '../../../infer/import.js';
import { resolveTier } from '../../../infer/tiers.js';
import type { VariantKind } from '../../../infer/variant/kinds.js';
import { userPath } from '../../../io/paths.js';
import { chooseSchemes } from '../../../io/schemes/choose.js';
import { findSchemes } from '../../../io/schemes/find.js';
import { namesOf } from '../../../io/schemes/names.js';
import type { FoundScheme } from '../../../io/schemes/scheme.js';
import { loadTargets } from '../../../io/targets.js';
import type { InitOptions } from '../options.js';
import { defaultVariants, siblingsOf } from '../variants.js';
import type { Start } from './start.js';
import { writtenStart } from './written.js';

const hasModes = (schemes: readonly FoundScheme[]): boolean =>
  ['Dark', 'Light'].every((mode) => schemes.some(({ usedIn }) => usedIn === mode));

/** The names of the themes or colour schemes to choose from. The schemes for dark and light mode count as one choice. */
export async function themesIn(path: string): Promise<string[]> {
  const schemes = await findSchemes(userPath(path));
  // Choosing now checks the colours, while the wizard can still ask for another path.
  if (schemes.length === 1 || hasModes(schemes)) return [chooseSchemes(schemes, userPath(path))[0].name];
  if (schemes.length > 1) return namesOf(schemes);
  const { targets, problems } = await loadTargets([path]);
  if (targets.length === 0) throw new InputError(problems);
  return targets.map(({ theme }) => theme.name);
}

/** The variants to make if the author names none: dark and light, if a terminal in `from` uses a scheme of each type. */
export async function defaultVariantsFor(options: InitOptions): Promise<VariantKind[]> {
  const { from, theme } = options;
  const schemes = from === undefined || theme !== undefined ? [] : await findSchemes(userPath(from));
  if (from === undefined || !hasModes(schemes)) return defaultVariants(options);
  const backgrounds = chooseSchemes(schemes, userPath(from)).flatMap(
    (scheme) => scheme?.colors.get('background') ?? [],
  );
  return new Set(backgrounds.map((hex) => isDark(fromHex(hex)))).size > 1
    ? ['dark', 'light']
    : defaultVariants(options);
}

/** An import keeps the original's errors. Tell the author now, before the new extension's CI fails. */
async function errorNotes({ tierOf }: Start, types: readonly ThemeType[]): Promise<string[]> {
  const audits = await auditTargets(types.map((type) => targetOf(resolveTier(tierOf(type)))));
  const errors = audits.flatMap(({ findings }) => findings).filter(({ severity }) => severity === 'error').length;
  if (errors === 0) return [];
  const count = plural(errors, 'error');
  return [`The original's colours are kept, with ${count} that will fail CI. \`npm run check\` suggests fixes.`];
}

export async function importedStart(from: string, options: InitOptions): Promise<Start> {
  const { theme, type, variants = defaultVariants(options) } = options;
  // An extension's first theme is its main theme, but the order of a file's schemes means nothing.
  const isScheme = (await findSchemes(userPath(from))).length > 0;
  const chosen = theme ?? (isScheme ? undefined : (await themesIn(from))[0]);
  const imported = await importTheme(from, { theme: chosen });
  const { name, palette, otherThemes, scheme, type: ownType } = imported;
  const originals = [imported, ...imported.variants];
  const start = writtenStart(palette, 'imported.palette.jsonc', type);
  const isGuess = theme === undefined && otherThemes.length > 0;
  const choice = isGuess ? [`Imported "${name}". Choose another with --theme: ${otherThemes.join(', ')}.`] : [];
  const types = [...new Set([start.type, ...siblingsOf(name, start.type, variants).map((sibling) => sibling.type)])];
  const converted = originals.some((original) => original.type === start.type)
    ? []
    : [`The original's type is ${ownType}, so the ${start.type} theme has new colours, made from its hues.`];
  // Each type takes the earliest original of that type.
  const leftOut = (originals.length > 1 ? originals : [])
    .filter((each) => !types.includes(each.type) || originals.find((other) => other.type === each.type) !== each)
    .map(({ original }) => `The terminal also uses "${original.name}", which is left out. --theme chooses it.`);
  return {
    ...start,
    notes: [...(scheme?.notes ?? choice), ...leftOut, ...converted, ...(await errorNotes(start, types))],
  };
}
