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
/** How long a server has for each step of shutting down. */
const SHUTDOWN_MILLISECONDS = 1500;
const STDIO_SUGGESTION = 'Does it need a flag such as --stdio?';

/** Text from a server, for use in a message: short, on one line, and safe for a terminal. */
export function excerpt(text: unknown): string {
  const plain = stripVTControlCharacters(String(text)).replace(/\s+/g, ' ').trim();
  return printable(plain.length > 200 ? `${plain.slice(0, 200)}…` : plain);
}

function startFailure({ code, message }: NodeJS.ErrnoException): string {
  if (code === 'ENOENT') return 'was not found. Install it, or give its full path.';
  if (code === 'EACCES') return 'cannot be run: permission is denied. Name a program, such as "node server.js".';
  return `cannot be started: ${excerpt(message)}.`;
}

/** A running server with a JSON-RPC connection. Every wait goes through `guard`, so a failure ends every wait. */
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
      (code, exitSignal) => void this.onExit(exitSignal ? `was ended by ${exitSignal}` : `exited with code ${code}`),
    );
    child.stdout.on('data', (chunk: Buffer) => this.onOutput(chunk));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-KEPT_CHARACTERS);
    });
    connection.onError(([error]) => this.failForInvalidOutput(error.message));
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
    // Hide a broken pipe from the connection: the server's exit explains the cause better.
    const input = new PassThrough();
    input.pipe(child.stdin).on('error', () => input.resume());
    const reader = new rpc.StreamMessageReader(child.stdout);
    // After a partial message, this timer would restart for ever.
    reader.partialMessageTimeout = 0;
    const connection = rpc.createMessageConnection(reader, new rpc.StreamMessageWriter(input));
    return new ServerProcess(program, child, connection, signal);
  }

  /** `what` completes "the server ...". The last lines of the server's stderr follow, each as a problem. */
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

  /** Rejects every current and future wait with this error. Only the first failure is kept. */
  fail(error: unknown): void {
    this.failure ??= { error };
    for (const reject of this.waiters) reject(this.failure.error);
    this.waiters.clear();
  }

  /** Asks a working server to shut down, so that it can clean up its files. Then kills any process that is left. */
  async stop(): Promise<void> {
    const waitBriefly = (work: Promise<unknown>): Promise<unknown> =>
      Promise.race([work.catch(() => {}), sleep(SHUTDOWN_MILLISECONDS, undefined, { ref: false })]);
    if (!this.failure) {
      this.tree?.remember();
      await waitBriefly(this.request('shutdown'));
      if (ProcessTree.outlivesRoot) await waitBriefly(this.notify('exit').then(() => this.exited));
    }
    this.tree?.end();
    if (this.tree) await waitBriefly(this.exited);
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
    // The server's last output may still be in the pipe.
    await sleep(100);
    const suggestion = this.firstOutput ? 'Run it by hand to see why.' : STDIO_SUGGESTION;
    this.fail(this.error(`${how} before it answered. ${suggestion}`));
  }

  /**
   * Fails if the first output is not a protocol header. A usage text or a banner would otherwise look like an endless
   * header, and cause a timeout.
   */
  private onOutput(chunk: Buffer): void {
    const header = 'content-';
    if (this.firstOutput.length >= header.length) return;
    this.firstOutput += chunk.toString('utf8', 0, KEPT_CHARACTERS);
    if (!header.startsWith(this.firstOutput.slice(0, header.length).toLowerCase()))
      this.failForInvalidOutput(this.firstOutput);
  }

  private failForInvalidOutput(what: string): void {
    const suggestion = `It must print nothing else to stdout. ${STDIO_SUGGESTION}`;
    this.fail(
      this.error(`printed something that is not the Language Server Protocol: "${excerpt(what)}". ${suggestion}`),
    );
  }
}
