import { type RecordedFile, record } from '../commands/record/record.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { printable } from '../core/text/printable.js';
import { plural } from '../core/text/wording.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface RecordFlags {
  server: string;
  language?: string;
  /** Seconds. */
  timeout?: string | number;
  /** JSON. */
  initializationOptions?: string;
  root?: string;
  grammar?: readonly string[];
  extension?: readonly string[];
}

function report({ file, recording, server, tokens, warnings }: RecordedFile, io: Io): void {
  const source = [server.name, server.version].filter(Boolean).join(' ');
  io.stdout.write(`${printable(`Wrote ${recording}: ${plural(tokens, 'token')} from ${source}`)}\n`);
  for (const warning of warnings) io.stderr.write(`${printable(`${file}  warning: ${warning}`)}\n`);
}

export async function recordCommand(files: readonly string[], flags: RecordFlags, io: Io): Promise<ExitCode> {
  const { server, language, timeout, initializationOptions: json, root, grammar, extension } = flags;
  try {
    await record(files, {
      server,
      language,
      root,
      grammars: grammar,
      extensions: extension,
      timeout: timeout === undefined ? undefined : Number(timeout),
      initializationOptions: json === undefined ? undefined : parseJsonc(json, '--initialization-options').value,
      signal: io.signal,
      onRecorded: (result) => report(result, io),
    });
    return EXIT.passed;
  } catch (error) {
    if (!io.signal?.aborted) throw error;
    io.stderr.write('Stopped before every file was recorded.\n');
    return EXIT.failed;
  }
}
