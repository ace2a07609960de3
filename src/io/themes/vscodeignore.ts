/** Which files vsce packs. Paths start at the extension's folder, and have forward slashes. */
import { textsOf } from '../../core/input/fields.js';
import { splitLines } from '../../core/text/lines.js';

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

/** The patterns of an ignore file. */
export const patternsIn = (text: string): string[] =>
  splitLines(text)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));

/** A manifest's `files`, as the patterns of a .vscodeignore. */
export const patternsOfList = (files: unknown): string[] => [
  '**',
  ...textsOf(files).map((file) => `!${file.replace(/^\.\//, '')}`),
];

/**
 * Unlike git's, vsce's patterns start at the top folder, and a `!` pattern wins in any position. It also wins over
 * `isLeftOut`.
 */
export async function packedBy(
  patterns: readonly string[],
  isLeftOut: (path: string) => boolean = () => false,
): Promise<(path: string) => boolean> {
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
  return (path) => isKept(path) || !(isIgnored(path) || isLeftOut(path));
}
