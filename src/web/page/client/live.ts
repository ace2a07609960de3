import { LIVE_PATHS, type LiveStatus } from '../page-data.js';

interface Follower<Data> {
  replace(data: Data): void;
  /** The errors in the files as they are now. The list is empty once the errors are gone. */
  showProblems(problems: readonly string[]): void;
  showDisconnected(): void;
}

const holder = document.getElementById('data');

export const embeddedData = <Data>(): Data => JSON.parse(holder?.textContent ?? '');

/** Keeps the page in sync with its server, if the page came from a server. */
export function followServer<Data>(follower: Follower<Data>): void {
  let version = holder?.dataset.live;
  if (!version) return;
  const catchUp = async (status: LiveStatus): Promise<void> => {
    if (status.version !== version) {
      follower.replace(await (await fetch(LIVE_PATHS.data)).json());
      version = status.version;
    }
    follower.showProblems(status.problems);
  };

  // One update at a time, so that a slow response cannot overwrite a newer response.
  let queue = Promise.resolve();
  let events: EventSource | undefined;
  // A browser allows six connections to a server, so a hidden tab disconnects. It catches up when it is shown.
  const connect = (): void => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(LIVE_PATHS.events);
    events.addEventListener('message', ({ data }) => {
      queue = queue.then(() => catchUp(JSON.parse(data))).catch(() => follower.showDisconnected());
    });
    events.addEventListener('error', () => follower.showDisconnected());
  };
  document.addEventListener('visibilitychange', connect);
  connect();
}
