import type { RecordFlags } from '../record.js';
import { type Declaration, withGrammarFlags } from './shared.js';

export const declareRecord: Declaration = (program, perform) => {
  const command = program
    .command('record')
    .description("store a language server's tokens beside each sample")
    .argument('<file...>', 'the samples')
    .requiredOption('--server <command>', 'the command that starts the server on stdio, in quotes')
    .option('--language <id>', "the samples' language, where their names do not tell")
    .option('--root <dir>', "the project's folder, for the server")
    .option('--timeout <seconds>', 'how long to wait for the server')
    .option('--initialization-options <json>', 'options to pass to the server');
  withGrammarFlags(command).action((files: string[], flags: RecordFlags) =>
    perform(async (io) => (await import('../record.js')).recordCommand(files, flags, io)),
  );
};
