import type { ScaffoldOptions } from '../../commands/scaffold/scaffold.js';
import { LICENSE_IDS } from '../../scaffold/licenses.js';
import type { Declaration } from './shared.js';

export const declareScaffold: Declaration = (program, perform) => {
  program
    .command('scaffold')
    .description('give an extension what it lacks for a release, such as an icon and workflows; replaces nothing')
    .argument('[dir]', "the extension's folder (default: the current folder)")
    .option('--license <id>', `add a licence: ${LICENSE_IDS.join(', ')} (default: none)`)
    .option('--publisher <id>', 'your Marketplace id, if the manifest has none')
    .option('--repository <url>', "the https address of the extension's repository, if the manifest has none")
    .option(
      '--dependency <source>',
      'a git URL, tarball or folder to install Themewright from (default: a copy in vendor/)',
    )
    .option('--no-picture', 'leave the pictures out of the README')
    .option('--dry-run', 'say what would be added, and write nothing')
    .action((dir: string | undefined, flags: ScaffoldOptions) =>
      perform(async (io) => (await import('../scaffold.js')).scaffoldCommand(dir, flags, io)),
    );
};
