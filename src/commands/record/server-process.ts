import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import type { MessageConnection } from 'vscode-jsonrpc/node';
import { InputError } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { printable } from '../../core/text/printable.js';
import type { CommandLine } from './command-line.js';
import { AS_GROUP, ProcessTree } from './process-tree.js';

const KEPT_CHARACTERS = 4000;
const SHOWN_LINES = 8;
/** How long a server has for each step of leaving. */
const FAREWELL_MILLISECONDS = 1500;
const STDIO_SUGGESTION = 'Does it need a flag such as --stdio?';

/** A server's words as part of a message: short, on one line, and harmless to a terminal. */
export function excerpt(text: unknown): string {
  const plain = stripVTControlCharacters(String(text)).replace(/\s+/g, ' ').trim();
  return printable(plain.length > 200 ? `${plain.slice(0, 200)}…` : plain);
}

function startFailure({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT') return 'was not found. Install it, or give its full path.';
  if (code === 'EACCES') return 'cannot be run: permission is denied. Name a program, such as "node server.js".';
  return `cannot be started: ${excerpt(message)}.`;
}

/** A running server with a JSON-RPC connection to it. Every wait goes through `guard`, so none outlasts a failure. */
export class ServerProcess {
  private readonly tree: ProcessTree | undefined;
  private readonly exited: Promise<unknown>;
  private readonly waiters = new Set<(error: unknown) => void>();
  private failure: { error: unknown } | undefined;
  private stderr = '';
  private firstOutput = '';

  private constructor(
    private readonly program: string,
    private readonly child: ChildProcessWithoutNullStreams,
    readonly connection: MessageConnection,
    private readonly signal: AbortSignal | undefined,
  ) {
    const isAlive = (): boolean => child.exitCode === null && child.signalCode === null;
    this.tree = child.pid === undefined ? undefined : new ProcessTree(child.pid, isAlive);
    this.exited = new Promise((resolve) => child.once('exit', resolve));
    child.on('error', (error) => this.fail(this.error(startFailure(error))));
    child.on(
      'exit',
      (code, killer) => void this.onExit(killer ? `was ended by ${killer}` : `exited with code ${code}`),
    );
    child.stdout.on('data', (chunk: Buffer) => this.onOutput(chunk));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-KEPT_CHARACTERS);
    });
    connection.onError(([error]) => this.failForRubbish(error.message));
    signal?.addEventListener('abort', this.onAbort);
    if (signal?.aborted) this.onAbort();
  }

  static async start([program, ...args]: CommandLine, signal?: AbortSignal): Promise<ServerProcess> {
    const [{ default: spawn }, rpc] = await Promise.all([import('cross-spawn'), import('vscode-jsonrpc/node')]);
    let child: ChildProcessWithoutNullStreams;
    try {
      child = spawn(program, args, AS_GROUP) as ChildProcessWithoutNullStreams;
    } catch (error) {
      throw new InputError({ message: `the server "${excerpt(program)}" ${startFailure(error as Error)}` });
    }
    // A broken pipe is kept from the connection: the server's exit tells the cause better.
    const input = new PassThrough();
    input.pipe(child.stdin).on('error', () => input.resume());
    const reader = new rpc.StreamMessageReader(child.stdout);
    // This timer renews itself for ever after half a message.
    reader.partialMessageTimeout = 0;
    const connection = rpc.createMessageConnection(reader, new rpc.StreamMessageWriter(input));
    return new ServerProcess(program, child, connection, signal);
  }

  /** `what` completes "the server ...". The end of its stderr follows, a problem for each line. */
  error(what: string, file?: string): InputError {
    const lines = splitLines(this.stderr).map(excerpt).filter(Boolean).slice(-SHOWN_LINES);
    return new InputError([
      { ...(file !== undefined && { location: { file } }), message: `the server "${excerpt(this.program)}" ${what}` },
      ...lines.map((line) => ({ message: `  stderr: ${line}` })),
    ]);
  }

  /** Waits for `work`, unless the server fails or the caller aborts first. */
  guard<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      work.then(resolve, reject).finally(() => this.waiters.delete(reject));
      if (this.failure) reject(this.failure.error);
      else this.waiters.add(reject);
    });
  }

  /** Sends a request. Its result is unchecked, and an error that the server answers is thrown as a `ResponseError`. */
  async request(method: string, ...params: [object] | []): Promise<unknown> {
    return this.guard(this.whileOpen(() => this.connection.sendRequest(method, ...params)));
  }

  async notify(method: string, ...params: [object] | []): Promise<void> {
    return this.guard(this.whileOpen(() => this.connection.sendNotification(method, ...params)));
  }

  /** Ends every wait, now and later, with this error. The first failure stands. */
  fail(error: unknown): void {
    this.failure ??= { error };
    for (const reject of this.waiters) reject(this.failure.error);
    this.waiters.clear();
  }

  /** Asks a sound server to leave, so that it can clear up its files, then ends whatever is left of it. */
  async stop(): Promise<void> {
    const briefly = (work: Promise<unknown>): Promise<unknown> =>
      Promise.race([work.catch(() => {}), sleep(FAREWELL_MILLISECONDS, undefined, { ref: false })]);
    if (!this.failure) {
      this.tree?.remember();
      await briefly(this.request('shutdown'));
      if (ProcessTree.outlivesRoot) await briefly(this.notify('exit').then(() => this.exited));
    }
    this.tree?.end();
    if (this.tree) await briefly(this.exited);
    this.signal?.removeEventListener('abort', this.onAbort);
    this.connection.dispose();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  /** Once the server has closed its output, sending throws. Its exit, or the time limit, then reports why. */
  private whileOpen<T>(send: () => Promise<T>): Promise<T> {
    try {
      return send();
    } catch {
      return new Promise(() => {});
    }
  }

  private readonly onAbort = (): void => this.fail(this.signal?.reason);

  private async onExit(how: string): Promise<void> {
    // Its last words may still be in the pipe.
    await sleep(100);
    const suggestion = this.firstOutput ? 'Run it by hand to see why.' : STDIO_SUGGESTION;
    this.fail(this.error(`${how} before it had answered. ${suggestion}`));
  }

  /** Without this, a usage text or a banner would look like an endless header, and be told only by the time limit. */
  private onOutput(chunk: Buffer): void {
    const header = 'content-';
    if (this.firstOutput.length >= header.length) return;
    this.firstOutput += chunk.toString('utf8', 0, KEPT_CHARACTERS);
    if (!header.startsWith(this.firstOutput.slice(0, header.length).toLowerCase()))
      this.failForRubbish(this.firstOutput);
  }

  private failForRubbish(what: string): void {
    const suggestion = `Its stdout must carry nothing else. ${STDIO_SUGGESTION}`;
    this.fail(
      this.error(`printed something that is not the Language Server Protocol: "${excerpt(what)}". ${suggestion}`),
    );
  }
}
