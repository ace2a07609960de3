import type { Declaration } from './shared.js';

const EXAMPLES = `
Examples:
  themewright rename slate54 muted
  themewright rename blue pine dusk.palette.jsonc --dry-run

A shell takes $blue for a variable, so leave out the $ or write '$blue'.`;

export const declareRename: Declaration = (program, perform) => {
  program
    .command('rename')
    .description('rename a named colour wherever it is used')
    .argument('<old>', 'the name under "colors"')
    .argument('<new>', 'its new name')
    .argument('[palette]', 'a palette, or its folder (default: the current folder)')
    .option('--dry-run', 'show the changes, and change no file')
    .addHelpText('after', EXAMPLES)
    .action((oldName: string, newName: string, palette: string | undefined, flags: { dryRun?: boolean }) =>
      perform(async (io) => (await import('../rename.js')).renameCommand([oldName, newName, palette, flags], io)),
    );
};
