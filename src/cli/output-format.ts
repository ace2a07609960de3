import { extname } from 'node:path';

const FORMATS_BY_ENDING: ReadonlyMap<string, string> = new Map([
  ['.json', 'json'],
  ['.md', 'markdown'],
  ['.markdown', 'markdown'],
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.sarif', 'sarif'],
  ['.svg', 'badge'],
]);

/** The writer that an output file's ending asks for, where the command has it; else the one for text. */
export function writerFor<Writer>(
  file: string | undefined,
  writers: Readonly<Record<string, Writer> & { text: Writer }>,
): Writer {
  return writers[FORMATS_BY_ENDING.get(extname(file ?? '').toLowerCase()) ?? 'text'] ?? writers.text;
}
