import { dirname } from 'node:path';
import { formatBytes, LIMITS } from '../../core/input/limits.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { refuseForeignFile, writeOutput } from '../../edit/outputs.js';
import { isFolder, isInside, userPath } from '../../io/paths.js';
import { formatRecording, isRecording, recordingPath } from '../../samples/recordings/recording.js';
import { commandOf, splitCommand } from './command-line.js';
import { type ClientSettings, LanguageClient, type SourceFile } from './language-client.js';
import { identifyServer, type ServerIdentity } from './server-identity.js';
import { ServerProcess } from './server-process.js';
import { readSources, type SourceOptions } from './sources.js';
import type { DecodedTokens } from './token-data.js';

export interface RecordOptions extends SourceOptions {
  /** The command that starts the server on stdio, as one line or as its words. No shell reads it. */
  server: string | readonly string[];
  /** Seconds for the server to start, and then for each file. The default is 60. */
  timeout?: number;
  /** Sent with `initialize`, and used to answer when the server asks for its settings. */
  initializationOptions?: unknown;
  /** The project folder. Default: the working folder, or the first file's folder if that is outside it. */
  root?: string;
  /** Ends the server, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onRecorded?: (result: RecordedFile) => void;
}

export interface RecordedFile {
  file: string;
  /** The file that was written. */
  recording: string;
  language: string;
  server: ServerIdentity;
  tokens: number;
  /** Reasons to doubt the tokens, such as a project that the server could not load. */
  warnings: readonly string[];
}

const DEFAULT_TIMEOUT = 60;
const MAX_TIMEOUT = 86_400;

function clientSettings(options: RecordOptions, [first]: readonly SourceFile[]): ClientSettings {
  const { timeout = DEFAULT_TIMEOUT, initializationOptions } = options;
  if (!(timeout > 0 && timeout <= MAX_TIMEOUT)) {
    throw new InputError({ message: `--timeout must be a number of seconds, above 0 and up to ${MAX_TIMEOUT}.` });
  }
  const defaultRoot = first && !isInside('.', first.file) ? dirname(first.file) : '.';
  const root = options.root === undefined ? defaultRoot : userPath(options.root);
  if (!isFolder(root)) {
    throw new InputError({
      location: { file: root },
      message: 'this is not a folder. Set --root to the project folder.',
    });
  }
  return { root, timeout, initializationOptions };
}

function store(source: SourceFile, decoded: DecodedTokens, server: ServerIdentity, messages: string[]): RecordedFile {
  const { file, language, lines } = source;
  const text = formatRecording(lines.join('\n'), { ...server, modelLabelled: false }, decoded.tokens);
  if (Buffer.byteLength(text) > LIMITS.fileBytes) {
    const message = `its recording would be over the limit of ${formatBytes(LIMITS.fileBytes)}. Use a shorter file.`;
    throw new InputError({ location: { file }, message });
  }
  writeOutput(recordingPath(file), text, isRecording);
  const warnings = messages.map((message) => `the server says: ${message}`);
  if (decoded.isUndeclaredUtf8) {
    warnings.push('the server counts columns in UTF-8 without saying so. They are corrected here, but not in VS Code.');
  }
  if (decoded.invalidCount > 0) {
    const reasons = 'overlap another, run past their line or have no type';
    warnings.push(`${decoded.invalidCount} of its tokens ${reasons}. They are dropped or cut short, as in VS Code.`);
  }
  return { file, recording: recordingPath(file), language, server, tokens: decoded.tokens.length, warnings };
}

/**
 * Starts a language server, and stores its semantic tokens beside each file. A file that gets no tokens does not
 * stop the rest; the `InputError` for it comes at the end. No process is left behind, whatever happens.
 */
export async function record(files: readonly string[], options: RecordOptions): Promise<RecordedFile[]> {
  const command = typeof options.server === 'string' ? splitCommand(options.server) : commandOf(options.server);
  const sources = await readSources(files, options);
  const settings = clientSettings(options, sources);
  for (const { file } of sources) refuseForeignFile(recordingPath(file), isRecording);

  const results: RecordedFile[] = [];
  const problems: Problem[] = [];
  const server = await ServerProcess.start(command, options.signal);
  try {
    const client = new LanguageClient(server, settings);
    const identity = identifyServer(await client.initialize(sources.map(({ language }) => language)), command);
    for (const source of sources) {
      const decoded = await client.tokensOf(source);
      if (decoded instanceof InputError) {
        // The server's stderr is shown once.
        problems.push(...(problems.length === 0 ? decoded.problems : decoded.problems.slice(0, 1)));
        continue;
      }
      const result = store(source, decoded, identity, client.takeMessages());
      results.push(result);
      options.onRecorded?.(result);
    }
  } catch (error) {
    throw error instanceof InputError ? new InputError([...problems, ...error.problems]) : error;
  } finally {
    await server.stop();
  }
  if (problems.length > 0) throw new InputError(problems);
  return results;
}
