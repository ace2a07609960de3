/** Where a command's text goes. Tests pass their own, and run commands in process. */
export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
  rows?: number;
}

export interface Io {
  stdin: NodeJS.ReadableStream & { isTTY?: boolean };
  /** Reports. */
  stdout: Output;
  /** Progress and errors. */
  stderr: Output;
  env: Readonly<Record<string, string | undefined>>;
  /** Ends a command that would otherwise run until Ctrl-C. */
  signal?: AbortSignal;
}

export const EXIT = { passed: 0, failed: 1, badInput: 2, interrupted: 130 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];
