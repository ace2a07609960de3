/** Runs the engines of `rename` and `variant add` on the page's unsaved text. Nothing is written. */
import { InputError } from '../../core/input/problem.js';
import { listed, plural } from '../../core/text/wording.js';
import { isInstalled } from '../../edit/address.js';
import type { EditedFiles } from '../../edit/edited-files.js';
import type { PaletteGroup } from '../../edit/named-colors/reach.js';
import { removeColor } from '../../edit/named-colors/remove.js';
import { renameColor } from '../../edit/named-colors/rename.js';
import { addVariant } from '../../infer/variant/add.js';
import { findRelatives } from '../../io/relatives.js';
import { isPalette } from '../../io/targets.js';
import { themeNamesBeside } from '../../io/theme-names.js';
import type { Actions, CommandResult, PaletteText } from '../../web/studio/protocol.js';
import { type Project, readEdited, withTexts } from './project.js';

function opened(project: Project, texts: readonly PaletteText[]): EditedFiles {
  const files = withTexts(project, texts);
  // It refuses a text that extends another file, before any engine could read that.
  readEdited(project, files);
  return files;
}

const textsOf = ({ data }: Project, files: EditedFiles): PaletteText[] =>
  data.files.map(({ file }) => ({ file, text: files.read(file) }));

/** The studio saves only its own files, so it refuses a change that another palette would have to follow. */
async function changeColor(
  project: Project,
  texts: readonly PaletteText[],
  cure: string,
  change: (files: EditedFiles, group: PaletteGroup) => string,
): Promise<CommandResult> {
  const files = opened(project, texts);
  const related = (await findRelatives([project.file])).files.map(({ file }) => file);
  const relatives = related.filter((file) => !isInstalled(file) && isPalette(file));
  const outcome = change(files, { file: project.file, relatives });
  const own = project.data.files.map(({ file }) => files.nameOf(file));
  const others = files.changedFiles().filter((file) => !own.includes(file));
  if (others.length > 0)
    throw new InputError({
      message: `This colour is also in ${listed(others)}, which the studio does not edit. ${cure}`,
    });
  return { files: textsOf(project, files), outcome };
}

export function renameInDraft(
  project: Project,
  { files, from, to }: Actions['rename']['request'],
): Promise<CommandResult> {
  return changeColor(project, files, 'Save, and run `themewright rename`.', (edited, group) => {
    const { names } = renameColor(edited, group, from, to);
    return `Renamed ${listed(names.map((each) => `$${each.from} to $${each.to}`))}.`;
  });
}

export function removeInDraft(project: Project, { files, name }: Actions['remove']['request']): Promise<CommandResult> {
  return changeColor(project, files, 'Remove it there first.', (edited, group) => {
    const { uses } = removeColor(edited, group, name);
    return `Removed $${name}.${uses > 0 ? ` Its value is now written in ${plural(uses, 'place')}.` : ''}`;
  });
}

export async function addVariantInDraft(
  project: Project,
  { files: texts, kind, theme, name }: Actions['variant']['request'],
): Promise<CommandResult> {
  const files = opened(project, texts);
  const request = {
    kind,
    theme: theme || undefined,
    name: name || undefined,
    takenNames: await themeNamesBeside(project.file),
  };
  const { themes, notes } = await addVariant(files, project.file, request);
  const names = themes.map((each) => each.name);
  return { files: textsOf(project, files), outcome: [`Added ${listed(names)}.`, ...notes].join(' '), theme: names[0] };
}
