import { spawnSync } from 'node:child_process';

const IS_WINDOWS = process.platform === 'win32';
const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Spawn options that make a process a group leader, so that the whole group can be killed. */
export const AS_GROUP = { detached: !IS_WINDOWS, windowsHide: true } as const;

/** Also finds descendants that left the group. Without `ps`, only the group can be killed. */
function descendantsOf(root: number): number[] {
  const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8', timeout: 5000 }).stdout ?? '';
  const rows = Array.from(
    table.matchAll(/(\d+)\s+(\d+)/g),
    ([, pid, parent]) => [Number(pid), Number(parent)] as const,
  );
  const family = new Set([root]);
  for (const member of family) {
    for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  }
  return [...family].slice(1);
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/** A process started with `AS_GROUP`, and all that it starts. They all end when Themewright does, at the latest. */
export class ProcessTree {
  /**
   * On Windows, children can be found only through their parent, so the parent must stay alive until they are killed.
   */
  static readonly outlivesRoot = !IS_WINDOWS;
  private descendants: number[] = [];
  private isEnded = false;

  constructor(
    private readonly root: number,
    private readonly isRootAlive: () => boolean,
  ) {
    process.on('exit', this.end);
    for (const signal of ENDING_SIGNALS) process.prependListener(signal, this.onSignal);
  }

  /** Records the descendants now. After the root exits, they can no longer be found. */
  remember(): void {
    if (!IS_WINDOWS && this.isRootAlive()) this.descendants = descendantsOf(this.root);
  }

  readonly end = (): void => {
    if (this.isEnded) return;
    this.isEnded = true;
    this.remember();
    if (!IS_WINDOWS) for (const pid of [-this.root, ...this.descendants]) kill(pid);
    else if (this.isRootAlive()) spawnSync('taskkill', ['/pid', String(this.root), '/t', '/f'], { windowsHide: true });
    process.off('exit', this.end);
    for (const signal of ENDING_SIGNALS) process.off(signal, this.onSignal);
  };

  /**
   * A separate group does not get the terminal's Ctrl-C. So kill the group, then let the signal have its normal effect.
   */
  private readonly onSignal = (signal: NodeJS.Signals): void => {
    this.end();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, IS_WINDOWS ? 'SIGINT' : signal);
  };
}
