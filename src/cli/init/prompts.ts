import { Writable } from 'node:stream';
import { InputError } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { printable } from '../../core/text/printable.js';
import { clipped, wrapped } from '../../io/format/text-layout.js';
import type { Io } from '../io.js';
import { ansiFor } from '../terminal.js';
import type { Menu } from './menu.js';
import { printNote } from './note.js';

/** The author pressed Ctrl-C or Ctrl-D, or the terminal closed. */
export class Interrupted extends Error {}

/** The author pressed Escape. */
export class WentBack extends Error {}

export interface MenuChoice<Value> {
  value: Value;
  name: string;
  /** Shown under the list while the cursor is on this choice. */
  description?: string;
}

interface TextQuestion {
  /** The answer if nothing is typed. */
  fallback?: string;
  /** The text that is already in the field when the question is first asked. */
  initial?: string;
  check: Validate<string>;
}

/** What Inquirer's prompts run on. */
interface PromptContext {
  input: Io['stdin'];
  output: Writable;
  signal: AbortSignal;
  clearPromptOnDone: boolean;
}

/** Throws an `InputError` for an invalid answer. */
type Validate<Answer> = (answer: Answer) => unknown;

/** Questions need a terminal. */
export const canAsk = ({ stdin, stderr }: Io): boolean => Boolean(stdin.isTTY && stderr.isTTY);

const MAX_ERROR_ROWS = 6;

const namesOf = <Value>(choices: readonly MenuChoice<Value>[], values: readonly Value[]): string =>
  choices.flatMap(({ name, value }) => (values.includes(value) ? name : [])).join(', ');

/** Asks questions on stderr, so that stdout has only the report. An answered question shrinks to one line. */
export class Prompts {
  /** The text last typed for each question, even if it was not accepted. */
  private readonly typed = new Map<string, string>();

  constructor(private readonly io: Io) {}

  get size(): { columns: number; rows: number } {
    return { columns: this.io.stderr.columns || 80, rows: this.io.stderr.rows || 24 };
  }

  note(text: string): void {
    printNote(text, this.io);
  }

  /** Plain text as lines that fit the terminal, after an indent of two. */
  wrap(text: string): string[] {
    return splitLines(text).flatMap((line) => wrapped(printable(line), '', this.size.columns - 2));
  }

  async text(message: string, { fallback, initial, check }: TextQuestion): Promise<string> {
    const earlier = this.typed.get(message) ?? initial;
    const answerOf = (text: string): string => text.trim() || (fallback ?? '');
    const answer = await this.ask<string>({
      type: 'input',
      message: fallback ? `${message} (${printable(fallback)})` : message,
      default: earlier,
      prefill: 'editable',
      transformer: (text: string): string => {
        this.typed.set(message, text);
        return text;
      },
      validate: this.validator((text: string) => check(answerOf(text))),
      // Keep an invalid answer: a typo in a long path is easier to fix than to type again.
      theme: { validationFailureMode: 'keep' },
    });
    this.echo(message, answerOf(answer));
    return answerOf(answer);
  }

  async selectOne<Value>(message: string, choices: readonly MenuChoice<Value>[], current?: Value): Promise<Value> {
    const fitted = choices.map((choice) => ({ ...choice, name: clipped(choice.name, this.size.columns - 3) }));
    const answer = await this.ask<Value>({ type: 'select', message, choices: fitted, default: current });
    this.echo(message, namesOf(choices, [answer]));
    return answer;
  }

  async selectMany<Value>(
    message: string,
    choices: readonly MenuChoice<Value>[],
    ticked: readonly Value[],
    check: Validate<Value[]>,
  ): Promise<Value[]> {
    const validate = this.validator((chosen: MenuChoice<Value>[]) => check(chosen.map(({ value }) => value)));
    const answer = await this.ask<Value[]>({ type: 'checkbox', message, choices, default: ticked, validate });
    this.echo(message, namesOf(choices, answer));
    return answer;
  }

  async confirm(message: string, fallback = false): Promise<boolean> {
    const answer = await this.ask<boolean>({ type: 'confirm', message, default: fallback });
    this.echo(message, answer ? 'Yes' : 'No');
    return answer;
  }

  async menu<Value>(menu: Menu<Value>): Promise<Value> {
    const { menuPrompt } = await import('./menu.js');
    const ansi = ansiFor(this.io.stderr, this.io.env);
    return (await this.run((context) => menuPrompt({ menu, ansi, size: () => this.size }, context))) as Value;
  }

  private echo(message: string, answer: string): void {
    const ansi = ansiFor(this.io.stderr, this.io.env);
    const shown = clipped(printable(answer), this.size.columns - message.length - 4);
    this.io.stderr.write(`${ansi.emphasize('good', '✔')} ${message} ${ansi.emphasize('info', shown)}\n`);
  }

  private validator<Answer>(check: Validate<Answer>): (answer: Answer) => Promise<string | true> {
    return async (answer) => {
      try {
        await check(answer);
        return true;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return this.wrap(error.message).slice(0, MAX_ERROR_ROWS).join('\n  ');
      }
    };
  }

  private async ask<Answer>(question: { type: string; message: string; [setting: string]: unknown }): Promise<Answer> {
    const { createPromptModule } = await import('inquirer');
    const { answer } = await this.run((context) =>
      createPromptModule(context)<{ answer: unknown }>({ answer: question } as never),
    );
    return answer as Answer;
  }

  private async run<Answer>(prompt: (context: PromptContext) => Promise<Answer>): Promise<Answer> {
    const { stdin, signal } = this.io;
    const stop = new AbortController();
    const interrupt = (): void => stop.abort(new Interrupted());
    const onKey = (typed: string | undefined, key?: { name?: string }): void => {
      // readline closes on Ctrl-D, and the prompt would then wait for ever.
      if (typed === '\u0004') interrupt();
      if (key?.name === 'escape') stop.abort(new WentBack());
    };
    stdin.on('end', interrupt).on('keypress', onKey);
    try {
      return await prompt({
        input: stdin,
        output: this.screen(),
        signal: AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]),
        clearPromptOnDone: true,
      });
    } catch (error) {
      if (!(error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name))) throw error;
      throw stop.signal.reason ?? new Interrupted();
    } finally {
      stdin.off('end', interrupt).off('keypress', onKey);
    }
  }

  /** A prompt closes its output stream, so each prompt gets its own. */
  private screen(): Writable {
    const { stderr } = this.io;
    const stream = new Writable({
      write(chunk: Buffer, _encoding, done): void {
        stderr.write(chunk.toString());
        done();
      },
    });
    return Object.defineProperties(stream, { isTTY: { value: true }, columns: { get: () => stderr.columns } });
  }
}
