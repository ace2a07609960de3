import { basename } from 'node:path';
import { paletteFileName, paletteStampedOn } from '../../core/compile/theme-file.js';
import { InputError } from '../../core/input/problem.js';
import { commit, readBeforeWrite } from '../../edit/commit.js';
import { refuseInputs } from '../../edit/outputs.js';
import { type ImportOptions, type ImportResult, importTheme } from '../../infer/import.js';
import { withInputs } from '../../io/inputs.js';
import { userPath } from '../../io/paths.js';

export interface ImportToFileOptions extends ImportOptions {
  /** Default: a file that is named after the theme. */
  output?: string;
  force?: boolean;
}

const EXISTS = 'this file exists. Replace it with --force, or choose another file with --output.';
const IS_SOURCE =
  'this file exists, and the themes are already built from it, so edit it. A new import would lose its names, comments and derived colours. For a second palette, choose another file with --output.';

function isBuiltFrom(palette: string, input: string): boolean {
  return (
    paletteStampedOn(new TextDecoder().decode(readBeforeWrite(input).bytes?.subarray(0, 4096))) === basename(palette)
  );
}

export async function importToFile(
  target: string,
  { output, force, ...options }: ImportToFileOptions,
): Promise<{ result: ImportResult; file: string }> {
  // `--force` allows the loss of what the file holds now, but not of an edit that is saved during the import.
  const named = output === undefined ? undefined : readBeforeWrite(userPath(output));
  const { result, inputs } = await withInputs(() => importTheme(target, options));
  const existing = named ?? readBeforeWrite(userPath(paletteFileName(result.name)));
  const { file, bytes } = existing;
  refuseInputs([file], inputs, 'Choose another file with --output.');
  // The author may have edited the palette, so even a file that an earlier import wrote is not replaced.
  if (bytes?.length && !force) {
    const message = inputs.some((input) => isBuiltFrom(file, input)) ? IS_SOURCE : EXISTS;
    throw new InputError({ location: { file }, message });
  }
  commit([{ ...existing, content: result.palette }]);
  return { result, file };
}
