import type { PreviewFlags } from '../preview.js';
import { type Declaration, portNumber, withSampleFlags } from './shared.js';

export const declarePreview: Declaration = (program, perform) => {
  const command = program
    .command('preview')
    .description('show a theme in an editor window, as an HTML page, a live page or an image')
    .argument('[target...]', 'palettes, theme files, extension folders or .vsix files (default: the current folder)')
    .option(
      '-o, --output <file>',
      'an .html, .png or .svg file, or - for HTML on stdout (default: themewright-preview.html)',
    )
    .option('--theme <name>', 'only this theme, if there are several')
    .option('--no-semantic', 'show code without semantic highlighting')
    .option('--watch', 'serve the page on 127.0.0.1, and update it on save')
    .option('--port <number>', 'the port for --watch (default: any free one)', portNumber);
  withSampleFlags(command).action((targets: string[], flags: PreviewFlags) =>
    perform(async (io) => (await import('../preview.js')).previewCommand(targets, flags, io)),
  );
};
