import { Option } from 'commander';
import type { DiffFlags } from '../diff.js';
import { type Declaration, withSampleFlags } from './shared.js';

const DIFF_FORMATS = ['text', 'markdown', 'json', 'html'] as const;
export type DiffFormat = (typeof DIFF_FORMATS)[number];

const EXAMPLES = `
Examples:
  themewright diff HEAD:my-theme.palette.jsonc my-theme.palette.jsonc
  themewright diff main:. . --output diff.html
  themewright diff theme.json --old-grammar HEAD:x.tmLanguage.json --new-grammar x.tmLanguage.json --samples examples`;

export const declareDiff: Declaration = (program, perform) => {
  const command = program
    .command('diff')
    .description('show what changed on screen between two themes, or two grammars')
    .argument('<old>', 'a palette, theme file, extension folder or .vsix; REV:path reads it from git')
    .argument('[new]', 'the new version (optional when comparing grammars)')
    .addOption(
      new Option('--format <format>', 'the report format (default: from the extension of --output, else text)').choices(
        DIFF_FORMATS,
      ),
    )
    .option('-o, --output <file>', 'write the report to a file')
    .option('--all', 'show every change, not only the largest')
    .option('--exit-code', 'exit with 1 on a change on screen, or a new finding')
    .option('--theme <name>', 'only this theme, if there are several')
    .option('--old-grammar <file>', 'the old grammar, as a file or REV:path (default: the bundled one)')
    .option('--new-grammar <file>', 'the new grammar, as a file or REV:path (default: the bundled one)')
    .addHelpText('after', EXAMPLES);
  withSampleFlags(command).action((oldTarget: string, newTarget: string | undefined, flags: DiffFlags) =>
    perform(async (io) => (await import('../diff.js')).diffCommand(oldTarget, newTarget, flags, io)),
  );
};
