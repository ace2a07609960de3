/** The fields of package.json that the two stores show. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { toHex } from '../core/color/color.js';
import { editorBackgroundOf } from '../core/export/look.js';
import { unique } from '../core/lists.js';
import { Painter } from '../core/vscode/painter.js';
import { isDarkType, isHighContrast, type Theme } from '../core/vscode/theme.js';
import { filesUrlOf, isPlaceholder, repositoryUrl } from '../io/themes/repository.js';
import { MANIFEST } from './extension-files.js';
import { addField, type ScaffoldJob } from './job.js';
import { DEFAULT_PUBLISHER, readPublisher } from './options.js';
import { type ThemeProject, titleOf } from './project.js';

const sideOf = ({ type }: Theme): string => (isDarkType(type) ? 'dark' : 'light');
const sidesOf = ({ themes }: ThemeProject): string[] => unique(themes.map(({ theme }) => sideOf(theme)));

export const descriptionOf = (project: ThemeProject): string =>
  `${titleOf(project)} is a ${sidesOf(project).join(' and ')} colour theme for VS Code.`;

/** In the spelling that users search for. */
function keywordsOf(project: ThemeProject): string[] {
  const where = (keyword: string, holds: (theme: Theme) => boolean): string[] =>
    project.themes.some(({ theme }) => holds(theme)) ? [keyword] : [];
  return [
    'theme',
    'color theme',
    ...sidesOf(project).map((side) => `${side} theme`),
    ...where('high contrast', ({ type }) => isHighContrast(type)),
    ...where('no italics', ({ name }) => /no.italic/i.test(name)),
    ...where('semantic highlighting', ({ semanticHighlighting }) => semanticHighlighting),
  ];
}

/** Where the folder's own git repository is hosted, if that is GitHub or GitLab. The address has no password. */
function originOf({ files }: ThemeProject): string | undefined {
  if (!existsSync(files.fileOf('.git'))) return undefined;
  const args = ['config', '--file', files.fileOf('.git/config'), 'remote.origin.url'];
  const { stdout } = spawnSync('git', args, { encoding: 'utf8', windowsHide: true });
  const url = repositoryUrl(stdout?.trim());
  return filesUrlOf(url) && url;
}

/** A value from the author fills an empty field or replaces our placeholder, and nothing else. */
function addDetail(job: ScaffoldJob, name: string, value: unknown, hasPlaceholder: boolean): void {
  if (addField(job, [name], value)) return;
  if (hasPlaceholder) {
    job.files.setField([name], value);
    job.added.push({ path: MANIFEST, what: name });
  } else {
    job.left.push({ what: name, why: `To change it, edit ${MANIFEST}.` });
  }
}

export function addListing(job: ScaffoldJob): void {
  const { files, details, themes } = job;
  const { manifest } = files;
  const publisher = details.publisher && readPublisher(details.publisher);
  if (!publisher) addField(job, ['publisher'], DEFAULT_PUBLISHER);
  else if (publisher !== manifest.publisher)
    addDetail(job, 'publisher', publisher, manifest.publisher === DEFAULT_PUBLISHER);

  const current = repositoryUrl(manifest.repository);
  const url = details.repository ?? (current && !isPlaceholder(current) ? undefined : originOf(job));
  if (url && repositoryUrl(url) !== current) addDetail(job, 'repository', { type: 'git', url }, isPlaceholder(current));

  const [{ theme }] = themes;
  const fields = {
    description: descriptionOf(job),
    categories: ['Themes'],
    keywords: keywordsOf(job),
    galleryBanner: { color: toHex(editorBackgroundOf(new Painter(theme))), theme: sideOf(theme) },
  };
  for (const [name, value] of Object.entries(fields)) {
    if (!addField(job, [name], value)) job.left.push({ what: name });
  }
}
