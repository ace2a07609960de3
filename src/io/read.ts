import { readFileSync, statSync } from 'node:fs';
import type { ParsedDocument } from '../core/input/document.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { formatBytes, LIMITS } from '../core/input/limits.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { readShaped } from '../core/input/read-shaped.js';
import type { Shape } from '../core/input/shape.js';
import { decodeDataFile } from './code-pages.js';
import { decode } from './encoding.js';
import { fileError } from './file-error.js';
import { noteInput } from './inputs.js';

export function readBytes(file: string, limit: number = LIMITS.fileBytes): Uint8Array {
  try {
    const stats = statSync(file);
    // A device or a pipe could be read for ever.
    if (!stats.isFile() && !stats.isDirectory()) {
      throw new InputError({
        location: { file },
        message: 'this is not a regular file. Save its content to a file first.',
      });
    }
    if (stats.size > limit) {
      const message = `the file is ${formatBytes(stats.size)}, over the limit of ${formatBytes(limit)}. Is it the right file?`;
      throw new InputError({ location: { file }, message });
    }
    noteInput(file);
    return readFileSync(file);
  } catch (error) {
    throw fileError('read', file, error);
  }
}

export function readText(file: string, limit?: number): string {
  return decode(readBytes(file, limit)).text;
}

export function readJsonc(file: string): ParsedDocument {
  return parseJsonc(decodeDataFile(readBytes(file), file).text, file);
}

/** As `readShaped`, for a file that can be used only if it has no problems. */
export function readShapedFile<T>(file: string, shape: Shape<T>): T {
  const problems: Problem[] = [];
  const value = readShaped(readJsonc(file), shape, problems);
  if (value === undefined || problems.length > 0) throw new InputError(problems);
  return value;
}
