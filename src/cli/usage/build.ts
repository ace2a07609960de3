import { Option } from 'commander';
import type { BuildFlags } from '../build.js';
import type { Declaration } from './shared.js';

export const declareBuild: Declaration = (program, perform) => {
  program
    .command('build')
    .description('write a theme file for each palette and variant')
    .argument('[palette...]', 'palette files or folders (default: every *.palette.jsonc in the current folder)')
    .option('--out <dir>', 'the folder for the theme files', 'themes')
    .addOption(new Option('--watch', 'rebuild on every save').conflicts('check'))
    .option('--check', 'write nothing, and fail if a built file is out of date')
    .addOption(
      new Option('--adopt', 'replace hand-written themes of the same names, and keep a copy').conflicts([
        'check',
        'watch',
      ]),
    )
    .action((palettes: string[], flags: BuildFlags) =>
      perform(async (io) => (await import('../build.js')).buildCommand(palettes, flags, io)),
    );
};
