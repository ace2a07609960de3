import { dirname, relative, sep } from 'node:path';
import { BACKUP_FOLDER } from '../../build/backup.js';
import { InputError } from '../../core/input/problem.js';
import { shellWord } from '../../core/text/escape.js';
import type { ImportResult } from '../../infer/import.js';
import { isInside, nearestManifest } from '../../io/paths.js';
import { readManifestThemes } from '../../io/themes/extension.js';

/** The folder of the extension that lists this theme file. */
async function extensionOf(file: string): Promise<string | undefined> {
  const manifest = nearestManifest(dirname(file));
  if (!manifest) return undefined;
  try {
    const listed = await readManifestThemes(dirname(manifest));
    return listed.some((entry) => entry.file === file) ? dirname(manifest) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function schemeSteps({ original, otherThemes, scheme }: ImportResult, file: string): string[] {
  const choice = otherThemes.length > 0 && !scheme?.isInUse ? ` --theme ${shellWord(original.name, 'NAME')}` : '';
  return [
    'Next',
    `  themewright preview ${shellWord(file)}`,
    '    shows the theme',
    ...(scheme?.faintColors.length ? [`  themewright fix ${shellWord(file)}`, '    raises the faint colours'] : []),
    `  themewright init my-theme --from ${shellWord(original.file)}${choice}`,
    '    makes a whole extension from the scheme',
  ];
}

/** What to do with the palette in `file`. For a theme, that is how to switch its extension, if it has one. */
export async function nextSteps(result: ImportResult, file: string): Promise<string[]> {
  if (result.scheme) return schemeSteps(result, file);
  const folder = await extensionOf(result.original.file);
  if (folder === undefined) return [];
  if (!isInside(folder, file)) {
    return [
      `To switch the extension to this palette, move it into ${folder === '.' ? 'this folder' : folder} and run \`themewright build --adopt\` there.`,
    ];
  }
  const palette = shellWord(relative(folder, file).split(sep).join('/'));
  const isPartial = result.variants.length < result.otherThemes.length;
  return [
    folder === '.' ? 'Next' : `Next, in ${folder}`,
    `  themewright diff . ${palette}${isPartial ? ` --theme ${shellWord(result.original.name, 'NAME')}` : ''}`,
    '    shows what would change for your users',
    `  themewright build${palette.includes('/') ? ` ${palette}` : ''} --adopt`,
    `    switches the extension to the palette, and keeps the old files in ${BACKUP_FOLDER}/`,
  ];
}
