import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { createTar, type TarFileInput } from 'nanotar';
import { jsonText } from '../io/format/json-text.js';
import { packagePath } from '../io/package-root.js';

export interface Tarball {
  /** As `npm pack` would name it. */
  name: string;
  bytes: Uint8Array;
}

/** The date that npm gives every file in a package, so that the same files give the same bytes. */
const FIXED_TIME = Date.UTC(1985, 9, 26, 8, 15);
/** A tar archive ends with two empty blocks, which nanotar does not always write. */
const END_OF_ARCHIVE = new Uint8Array(1024);

function tarEntry(path: string, data: Uint8Array | string): TarFileInput {
  const mode = path.startsWith('bin/') ? '755' : '644';
  return { name: `package/${path}`, data, attrs: { mode, mtime: FIXED_TIME, uid: 0, gid: 0 } };
}

function filesAt(path: string): string[] {
  if (!existsSync(packagePath(path))) return [];
  if (!statSync(packagePath(path)).isDirectory()) return [path];
  const names = readdirSync(packagePath(path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}

function pack(): Tarball {
  // The copy is already built, so it needs no scripts and no build tools.
  const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
    [field: string]: unknown;
    files: string[];
  };
  const paths = ['LICENSE', 'README.md', ...manifest.files].flatMap(filesAt);
  const archive = createTar([
    tarEntry('package.json', jsonText(manifest)),
    ...[...new Set(paths)].map((path) => tarEntry(path, readFileSync(packagePath(path)))),
  ]);
  const bytes = gzipSync(Buffer.concat([archive, END_OF_ARCHIVE]));
  return { name: `${manifest.name}-${manifest.version}.tgz`, bytes };
}

let packed: Tarball | undefined;

/** Packs this copy of Themewright for npm to install, without using npm or the network. */
export function ownTarball(): Tarball {
  packed ??= pack();
  return packed;
}
