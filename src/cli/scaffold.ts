import { type ScaffoldOptions, scaffold } from '../commands/scaffold/scaffold.js';
import { groupBy, unique } from '../core/lists.js';
import { printable } from '../core/text/printable.js';
import { wrapped } from '../io/format/text-layout.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export async function scaffoldCommand(dir: string | undefined, flags: ScaffoldOptions, io: Io): Promise<ExitCode> {
  const { folder, added, left, notes } = await scaffold(dir, flags);
  const columns = (io.stdout.isTTY && io.stdout.columns) || undefined;
  const block = (heading: string, items: readonly string[]): string[] => {
    const lines = items.flatMap((item) =>
      wrapped(printable(item), '    ', columns).map((line, at) => line.slice(at ? 0 : 2)),
    );
    return items.length > 0 ? [[printable(heading), ...lines].join('\n')] : [];
  };
  const where = folder === '.' ? '' : ` in ${folder}`;
  const additions = [...groupBy(added, ({ path }) => path)].map(
    ([path, group]) => `${path}: ${group.map(({ what }) => what).join(', ')}`,
  );
  const plain = unique(left.filter(({ why }) => !why).map(({ what }) => what));
  const blocks = [
    ...(added.length > 0
      ? block(`${flags.dryRun ? 'Would add' : 'Added'}${where}`, additions)
      : [printable(`Nothing to add${where}.`)]),
    ...block('Left as they are', [
      ...(plain.length > 0 ? [plain.join(', ')] : []),
      ...left.flatMap(({ what, why }) => (why ? `${what}. ${why}` : [])),
    ]),
    ...block('Next', notes),
    ...(flags.dryRun ? ['This was a dry run, so nothing was written.'] : []),
  ];
  io.stdout.write(`${blocks.join('\n\n')}\n`);
  return EXIT.passed;
}
