/** A place in a file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** Where the range ends, if it is known. `endColumn` is the column after the last character. */
  endLine?: number;
  endColumn?: number;
}

/** One thing wrong with the input: where, and a message that gives the cause and then what to do. */
export interface Problem {
  /** Has only `file` if no single line is the cause. Not set for a problem in the options. */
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

/** Removes repeated problems, which arise when several themes inherit the same mistake. */
export function distinctProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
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
