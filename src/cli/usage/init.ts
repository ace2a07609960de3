import type { InitFlags } from '../init.js';
import { commaSeparated, type Declaration } from './shared.js';

export const declareInit: Declaration = (program, perform) => {
  program
    .command('init')
    .description('start a theme extension; a flag answers its question')
    .argument('[dir]', "the extension's folder (default: this one)")
    .option('-y, --yes', 'ask nothing, and take the default for what no flag answers')
    .option('--name <name>', "the theme's name (default: from the folder's)")
    .option('--type <type>', 'the main theme: dark, light, hcDark or hcLight (default: as the background is)')
    .option(
      '--variants <list>',
      'none, or any of dark, light, high-contrast, no-italics (default: dark,light; with --from, none)',
      (value, earlier?: string[]) => commaSeparated(value, earlier).filter((variant) => variant !== 'none'),
    )
    .option('--background <colour>', 'generate the palette from this background; quote a "#"')
    .option('--accent <colour>', 'generate the palette from this accent')
    .option('--template <id>', 'start from a template')
    .option('--from <theme>', 'start from a theme file, an extension folder or a .vsix')
    .option('--theme <name>', 'the theme to import, where --from holds several')
    .option('--publisher <id>', 'your Marketplace id (default: local)')
    .option('--repository <url>', "the https address of the extension's repository")
    .option('--dependency <source>', 'a git URL, tarball or folder to install Themewright from (default: a copy)')
    .option('--no-picture', 'leave the picture out of the README')
    .option('--force', 'replace files that are in the way')
    .action((dir: string | undefined, flags: InitFlags) =>
      perform(async (io) => (await import('../init.js')).initCommand(dir, flags, io)),
    );
};
