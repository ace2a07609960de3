import { Option } from 'commander';
import type { FixFlags } from '../fix.js';
import { commaSeparated, type Declaration, presetOption, withSampleFlags } from './shared.js';

const FIX_FORMATS = ['text', 'json', 'html'] as const;
export type FixFormat = (typeof FIX_FORMATS)[number];

export const declareFix: Declaration = (program, perform) => {
  const command = program
    .command('fix')
    .description('repair a palette or a theme in place, with the least visible change')
    .argument('[target...]', 'palettes, theme files or extension folders (default: those in this folder)')
    .option('--dry-run', 'show the changes, and change no file')
    .option('--keep-colors', 'leave your colours as they are, and accept their ratios in a baseline')
    .option('--only <rules>', 'fix only these rules or families, such as contrast/code or lint', commaSeparated)
    .addOption(presetOption())
    .option('--theme <name>', 'fix only this theme, if there are several')
    .addOption(
      new Option('--format <format>', 'the report format (default: from the extension of --output, else text)').choices(
        FIX_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write the report to a file; an .html file shows the theme before and after')
    .option('--config <file>', 'a settings file (default: themewright.config.jsonc)');
  withSampleFlags(command).action((targets: string[], flags: FixFlags) =>
    perform(async (io) => (await import('../fix.js')).fixCommand(targets, flags, io)),
  );
};
