import { extname } from 'node:path';
import { PREVIEW_FORMATS, type PreviewFormat, type PreviewOptions, preview } from '../commands/preview/preview.js';
import { InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { listed } from '../core/text/wording.js';
import { refuseForeignFile, writeOutput } from '../edit/outputs.js';
import { userPath } from '../io/paths.js';
import { hasStamp } from '../window/stamp.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { type SampleFlags, sampleOptionsOf } from './usage/shared.js';

export interface PreviewFlags extends SampleFlags {
  output?: string;
  theme?: string;
  semantic: boolean;
  watch?: boolean;
  port?: number;
}

function formatOf(file: string): PreviewFormat {
  const format = PREVIEW_FORMATS.find((name) => extname(file).toLowerCase() === `.${name}`);
  if (format) return format;
  const message = 'unknown file extension. Use .html, .png or .svg.';
  throw new InputError({ location: { file }, message });
}

async function writePreview(
  targets: readonly string[],
  options: PreviewOptions,
  output: string,
  io: Io,
): Promise<ExitCode> {
  const file = output === '-' ? undefined : userPath(output);
  const format = file === undefined ? 'html' : formatOf(file);
  if (file !== undefined) refuseForeignFile(file, hasStamp);
  const { content, themes, problems } = await preview(targets, { ...options, format });
  if (file === undefined) io.stdout.write(new TextDecoder().decode(content));
  else {
    writeOutput(file, content, hasStamp);
    io.stdout.write(`${printable(`Wrote ${file} (${listed(themes)})`)}\n`);
  }
  printProblems(problems, io);
  return problems.length > 0 ? EXIT.badInput : EXIT.passed;
}

export async function previewCommand(targets: readonly string[], flags: PreviewFlags, io: Io): Promise<ExitCode> {
  const { output, theme, semantic, watch, port } = flags;
  const options = { ...sampleOptionsOf(flags), theme, semantic };
  if (watch && output !== undefined) {
    throw new InputError({ message: '--watch serves the page and writes no file. Leave out --output or --watch.' });
  }
  if (watch) return (await import('./preview-watch.js')).watchPreview(targets, options, port ?? 0, io);
  if (port !== undefined) throw new InputError({ message: '--port works only with --watch. Add --watch.' });
  return writePreview(targets, options, output ?? 'themewright-preview.html', io);
}
