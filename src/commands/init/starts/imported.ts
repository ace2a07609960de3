import { auditTargets } from '../../../check/audit.js';
import { targetOf } from '../../../core/compile/target.js';
import { InputError } from '../../../core/input/problem.js';
import { plural } from '../../../core/text/wording.js';
import type { ThemeType } from '../../../core/vscode/theme.js';
import { importTheme } from '../../../infer/import.js';
import { resolveTier } from '../../../infer/tiers.js';
import { userPath } from '../../../io/paths.js';
import { chooseScheme } from '../../../io/schemes/choose.js';
import { findSchemes } from '../../../io/schemes/find.js';
import { namesOf } from '../../../io/schemes/names.js';
import { loadTargets } from '../../../io/targets.js';
import type { InitOptions } from '../options.js';
import { defaultVariants, siblingsOf } from '../variants.js';
import type { Start } from './start.js';
import { writtenStart } from './written.js';

/** The names of the themes or colour schemes that could be imported from a path. */
export async function themesIn(path: string): Promise<string[]> {
  const schemes = await findSchemes(userPath(path));
  // Choosing the only one checks its colours, while the wizard can still ask for another path.
  if (schemes.length === 1) return [chooseScheme(schemes, userPath(path)).name];
  if (schemes.length > 1) return namesOf(schemes);
  const { targets, problems } = await loadTargets([path]);
  if (targets.length === 0) throw new InputError(problems);
  return targets.map(({ theme }) => theme.name);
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
  // An extension's first theme is its main one, but the order of a file's schemes means nothing.
  const isScheme = (await findSchemes(userPath(from))).length > 0;
  const chosen = theme ?? (isScheme ? undefined : (await themesIn(from))[0]);
  const { name, palette, otherThemes, scheme, type: ownType } = await importTheme(from, { theme: chosen });
  const start = writtenStart(palette, 'imported.palette.jsonc', type);
  const isGuess = theme === undefined && otherThemes.length > 0;
  const choice = isGuess ? [`Imported "${name}". Choose another with --theme: ${otherThemes.join(', ')}.`] : [];
  const types = [...new Set([start.type, ...siblingsOf(name, start.type, variants).map((sibling) => sibling.type)])];
  const converted =
    start.type === ownType
      ? []
      : [`The original's type is ${ownType}, so the ${start.type} theme has new colours, made from its hues.`];
  return { ...start, notes: [...(scheme?.notes ?? choice), ...converted, ...(await errorNotes(start, types))] };
}
