import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { isRecord } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import type { InputError } from '../../core/input/problem.js';
import { clientCapabilities } from './capabilities.js';
import { isEncoding, lengthIn, type PositionEncoding } from './encodings.js';
import { excerpt, type ServerProcess } from './server-process.js';
import { type Provider, ServerState } from './server-state.js';
import { type DecodedTokens, decodeTokens, isTokenData } from './token-data.js';

export interface SourceFile {
  file: string;
  /** VS Code's language id. */
  language: string;
  lines: readonly string[];
}

export interface ClientSettings {
  root: string;
  /** Seconds for the server to start, and then for each file. */
  timeout: number;
  initializationOptions: unknown;
}

/** ContentModified, ServerCancelled, RequestCancelled and ServerNotInitialized all mean "ask again". */
const RETRY_CODES: readonly unknown[] = [-32801, -32802, -32800, -32002];

/**
 * How many milliseconds a server must be idle and repeat its answer before we accept it. The wait is longer if there
 * are no tokens, since a server that is still loading often sends none.
 */
const IDLE_MILLISECONDS = { firstFile: { tokens: 1000, nothing: 5000 }, laterFile: { tokens: 250, nothing: 1000 } };
const POLL_MILLISECONDS = 100;

/**
 * Vue's server, from version 3, expects the editor to pass these requests on to tsserver, and waits for the replies.
 */
const TSSERVER_REQUEST = 'tsserver/request';
const NEEDS_TSSERVER =
  "works only beside an editor's own TypeScript server, which gives the tokens for it. " +
  'For Vue, record with typescript-language-server and @vue/typescript-plugin: see docs/servers.md.';

/** One reply to a request for tokens: its data, or the server's reason for giving none. */
type TokenReply = { data: readonly number[]; provider: Provider } | { refusal: string };

const uriOf = (path: string): string => pathToFileURL(resolve(path)).href;
const hasTokens = (answer: TokenReply): boolean => 'data' in answer && answer.data.length > 0;

/** A Language Server Protocol client, limited to what semantic tokens need. */
export class LanguageClient {
  private readonly folders: readonly object[];
  private readonly state: ServerState;
  /** How the server counts columns, if it says. */
  private encoding: PositionEncoding | undefined;
  private idleTime = IDLE_MILLISECONDS.firstFile;
  /** Completes "the server ..." in the message, if the timeout happens now. */
  private timeoutReason = '';

  constructor(
    private readonly server: ServerProcess,
    private readonly settings: ClientSettings,
  ) {
    this.folders = [{ uri: uriOf(settings.root), name: basename(resolve(settings.root)) }];
    this.state = new ServerState(this.folders, settings.initializationOptions);
    server.connection.onRequest((method, params) => this.state.answer(method, params));
    server.connection.onNotification((method, params) => this.state.onNotification(method, params));
    // Replaces the connection's own handler, which would hide progress from the handler above.
    server.connection.onNotification('$/progress', (params) => this.state.onNotification('$/progress', params));
    server.connection.onNotification(TSSERVER_REQUEST, () => server.fail(server.error(NEEDS_TSSERVER)));
    server.connection.listen();
  }

  /** The server's errors and warnings since the last call. */
  takeMessages(): string[] {
    const messages = [...this.state.messages].map(excerpt);
    this.state.messages.clear();
    return messages;
  }

  /** Returns the `serverInfo`, unchecked. */
  initialize(languages: readonly string[]): Promise<unknown> {
    const { root, initializationOptions } = this.settings;
    const params = {
      processId: process.pid,
      clientInfo: { name: 'Themewright' },
      locale: 'en',
      rootPath: resolve(root),
      rootUri: uriOf(root),
      workspaceFolders: this.folders,
      capabilities: clientCapabilities(languages),
      initializationOptions,
    };
    return this.withTimeout(undefined, async () => {
      this.timeoutReason = 'did not answer (does it need a flag such as --stdio?)';
      const result = await this.server.request('initialize', params).catch((error: unknown) => {
        throw this.isReply(error) ? this.server.error(`refused to start: "${excerpt(error.message)}".`) : error;
      });
      const { capabilities, serverInfo, offsetEncoding } = fieldsOf(result);
      const { semanticTokensProvider: options, positionEncoding } = fieldsOf(capabilities);
      // `offsetEncoding` is clangd's older name for `positionEncoding`.
      const encoding = positionEncoding ?? offsetEncoding ?? undefined;
      if (encoding !== undefined && !isEncoding(encoding)) {
        throw this.server.error(`counts columns in an unknown encoding, "${excerpt(encoding)}". Set it to use UTF-16.`);
      }
      this.encoding = encoding;
      this.state.addProvider(fieldsOf(options).id, options);
      await this.server.notify('initialized', {});
      return serverInfo;
    });
  }

  /** The file's tokens once they have stopped changing, or an error to report if the server has none for this file. */
  tokensOf(source: SourceFile): Promise<DecodedTokens | InputError> {
    const uri = uriOf(source.file);
    const textDocument = { uri, languageId: source.language, version: 1, text: source.lines.join('\n') };
    return this.withTimeout(source.file, async () => {
      this.timeoutReason = 'did not read the file';
      await this.server.notify('textDocument/didOpen', { textDocument });
      const answer = await this.stableAnswer(source);
      await this.server.notify('textDocument/didClose', { textDocument: { uri } });
      if ('refusal' in answer) return this.server.error(answer.refusal, source.file);
      const decoded = decodeTokens(answer.data, answer.provider.legend, source, this.encoding);
      if (decoded.tokens.length > 0 || source.lines.every((line) => line.trim() === '')) return decoded;
      const suggestion =
        'Check --language and --root, and whether the server needs a setting to enable semantic tokens.';
      return this.server.error(`gave no tokens for this file, read as ${source.language}. ${suggestion}`, source.file);
    });
  }

  private async withTimeout<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
    const { timeout } = this.settings;
    const timer = setTimeout(() => {
      const what = `timed out after ${timeout} s: it ${this.timeoutReason}. If it is only slow, raise --timeout.`;
      this.server.fail(this.server.error(what, file));
    }, timeout * 1000);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
    }
  }

  /** The protocol has no "ready" message, so ask until the server is idle and its answer has stopped changing. */
  private async stableAnswer(source: SourceFile): Promise<TokenReply> {
    let last = { signature: '', since: 0 };
    for (; ; await this.server.guard(sleep(POLL_MILLISECONDS))) {
      const { task, activity } = this.state;
      if (task !== undefined) {
        this.timeoutReason = `was still busy with "${excerpt(task)}"`;
        continue;
      }
      const askedAt = Date.now();
      const answer = await this.ask(source);
      if (!answer) continue;
      const signature = JSON.stringify([activity, answer]);
      const idleTime = Math.min(
        this.idleTime[hasTokens(answer) ? 'tokens' : 'nothing'],
        (this.settings.timeout * 1000) / 3,
      );
      if (signature !== last.signature) {
        last = { signature, since: Date.now() };
      } else if (askedAt - last.since >= idleTime && activity === this.state.activity) {
        this.idleTime = IDLE_MILLISECONDS.laterFile;
        return answer;
      }
    }
  }

  /** Returns `undefined` if the server wants to be asked again. */
  private async ask({ file, language, lines }: SourceFile): Promise<TokenReply | undefined> {
    const provider = this.state.providerFor(language);
    if (!provider) {
      const suggestion = 'Use another server, or turn them on with --initialization-options.';
      return { refusal: `offers no semantic tokens for ${language}. ${suggestion}` };
    }
    const end = { line: lines.length - 1, character: lengthIn(this.encoding ?? 'utf-16', lines.at(-1) ?? '') };
    const range = provider.request === 'range' ? { start: { line: 0, character: 0 }, end } : undefined;
    try {
      this.timeoutReason = 'did not give a stable set of tokens';
      const params = { textDocument: { uri: uriOf(file) }, range };
      const result = await this.server.request(`textDocument/semanticTokens/${provider.request}`, params);
      const data = isRecord(result) ? (result.data ?? []) : (result ?? []);
      if (isTokenData(data)) return { data, provider };
      return { refusal: 'sent tokens in an invalid format. Report this to its authors.' };
    } catch (error) {
      if (!this.isReply(error)) throw error;
      if (RETRY_CODES.includes(error.code)) return undefined;
      return { refusal: `refused to give tokens: "${excerpt(error.message)}".` };
    }
  }

  /** Whether this is an error that the server sent as its answer. */
  private isReply(error: unknown): error is Error & { code: number } {
    return (
      error instanceof Error && !(error instanceof DOMException) && 'code' in error && typeof error.code === 'number'
    );
  }
}
