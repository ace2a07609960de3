import { allRules } from '../src/check/rules/index.js';
import { configSchema, paletteSchema } from '../src/core/palette/json-schema.js';
import { UI_COLORS } from '../src/core/palette/ui.js';
import { DETAILS } from '../src/core/roles/details.js';
import { MODIFIERS, ROLE_NAMES, ROLES } from '../src/core/roles/roles.js';
import { MODIFIER_ALIASES, type Spelling, TYPE_SPELLINGS } from '../src/core/roles/servers.js';
import { formatSemanticSelector } from '../src/core/vscode/semantic/selector.js';
import { jsonText } from '../src/io/format/json-text.js';
import { markdownTable } from '../src/io/format/markdown-text.js';
import { packagePath } from '../src/io/package-root.js';
import { readText } from '../src/io/read.js';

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
  roles: () => markdownTable(['Role', 'Inherits from', 'What it is'], roleRows()),
  modifiers: () =>
    markdownTable(
      ['Modifier', 'Meaning', "Servers' names for it"],
      Object.entries(MODIFIERS).map(([name, about]) => [code(name), about, spellingsFor(name, MODIFIER_ALIASES)]),
    ),
  details: () =>
    markdownTable(
      ['Selector', 'What it is'],
      [...DETAILS].map(([detail, about]) => [code(detail), about]),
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

/** A page with each part between `<!-- generated: NAME -->` and `<!-- end -->` regenerated. */
function withTables(page: string): [string, string] {
  const fill = (_: string, opening: string, name: string): string => `${opening}\n${TABLES[name]?.()}\n<!-- end -->`;
  return [page, readText(packagePath(page)).replace(/(<!-- generated: (\w+) -->).*?<!-- end -->/gs, fill)];
}

/** The expected content of each generated file, by its path in the repository. */
export function generatedFiles(): Map<string, string> {
  return new Map([
    ['schema/palette.schema.json', jsonText(paletteSchema())],
    ['schema/config.schema.json', jsonText(configSchema())],
    ...['docs/window.md', 'docs/roles.md', 'docs/servers.md', 'docs/checks.md'].map(withTables),
  ]);
}
