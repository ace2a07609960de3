import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { LIMITS } from '../../core/input/limits.js';
import { InputError, type Location, type Problem } from '../../core/input/problem.js';
import { pathFrom } from '../paths.js';
import { readText } from '../read.js';

/** Far more than any real config has. It stops files that include each other many times over. */
const MAX_FILES = LIMITS.chainDepth * 10;

/** A path in a config, with `~` and environment variables filled in. */
export function expandPath(written: string): string {
  return written
    .replace(/^~(?=[\\/])/, () => homedir())
    .replace(/\$\{(\w+)\}|\$(\w+)|%(\w+)%/g, (whole, a, b, c) => process.env[a ?? b ?? c] ?? whole);
}

export const configPath = (file: string, written: string): string => pathFrom(file, expandPath(written));

/** Follows the includes of one terminal's config. As in the terminal, a file that is missing is skipped. */
export class Includes {
  readonly notes: Problem[] = [];
  /** The includes that are empty, or optional and not found. They matter only if colours are missing. */
  readonly missingFiles: Problem[] = [];
  /** The files that are being read, by their real paths. */
  private readonly open: string[];
  private count = 0;

  constructor(root: string) {
    this.open = [realpathSync(root)];
  }

  skip(location: Location, message: string): void {
    this.notes.push({ location, message });
  }

  /** Calls `read` on the file that is named at `location`, if it exists. */
  async follow<T>(
    written: string,
    location: Location,
    read: (text: string, file: string) => Promise<T[]>,
    isOptional = false,
  ): Promise<T[]> {
    const file = configPath(location.file, written);
    if (!existsSync(file)) {
      const message = `"${written}" was not found, so its colours are left out. Check the path.`;
      (isOptional ? this.missingFiles : this.notes).push({ location, message });
      return [];
    }
    const real = realpathSync(file);
    if (this.open.includes(real)) {
      throw new InputError({
        location,
        message: `"${written}" includes this file in turn. Remove one of the includes.`,
      });
    }
    if (++this.count > MAX_FILES) {
      const message = `more than ${MAX_FILES} files are included. Import the file that has the colours.`;
      throw new InputError({ location, message });
    }
    this.open.push(real);
    const text = readText(file);
    if (text.trim() === '')
      this.missingFiles.push({ location, message: `"${written}" is empty. Put the colours in it.` });
    const found = await read(text, file);
    this.open.pop();
    return found;
  }
}
