import type { PortTheme } from '../port-theme.js';
import type { PortWriter } from '../port-writer.js';
import { releasedPartOf } from './json.js';
import { styleSheets } from './style-sheet.js';

function variablesOf(theme: PortTheme): string[] {
  const { ui, terminal, tokens } = releasedPartOf(theme);
  const variables = [
    ...Object.entries(ui),
    ...Object.entries(terminal).map(([name, color]) => [`terminal-${name}`, color]),
    ...Object.entries(tokens).flatMap(([role, { foreground, italic, bold }]) => [
      [`token-${role}`, foreground],
      ...(italic ? [[`token-${role}-font-style`, 'italic']] : []),
      ...(bold ? [[`token-${role}-font-weight`, 'bold']] : []),
    ]),
  ];
  return variables.map(([name = '', value]) => `  --theme-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}: ${value};`);
}

export const css: PortWriter = {
  program: 'CSS',
  files: styleSheets((theme) => [':root {', ...variablesOf(theme), '}']),
  install: (folder) => `Link a sheet from <<${folder}>>, and use variables such as <<var(--theme-token-keyword)>>`,
  limits: 'No underline or strikethrough, and no styles for a modifier or for one language.',
};
