import { PassThrough } from 'node:stream';
import { run } from '../../src/cli/program.js';

/** Runs a command line in process. `io` overrides parts of the plain, piped default. */
export async function cli(args, io = {}) {
  const result = { code: -1, stdout: '', stderr: '' };
  const sink = (name) => ({ ...io[name], write: (text) => (result[name] += text) });
  result.code = await run(args, {
    stdin: new PassThrough(),
    env: {},
    ...io,
    stdout: sink('stdout'),
    stderr: sink('stderr'),
  });
  return result;
}
