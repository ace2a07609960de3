import { setImmediate } from 'node:timers/promises';
import { refuseBadOptions } from '../commands/init/answers.js';
import { carryOut, type InitOptions, type InitResult, type Plan, planInit } from '../commands/init/init.js';
import { InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { printNote } from './init/note.js';
import { Interrupted } from './init/prompts.js';
import { runWizard } from './init/wizard.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface InitFlags extends InitOptions {
  yes?: boolean;
}

/** Only a path that no shell reads anything into, spaces aside, is offered as a command. */
function stepInto(folder: string): string[] {
  if (folder === '.') return [];
  if (!/^[\p{L}\p{N}_./:][\p{L}\p{N}_./: -]*$/u.test(folder)) return ['Go into that folder, then:'];
  return [`  cd ${folder.includes(' ') ? `"${folder}"` : folder}`];
}

function report({ folder, palette, themes, files, notes }: InitResult, io: Io): void {
  const lines = [
    `Wrote ${files.length} files to ${folder === '.' ? 'this folder' : folder}`,
    `  ${palette} (the one to edit)`,
    ...themes.map(({ file, name, type }) => `  ${file} (${name}, ${type})`),
    '',
    ...stepInto(folder),
    '  npm install',
    '  npm run package',
    '',
    'That gives a .vsix to install.',
    'To see each change as you save it, open the folder in VS Code and press F5.',
  ];
  io.stdout.write(`${lines.map(printable).join('\n')}\n`);
  for (const note of notes) printNote(note, io);
}

/** The extension to write, or `undefined` where the author declined it. */
async function settle(
  dir: string | undefined,
  flags: InitFlags,
  io: Io,
): Promise<{ plan: Plan; force?: boolean } | undefined> {
  refuseBadOptions(flags);
  if (flags.yes) return { plan: await planInit(dir ?? '.', flags), force: flags.force };
  if (io.stdin.isTTY && io.stderr.isTTY) return runWizard(dir, flags, io);
  const suggestion = 'Add --yes to take the defaults, and any of --name, --background, --accent, --template or --from.';
  throw new InputError({ message: `there is no terminal to ask questions in. ${suggestion}` });
}

export async function initCommand(dir: string | undefined, flags: InitFlags, io: Io): Promise<ExitCode> {
  // From here on Ctrl-C cannot end the process in the middle of writing.
  const { signal } = io;
  try {
    const settled = await settle(dir, flags, io);
    // A signal that came during the work is seen once the event loop has polled, which takes up to two turns.
    await setImmediate();
    await setImmediate();
    if (signal?.aborted) throw new Interrupted();
    if (settled) report(carryOut(settled.plan, settled.force), io);
    else io.stderr.write('Nothing was written.\n');
    return settled ? EXIT.passed : EXIT.failed;
  } catch (error) {
    if (!(error instanceof Interrupted)) throw error;
    io.stderr.write('Stopped. Nothing was written.\n');
    return EXIT.interrupted;
  }
}
