import { Command, CommanderError } from 'commander';
import { InputError } from '../core/input/problem.js';
import { splitLines } from '../core/text/lines.js';
import { printable } from '../core/text/printable.js';
import { packageVersion } from '../io/package-root.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { declareBuild } from './usage/build.js';
import { declareCheck } from './usage/check.js';
import { declareDiff } from './usage/diff.js';
import { declareExplain } from './usage/explain.js';
import { declareExport } from './usage/export.js';
import { declareFix } from './usage/fix.js';
import { declareImport } from './usage/import.js';
import { declareInit } from './usage/init.js';
import { declarePackage } from './usage/package.js';
import { declarePictures } from './usage/pictures.js';
import { declarePreview } from './usage/preview.js';
import { declareRecord } from './usage/record.js';
import { declareRename } from './usage/rename.js';
import { declareScaffold } from './usage/scaffold.js';
import { declareStudio } from './usage/studio.js';
import { declareVariant } from './usage/variant.js';

const DECLARATIONS = [
  declareInit,
  declareStudio,
  declareBuild,
  declareCheck,
  declareFix,
  declareVariant,
  declareRename,
  declareExplain,
  declarePreview,
  declareDiff,
  declareImport,
  declareExport,
  declareRecord,
  declareScaffold,
  declarePictures,
  declarePackage,
];

function exitCodeFor(error: unknown, io: Io): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.passed : EXIT.badInput;
  if (error instanceof InputError) {
    printProblems(error.problems, io);
  } else if (io.env.THEMEWRIGHT_DEBUG) {
    io.stderr.write(`${error instanceof Error ? error.stack : error}\n`);
  } else {
    const cause = printable(error instanceof Error ? error.message : String(error));
    io.stderr.write(
      `Themewright failed: ${cause}\nThis is a bug. Set THEMEWRIGHT_DEBUG=1 to print details for a bug report.\n`,
    );
  }
  return EXIT.badInput;
}

/** Runs one command line, without the program's own name, and returns its exit code. It never throws. */
export async function run(argv: readonly string[], io: Io): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.passed;
  const program = new Command('themewright')
    .description('Build a whole VS Code theme from one short palette, and check it on real code.')
    .version(packageVersion())
    .exitOverride()
    .showHelpAfterError('Add --help to see the usage.')
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(splitLines(text).map(printable).join('\n')),
    });
  for (const declare of DECLARATIONS) {
    declare(program, async (work) => {
      exitCode = await work(io);
    });
  }
  try {
    await program.parseAsync(argv, { from: 'user' });
    return exitCode;
  } catch (error) {
    return exitCodeFor(error, io);
  }
}
