import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** One whole Node process. */
export interface Job {
  args: readonly string[];
  /** The tokenizing cache's folder. Left out, there is no cache. */
  cache?: string;
  /** Runs before the clock starts. */
  prepare?(): void;
}

// These two make every start of Node slower, which would distort the ratios.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...plainEnv } = process.env;

function milliseconds({ args, cache = '', prepare }: Job, cwd: string): number {
  prepare?.();
  const start = performance.now();
  const env = { ...plainEnv, THEMEWRIGHT_CACHE_DIR: cache };
  const { status, stderr } = spawnSync(process.execPath, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  // Exit code 1 means that a theme failed its check. The run was still complete.
  if (status !== 0 && status !== 1) throw new Error(`node ${args.slice(0, 4).join(' ')} failed:\n${stderr}`);
  return performance.now() - start;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** The median time of each job. They take turns, so that a busy moment affects all of them equally. */
export function timeJobs<Name extends string>(
  jobs: Record<Name, Job>,
  rounds: number,
  cwd: string,
): Record<Name, number> {
  const entries = Object.entries<Job>(jobs);
  const times = Array.from({ length: rounds }, () => entries.map(([, job]) => milliseconds(job, cwd)));
  return Object.fromEntries(
    entries.map(([name], index) => [name, median(times.map((round) => round[index] ?? 0))]),
  ) as Record<Name, number>;
}

/** The peak resident memory of a job, its worker threads included. */
export function peakMegabytes(job: Job, cwd: string): number {
  const file = join(cwd, 'peak.txt');
  const hook = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(file)}, String(process.resourceUsage().maxRSS)));`;
  milliseconds({ ...job, args: ['--import', `data:text/javascript,${encodeURIComponent(hook)}`, ...job.args] }, cwd);
  return Number(readFileSync(file, 'utf8')) / 1024;
}
