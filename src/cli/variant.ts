import { variantText } from '../commands/variant/report.js';
import { variantAdd } from '../commands/variant/variant.js';
import { EXIT, type ExitCode, type Io } from './io.js';
import { textOptionsFor } from './terminal.js';

export async function variantAddCommand(args: Parameters<typeof variantAdd>, io: Io): Promise<ExitCode> {
  const result = await variantAdd(...args);
  io.stdout.write(variantText(result, textOptionsFor(io)));
  return EXIT.passed;
}
