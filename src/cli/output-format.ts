import { extname } from 'node:path';

const FORMATS_BY_EXTENSION: ReadonlyMap<string, string> = new Map([
  ['.json', 'json'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.sarif', 'sarif'],
  ['.svg', 'badge'],
]);

/** The writer for an output file's extension if the command has one, else the text writer. */
export function writerFor<Writer>(
  file: string | undefined,
  writers: Readonly<Record<string, Writer> & { text: Writer }>,
): Writer {
  return writers[FORMATS_BY_EXTENSION.get(extname(file ?? '').toLowerCase()) ?? 'text'] ?? writers.text;
}
