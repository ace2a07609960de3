import type { StudioFlags } from '../studio.js';
import { type Declaration, portNumber, presetOption, withSampleFlags } from './shared.js';

export const declareStudio: Declaration = (program, perform) => {
  const command = program
    .command('studio')
    .description('edit a palette by eye in the browser, with the checks alongside')
    .argument('[palette]', 'a palette, or its folder (default: the current folder)')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', portNumber)
    .addOption(presetOption())
    .option('--out <dir>', "the folder for the theme files that Save rebuilds (default: the extension's, or themes)");
  withSampleFlags(command).action((palette: string | undefined, flags: StudioFlags) =>
    perform(async (io) => (await import('../studio.js')).studioCommand(palette, flags, io)),
  );
};
