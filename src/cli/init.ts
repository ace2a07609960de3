import { setImmediate } from 'node:timers/promises';
import { readSeed, refuseBadOptions } from '../commands/init/answers.js';
import { type InitOptions, type InitPlan, type InitResult, planInit, writePlan } from '../commands/init/init.js';
import { InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { printNote } from './init/note.js';
import { canAsk, Interrupted } from './init/prompts.js';
import { runWizard } from './init/wizard.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface InitFlags extends Omit<InitOptions, 'seed' | 'accent'> {
  /** Each use of the flag. The last counts. */
  accent?: string[];
  seed?: string;
  yes?: boolean;
}

/** Suggests `cd` only for a path with no shell characters other than spaces. */
function cdLines(folder: string): string[] {
  if (folder === '.') return [];
  if (!/^[\p{L}\p{N}_./:][\p{L}\p{N}_./: -]*$/u.test(folder)) return ['Go into that folder, then:'];
  return [`  cd ${folder.includes(' ') ? `"${folder}"` : folder}`];
}

function report({ folder, palette, themes, files, notes }: InitResult, io: Io): void {
  const withFiles = themes.map(({ file, name, type }) => `  ${file} (${name}, ${type})`);
  const columns = (io.stdout.isTTY && io.stdout.columns) || Number.POSITIVE_INFINITY;
  const lines = [
    `Wrote ${files.length} files to ${folder === '.' ? 'this folder' : folder}`,
    `  ${palette} (edit this file)`,
    ...(withFiles.every(({ length }) => length <= columns) ? withFiles : themes.map(({ name }) => `  ${name}`)),
    '',
    ...cdLines(folder),
    '  npm install',
    '  npm run studio',
    '    edits the colours by eye, in the browser',
    '  npm run package',
    '    writes a .vsix file that you can install',
    '',
    'To see each change as you save it, open the folder in VS Code and press F5.',
  ];
  io.stdout.write(`${lines.map(printable).join('\n')}\n`);
  for (const note of notes) printNote(note, io);
}

/** The extension to write, or `undefined` if the author declined. */
async function choosePlan(
  dir: string | undefined,
  flags: InitFlags,
  io: Io,
): Promise<{ plan: InitPlan; force?: boolean } | undefined> {
  const accent = flags.accent?.at(-1);
  const options = { ...flags, accent, seed: flags.seed === undefined ? undefined : readSeed(flags.seed) };
  refuseBadOptions(options);
  if (flags.accent?.some((other) => other !== accent)) {
    printNote(
      `--accent is given more than once, and only "${accent}" is used. For two colours, use --second-accent.`,
      io,
    );
  }
  if (flags.yes) return { plan: await planInit(dir ?? '.', options), force: flags.force };
  if (canAsk(io)) return runWizard(dir, options, io);
  const suggestion = 'Add --yes to use the defaults, and flags such as --name or --accent to change them.';
  throw new InputError({ message: `cannot ask questions without a terminal. ${suggestion}` });
}

export async function initCommand(dir: string | undefined, flags: InitFlags, io: Io): Promise<ExitCode> {
  // From here on Ctrl-C cannot end the process in the middle of writing.
  const { signal } = io;
  try {
    const chosen = await choosePlan(dir, flags, io);
    // A signal that arrived during the work is seen only after the event loop has polled, which takes up to two turns.
    await setImmediate();
    await setImmediate();
    if (signal?.aborted) throw new Interrupted();
    if (chosen) report(writePlan(chosen.plan, chosen.force), io);
    else io.stderr.write('Nothing was written.\n');
    return chosen ? EXIT.passed : EXIT.failed;
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    io.stderr.write('Stopped. Nothing was written.\n');
    return EXIT.interrupted;
  }
}
