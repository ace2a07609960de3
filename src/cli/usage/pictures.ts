import type { Declaration } from './shared.js';

export const declarePictures: Declaration = (program, perform) => {
  program
    .command('pictures')
    .description("draw the README's pictures and the icon again, and update its lists of themes and ports")
    .argument('[dir]', "the extension's folder (default: the current folder)")
    .action((dir: string | undefined) =>
      perform(async (io) => (await import('../pictures.js')).picturesCommand(dir, io)),
    );
};
