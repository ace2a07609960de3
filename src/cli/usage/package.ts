import type { Declaration } from './shared.js';

export const declarePackage: Declaration = (program, perform) => {
  program
    .command('package')
    .description('write a .vsix that installs in VS Code')
    .argument('[dir]', "the extension's folder (default: the current folder)")
    .option('-o, --output <file>', 'the file to write (default: <name>-<version>.vsix)')
    .action((dir: string | undefined, flags: { output?: string }) =>
      perform(async (io) => (await import('../package.js')).packageCommand(dir, flags, io)),
    );
};
