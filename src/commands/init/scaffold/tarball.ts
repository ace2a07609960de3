import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { packagePath } from '../../../io/package-root.js';
import { formatJson } from './fixed-files.js';

export interface Tarball {
  /** As `npm pack` would name it. */
  name: string;
  bytes: Uint8Array;
}

const BLOCK = 512;
/** The date that npm gives every file in a package, in seconds, so that equal files give equal bytes. */
const FIXED_TIME = 499_162_500;

const octal = (value: number, digits: number): string => value.toString(8).padStart(digits, '0');

/** A file in POSIX's ustar format: a header, then its bytes in whole blocks. */
function tarEntry(path: string, content: Uint8Array): Uint8Array[] {
  const header = Buffer.alloc(BLOCK);
  header.write(posix.basename(path), 0, 100);
  header.write(octal(path.startsWith('bin/') ? 0o755 : 0o644, 7), 100);
  for (const ownerField of [108, 116]) header.write(octal(0, 7), ownerField);
  header.write(octal(content.length, 11), 124);
  header.write(octal(FIXED_TIME, 11), 136);
  header.write('0', 156);
  header.write('ustar\u000000', 257);
  header.write(posix.join('package', posix.dirname(path)), 345, 155);
  // The checksum is taken with spaces in its own place.
  header.fill(' ', 148, 156);
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${octal(sum, 6)}\0`, 148);
  return [header, content, Buffer.alloc((BLOCK - (content.length % BLOCK)) % BLOCK)];
}

function filesAt(path: string): string[] {
  if (!existsSync(packagePath(path))) return [];
  if (!statSync(packagePath(path)).isDirectory()) return [path];
  const names = readdirSync(packagePath(path)).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
}

function pack(): Tarball {
  // The copy is built already, so npm must find nothing in it to run or to build with.
  const { scripts, devDependencies, ...manifest } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
    [field: string]: unknown;
    files: string[];
  };
  const paths = ['LICENSE', 'README.md', ...manifest.files].flatMap(filesAt);
  const archive = Buffer.concat([
    ...tarEntry('package.json', Buffer.from(formatJson(manifest))),
    ...[...new Set(paths)].flatMap((path) => tarEntry(path, readFileSync(packagePath(path)))),
    Buffer.alloc(2 * BLOCK),
  ]);
  return { name: `${manifest.name}-${manifest.version}.tgz`, bytes: gzipSync(archive) };
}

let packed: Tarball | undefined;

/** The running Themewright as a package that npm installs. It needs neither npm nor a network to make. */
export function ownTarball(): Tarball {
  packed ??= pack();
  return packed;
}
