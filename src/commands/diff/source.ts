import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, isAbsolute, join, posix, relative, sep } from 'node:path';
import { InputError, type Problem } from '../../core/input/problem.js';
import { didYouMean } from '../../core/text/suggest.js';
import { writeAtomic } from '../../edit/staged-file.js';
import { fileError } from '../../io/file-error.js';
import { displayPath, userPath } from '../../io/paths.js';
import { GitTree } from './git.js';
import { inRepository, leavesRepository, RevisionFiles } from './revision-files.js';

/** A file or folder that the user named, on disk or at a git revision. */
export interface VersionSource {
  /** As reports name it: `themes/x.json`, or `HEAD~1:themes/x.json`. */
  label: string;
  /** Runs `work` with a path on disk. The path is valid only until `work` ends. */
  open<Result>(work: (path: string) => Promise<Result>): Promise<Result>;
  /** Replaces each temporary path from `open` with `REV:path`. */
  relabel(text: string): string;
  /** The same path in the working tree. */
  inWorkingTree(path: string): string;
}

const unchanged = (text: string): string => text;

/** `HEAD@{2024-01-01 10:00}:x` has its first colon inside the revision. */
const REVISION_AND_PATH = /^((?:[^:{]|\{[^}]*\})+):(.*)$/s;

function splitRevision(written: string): { revision: string; path: string } | undefined {
  const isOnDisk = /^([a-z]:[\\/]|[\\/]|\.\.?[\\/])/i.test(written) || existsSync(userPath(written));
  const [, revision, path = ''] = (isOnDisk ? undefined : REVISION_AND_PATH.exec(written)) ?? [];
  return revision === undefined ? undefined : { revision, path };
}

/** As in git, a path is relative to the repository root unless it starts with `.`. The working folder is tried next. */
function findPath(tree: GitTree, revision: string, path: string): string {
  const steps = (isAbsolute(path) ? `./${relative('.', path).split(sep).join('/')}` : path).replaceAll('\\', '/');
  const fromWorkingFolder = inRepository(tree.prefix, steps);
  const tried = /^\.\.?(\/|$)/.test(steps) ? [fromWorkingFolder] : [inRepository(steps), fromWorkingFolder];
  const found = tried.find((each) => !leavesRepository(each) && tree.entry(each));
  if (found !== undefined) return found;

  const location = { file: `${revision}:${path}` };
  if (leavesRepository(fromWorkingFolder)) {
    throw new InputError({ location, message: 'this path is outside the repository. Name a file inside it.' });
  }
  const folders = tried.map((each) => tree.entry(inRepository(each, '..')));
  const names = folders.flatMap((folder) => (folder?.kind === 'folder' ? folder.names : []));
  const suggestion = didYouMean(posix.basename(fromWorkingFolder), names, 'Check the path and the revision.');
  throw new InputError({ location, message: `there is no such file or folder at ${revision}. ${suggestion}` });
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(join(tmpdir(), 'themewright-revision-'));
  } catch (error) {
    throw fileError('write', tmpdir(), error);
  }
}

/** The loaders read from disk, so a revision's files are copied to a temporary folder while they are read. */
class RevisionSource implements VersionSource {
  readonly label: string;
  private readonly tree: GitTree;
  private readonly path: string;
  private readonly roots: string[] = [];

  constructor(
    private readonly revision: string,
    path: string,
  ) {
    this.tree = new GitTree(revision, `${revision}:${path}`);
    this.path = findPath(this.tree, revision, path);
    this.label = `${revision}:${this.path}`;
  }

  async open<Result>(work: (path: string) => Promise<Result>): Promise<Result> {
    const gathered = new RevisionFiles(this.tree, this.revision);
    gathered.addTarget(this.path);
    const root = temporaryFolder();
    this.roots.push(displayPath(root));
    try {
      const target = join(root, this.path);
      mkdirSync(gathered.files.has(this.path) ? dirname(target) : target, { recursive: true });
      for (const [path, bytes] of gathered.files) writeAtomic(join(root, path), bytes);
      return await work(displayPath(target));
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.problems.map((each) => this.relabelled(each))) : error;
    } finally {
      rmSync(root, { recursive: true, force: true });
    }
  }

  relabel(text: string): string {
    return this.replaceRoots(text, `${this.revision}:`);
  }

  inWorkingTree(path: string): string {
    return this.replaceRoots(path, `./${this.tree.prefix.replace(/[^/]+/g, '..')}`);
  }

  private replaceRoots(text: string, by: string): string {
    return this.roots.reduce((result, root) => result.split(`${root}/`).join(by).split(root).join(by), text);
  }

  private relabelled({ location, message }: Problem): Problem {
    return {
      location: location && { ...location, file: this.relabel(location.file) },
      message: this.relabel(message),
    };
  }
}

/** Reads `HEAD~1:my-theme.palette.jsonc` as git does, unless it is a Windows path or a file of that name exists. */
export function sourceOf(written: string): VersionSource {
  const atRevision = splitRevision(written);
  if (atRevision) return new RevisionSource(atRevision.revision, atRevision.path);
  const label = userPath(written);
  return { label, open: (work) => work(label), relabel: unchanged, inWorkingTree: unchanged };
}
