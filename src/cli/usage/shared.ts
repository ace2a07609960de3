import { type Command, InvalidArgumentError, Option } from 'commander';
import type { SampleOptions } from '../../samples/sample.js';
import type { ExitCode, Io } from '../io.js';

/** Runs a command's work and keeps its exit code. The work imports its own module, so that no other is loaded. */
export type Perform = (work: (io: Io) => Promise<ExitCode>) => Promise<void>;

/** Adds one command, with its arguments and flags, to the program. */
export type Declaration = (program: Command, perform: Perform) => void;

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
export const commaSeparated = (value: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...value.split(',').map((item) => item.trim()),
];

export function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= 65_535) return Number(value);
  throw new InvalidArgumentError('Give a number from 1 to 65535.');
}

export interface SampleFlags {
  language?: string[];
  samples?: string[];
  grammar?: string[];
  extension?: string[];
}

export function withGrammarFlags(command: Command): Command {
  return command
    .option('--grammar <file>', 'load a grammar: JSON, YAML or plist (repeatable)', repeated)
    .option('--extension <dir>', "load a language extension's grammars and token types (repeatable)", repeated);
}

/** The flags of every command that uses samples. */
export function withSampleFlags(command: Command): Command {
  command
    .option('--language <ids>', 'only these languages, separated by commas', commaSeparated)
    .option('--samples <glob>', 'your own code, instead of the bundled samples; quote the glob (repeatable)', repeated);
  return withGrammarFlags(command);
}

export function sampleOptionsOf({ language, samples, grammar, extension }: SampleFlags): SampleOptions {
  return { languages: language, samples, grammars: grammar, extensions: extension };
}

export const presetOption = (): Option =>
  new Option('--preset <name>', 'essential: only what users would file a bug about (default: standard)').choices([
    'standard',
    'essential',
  ]);
