import { isInside } from '../../io/paths.js';
import { drawIcon, drawPicture, ICON_FILE, iconPathOf, isOurDrawing, picturePathsOf } from '../../scaffold/drawings.js';
import { MANIFEST } from '../../scaffold/extension-files.js';
import { hasSection, markerFor, SECTION_NAMES, withSection } from '../../scaffold/marked-sections.js';
import { openProject, type ThemeProject } from '../../scaffold/project.js';
import { readmePathOf } from '../../scaffold/readme.js';
import { SECTION_TEXTS } from '../../scaffold/section-texts.js';

export interface PicturesResult {
  /** `own` is a file that the author made or changed, which stays as it is. */
  files: { file: string; status: 'written' | 'unchanged' | 'own' }[];
  notes: string[];
}

type PictureOutcome = PicturesResult['files'][number];

async function redraw({ files }: ThemeProject, path: string, draw: () => Promise<Buffer>): Promise<PictureOutcome> {
  const [file, old] = [files.fileOf(path), files.bytes(path)];
  if (files.has(path) && !isOurDrawing(old)) return { file, status: 'own' };
  const png = await draw();
  if (old?.equals(png)) return { file, status: 'unchanged' };
  files.write(path, png);
  return { file, status: 'written' };
}

/** A missing icon under another name than ours may be one that the author's own build makes. */
async function redrawIcon(project: ThemeProject): Promise<PictureOutcome[]> {
  const { files, themes } = project;
  const path = iconPathOf(files);
  if (!path || !isInside(files.folder, files.fileOf(path)) || (path !== ICON_FILE && !files.has(path))) return [];
  return [await redraw(project, path, () => drawIcon(themes[0]))];
}

async function updateReadme(project: ThemeProject, path: string): Promise<PictureOutcome[]> {
  const before = project.files.text(path);
  const names = SECTION_NAMES.filter((name) => hasSection(before, name));
  if (names.length === 0) return [];
  let text = before;
  for (const name of names) text = withSection(text, name, await SECTION_TEXTS[name](project));
  project.files.write(path, text);
  return [{ file: project.files.fileOf(path), status: text === before ? 'unchanged' : 'written' }];
}

function notesOn(project: ThemeProject, readme: string): string[] {
  const { files, themes } = project;
  const current = new Set(picturePathsOf(project).values());
  const leftOver = files
    .find(/^preview-.+\.png$/, 'images')
    .filter((path) => !current.has(path) && isOurDrawing(files.bytes(path)));
  const hasPorts = themes.some(({ compiled }) => compiled?.palette.ports.length);
  const missing = (hasPorts ? (['pictures', 'ports'] as const) : (['pictures'] as const)).filter(
    (name) => !hasSection(files.text(readme), name),
  );
  return [
    ...leftOver.map((path) => `${files.fileOf(path)} shows a theme that is gone or renamed. You can delete it.`),
    ...missing.map(
      (name) =>
        `To list the ${name} in ${files.fileOf(readme)}, add the line ${markerFor(name)} there, and run this again.`,
    ),
    ...(iconPathOf(files) ? [] : [`${files.fileOf(MANIFEST)} names no icon. \`themewright scaffold\` adds one.`]),
  ];
}

/** Draws each theme's picture and the icon again, and updates the README's marked sections: all of them, or none. */
export async function pictures(dir = '.'): Promise<PicturesResult> {
  const project = await openProject(dir);
  const readme = readmePathOf(project.files);
  const files: PictureOutcome[] = [];
  for (const [target, path] of picturePathsOf(project))
    files.push(await redraw(project, path, () => drawPicture(target)));
  files.push(...(await redrawIcon(project)), ...(await updateReadme(project, readme)));
  const notes = notesOn(project, readme);
  project.files.commit();
  return { files, notes };
}
