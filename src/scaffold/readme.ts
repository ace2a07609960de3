/** The extension's page: its README, the pictures there, and its icon. */
import { posix } from 'node:path';
import { textOf } from '../core/input/fields.js';
import { InputError } from '../core/input/problem.js';
import { markdownText } from '../core/text/escape.js';
import { eolOf } from '../core/text/lines.js';
import { markdownTargets, proseOf } from '../io/markdown-targets.js';
import { filesUrlOf, placeholderRepository, repositoryUrl } from '../io/themes/repository.js';
import { hasStamp } from '../window/stamp.js';
import { drawIcon, drawPicture, ICON_FILE, iconPathOf, picturePathsOf } from './drawings.js';
import type { ExtensionFiles } from './extension-files.js';
import { addField, addFile, type ScaffoldJob } from './job.js';
import { descriptionOf } from './manifest-fields.js';
import { hasSection, markedSection, markerFor, type SectionName } from './marked-sections.js';
import { plainTextOf, titleOf } from './project.js';
import { SECTION_TEXTS } from './section-texts.js';

export const readmePathOf = (files: ExtensionFiles): string => files.find(/^readme\.md$/i)[0] ?? 'README.md';

/** A drawing needs optional packages. Without them, the rest of the scaffold is still of use. */
async function addDrawing(job: ScaffoldJob, path: string, what: string, draw: () => Promise<Buffer>): Promise<void> {
  try {
    if (!job.files.has(path)) addFile(job, path, what, await draw());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    job.notes.push(
      'Nothing could be drawn. A PNG needs the optional packages, so install Themewright without --omit=optional.',
    );
  }
}

export async function addIcon(job: ScaffoldJob): Promise<void> {
  const { files, themes } = job;
  if (!files.lacksField(['icon'])) {
    job.left.push({ what: iconPathOf(files) ?? 'icon' });
    return;
  }
  const path = ['icon.png', 'assets/icon.png'].find((each) => files.has(each)) ?? ICON_FILE;
  await addDrawing(job, path, "an icon in the theme's colours", () => drawIcon(themes[0]));
  if (files.has(path)) addField(job, ['icon'], path);
}

async function addPictures(job: ScaffoldJob): Promise<void> {
  const { files } = job;
  for (const [target, path] of picturePathsOf(job)) {
    await addDrawing(job, path, `a picture of ${target.theme.name}`, () => drawPicture(target));
  }
  addField(job, ['repository'], placeholderRepository(textOf(files.manifest.name) ?? 'my-theme'));
  if (!filesUrlOf(repositoryUrl(files.manifest.repository))) {
    job.notes.push('The repository is not on GitHub or GitLab, so pack with `vsce package --baseImagesUrl URL`.');
  }
}

/** Whether the README shows a screenshot of the author's, and not only badges, a logo or an old preview of ours. */
function hasOwnPictures(files: ExtensionFiles, readme: string): boolean {
  return markdownTargets(readme).some(({ kind, address }) => {
    if (kind === 'link' || /\.svg\b|badge|shields\.io|\b(icon|logo)\b[^/]*$/i.test(address)) return false;
    const path = posix.join('.', address);
    const bytes = files.find(/\.png$/, 'images').includes(path) ? files.bytes(path) : undefined;
    return !bytes || !hasStamp(bytes);
  });
}

const INSTALL_WORDS = '(how to )?(install|us(e|age)\\b|set ?up)|get(ting)? started|quick ?start';
const CLOSING_WORDS = 'licen[cs]e|contribut|thanks|credits|acknowledg';

/** The offset of the first heading of these levels that starts with one of these words, else -1. */
function headingAt(readme: string, words: string, top = 1, bottom = 6): number {
  const title = `[^\\w\\r\\n]*(${words})`;
  const forms = [`#{${top},${bottom}} ${title}`, `<h[${top}-${bottom}][^>]*>${title}`, `(${words}).*\\r?\\n[=-]{3,}`];
  return proseOf(readme).search(new RegExp(`^(${forms.join('|')})`, 'im'));
}

/** New sections go above the closing ones, such as the licence. */
function withBlocks(readme: string, blocks: readonly string[]): string {
  const eol = eolOf(readme);
  const closing = headingAt(readme, CLOSING_WORDS, 2, 2);
  const [head, tail] = closing > 0 ? [readme.slice(0, closing), readme.slice(closing)] : [readme, ''];
  const gap = /\n\r?\n$/.test(head) ? '' : eol.repeat(head.endsWith('\n') ? 1 : 2);
  return head + gap + `${blocks.join('\n\n')}\n`.replaceAll('\n', eol) + (tail && eol + tail);
}

export async function addReadme(job: ScaffoldJob): Promise<void> {
  const { files, details, added, left } = job;
  const path = readmePathOf(files);
  const own = files.text(path);
  const blocks: string[] = [];
  const lacks = (name: SectionName, what: string, hasOwn = false): boolean => {
    if (hasSection(own, name)) left.push({ what: path });
    else if (hasOwn) {
      const why = `For ours too, add the line ${markerFor(name)} and run \`themewright pictures\`.`;
      left.push({ what: `the ${what} in ${path}`, why });
    } else added.push({ path, what });
    return !hasSection(own, name) && !hasOwn;
  };
  const section = async (name: SectionName): Promise<string> => markedSection(name, await SECTION_TEXTS[name](job));

  if (lacks('pictures', details.picture === false ? 'list of themes' : 'pictures', hasOwnPictures(files, own))) {
    if (details.picture !== false) await addPictures(job);
    blocks.push('## Themes', await section('pictures'));
  }
  if (lacks('install', 'steps to install', headingAt(own, INSTALL_WORDS) >= 0)) {
    blocks.push('## Install', await section('install'));
  }
  if (job.palettes.length > 0 && lacks('ports', 'a place for the ports')) blocks.push(await section('ports'));
  if (blocks.length === 0) return;

  const description = plainTextOf(files.manifest.description) ?? descriptionOf(job);
  const start = own.trim() ? own : `# ${markdownText(titleOf(job))}\n\n${markdownText(description)}\n`;
  files.write(path, withBlocks(start, blocks));
}
