import { join, posix } from 'node:path';
import { textOf } from '../../core/input/fields.js';
import { formatBytes, LIMITS } from '../../core/input/limits.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { decode } from '../../io/encoding.js';
import { displayPath } from '../../io/paths.js';
import { readBytes } from '../../io/read.js';
import type { PackageManifest } from './manifest.js';
import { preparePage } from './page.js';
import type { VsixContents } from './vsix-archive.js';

/** A path in the manifest, such as `./images/icon.png`, as the package names it. */
export const manifestPath = (written: string): string => posix.join('.', written.replaceAll('\\', '/'));

function findAssets({ fields }: PackageManifest, paths: readonly string[]): VsixContents['assets'] {
  const named = /^SEE LICENSE IN (.+)$/.exec(textOf(fields.license) ?? '')?.[1];
  const isLicense = (path: string): boolean =>
    named ? path === manifestPath(named) : /^licen[cs]e(\.md|\.txt)?$/i.test(path);
  const icon = textOf(fields.icon);
  return {
    readme: paths.find((path) => /^readme\.md$/i.test(path)),
    changelog: paths.find((path) => /^changelog\.md$/i.test(path)),
    license: paths.find(isLicense),
    icon: icon && manifestPath(icon),
  };
}

/** Names that differ only in letter case are one file on Windows and macOS. */
function refuseCaseClashes(folder: string, paths: readonly string[]): void {
  const seen = new Map<string, string>();
  for (const path of paths) {
    const other = seen.get(path.toLowerCase());
    if (other !== undefined) {
      const message = `this and ${other} differ only in letter case. Rename or ignore one of them.`;
      throw new InputError({ location: { file: displayPath(join(folder, path)) }, message });
    }
    seen.set(path.toLowerCase(), path);
  }
}

/** VS Code reads these as UTF-8, whatever they were saved in, and refuses a manifest with a byte-order mark. */
const asUtf8 = (bytes: Uint8Array): Uint8Array => Buffer.from(decode(bytes).text);

/** Reads the files to pack. The README, changelog and licence get the names that vsce gives them. */
export function readContents(
  folder: string,
  manifest: PackageManifest,
  paths: readonly string[],
  themePaths: readonly string[],
): VsixContents & { warnings: Problem[] } {
  refuseCaseClashes(folder, paths);
  const { readme, changelog, license, icon } = findAssets(manifest, paths);
  const isPage = (path: string): boolean => path === readme || path === changelog;
  const archived = (path: string): string => {
    const needsExtension = path === license && posix.extname(path) === '' && !paths.includes(`${path}.txt`);
    return `extension/${isPage(path) ? path.toLowerCase() : path}${needsExtension ? '.txt' : ''}`;
  };

  const warnings: Problem[] = [];
  const page = (file: string, bytes: Uint8Array): Uint8Array => {
    const prepared = preparePage(decode(bytes).text, file, manifest);
    for (const warning of prepared.warnings) warnings.push(warning);
    return Buffer.from(prepared.text);
  };

  const files = new Map<string, Uint8Array>();
  let total = 0;
  for (const path of paths) {
    const file = displayPath(join(folder, path));
    const saved = readBytes(file, LIMITS.vsixBytes);
    const bytes = path === 'package.json' || themePaths.includes(path) ? asUtf8(saved) : saved;
    total += bytes.length;
    if (total > LIMITS.vsixBytes) {
      const message = `the files to pack are over the limit of ${formatBytes(LIMITS.vsixBytes)}. List the large ones in .vscodeignore.`;
      throw new InputError({ location: { file: folder }, message });
    }
    files.set(archived(path), isPage(path) ? page(file, bytes) : bytes);
  }
  const assets = {
    readme: readme && archived(readme),
    changelog: changelog && archived(changelog),
    license: license && archived(license),
    icon: icon && archived(icon),
  };
  return { files, assets, warnings };
}
