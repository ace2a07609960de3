import { readdirSync } from 'node:fs';
import type { ThemeType } from '../../../core/vscode/theme.js';
import { packagePath } from '../../../io/package-root.js';
import { readText } from '../../../io/read.js';
import { readChoice } from '../answers.js';
import type { Start } from './start.js';
import { writtenStart } from './written.js';

export interface Template {
  id: string;
  /** Its first line, which is a comment. */
  about: string;
}

const SUFFIX = '.palette.jsonc';

const fileOf = (id: string): string => packagePath('templates', id + SUFFIX);

export function listTemplates(): Template[] {
  const files = readdirSync(packagePath('templates')).filter((file) => file.endsWith(SUFFIX));
  const ids = files.map((file) => file.slice(0, -SUFFIX.length)).sort();
  return ids.map((id) => ({ id, about: /^\/\/\s*(.*)/.exec(readText(fileOf(id)))?.[1] ?? '' }));
}

export function templateStart(name: string, type: ThemeType): Start {
  const ids = listTemplates().map(({ id }) => id);
  const id = readChoice('template', name.toLowerCase(), ids);
  const start = writtenStart(readText(fileOf(id)), fileOf(id), type);
  return { ...start, comments: { ...start.comments, '': `Started from the ${id} template.` } };
}
