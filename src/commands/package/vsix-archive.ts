import { LIMITS } from '../../core/input/limits.js';
import { writeOutput } from '../../edit/outputs.js';
import type { PackageManifest } from './manifest.js';
import { type Assets, contentTypes, VSIX_STAMP, vsixManifest } from './vsix-manifest.js';

/** An extension's files by their path in the archive: `extension/package.json`. */
export interface VsixContents {
  files: ReadonlyMap<string, Uint8Array>;
  assets: Assets;
}

const VSIX_MANIFEST = 'extension.vsixmanifest';
const UNIX = 3;
/** A plain file that its owner may write, as VS Code needs for package.json. */
const FILE_MODE = 0o100644;

/** Writes the same bytes for the same contents, on any system and at any time. Returns the size. */
export async function writeVsix(output: string, manifest: PackageManifest, contents: VsixContents): Promise<number> {
  const { strFromU8, strToU8, unzipSync, zipSync } = await import('fflate');
  const entries = {
    [VSIX_MANIFEST]: strToU8(vsixManifest(manifest, contents.assets)),
    '[Content_Types].xml': strToU8(contentTypes([VSIX_MANIFEST, ...contents.files.keys()])),
    ...Object.fromEntries([...contents.files].sort(([a], [b]) => (a < b ? -1 : 1))),
  };
  // A zip stores local time, so a local date gives the same bytes in every time zone.
  const archive = zipSync(entries, { mtime: new Date(2000, 0, 1, 12), level: 9, os: UNIX, attrs: FILE_MODE << 16 });

  writeOutput(output, archive, (existing) => {
    try {
      const found = unzipSync(existing, {
        filter: ({ name, originalSize }) => name === VSIX_MANIFEST && originalSize <= LIMITS.fileBytes,
      })[VSIX_MANIFEST];
      return found !== undefined && strFromU8(found).includes(VSIX_STAMP);
    } catch {
      return false;
    }
  });
  return archive.length;
}
