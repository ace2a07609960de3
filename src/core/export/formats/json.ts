import { TERMINAL_COLORS } from '../../palette/terminal.js';
import { ROLE_NAMES } from '../../roles/roles.js';
import type { FontFlag } from '../../vscode/theme.js';
import type { PortTheme } from '../port-theme.js';
import { eachTheme, jsonLines, type PortWriter } from '../port-writer.js';

/** These names are released: authors' templates use them. Most are the keys of a palette's `ui`. */
const RELEASED_COLORS = [
  'background',
  'foreground',
  'accent',
  'surface',
  'border',
  'muted',
  'cursor',
  'selection',
  'lineHighlight',
  'match',
  'error',
  'warning',
  'success',
  'info',
  'insertedLine',
  'removedLine',
] as const;

/** The part of a theme that `json` and `css` give to an author's own templates. */
interface ReleasedTheme {
  ui: Record<string, string>;
  terminal: Record<string, string>;
  tokens: Record<string, { foreground?: string } & Partial<Record<FontFlag, true>>>;
}

export function releasedPartOf({ ui, terminal: { ansi, ...terminal }, lookOf }: PortTheme): ReleasedTheme {
  const tokens = ROLE_NAMES.filter((role) => role !== 'unresolved').map((role) => {
    const { fg, fonts } = lookOf(role);
    return [role, { foreground: fg, ...Object.fromEntries(fonts.map((flag) => [flag, true])) }];
  });
  return {
    ui: Object.fromEntries(RELEASED_COLORS.map((name) => [name, ui[name]])),
    terminal: { ...terminal, ...Object.fromEntries(ansi.map((color, code) => [TERMINAL_COLORS[code], color])) },
    tokens: Object.fromEntries(tokens),
  };
}

export const json: PortWriter = {
  program: 'JSON',
  files: eachTheme((theme) => [
    `${theme.slug}.json`,
    jsonLines({ format: 1, $comment: theme.stamp, name: theme.name, type: theme.type, ...releasedPartOf(theme) }),
  ]),
  install: (folder) => `Read a file in <<${folder}>> from your own templates`,
  limits: 'No styles for a modifier or for one language.',
};
