import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MILLISECONDS = 80;

function stateOf(file: string): string {
  try {
    const { mtimeMs, ctimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${ctimeMs} ${size} ${ino}`;
  } catch {
    return 'missing';
  }
}

/**
 * Calls `onChange` after each change to the files, until `signal` aborts. A folder in the list changes when an entry
 * is added or removed, and `files` is called again after every change. It polls, because file events are lost when an
 * editor saves by renaming, and on network and container mounts.
 */
export async function watchFiles(
  files: () => readonly string[],
  onChange: () => void | Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  const snapshot = (list: readonly string[]): string => list.map(stateOf).join('\n');
  let watched = files();
  let handled = snapshot(watched);
  let previous = handled;
  while (!signal?.aborted) {
    await sleep(POLL_MILLISECONDS);
    const now = snapshot(watched);
    // A save may take several steps, so wait until the files are unchanged for one round.
    if (now !== handled && now === previous && !signal?.aborted) {
      watched = files();
      handled = snapshot(watched);
      await onChange();
    }
    previous = now;
  }
}
