import { auditTargets } from '../../../check/audit.js';
import { InputError } from '../../../core/input/problem.js';
import { plural } from '../../../core/text/wording.js';
import { loadTargets, targetOf } from '../../../io/targets.js';
import { importTheme } from '../../import/import.js';
import { resolveLayer } from '../layers.js';
import type { InitOptions } from '../options.js';
import type { Start } from './start.js';
import { writtenStart } from './written.js';

/** The names of the themes that could be imported from a path. */
export async function themesIn(path: string): Promise<string[]> {
  const { targets, problems } = await loadTargets([path]);
  if (targets.length === 0) throw new InputError(problems);
  return targets.map(({ theme }) => theme.name);
}

/** An import keeps the original's errors. Tell the author now, before the new extension's CI fails. */
async function errorNotes({ type, layerOf }: Start): Promise<string[]> {
  const [audit] = await auditTargets([targetOf(resolveLayer(layerOf(type)))]);
  const errors = audit?.findings.filter(({ severity }) => severity === 'error').length ?? 0;
  if (errors === 0) return [];
  const count = plural(errors, 'error');
  return [`The original's colours are kept, with ${count} that will fail CI. \`npm run check\` suggests fixes.`];
}

export async function importedStart(from: string, { theme, type }: InitOptions): Promise<Start> {
  const { name, palette, otherThemes } = await importTheme(from, { theme: theme ?? (await themesIn(from))[0] });
  const start = writtenStart(palette, 'imported.palette.jsonc', type);
  const isGuess = theme === undefined && otherThemes.length > 0;
  const choice = isGuess ? [`Imported "${name}". Choose another with --theme: ${otherThemes.join(', ')}.`] : [];
  return { ...start, notes: [...choice, ...(await errorNotes(start))] };
}
