import { type Command, Option } from 'commander';
import type { CheckFlags } from '../check.js';
import { commaSeparated, type Declaration, presetOption, withSampleFlags } from './shared.js';

const REPORT_FORMATS = ['text', 'json', 'markdown', 'github', 'sarif', 'html', 'badge'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

function withCheckFlags(command: Command): Command {
  command
    .argument('[target...]', 'palettes, theme files, extension folders or .vsix files (default: those in this folder)')
    .addOption(
      new Option('--format <format>', 'the report format (default: from the extension of --output, else text)').choices(
        REPORT_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write the report to a file')
    .option('--all', 'show every finding, not only the worst')
    .option(
      '--only <rules>',
      'only these rules, such as contrast/code, or families: contrast, coverage, distinct, stability, lint, grammar',
      commaSeparated,
    )
    .option('--min <percent>', "fail if a language's coverage is lower", (value) =>
      Number(value.replace(/%$/, '') || Number.NaN),
    )
    .option('--max-warnings <count>', 'fail if there are more warnings than this', (value) =>
      Number(value.trim() || Number.NaN),
    )
    .option('--theme <name>', 'only this theme, if there are several')
    .option('--config <file>', 'a settings file (default: themewright.config.jsonc)')
    .option('--baseline <file>', 'fail only on findings that are not in this file')
    .option('--update-baseline', 'write the findings to the baseline');
  return withSampleFlags(command);
}

export const declareCheck: Declaration = (program, perform) => {
  const commands = {
    check: 'run every check, and fail on an error',
    coverage: 'report what a theme styles, language by language',
  };
  for (const view of ['check', 'coverage'] as const) {
    const command = withCheckFlags(program.command(view).description(commands[view]));
    if (view === 'check') command.addOption(presetOption());
    else command.option('--keys', 'list the workbench keys that are left to VS Code, by area');
    command.action((targets: string[], flags: CheckFlags) =>
      perform(async (io) => (await import('../check.js')).checkCommand(view, targets, flags, io)),
    );
  }
};
