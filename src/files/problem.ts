/** A place in a file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

/** One thing wrong with the input: where, and a message that gives the cause and then the cure. */
export interface Problem {
  /** A file alone where no line is to blame; left out for a fault in the options. */
  location?: Location | { file: string };
  message: string;
}

export function formatLocation(location: Location | { file: string }): string {
  return 'line' in location ? `${location.file}:${location.line}:${location.column}` : location.file;
}

/** `my-theme.palette.jsonc:21:16  unknown colour "$voilet". Did you mean "$violet"?` */
export function formatProblem({ location, message }: Problem): string {
  return location ? `${formatLocation(location)}  ${message}` : message;
}

/** Input that Themewright cannot use. It lists every problem that was found, not only the first. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(problems: Problem | readonly Problem[]) {
    const all = [problems].flat();
    super(all.map(formatProblem).join('\n'));
    this.problems = all;
  }
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'part of the path is a file, not a folder. Check the path',
  EEXIST: 'a file stands where a folder is needed. Choose another path',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied. Check the permissions',
  EPERM: 'permission is denied. Check the permissions',
  EROFS: 'the file system is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space',
  ELOOP: 'its symbolic links form a loop. Mend the links',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ERR_INVALID_ARG_VALUE: 'the path holds a null character. Remove it',
};

/** Puts a failure of the file system in plain words. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError({ location: { file }, message: `cannot ${action} this: ${SYSTEM_CAUSES[code] ?? message}.` });
}
