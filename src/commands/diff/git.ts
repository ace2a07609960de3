import { spawnSync } from 'node:child_process';
import { formatBytes, LIMITS } from '../../core/input/limits.js';
import { InputError } from '../../core/input/problem.js';

/** What a path holds at a revision. */
export type GitObject = { kind: 'file'; bytes: Buffer } | { kind: 'folder'; names: string[] };

interface GitResult {
  isOk: boolean;
  output: Buffer;
  errorText: string;
}

function refuse(written: string, message: string): never {
  throw new InputError({ location: { file: written }, message });
}

/** `written` is the user's argument, which errors show as their location. */
function git(written: string, args: readonly string[], input?: string): GitResult {
  const env = { ...process.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
  const options = { input, env, maxBuffer: LIMITS.vsixBytes, windowsHide: true };
  const { status, stdout, stderr, error } = spawnSync('git', args, options);
  const { code }: Partial<NodeJS.ErrnoException> = error ?? {};
  if (code === 'ENOENT') {
    refuse(
      written,
      'there is no such file, and reading it from a revision needs git, which was not found. Install git.',
    );
  }
  if (code === 'ENOBUFS') {
    refuse(written, `the file is over the limit of ${formatBytes(LIMITS.vsixBytes)}. Is it the right file?`);
  }
  if (error) refuse(written, `git could not be run: ${error.message}. Check your git installation.`);
  const [errorText = ''] = stderr.toString().split('\n');
  return { isOk: status === 0, output: stdout, errorText: errorText.replace(/^(fatal|error): |\.$/g, '') };
}

/** The files of the repository that contains the working folder, at one revision. */
export class GitTree {
  /** The path from the repository root to the working folder: `''` or `'themes/'`. */
  readonly prefix: string;
  private readonly id: string;
  private readonly objects = new Map<string, GitObject | undefined>();

  constructor(
    revision: string,
    private readonly written: string,
  ) {
    if (revision.startsWith('-'))
      refuse(written, 'a revision cannot start with "-". Name a branch, a tag or a commit.');
    const place = git(written, ['rev-parse', '--show-prefix']);
    if (!place.isOk && place.errorText.startsWith('not a git repository')) {
      const cause = 'there is no such file, and the working folder is not in a git repository';
      refuse(written, `${cause}. Check the path, or run this inside the repository.`);
    }
    if (!place.isOk) refuse(written, `git cannot read this repository: ${place.errorText}.`);
    this.prefix = place.output.toString().replace(/\r?\n$/, '');

    const tree = git(written, ['rev-parse', '--verify', '--quiet', `${revision}^{tree}`]);
    this.id = tree.output.toString().trim();
    if (!tree.isOk || !/^[\da-f]+$/.test(this.id)) {
      const suggestion = 'Check the name; a shallow clone may need `git fetch` first.';
      refuse(written, `there is no such file, and git has no revision "${revision}". ${suggestion}`);
    }
  }

  /** `path` is relative to the repository root, which is `''`. Symbolic links inside the repository are followed. */
  entry(path: string): GitObject | undefined {
    if (!this.objects.has(path)) this.objects.set(path, /[\r\n\0]/.test(path) ? undefined : this.lookUp(path));
    return this.objects.get(path);
  }

  private lookUp(path: string): GitObject | undefined {
    const output = this.read(['cat-file', '--batch', '--follow-symlinks'], `${this.id}:${path}\n`);
    const start = output.indexOf('\n') + 1;
    const [, id, type, size] = /^([\da-f]+) (blob|tree) (\d+)\n$/.exec(output.toString('utf8', 0, start)) ?? [];
    if (id === undefined) return undefined;
    if (type === 'blob') return { kind: 'file', bytes: output.subarray(start, start + Number(size)) };
    const names = this.read(['ls-tree', '--full-tree', '--name-only', '-z', id]).toString().split('\0');
    return { kind: 'folder', names: names.filter(Boolean) };
  }

  private read(args: readonly string[], input?: string): Buffer {
    const { isOk, output, errorText } = git(this.written, args, input);
    return isOk ? output : refuse(this.written, `git cannot read this revision: ${errorText}.`);
  }
}
