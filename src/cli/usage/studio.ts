import { InvalidArgumentError } from 'commander';
import type { StudioFlags } from '../studio.js';
import { type Declaration, portNumber, presetOption, withSampleFlags } from './shared.js';

function originOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url;
  throw new InvalidArgumentError('Give an address with no path, such as https://name-4000.app.github.dev.');
}

export const declareStudio: Declaration = (program, perform) => {
  const command = program
    .command('studio')
    .description('edit a palette by eye in the browser, with the checks alongside')
    .argument('[palette]', 'a palette, or its folder (default: the current folder)')
    .option('--port <number>', 'the port on 127.0.0.1 (default: any free one)', portNumber)
    .option('--origin <url>', 'the address that --port is forwarded to, as in Codespaces', originOf)
    .addOption(presetOption())
    .option('--out <dir>', "the folder for the theme files that Save rebuilds (default: the extension's, or themes)");
  withSampleFlags(command).action((palette: string | undefined, flags: StudioFlags) =>
    perform(async (io) => (await import('../studio.js')).studioCommand(palette, flags, io)),
  );
};
