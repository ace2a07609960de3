import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/io/package-root.js';
import { PALETTE } from './inputs.js';
import { type Job, timeJobs } from './process.js';

/** Milliseconds for `build` on a palette of two themes: as it is, and with `"ports": ["all"]`. Each run writes every file. */
export function timePorts(work: string): Record<'plain' | 'withPorts', number> {
  const copy = join(work, 'ported.palette.jsonc');
  writeFileSync(copy, readFileSync(PALETTE, 'utf8').replace('"name":', '"ports": ["all"], "name":'));
  const buildOf = (palette: string): Job => ({
    args: [packagePath('bin', 'themewright.js'), 'build', palette, '--out', join(work, 'out')],
    prepare() {
      for (const folder of ['out', 'ports']) rmSync(join(work, folder), { recursive: true, force: true });
    },
  });
  return timeJobs({ plain: buildOf(PALETTE), withPorts: buildOf(copy) }, 7, work);
}
