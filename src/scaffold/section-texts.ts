/** What the README's marked sections say. */
import { sightingsFor } from '../build/port-files.js';
import { installNoteOf } from '../core/export/index.js';
import { portThemeOf } from '../core/export/port-theme.js';
import { textOf } from '../core/input/fields.js';
import { PORT_FORMATS } from '../core/palette/port-formats.js';
import { markdownText } from '../core/text/escape.js';
import { markdownCode, markdownTable } from '../io/format/markdown-text.js';
import { IDENTIFIER } from '../io/themes/manifest.js';
import { filesUrlOf, repositoryUrl } from '../io/themes/repository.js';
import { picturePathsOf } from './drawings.js';
import type { SectionName } from './marked-sections.js';
import { DEFAULT_PUBLISHER } from './options.js';
import { type ThemeProject, titleOf } from './project.js';

/** A larger family shows its main theme at full width, and the others two to a row. */
const MOST_AT_FULL_WIDTH = 4;

const bold = (text: string): string => `**${markdownText(text.trim())}**`;

function picturesText(project: ThemeProject): string {
  const paths = picturePathsOf(project);
  const themes = project.themes.map((target) => {
    const [{ name }, path] = [target.theme, paths.get(target)];
    // vsce refuses a picture that has brackets in its text.
    const text = markdownText(`Code in ${name.replace(/[[\]]/g, '')}`);
    return { name, picture: path && project.files.has(path) ? `![${text}](${path})` : undefined };
  });
  const shown = themes.filter(({ picture }) => picture);
  const large = shown.slice(0, shown.length > MOST_AT_FULL_WIDTH ? 1 : undefined);
  const cells = shown.slice(large.length).map(({ name, picture }) => `${bold(name)}<br>${picture}`);
  const [firstRow, ...rows] = cells.flatMap((cell, at) => (at % 2 ? [] : [[cell, cells[at + 1] ?? '']]));
  const names = themes.filter(({ picture }) => !picture).map(({ name }) => `- ${markdownText(name)}`);
  return [
    ...large.flatMap(({ name, picture }) => [themes.length > 1 && `### ${markdownText(name)}`, picture]),
    firstRow && markdownTable(firstRow, rows),
    names.join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function installText(project: ThemeProject): string {
  const [publisher = '', name = ''] = [project.files.manifest.publisher, project.files.manifest.name].map(textOf);
  const hasPages = publisher !== DEFAULT_PUBLISHER && IDENTIFIER.test(publisher) && IDENTIFIER.test(name);
  const link = (text: string, url: string): string => (hasPages ? `[${text}](${url})` : text);
  const marketplace = link('Marketplace', `https://marketplace.visualstudio.com/items?itemName=${publisher}.${name}`);
  const openVsx = link('Open VSX', `https://open-vsx.org/extension/${publisher}/${name}`);
  const [main, ...others] = project.themes.map(({ theme }) => bold(theme.name));
  const choice = others.length > 1 ? `${main} or one of its variants` : [main, ...others].join(' or ');
  return `1. Search for ${bold(titleOf(project))} in the Extensions view, and install it. VS Code gets it from the ${marketplace}. Cursor, Windsurf and VSCodium get it from ${openVsx}.
2. Run **Preferences: Color Theme**, and choose ${choice}.`;
}

async function portsText({ files, themes }: ThemeProject): Promise<string> {
  const items: string[] = [];
  for (const format of PORT_FORMATS) {
    const example = themes.find(({ compiled }) => compiled?.palette.ports.includes(format));
    if (!example) continue;
    const theme = portThemeOf(example, await sightingsFor([example]));
    const { program, steps } = installNoteOf(format, 'ports', theme, markdownCode);
    items.push(`- **${program}**: ${steps}.`);
  }
  if (items.length === 0) return '';
  const folder = filesUrlOf(repositoryUrl(files.manifest.repository)) ? '[`ports`](ports)' : '`ports`';
  return `## Other programs\n\nThese files are in the repository's ${folder} folder.\n\n${items.join('\n')}`;
}

export const SECTION_TEXTS: Readonly<Record<SectionName, (project: ThemeProject) => string | Promise<string>>> = {
  pictures: picturesText,
  install: installText,
  ports: portsText,
};
