import { allRules } from '../src/check/families.js';
import { readText } from '../src/files/text.js';
import { packagePath } from '../src/package-root.js';
import { configSchema, paletteSchema } from '../src/palette/json-schema.js';
import { UI_COLORS } from '../src/palette/ui.js';
import { jsonText } from '../src/report/json-text.js';
import { markdownTable } from '../src/report/markdown-text.js';
import { MODIFIERS, ROLE_NAMES, ROLES } from '../src/roles/roles.js';
import { MODIFIER_ALIASES, type Spelling, TYPE_SPELLINGS } from '../src/roles/servers.js';
import { formatSemanticSelector } from '../src/vscode/semantic-selector.js';

const code = (text: string): string => `\`${text}\``;
const cell = (text: string): string => text.replaceAll('|', '\\|');

function spellingsFor(means: string, rows: readonly Spelling[]): string {
  return rows
    .filter((row) => row.means === means)
    .map((row) => code(formatSemanticSelector(row)))
    .join(' ');
}

function roleRows(): string[][] {
  return ROLE_NAMES.map((role) => {
    const { about, parent, ui, font } = ROLES[role];
    const source = parent ?? (ui && `ui.${ui}`);
    return [code(role), [source && code(source), font].filter(Boolean).join(', '), cell(about)];
  });
}

const TABLES: Readonly<Record<string, () => string>> = {
  roles: () => markdownTable(['Role', 'Follows', 'What it is'], roleRows()),
  modifiers: () =>
    markdownTable(
      ['Modifier', 'Meaning', 'Servers also say'],
      Object.entries(MODIFIERS).map(([name, about]) => [code(name), about, spellingsFor(name, MODIFIER_ALIASES)]),
    ),
  spellings: () =>
    markdownTable(
      ['Role', "Servers' tokens"],
      [...new Set(TYPE_SPELLINGS.map(({ means }) => means))].map((means) => [
        code(means),
        spellingsFor(means, TYPE_SPELLINGS),
      ]),
    ),
  ui: () =>
    markdownTable(
      ['Key', 'Colours'],
      Object.entries(UI_COLORS).map(([key, about]) => [code(key), about]),
    ),
  rules: () =>
    markdownTable(
      ['Rule', 'Reports'],
      [...allRules()].map(([id, about]) => [code(id), cell(about)]),
    ),
};

/** A page with each stretch between `<!-- generated: NAME -->` and `<!-- end -->` written anew. */
function withTables(page: string): [string, string] {
  const fill = (_: string, opening: string, name: string): string => `${opening}\n${TABLES[name]?.()}\n<!-- end -->`;
  return [page, readText(packagePath(page)).replace(/(<!-- generated: (\w+) -->).*?<!-- end -->/gs, fill)];
}

/** The right content of each generated file, by its path in the repository. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ['schema/palette.schema.json', jsonText(paletteSchema())],
    ['schema/config.schema.json', jsonText(configSchema())],
    ...['docs/palette.md', 'docs/roles.md', 'docs/checks.md'].map(withTables),
  ]);
}
