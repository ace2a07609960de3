import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { fieldsOf } from '../../core/input/fields.js';
import { formatBytes, LIMITS } from '../../core/input/limits.js';
import { InputError } from '../../core/input/problem.js';
import { visibleText } from '../../core/text/escape.js';
import { UnseenEdit } from '../../edit/commit.js';
import { VARIANT_KINDS } from '../../infer/variant/kinds.js';
import { bundledHtml } from '../page/page.js';
import { LiveServer, reply } from '../server.js';
import type { Actions, StudioData } from './protocol.js';

export type Handlers = {
  [Name in keyof Actions]: (request: Actions[Name]['request']) => Promise<Actions[Name]['response']>;
};

const isText = (value: unknown): boolean => typeof value === 'string';
const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.map(fieldsOf).every(({ file, text }) => isText(file) && isText(text));

const FIELDS: { [Name in keyof Actions]: Record<keyof Actions[Name]['request'], (value: unknown) => boolean> } = {
  review: { files: isTexts, theme: isText },
  count: { files: isTexts, theme: isText },
  fix: { files: isTexts, theme: isText, fixId: isText },
  rename: { files: isTexts, from: isText, to: isText },
  remove: { files: isTexts, name: isText },
  variant: {
    files: isTexts,
    kind: (value) => VARIANT_KINDS.some((kind) => kind === value),
    theme: isText,
    name: isText,
  },
  save: { files: isTexts, seen: isTexts },
};

const isAction = (name: string): name is keyof Actions => Object.hasOwn(FIELDS, name);

/** `undefined` if it is over the limit. The rest is then read and dropped, so that the sender gets the answer. */
async function bodyOf(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= LIMITS.studioRequestBytes) chunks.push(chunk);
  }
  return size <= LIMITS.studioRequestBytes ? Buffer.concat(chunks).toString() : undefined;
}

function parsed(body: string): Record<string, unknown> {
  try {
    return fieldsOf(JSON.parse(body));
  } catch {
    return {};
  }
}

/** The preview's server under a secret path, with the actions that its own page may post. */
export class StudioServer extends LiveServer<StudioData> {
  private readonly secret = randomBytes(16).toString('hex');

  constructor(
    data: StudioData,
    private readonly handlers: Handlers,
    /** Where a proxy forwards the page to. It is the one other host and origin that the guards accept. */
    private readonly forwarded?: URL,
  ) {
    super(data, (shown, liveVersion) =>
      bundledHtml(shown, {
        bundle: 'studio',
        title: shown.themes[0]?.name ?? '',
        stamp: 'Themewright studio',
        liveVersion,
      }),
    );
  }

  override async listen(port: number): Promise<string> {
    const local = await super.listen(port);
    return `${this.forwarded ? `${this.forwarded.origin}/` : local}${this.secret}/`;
  }

  protected override acceptsHost(host = ''): boolean {
    return super.acceptsHost(host) || host.toLowerCase() === this.forwarded?.host;
  }

  protected override answer(path: string, request: IncomingMessage, response: ServerResponse): void {
    const [, secret = '', action] = /^\/([^/]*)\/?(.*)$/s.exec(path) ?? [];
    const refuse = (message: string): void => reply(response, 403, 'text/plain', `${message}\n`);
    response.setHeader('X-Frame-Options', 'DENY');
    if (!this.isSecret(secret))
      refuse('Open the whole address that `themewright studio` printed. Each run has a new one.');
    else if (path === `/${secret}`) response.writeHead(308, { Location: `${path}/` }).end();
    else if (request.method !== 'POST' || !action || !isAction(action)) super.answer(`/${action}`, request, response);
    else if (!this.isOwnOrigin(request))
      refuse("Only the studio's own page can do this. If its port is forwarded, start it with --origin.");
    else void this.act(action, request).then(([status, type, body]) => reply(response, status, type, body));
  }

  private isOwnOrigin({ headers: { host, origin } }: IncomingMessage): boolean {
    return (super.acceptsHost(host) && origin === `http://${host}`) || origin === (this.forwarded?.origin ?? false);
  }

  private isSecret(text: string): boolean {
    const [given, own] = [Buffer.from(text), Buffer.from(this.secret)];
    return given.length === own.length && timingSafeEqual(given, own);
  }

  private async act(
    name: keyof Actions,
    request: IncomingMessage,
  ): Promise<[status: number, type: string, body: string]> {
    try {
      const body = await bodyOf(request);
      const limit = formatBytes(LIMITS.studioRequestBytes);
      if (body === undefined) return [413, 'text/plain', `The request is over the limit of ${limit}.`];
      const fields = parsed(body);
      const [wrong] = Object.entries(FIELDS[name]).find(([field, isValid]) => !isValid(fields[field])) ?? [];
      if (wrong) return [400, 'text/plain', `The request has no valid "${wrong}".`];
      return [200, 'application/json', JSON.stringify(await this.handlers[name](fields as never))];
    } catch (error) {
      // The server stays up after a bug too, because the page may hold unsaved work.
      if (!(error instanceof InputError)) return [500, 'text/plain', `Themewright failed: ${error}. This is a bug.`];
      return [error instanceof UnseenEdit ? 409 : 422, 'text/plain', visibleText(error.message)];
    }
  }
}
