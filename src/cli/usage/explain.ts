import { Option } from 'commander';
import type { ExplainFlags } from '../explain.js';
import { type Declaration, withSampleFlags } from './shared.js';

export const declareExplain: Declaration = (program, perform) => {
  const command = program
    .command('explain')
    .description('show why a token, a role or a workbench key has its colour, or what has a colour')
    .argument('<target>', 'a palette, a theme file, an extension folder or a .vsix')
    .argument(
      '[where...]',
      "FILE:LINE:COLUMN, a role such as keyword.controlFlow, a workbench key, a colour such as '#ffc600', or a token's scopes (- reads the scope inspector's text from standard input)",
    )
    .usage('[options] <target> <where...>')
    .option('--semantic-token <token>', "with scopes: the language server's token, such as variable.readonly")
    .option('--theme <name>', 'the theme to use, if there are several (default: the first)')
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'json']).default('text'));
  withSampleFlags(command).action((target: string, where: string[], flags: ExplainFlags) =>
    perform(async (io) => (await import('../explain.js')).explainCommand(target, where, flags, io)),
  );
};
