import { LICENSE_IDS } from '../../scaffold/licenses.js';
import type { InitFlags } from '../init.js';
import { commaSeparated, type Declaration } from './shared.js';

export const declareInit: Declaration = (program, perform) => {
  program
    .command('init')
    .description('create a theme extension; asks for anything that the flags do not set')
    .argument('[dir]', "the extension's folder (default: the current folder)")
    .option('-y, --yes', 'ask no questions, and use the defaults')
    .option('--name <name>', "the theme's name (default: from the folder's name)")
    .option('--type <type>', 'the main theme: dark, light, hcDark or hcLight (default: matches the background)')
    .option(
      '--variants <list>',
      'none, or any of dark, light, high-contrast, no-italics (default: dark,light; with --from, none)',
      (value, earlier?: string[]) => commaSeparated(value, earlier).filter((variant) => variant !== 'none'),
    )
    .option('--background <colour>', 'generate the palette from this background; put "#rrggbb" in quotes')
    .option('--accent <colour>', 'generate the palette from this accent', (value, earlier?: string[]) => [
      ...(earlier ?? []),
      value,
    ])
    .option('--second-accent <colour>', "a brand's other colour, for the window and for code")
    .option('--saturation <level>', 'how strong the generated colours are: muted, medium or vivid (default: medium)')
    .option('--hues <amount>', 'how many hues to generate: few, medium or many (default: medium)')
    .option('--comments <style>', 'how visible generated comments are: normal or quiet (default: normal)')
    .option('--seed <number>', 'generate another palette from the same colours and choices (default: 1)')
    .option('--template <id>', 'start from a template')
    .option('--from <theme>', 'start from a theme file, an extension folder, a .vsix or a colour scheme')
    .option('--theme <name>', 'the theme to import, if --from has several')
    .option('--publisher <id>', 'your Marketplace id (default: local)')
    .option('--repository <url>', "the https address of the extension's repository")
    .option('--license <id>', `add a licence: ${LICENSE_IDS.join(', ')} (default: none)`)
    .option(
      '--dependency <source>',
      'a git URL, tarball or folder to install Themewright from (default: a copy in vendor/)',
    )
    .option('--no-picture', 'leave the pictures out of the README')
    .option('--force', 'replace existing files')
    .action((dir: string | undefined, flags: InitFlags) =>
      perform(async (io) => (await import('../init.js')).initCommand(dir, flags, io)),
    );
};
