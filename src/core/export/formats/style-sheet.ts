/** What the three formats for web pages share. */
import { words } from '../../text/wording.js';
import type { Look } from '../look.js';
import { looksByLanguage, looksOf, type NameTable } from '../name-table.js';
import type { PortTheme } from '../port-theme.js';
import type { PortLines, PortWriter } from '../port-writer.js';

/** A sheet for each theme, and `NAME.auto.css`, which follows the reader's system, if the family has both sides. */
export const styleSheets =
  (rulesOf: (theme: PortTheme) => string[]): PortWriter['files'] =>
  ({ slug, themes }) => {
    const rules = new Map(themes.map((theme) => [theme, rulesOf(theme)]));
    const sheets = themes.map(
      (theme): PortLines => [`${theme.slug}.css`, [`/* ${theme.stamp} */`, ...(rules.get(theme) ?? [])]],
    );
    const [light, dark] = ['light', 'dark'].map(
      (side) => themes.find(({ type }) => type === side) ?? themes.find((theme) => theme.side === side),
    );
    if (!light || !dark) return sheets;
    const within = (query: string, theme: PortTheme): string[] => [
      `@media ${query} {`,
      ...(rules.get(theme) ?? []).map((line) => `  ${line}`),
      '}',
    ];
    const both = [
      ...within('not all and (prefers-color-scheme: dark)', light),
      ...within('(prefers-color-scheme: dark)', dark),
    ];
    return [...sheets, [`${slug}.auto.css`, [`/* ${themes[0].stamp} */`, ...both]]];
  };

/** A role's font is always written, so that a token inherits none from the token around it. */
export function cssRule(selector: string, { fg, bg, fonts }: Look): string {
  const lines = [fonts.includes('underline') && 'underline', fonts.includes('strikethrough') && 'line-through'];
  const declarations = [
    fg && `color: ${fg}`,
    bg && `background: ${bg}`,
    fg && `font-style: ${fonts.includes('italic') ? 'italic' : 'normal'}`,
    fg && `font-weight: ${fonts.includes('bold') ? 'bold' : 'normal'}`,
    lines.some(Boolean) && `text-decoration: ${lines.filter(Boolean).join(' ')}`,
  ];
  return `${selector} { ${declarations.filter(Boolean).join('; ')}; }`;
}

/** The names that pages give a language in a `language-` class, where there is more than VS Code's id. */
const CLASS_NAMES = new Map([
  ['javascript', 'javascript js jsx'],
  ['typescript', 'typescript ts'],
  ['typescriptreact', 'tsx'],
  ['python', 'python py'],
  ['ruby', 'ruby rb'],
  ['rust', 'rust rs'],
  ['csharp', 'csharp cs'],
  ['shellscript', 'bash sh shell'],
  ['markdown', 'markdown md'],
  ['yaml', 'yaml yml'],
  ['html', 'html markup'],
]);

/**
 * The rules for a highlighter's classes. A token can have several classes, and then the later row of the table wins.
 * So a language's rule comes directly after the general rule, and `:where` keeps it from being more specific.
 */
export function tokenRules(
  theme: PortTheme,
  table: NameTable,
  meanings: Readonly<Record<string, NameTable>>,
  selectorOf: (name: string) => string,
): string[] {
  const languages = looksByLanguage(theme, table, meanings).map(([id, looks]) => {
    const classes = words(CLASS_NAMES.get(id) ?? id).map((name) => `.language-${name}`);
    return { inside: `:where(${classes.join(', ')})`, looks };
  });
  const general = new Map(looksOf(theme, table));
  const names = new Set([...general.keys(), ...languages.flatMap(({ looks }) => [...looks.keys()])]);
  return [...names].flatMap((name) =>
    [{ inside: '', looks: general }, ...languages].flatMap(({ inside, looks }) => {
      const look = looks.get(name);
      return look ? cssRule(`${inside} ${selectorOf(name)}`.trim(), look) : [];
    }),
  );
}
