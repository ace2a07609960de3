/** Finds the palette for `studio`, or offers to start one. */
import { existsSync } from 'node:fs';
import { writePlan } from '../commands/init/init.js';
import { InputError } from '../core/input/problem.js';
import { shellWord } from '../core/text/escape.js';
import { printable } from '../core/text/printable.js';
import { findPalettes } from '../io/palettes.js';
import { isFolder, userPath } from '../io/paths.js';
import { schemeProblem } from '../io/schemes/find.js';
import { isPalette, loadTargets } from '../io/targets.js';
import { printNote } from './init/note.js';
import { canAsk, Prompts } from './init/prompts.js';
import { runWizard } from './init/wizard.js';
import type { Io } from './io.js';

/** `from` is a theme or a colour scheme. Returns `undefined` if the author declines. */
async function offerToStart(
  lack: string,
  { folder, from }: { folder?: string; from?: string },
  io: Io,
): Promise<string | undefined> {
  if (!canAsk(io)) {
    const command = `themewright init my-theme --yes${from ? ` --from ${shellWord(from)}` : ''}`;
    const more = from ? '' : ' Add --from FILE to start from a colour scheme or a theme.';
    throw new InputError({
      message: `${lack} To start one, run \`${command}\`, and then the studio in that folder.${more}`,
    });
  }
  if (!(await new Prompts(io).confirm(`${printable(lack)} Start one${from ? ' from it' : ''}?`, true)))
    return undefined;
  const chosen = await runWizard(folder, { from }, io);
  if (!chosen) return undefined;
  const written = writePlan(chosen.plan, chosen.force);
  io.stdout.write(`${printable(`Wrote ${written.palette}, and an extension around it.`)}\n`);
  for (const note of written.notes) printNote(note, io);
  return written.palette;
}

export async function findPalette(given: string | undefined, io: Io): Promise<string | undefined> {
  const path = userPath(given ?? '.');
  if (!isFolder(path) && (!existsSync(path) || isPalette(path))) return path;
  const [file, ...others] = isFolder(path) ? findPalettes(path) : [];
  if (file && others.length === 0) return file;
  if (file) {
    const choices = [file, ...others].map((value) => ({ value, name: printable(value) }));
    if (canAsk(io)) return new Prompts(io).selectOne('Which palette?', choices);
    throw new InputError({ message: `there are several palettes. Name one: ${[file, ...others].join(', ')}.` });
  }
  const { targets, problems } = await loadTargets([path]);
  const lack = isFolder(path)
    ? `There is no palette in ${path === '.' ? 'this folder' : path}`
    : `${path} is not a palette`;
  if (targets.length > 0 && isFolder(path)) return offerToStart(`${lack}, but there is a theme.`, { from: path }, io);
  if (isFolder(path)) return offerToStart(`${lack}.`, { folder: given }, io);
  if (targets.length > 0 || (await schemeProblem(path))) return offerToStart(`${lack}.`, { from: path }, io);
  throw new InputError(problems);
}
