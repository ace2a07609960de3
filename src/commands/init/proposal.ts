import { paletteFileName } from '../../core/compile/theme-file.js';
import type { Palette } from '../../core/palette/palette.js';
import { formatPalette, type PaletteComments } from '../../core/palette/write.js';
import { difference } from '../../infer/tiers.js';
import { loadPalette } from '../../io/palettes.js';
import { accentNotes } from './accent-notes.js';
import { readName } from './answers.js';
import type { InitOptions } from './options.js';
import { generatedStart } from './starts/generated.js';
import { defaultVariantsFor, importedStart } from './starts/imported.js';
import type { Start } from './starts/start.js';
import { templateStart } from './starts/templates.js';
import { defaultVariants, siblingsOf, typeImpliedBy } from './variants.js';

/** A new palette that is not on disk yet. */
export interface Proposal {
  name: string;
  /** Its file's name. */
  file: string;
  text: string;
  /** The main theme first. */
  themes: readonly Palette[];
  notes: readonly string[];
}

/** The new extension has a copy of the schema, so that completion works before anything is installed. */
export const SCHEMA_FILE = '.vscode/palette.schema.json';

const ADVICE = 'Press F5 to try this theme; it rebuilds when you save. Press Ctrl+Space for suggestions.';
const COMMENTS: PaletteComments = {
  colors: 'Any CSS colour. Use one below as "$name".',
  ui: 'The whole window is derived from these.',
  tokens: 'Styles by role.modifier:language. A role that is left out inherits from its parent.',
  variants: 'More themes. Each lists only its differences from the main theme.',
};

async function startOf(options: InitOptions): Promise<Start> {
  const { from, template, type, variants } = options;
  if (from !== undefined) return importedStart(from, options);
  if (template !== undefined) return templateStart(template, type ?? typeImpliedBy(variants));
  return generatedStart(options);
}

export async function proposePalette(options: InitOptions & { name: string }): Promise<Proposal> {
  const { from, variants } = options;
  const wanted = from === undefined || variants ? options : { ...options, variants: await defaultVariantsFor(options) };
  return proposalFrom(await startOf(wanted), wanted);
}

export function proposalFrom(start: Start, options: InitOptions & { name: string }): Proposal {
  const name = readName(options.name);
  const main = start.tierOf(start.type);
  const variants = siblingsOf(name, start.type, options.variants ?? defaultVariants(options)).map((sibling) => [
    sibling.name,
    { ...difference(main, start.tierOf(sibling.type)), ...(sibling.noItalics && { italic: false }) },
  ]);
  const text = formatPalette(
    {
      $schema: `./${SCHEMA_FILE}`,
      format: 1,
      name,
      ...main,
      variants: variants.length === 0 ? undefined : Object.fromEntries(variants),
    },
    { ...COMMENTS, ...start.comments, '': [start.comments[''] ?? [], ADVICE].flat().join('\n') },
  );
  const file = paletteFileName(name);
  const { themes } = loadPalette(file, () => text);
  return { name, file, text, themes, notes: [...start.notes, ...accentNotes(options, themes)] };
}
