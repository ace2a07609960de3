import { LIVE_PATHS, type LiveStatus, type PageData } from '../page-data.js';

interface LivePage {
  replace(data: PageData): void;
  /** With no headline, the banner is removed. */
  warn(headline?: string, lines?: readonly string[]): void;
}

/** Keeps the page in sync with its server. `shown` is the version that the page has now. */
export function followServer(shown: string, page: LivePage): void {
  let version = shown;
  const disconnected = (): void =>
    page.warn('The preview server has stopped. This page will reconnect if it restarts on the same port.');
  const catchUp = async (status: LiveStatus): Promise<void> => {
    if (status.version !== version) {
      page.replace(await (await fetch(LIVE_PATHS.data)).json());
      version = status.version;
    }
    page.warn(
      status.problems.length > 0 ? 'The last save has an error. This is the last good preview.' : undefined,
      status.problems,
    );
  };

  // One update at a time, so that a slow response cannot overwrite a newer one.
  let queue = Promise.resolve();
  const events = new EventSource(LIVE_PATHS.events);
  events.addEventListener('message', ({ data }) => {
    queue = queue.then(() => catchUp(JSON.parse(data))).catch(disconnected);
  });
  events.addEventListener('error', disconnected);
}
