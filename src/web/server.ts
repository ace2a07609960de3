import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { formatProblem, InputError, type Problem } from '../core/input/problem.js';
import { visibleText } from '../core/text/escape.js';
import { LIVE_PATHS, type LiveStatus } from './page/page-data.js';

const LOOPBACK = '127.0.0.1';

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
};

export function reply(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
}

const versionOf = (data: unknown): string =>
  createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 16);

/**
 * Serves one page from memory, on loopback, and notifies open tabs when it changes. It never serves a file from disk.
 */
export class LiveServer<Data> {
  private readonly server = createServer((request, response) => {
    if (this.acceptsHost(request.headers.host)) this.answer(request.url?.split('?')[0] ?? '', request, response);
    else reply(response, 403, 'text/plain', `Open this page at ${LOOPBACK}.\n`);
  });
  private readonly listeners = new Set<ServerResponse>();
  private status: LiveStatus;

  constructor(
    private data: Data,
    private readonly htmlOf: (data: Data, version: string) => string,
  ) {
    this.status = { version: versionOf(data), problems: [] };
  }

  /** Returns the page's address. Port 0 means any free port. */
  async listen(port: number): Promise<string> {
    try {
      await once(this.server.listen(port, LOOPBACK), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = code === 'EADDRINUSE' ? 'it is in use' : code === 'EACCES' ? 'permission is denied' : message;
      throw new InputError({
        message: `cannot serve on port ${port}: ${cause}. Choose another with --port, or omit --port.`,
      });
    }
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  /** Returns whether anything changed. */
  show(data: Data): boolean {
    this.data = data;
    return this.announce({ version: versionOf(data), problems: [] });
  }

  /** Puts a banner over the last good page. Returns whether anything changed. */
  showProblems(problems: readonly Problem[]): boolean {
    return this.announce({ ...this.status, problems: problems.map(formatProblem).map(visibleText) });
  }

  async close(): Promise<void> {
    const closed = once(this.server.close(), 'close');
    this.server.closeAllConnections();
    await closed;
  }

  /** Guards against DNS rebinding: another site can point its name at this address, but then sends that name as the host. */
  protected acceptsHost(host = ''): boolean {
    return /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host);
  }

  protected answer(path: string, { method }: IncomingMessage, response: ServerResponse): void {
    if (method !== 'GET' && method !== 'HEAD')
      reply(response.setHeader('Allow', 'GET, HEAD'), 405, 'text/plain', 'This page is read-only.\n');
    else if (path === '/') reply(response, 200, 'text/html', this.htmlOf(this.data, this.status.version));
    else if (path === `/${LIVE_PATHS.data}`) reply(response, 200, 'application/json', JSON.stringify(this.data));
    else if (path === `/${LIVE_PATHS.events}` && method === 'GET') this.subscribe(response);
    else reply(response, 404, 'text/plain', 'There is only one page here.\n');
  }

  private announce(status: LiveStatus): boolean {
    if (JSON.stringify(status) === JSON.stringify(this.status)) return false;
    this.status = status;
    for (const listener of this.listeners) this.sendStatus(listener);
    return true;
  }

  private sendStatus(listener: ServerResponse): void {
    listener.write(`retry: 1000\ndata: ${JSON.stringify(this.status)}\n\n`);
  }

  private subscribe(response: ServerResponse): void {
    response.writeHead(200, { ...HEADERS, 'Content-Type': 'text/event-stream' });
    response.on('close', () => this.listeners.delete(response));
    this.listeners.add(response);
    this.sendStatus(response);
  }
}
