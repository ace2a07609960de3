import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { InputError } from '../core/input/problem.js';
import { isFolder, userPath } from '../io/paths.js';
import { ownTarball } from './tarball.js';

/** How an extension gets Themewright. It is never a version, which npm would look for in a registry. */
export interface Dependency {
  /** The value in `devDependencies`. */
  spec: string;
  /** The copy that the spec names, to write into the extension. */
  copy?: { path: string; bytes: Uint8Array };
}

const IS_TARBALL = /\.(tgz|tar\.gz)$/i;

function remoteSpec(source: string): string | undefined {
  if (/^(git(\+(https?|ssh|file))?:\/\/|(github|gitlab|bitbucket):)\S+$/.test(source)) return source;
  if (/^git@[^\s:/]+:\S+$/.test(source)) return `git+ssh://${source}`;
  if (/^(https?|ssh):\/\/\S+$/.test(source)) return IS_TARBALL.test(source) ? source : `git+${source}`;
  return undefined;
}

/** `source` is a git URL, a tarball or a folder. Without one, the extension gets a copy of the running Themewright. */
export function dependencyOn(source: string | undefined, folder: string): Dependency {
  if (source === undefined) {
    const { name, bytes } = ownTarball();
    return { spec: `file:vendor/${name}`, copy: { path: `vendor/${name}`, bytes } };
  }
  const remote = remoteSpec(source);
  if (remote) return { spec: remote };

  const path = userPath(source.replace(/^file:(\/\/)?/, ''));
  if (isFolder(path) ? !existsSync(join(path, 'bin', 'themewright.js')) : !IS_TARBALL.test(path) || !existsSync(path)) {
    const suggestion = 'Give a git URL, or the path of its tarball or folder. It is not in any registry.';
    throw new InputError({ message: `"${source}" is not a source of Themewright. ${suggestion}` });
  }
  const relativePath = relative(folder, path);
  return { spec: `file:${isAbsolute(relativePath) ? relativePath : relativePath.split(sep).join('/')}` };
}
