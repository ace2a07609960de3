import { basename, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { isRecord } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import type { InputError } from '../../core/input/problem.js';
import { clientCapabilities } from './capabilities.js';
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
 * Milliseconds for which a server must be idle, with the same answer, to be believed. No tokens, or no offer of them,
 * is what a server that is still loading often has.
 */
const QUIET = { firstFile: { tokens: 1000, nothing: 5000 }, laterFile: { tokens: 250, nothing: 1000 } };
const POLL_MILLISECONDS = 100;

/** One reply to a request for tokens: its data, or the server's reason for giving none. */
type Answer = { data: readonly number[]; provider: Provider } | { refusal: string };

const uriOf = (path: string): string => pathToFileURL(resolve(path)).href;
const hasTokens = (answer: Answer): boolean => 'data' in answer && answer.data.length > 0;

/** The editor's side of the Language Server Protocol, as far as semantic tokens need it. */
export class LanguageClient {
  private readonly folders: readonly object[];
  private readonly state: ServerState;
  private quiet = QUIET.firstFile;
  /** Completes "the server ...", should time run out now. */
  private delay = '';

  constructor(
    private readonly server: ServerProcess,
    private readonly settings: ClientSettings,
  ) {
    this.folders = [{ uri: uriOf(settings.root), name: basename(resolve(settings.root)) }];
    this.state = new ServerState(this.folders, settings.initializationOptions);
    server.connection.onRequest((method, params) => this.state.answer(method, params));
    server.connection.onNotification((method, params) => this.state.hear(method, params));
    // Replaces the connection's own handler, which would keep progress from the one above.
    server.connection.onNotification('$/progress', (params) => this.state.hear('$/progress', params));
    server.connection.listen();
  }

  /** Errors and warnings of the server's that were not taken before. */
  takeComplaints(): string[] {
    const complaints = [...this.state.complaints].map(excerpt);
    this.state.complaints.clear();
    return complaints;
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
    return this.inTime(undefined, async () => {
      this.delay = 'did not answer (does it need a flag such as --stdio?)';
      const result = await this.server.request('initialize', params).catch((error: unknown) => {
        throw this.isReply(error) ? this.server.error(`refused to start: "${excerpt(error.message)}".`) : error;
      });
      const { capabilities, serverInfo } = fieldsOf(result);
      const offer = fieldsOf(capabilities).semanticTokensProvider;
      this.state.offer(fieldsOf(offer).id, offer);
      await this.server.notify('initialized', {});
      return serverInfo;
    });
  }

  /** The file's tokens once the server has settled on them, or an error to report if it has none for this file. */
  tokensOf(source: SourceFile): Promise<DecodedTokens | InputError> {
    const uri = uriOf(source.file);
    const textDocument = { uri, languageId: source.language, version: 1, text: source.lines.join('\n') };
    return this.inTime(source.file, async () => {
      this.delay = 'did not read the file';
      await this.server.notify('textDocument/didOpen', { textDocument });
      const answer = await this.settledAnswer(source);
      await this.server.notify('textDocument/didClose', { textDocument: { uri } });
      if ('refusal' in answer) return this.server.error(answer.refusal, source.file);
      const decoded = decodeTokens(answer.data, answer.provider.legend, source);
      if (decoded.tokens.length > 0 || source.lines.every((line) => line.trim() === '')) return decoded;
      const suggestion = 'Check --language and --root, and whether a setting must turn its semantic tokens on.';
      return this.server.error(`gave no tokens for this file, read as ${source.language}. ${suggestion}`, source.file);
    });
  }

  private async inTime<T>(file: string | undefined, work: () => Promise<T>): Promise<T> {
    const { timeout } = this.settings;
    const timer = setTimeout(() => {
      const what = `timed out after ${timeout} s: it ${this.delay}. If it is only slow, raise --timeout.`;
      this.server.fail(this.server.error(what, file));
    }, timeout * 1000);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
    }
  }

  /** The protocol has no word for "ready", so ask until the server is idle and its answer has stopped changing. */
  private async settledAnswer(source: SourceFile): Promise<Answer> {
    let last = { signature: '', since: 0 };
    for (; ; await this.server.guard(sleep(POLL_MILLISECONDS))) {
      const { task, activity } = this.state;
      if (task !== undefined) {
        this.delay = `was still busy with "${excerpt(task)}"`;
        continue;
      }
      const askedAt = Date.now();
      const answer = await this.ask(source);
      if (!answer) continue;
      const signature = JSON.stringify([activity, answer]);
      const quiet = Math.min(this.quiet[hasTokens(answer) ? 'tokens' : 'nothing'], (this.settings.timeout * 1000) / 3);
      if (signature !== last.signature) {
        last = { signature, since: Date.now() };
      } else if (askedAt - last.since >= quiet && activity === this.state.activity) {
        this.quiet = QUIET.laterFile;
        return answer;
      }
    }
  }

  /** Gives nothing where the server wants to be asked again. */
  private async ask({ file, language, lines }: SourceFile): Promise<Answer | undefined> {
    const provider = this.state.providerFor(language);
    if (!provider) {
      const suggestion = 'Use another server, or turn them on with --initialization-options.';
      return { refusal: `offers no semantic tokens for ${language}. ${suggestion}` };
    }
    const end = { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
    const range = provider.request === 'range' ? { start: { line: 0, character: 0 }, end } : undefined;
    try {
      this.delay = 'did not settle on its tokens';
      const params = { textDocument: { uri: uriOf(file) }, range };
      const result = await this.server.request(`textDocument/semanticTokens/${provider.request}`, params);
      const data = isRecord(result) ? (result.data ?? []) : (result ?? []);
      if (isTokenData(data)) return { data, provider };
      return { refusal: 'sent tokens that are not in the form of the protocol. Report this to its makers.' };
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
