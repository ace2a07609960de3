import { isInstalled } from '../../edit/address.js';
import { EditedFiles } from '../../edit/edited-files.js';
import { type ColorRename, renameColor } from '../../edit/named-colors/rename.js';
import { bareName } from '../../edit/written-theme.js';
import { loadPalette } from '../../io/palettes.js';
import { palettesToEdit, refuseSeveral } from '../../io/palettes-to-edit.js';
import { findRelatives } from '../../io/relatives.js';
import { isPalette } from '../../io/targets.js';

export interface RenameResult extends Omit<ColorRename, 'edits'> {
  dryRun: boolean;
  files: { file: string; before: string; after: string; places: number }[];
  /** False if the project is too large to search all of it for palettes that extend these files. */
  isComplete: boolean;
}

/** Renames a named colour in a palette, in the files that it extends, and in the palettes that extend those. */
export async function rename(
  oldName: string,
  newName: string,
  path?: string,
  { dryRun = false }: { dryRun?: boolean } = {},
): Promise<RenameResult> {
  const files = new EditedFiles();
  const palettes = palettesToEdit(path);
  const hasColor = (file: string): boolean =>
    loadPalette(file, files.read).themes.some(({ colors }) => colors.has(bareName(oldName)));
  const owners = palettes.length > 1 ? palettes.filter(hasColor) : [];
  const file = owners[0] ?? palettes[0];
  const { files: related, isComplete } = await findRelatives([file]);
  const relatives = related.map((each) => each.file).filter((each) => !isInstalled(each) && isPalette(each));
  const { edits, ...result } = renameColor(files, { file, relatives }, oldName, newName);
  // Palettes that share no definition of the colour each have a colour of their own.
  if (owners.some(hasColor)) refuseSeveral(owners);
  const changed = files.changedFiles().map((each) => ({
    file: each,
    before: files.originalOf(each),
    after: files.read(each),
    places: edits.filter((edit) => edit.file === each).length,
  }));
  if (!dryRun) files.commit();
  return { ...result, dryRun, files: changed, isComplete };
}
