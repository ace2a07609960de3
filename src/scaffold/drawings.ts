/** The README's pictures and the icon, as files. */
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { sightingsFor } from '../build/port-files.js';
import type { Target } from '../core/compile/target.js';
import { slugOf } from '../core/compile/theme-file.js';
import { portThemeOf } from '../core/export/port-theme.js';
import { textOf } from '../core/input/fields.js';
import { DRAWING_STAMP } from '../io/working-files.js';
import { openSamples } from '../samples/load.js';
import { renderPicture } from '../window/image.js';
import { toPng, withComment, withoutComment } from '../window/png.js';
import type { ExtensionFiles } from './extension-files.js';
import { iconSvg } from './icon.js';
import type { ThemeProject } from './project.js';

export const ICON_FILE = 'images/icon.png';
export const PICTURE_PATTERN = 'images/preview-*.png';
/** Axes can make hundreds of themes. The README lists the others by name. */
const MOST_PICTURES = 48;

/** The mark has a hash of the picture, because image editors keep comments. */
function marked(png: Uint8Array): Buffer {
  return withComment(png, `${DRAWING_STAMP} ${createHash('sha256').update(png).digest('hex').slice(0, 16)}`);
}

/** Whether Themewright drew this, and nobody has changed it since. */
export const isOurDrawing = (png: Buffer | undefined): boolean =>
  png !== undefined && marked(withoutComment(png)).equals(png);

/** The picture of each theme that gets one, whether or not it is drawn yet. */
export function picturePathsOf({ themes }: ThemeProject): Map<Target, string> {
  const taken = new Set<string>();
  const pathFor = ({ theme }: Target): string => {
    const stem = slugOf(theme.name) || 'theme';
    let slug = stem;
    for (let number = 2; taken.has(slug); number++) slug = `${stem}-${number}`;
    taken.add(slug);
    return PICTURE_PATTERN.replace('*', slug);
  };
  return new Map(themes.slice(0, MOST_PICTURES).map((target) => [target, pathFor(target)]));
}

/** The manifest's icon, as a path from the extension's folder. */
export function iconPathOf({ manifest }: ExtensionFiles): string | undefined {
  const icon = textOf(manifest.icon);
  return icon && posix.join('.', icon.replaceAll('\\', '/'));
}

export async function drawPicture(target: Target): Promise<Buffer> {
  const samples = (await openSamples({ languages: ['typescript'] })).samples();
  const { value: sample } = await samples[Symbol.asyncIterator]().next();
  return marked(await renderPicture(target, sample));
}

export async function drawIcon(target: Target): Promise<Buffer> {
  return marked(await toPng(iconSvg(portThemeOf(target, await sightingsFor([target])))));
}
