/**
 * Besides the whole command line, the package has a lean bundle for each everyday command, since loading code that
 * will not run costs a short run a tenth of its time. These are the modules, loaded on demand, that each leaves out.
 */
const OTHER_COMMANDS = ['init', 'import', 'explain', 'preview', 'diff', 'record', 'package', 'build-watch'].map(
  (name) => `src/cli/${name}`,
);

export const LEFT_OUT = {
  whole: [],
  build: [...OTHER_COMMANDS, 'src/cli/check'],
  check: [...OTHER_COMMANDS, 'src/cli/build', 'src/commands/preview/report/html'],
} as const;

export type BundleName = keyof typeof LEFT_OUT;

/** Any argument that could lead a lean bundle to a module that it lacks. */
const NEEDS_WHOLE = /^--watch|^--output|^-o|html/;

export function bundleFor(argv: readonly string[]): BundleName {
  if (process.env.THEMEWRIGHT_DEBUG || argv.some((argument) => NEEDS_WHOLE.test(argument))) return 'whole';
  if (argv[0] === 'build') return 'build';
  return argv[0] === 'check' || argv[0] === 'coverage' ? 'check' : 'whole';
}
