import type { RecordFlags } from '../record.js';
import { type Declaration, withGrammarFlags } from './shared.js';

export const declareRecord: Declaration = (program, perform) => {
  const command = program
    .command('record')
    .description("save a language server's semantic tokens next to each sample")
    .argument('<file...>', 'the sample files')
    .requiredOption('--server <command>', 'the command that starts the server on stdio, in quotes')
    .option('--language <id>', "the samples' language (default: from each file name)")
    .option('--root <dir>', 'the project folder that the server opens')
    .option('--timeout <seconds>', 'how long to wait for the server')
    .option('--initialization-options <json>', 'options to pass to the server');
  withGrammarFlags(command).action((files: string[], flags: RecordFlags) =>
    perform(async (io) => (await import('../record.js')).recordCommand(files, flags, io)),
  );
};
