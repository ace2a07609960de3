import { type Declaration, type SampleFlags, withSampleFlags } from './shared.js';

export interface ImportFlags extends SampleFlags {
  output?: string;
  force?: boolean;
  theme?: string;
  name?: string;
  exact?: boolean;
  short?: boolean;
  all?: boolean;
}

export const declareImport: Declaration = (program, perform) => {
  const command = program
    .command('import')
    .description('turn any theme or colour scheme into a palette')
    .argument(
      '[theme]',
      "a theme file, a .tmTheme, an extension's folder, a .vsix, or a colour scheme: base16, base24, tinted8, iTerm2, Windows Terminal, Alacritty, kitty or Ghostty (default: this folder)",
    )
    .option('-o, --output <file>', 'the palette to write, or - for stdout (default: <name>.palette.jsonc)')
    .option('--exact', 'change nothing: copy the rules and keys, and name their colours')
    .option('--short', 'keep only named colours, ui, roles and the terminal: about two screens')
    .option('--force', 'replace the output file if it exists')
    .option('--theme <name>', 'import only this theme or scheme (default: all themes, in one palette)')
    .option('--name <name>', "the palette's name (default: the theme's)")
    .option('--all', 'list every loss, not only the largest');
  withSampleFlags(command).action((theme: string | undefined, flags: ImportFlags) =>
    perform(async (io) => (await import('../import.js')).importCommand(theme ?? '.', flags, io)),
  );
};
