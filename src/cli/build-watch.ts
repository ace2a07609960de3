import { setTimeout as sleep } from 'node:timers/promises';
import { build, palettesNamedBy } from '../build/build.js';
import { auditTargets, type ThemeAudit } from '../check/audit.js';
import { findingChanges } from '../check/changes.js';
import type { Fault, Finding } from '../check/finding.js';
import { countsOf } from '../check/report/verdict.js';
import { targetOf } from '../core/compile/target.js';
import { formatLocation, InputError } from '../core/input/problem.js';
import { printable } from '../core/text/printable.js';
import { UnseenEdit, WriteFailure } from '../edit/commit.js';
import type { Ansi } from '../io/format/ansi.js';
import { loadPalette, paletteFiles } from '../io/palettes.js';
import { userPath } from '../io/paths.js';
import { readText } from '../io/read.js';
import { printBuild } from './build-output.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { printProblems } from './problems.js';
import { ansiFor } from './terminal.js';
import { watchFiles } from './watch-files.js';

const MOST_CHANGES = 5;
const RETRY_MILLISECONDS = 2000;

function orElse<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return fallback;
    throw error;
  }
}

function changeLines(
  { target, faults, findings }: ThemeAudit,
  before: readonly Fault[] | undefined,
  ansi: Ansi,
): string[] {
  const summary = `${printable(target.theme.name)}: ${countsOf(findings)}`;
  if (!before) return [summary];
  const { gained, lost, changed } = findingChanges(before, faults);
  if (gained.length + lost.length + changed.length === 0) return [`${summary} (as before)`];
  const list = (shown: readonly Finding[], describe: (finding: Finding) => string): string[] => [
    ...shown.slice(0, MOST_CHANGES).map((finding) => `  ${describe(finding)}`),
    ...(shown.length > MOST_CHANGES ? [`  and ${shown.length - MOST_CHANGES} more`] : []),
  ];
  const marked =
    (sign: string) =>
    ({ severity, rule, message, location }: Finding): string =>
      `${ansi.emphasize(severity, `${sign} ${severity}`)} ${printable(`${rule}: ${message} (${formatLocation(location)})`)}`;
  return [
    `${summary} (${gained.length} new, ${lost.length} fixed${changed.length > 0 ? `, ${changed.length} changed` : ''})`,
    ...list(gained, marked('+')),
    ...list(
      changed.map((pair) => pair.new),
      marked('~'),
    ),
    ...list(
      lost,
      ({ rule, message }) =>
        `${ansi.emphasize('good', '- fixed')} ${ansi.emphasize('dim', printable(`${rule}: ${message}`))}`,
    ),
  ];
}

/** Builds, then builds again on every save. "Building" and "Watching" frame each round, for a task's problem matcher. */
export async function watchCommand(palettes: readonly string[], out: string, io: Io): Promise<ExitCode> {
  const { signal } = io;
  // A wrong path is a typo on the command line, and waiting will not fix it.
  for (const file of palettesNamedBy(palettes)) readText(file);
  const sources = (): string[] => [...new Set(orElse(() => palettesNamedBy(palettes), []).flatMap(paletteFiles))];
  const faults = new Map<string, readonly Fault[]>();
  let built: string | undefined;
  let isStale = false;

  const checkAndReport = async (): Promise<void> => {
    const targets = palettesNamedBy(palettes).flatMap((file) => loadPalette(file).themes.map(targetOf));
    for (const audit of await auditTargets(targets)) {
      const { name } = audit.target.theme;
      io.stdout.write(`${changeLines(audit, faults.get(name), ansiFor(io.stdout, io.env)).join('\n')}\n`);
      faults.set(name, audit.faults);
    }
  };

  /** A write may fail only for a while, so it is tried again. Nothing is printed until it works. */
  const retry = async (): Promise<void> => {
    const result = await build(palettes, { out }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    if (!result) return;
    isStale = false;
    printBuild(result, io);
  };

  const round = async (): Promise<void> => {
    // The folders are watched for new palettes, and change for many other reasons.
    const content = JSON.stringify(sources().map((file) => [file, orElse(() => readText(file), '')]));
    if (content === built) return;
    [built, isStale] = [content, false];
    io.stdout.write('Building...\n');
    try {
      printBuild(await build(palettes, { out }), io);
      await checkAndReport();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      isStale = error instanceof WriteFailure || error instanceof UnseenEdit;
      printProblems(error.problems, io);
      io.stderr.write('The last good themes stay in place.\n');
    }
    io.stdout.write('Watching for changes. Press Ctrl-C to stop.\n');
  };

  // The watch starts first, so that a save during the first build is not missed.
  let running = Promise.resolve();
  const queue = (work: () => Promise<void>): Promise<void> => {
    running = running.then(work);
    return running;
  };
  const keepRetrying = async (): Promise<void> => {
    while (await sleep(RETRY_MILLISECONDS, true, { signal }).catch(() => false)) if (isStale) await queue(retry);
  };
  const named = palettes.length > 0 ? palettes.map(userPath) : ['.'];
  await Promise.all([
    watchFiles(
      () => [...named, ...sources()],
      () => queue(round),
      signal,
    ),
    queue(round),
    keepRetrying(),
  ]);
  return EXIT.passed;
}
