import { posix, win32 } from 'node:path';
import { type Fields, fieldsOf } from '../../core/input/fields.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { LIMITS } from '../../core/input/limits.js';
import { InputError } from '../../core/input/problem.js';
import { decode } from '../../io/encoding.js';
import { isPaletteName } from '../../io/palettes.js';
import type { GitTree } from './git.js';

const MANIFESTS = ['package.json', 'package.nls.json'];

export const leavesRepository = (path: string): boolean => /^(\.\.(\/|$)|\/|[a-z]:\/)/i.test(path);

/** A path from the repository root in git's form: no `.`, no trailing slash, and `''` for the root. */
export function inRepository(...steps: string[]): string {
  return posix
    .join(...steps)
    .replace(/(?<=.)\/$/, '')
    .replace(/^\.$/, '');
}

function contentOf(bytes: Buffer, path: string): Fields {
  try {
    return bytes.length > LIMITS.fileBytes ? {} : fieldsOf(parseJsonc(decode(bytes).text, path).value);
  } catch (error) {
    // A property list refers to no other file. For any other syntax error, the loader reports the cause.
    if (error instanceof InputError) return {};
    throw error;
  }
}

function pathsNamedIn(content: Fields): string[] {
  const { themes } = fieldsOf(content.contributes);
  const listed = Array.isArray(themes) ? themes.map((theme) => fieldsOf(theme).path) : [];
  return [content.extends, content.include, content.tokenColors, ...listed].filter((path) => typeof path === 'string');
}

/** Collects the files that loading a target at a revision needs, by path from the repository root. */
export class RevisionFiles {
  readonly files = new Map<string, Buffer>();
  private readonly followed = new Set<string>();

  constructor(
    private readonly tree: GitTree,
    private readonly revision: string,
  ) {}

  addTarget(path: string): void {
    const object = this.tree.entry(path);
    const names = object?.kind === 'folder' ? ['package.json', ...object.names.filter(isPaletteName)] : ['.'];
    const folder = inRepository(path, '..');
    if (posix.basename(path) === 'package.json') this.addTarget(folder);
    else for (const name of names) this.follow(inRepository(path, name), 0);
    this.addNearestManifest(object?.kind === 'folder' ? path : folder);
  }

  private addNearestManifest(folder: string): void {
    const [manifest] = MANIFESTS.map((name) => this.add(inRepository(folder, name)));
    if (!manifest && folder !== '') this.addNearestManifest(inRepository(folder, '..'));
  }

  private add(path: string): Buffer | undefined {
    // Git can store names such as `..` and `a\b`, which would lead out of the folder that the files are written to.
    const object = leavesRepository(path) || path.includes('\\') ? undefined : this.tree.entry(path);
    if (object?.kind === 'file') this.files.set(path, object.bytes);
    return this.files.get(path);
  }

  private follow(path: string, depth: number): void {
    const bytes = this.followed.has(path) || depth > LIMITS.chainDepth + 1 ? undefined : this.add(path);
    if (!bytes) return;
    this.followed.add(path);
    for (const written of pathsNamedIn(contentOf(bytes, path))) {
      const steps = written.replaceAll('\\', '/');
      const next = inRepository(path, '..', steps);
      if (win32.isAbsolute(steps) || leavesRepository(next)) {
        const message = `"${written}" is outside the repository, so it cannot be read from a revision. Compare two files on disk instead.`;
        throw new InputError({ location: { file: `${this.revision}:${path}` }, message });
      }
      this.follow(this.withActualCase(next), depth + 1);
    }
  }

  /**
   * Finds a path's real letter case, because the theme loader also follows a path in the wrong case (and reports it).
   */
  private withActualCase(path: string): string {
    if (this.tree.entry(path)) return path;
    return path.split('/').reduce((folder, step) => {
      const object = this.tree.entry(folder);
      const names = object?.kind === 'folder' && !object.names.includes(step) ? object.names : [];
      return inRepository(folder, names.find((name) => name.toLowerCase() === step.toLowerCase()) ?? step);
    }, '');
  }
}
