import { PORT_FORMATS } from '../../core/palette/port-formats.js';
import type { ExportFlags } from '../export.js';
import { commaSeparated, type Declaration } from './shared.js';

const EXAMPLES = `
Examples:
  themewright export --to neovim,zed,kitty
  themewright export old-theme.json --to all`;

export const declareExport: Declaration = (program, perform) => {
  program
    .command('export')
    .description('write a theme for other editors, terminals and web pages')
    .argument('[target...]', 'palettes, theme files, extension folders or .vsix files (default: the current folder)')
    .option(
      '--to <formats>',
      `"all", or some of these, separated by commas: ${PORT_FORMATS.join(', ')} (default: the palette's "ports")`,
      commaSeparated,
    )
    .option('--out <dir>', 'the folder for the ports', 'ports')
    .addHelpText('after', EXAMPLES)
    .action((targets: string[], flags: ExportFlags) =>
      perform(async (io) => (await import('../export.js')).exportCommand(targets, flags, io)),
    );
};
