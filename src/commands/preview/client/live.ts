import { LIVE_PATHS, type LiveStatus, type PageData } from '../page-data.js';

interface LivePage {
  replace(data: PageData): void;
  /** With no headline, the banner goes. */
  warn(headline?: string, lines?: readonly string[]): void;
}

/** Keeps the page in step with the server that it came from. `shown` is the version that it holds. */
export function followServer(shown: string, page: LivePage): void {
  let version = shown;
  const disconnected = (): void =>
    page.warn('The preview server has stopped. This page will catch up if it starts again on this port.');
  const catchUp = async (status: LiveStatus): Promise<void> => {
    if (status.version !== version) {
      page.replace(await (await fetch(LIVE_PATHS.data)).json());
      version = status.version;
    }
    page.warn(
      status.problems.length > 0 ? 'The last save has a fault. This is the last good preview.' : undefined,
      status.problems,
    );
  };

  // One at a time, so that a slow answer cannot land on top of a newer one.
  let queue = Promise.resolve();
  const events = new EventSource(LIVE_PATHS.events);
  events.addEventListener('message', ({ data }) => {
    queue = queue.then(() => catchUp(JSON.parse(data))).catch(disconnected);
  });
  events.addEventListener('error', disconnected);
}
