import { exportPorts } from '../commands/export/export.js';
import { groupBy } from '../core/lists.js';
import { printable } from '../core/text/printable.js';
import { leftOverLine, portFileLines } from './build-output.js';
import { EXIT, type ExitCode, type Io } from './io.js';

export interface ExportFlags {
  to?: string[];
  out: string;
}

export async function exportCommand(targets: readonly string[], flags: ExportFlags, io: Io): Promise<ExitCode> {
  const { ports, leftOver } = await exportPorts(targets, flags);
  const lines = [...groupBy(ports, ({ format }) => format).values()].flatMap((group) => {
    const [{ install, limits }] = group;
    return [...portFileLines(group), `  ${install}`, ...(limits ? [`  Limits: ${limits}`] : [])];
  });
  for (const line of [...lines, ...leftOver.map(leftOverLine)]) io.stdout.write(`${printable(line)}\n`);
  return EXIT.passed;
}
