import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { textsOf } from '../../core/input/fields.js';
import { InputError } from '../../core/input/problem.js';
import { PORT_FORMATS } from '../../core/palette/port-formats.js';
import { splitLines } from '../../core/text/lines.js';
import { STAGED_NAME } from '../../edit/staged-file.js';
import { fileError } from '../../io/file-error.js';
import { displayPath, isInside } from '../../io/paths.js';
import { portSourceOf } from '../../io/ports.js';
import { readText } from '../../io/read.js';
import type { PackageManifest } from './manifest.js';

/** Paths are relative to the extension's folder, with forward slashes. */
export interface FileSelection {
  packed: readonly string[];
  /** Symbolic links whose target is missing, outside the folder or never packed. */
  skippedLinks: readonly string[];
  /** Why a path is not packed, and what to do. */
  whyLeftOut(path: string): string;
}

/** No pattern can include these. They hold secrets or history, or would make one package depend on the last. */
const NEVER_PACKED = /(^|\/)(\.git|node_modules|\.env(\.[^/]*)?|\.envrc|[^/]*\.env|[^/]*\.vsix)(\/|$)/i;

/** What vsce leaves out unless a pattern asks for it. */
const IGNORED_BY_DEFAULT = [
  '.{vscodeignore,editorconfig,npmrc,yarnrc,gitattributes,github,travis.yml,cz-config.js}',
  '.{eslintrc,babelrc,prettierrc,commitlintrc}*',
  '{package-lock.json,npm-shrinkwrap.json,npm-debug.log,yarn.lock,yarn-error.log}',
  '{tslint.yaml,webpack.config.js,appveyor.yml,*.todo}',
  '{ISSUE_TEMPLATE,PULL_REQUEST_TEMPLATE,CONTRIBUTING,CODE_OF_CONDUCT}.md',
  '**/{.DS_Store,*.vsixmanifest}',
  '**/{.vscode-test,.vscode-test-web}/**',
];
const ALWAYS_PACKED = ['package.json', 'README.md'];

/** As `path` is named inside the package. */
export function pathWithin(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

/** The lines of .vscodeignore. A `files` list is turned into the same form. */
function authorsPatterns(folder: string, { fields, document }: PackageManifest): string[] {
  const ignoreFile = displayPath(join(folder, '.vscodeignore'));
  const files = textsOf(fields.files);
  if (!existsSync(ignoreFile)) {
    return fields.files === undefined ? [] : ['**', ...files.map((file) => `!${file.replace(/^\.\//, '')}`)];
  }
  if (files.length > 0) {
    const message = 'both "files" and .vscodeignore say what to pack. Keep one of them.';
    throw new InputError({ location: document.locate(['files'], 'key'), message });
  }
  return splitLines(readText(ignoreFile))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
}

/** A port is for another program. It is known by its stamp, since `export --out` can put it anywhere. */
const isPortAt = (folder: string, path: string): boolean =>
  PORT_FORMATS.some((format) => path.includes(`${format}/`)) && portSourceOf(join(folder, path)) !== undefined;

/** Unlike git's, vsce's patterns start at the top folder, and a `!` pattern wins in any position. */
async function wantedBy(folder: string, patterns: readonly string[]): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import('picomatch');
  const withContents = (glob: string): string[] =>
    /\*[^/]*$/.test(glob) ? [glob] : [glob, `${glob.replace(/\/$/, '')}/**`];
  const matcher = (globs: readonly string[]): ((path: string) => boolean) =>
    picomatch(globs.filter(Boolean), { dot: true, nonegate: true, strictSlashes: true, posix: true, windows: false });
  // To vsce, `**` crosses folders only as a whole segment of the path.
  const all = patterns.map((glob) => glob.replace(/(?<=[^/!*])\*{2,}|\*{2,}(?=[^/*])/g, '*')).flatMap(withContents);
  const isIgnored = matcher([...IGNORED_BY_DEFAULT, ...all.filter((glob) => !glob.startsWith('!'))]);
  const isKept = matcher([
    ...ALWAYS_PACKED,
    ...all.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
  ]);
  return (path) => isKept(path) || !(isIgnored(path) || isPortAt(folder, path));
}

function safeTarget(root: string, link: string): string | undefined {
  try {
    const target = realpathSync(link);
    return isInside(root, target) && !NEVER_PACKED.test(pathWithin(root, target)) ? target : undefined;
  } catch {
    return undefined;
  }
}

function walk(root: string): { files: string[]; skippedLinks: string[] } {
  const found = { files: [] as string[], skippedLinks: [] as string[] };
  const visit = (folder: string, prefix: string, above: readonly string[]): void => {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = prefix + entry.name;
      // A backslash would be a separator on Windows, and VS Code refuses the whole package for it.
      if (NEVER_PACKED.test(path) || STAGED_NAME.test(path) || /[\\\p{Cc}]/u.test(path)) continue;
      const real = entry.isSymbolicLink() ? safeTarget(root, join(folder, entry.name)) : join(folder, entry.name);
      if (real === undefined || above.includes(real)) {
        found.skippedLinks.push(path);
        continue;
      }
      const kind = entry.isSymbolicLink() ? statSync(real) : entry;
      if (kind.isDirectory()) visit(real, `${path}/`, [...above, real]);
      else if (kind.isFile()) found.files.push(path);
    }
  };
  try {
    visit(root, '', [root]);
  } catch (error) {
    throw fileError('read', displayPath((error as NodeJS.ErrnoException).path ?? root), error);
  }
  return found;
}

/** Chooses the files as vsce does, except those that are never packed. `output` is the package itself. */
export async function selectFiles(folder: string, manifest: PackageManifest, output: string): Promise<FileSelection> {
  const isWanted = await wantedBy(folder, authorsPatterns(folder, manifest));
  const { files, skippedLinks } = walk(realpathSync(folder));
  return {
    packed: files.filter((path) => isWanted(path) && resolve(folder, path) !== resolve(output)).sort(),
    skippedLinks: skippedLinks.filter((path) => isWanted(path) && isWanted(`${path}/*`)).sort(),
    whyLeftOut(path) {
      const isBehindLink = skippedLinks.some((link) => `${path}/`.startsWith(`${link}/`));
      if (isBehindLink || !isInside(folder, resolve(folder, path)))
        return "it is outside the extension's folder. Copy it in";
      if (NEVER_PACKED.test(path)) return 'such files are never packed. Copy it to another place';
      if (!files.includes(path)) return 'there is no such file. Check the path, and its letter case';
      return existsSync(join(folder, '.vscodeignore')) || manifest.fields.files === undefined
        ? `it is ignored. Add "!${path}" to .vscodeignore`
        : '"files" leaves it out. Add it there';
    },
  };
}
