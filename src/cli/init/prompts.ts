import { Writable } from 'node:stream';
import { InputError } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { printable } from '../../core/text/printable.js';
import type { Io } from '../io.js';
import { printNote } from './note.js';

/** The author pressed Ctrl-C or Ctrl-D, or the terminal closed. */
export class Interrupted extends Error {}

export interface Choice<Value> {
  value: Value;
  name: string;
  /** Shown under the list while the choice is the current one. */
  description?: string;
}

/** Throws an `InputError` for an invalid answer. */
type Validate<Answer> = (answer: Answer) => unknown;

function validator<Answer>(check: Validate<Answer>): (answer: Answer) => Promise<string | true> {
  return async (answer) => {
    try {
      await check(answer);
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return splitLines(error.message).slice(0, 3).map(printable).join('\n');
    }
  };
}

/** Asks questions on stderr, so that stdout has only the report. */
export class Prompts {
  constructor(private readonly io: Io) {}

  say(text: string): void {
    this.io.stderr.write(`${text}\n`);
  }

  note(text: string): void {
    printNote(text, this.io);
  }

  async text(message: string, fallback: string | undefined, check: Validate<string>): Promise<string> {
    const validate = validator((answer: string) => check(answer.trim()));
    // Keep an invalid answer: a typo in a long path is easier to fix than to type again.
    const theme = { validationFailureMode: 'keep' };
    return (await this.ask<string>({ type: 'input', message, default: fallback, validate, theme })).trim();
  }

  selectOne<Value>(message: string, choices: readonly Choice<Value>[]): Promise<Value> {
    return this.ask({ type: 'select', message, choices });
  }

  selectMany<Value>(
    message: string,
    choices: readonly Choice<Value>[],
    ticked: Value[],
    check: Validate<Value[]>,
  ): Promise<Value[]> {
    const validate = validator((chosen: Choice<Value>[]) => check(chosen.map(({ value }) => value)));
    return this.ask({ type: 'checkbox', message, choices, default: ticked, validate });
  }

  confirm(message: string): Promise<boolean> {
    return this.ask({ type: 'confirm', message, default: false });
  }

  private async ask<Answer>(question: { type: string; message: string; [setting: string]: unknown }): Promise<Answer> {
    const { createPromptModule } = await import('inquirer');
    const { stdin, signal } = this.io;
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    // readline closes on Ctrl-D, and the prompt would then wait for ever.
    const onKey = (typed: string | undefined): void => void (typed === '\u0004' && abort());
    stdin.on('end', abort).on('keypress', onKey);
    try {
      const prompt = createPromptModule({
        input: stdin,
        output: this.screen(),
        signal: AbortSignal.any([stop.signal, ...(signal ? [signal] : [])]),
      });
      const { answer } = await prompt<{ answer: unknown }>({ answer: question } as never);
      return answer as Answer;
    } catch (error) {
      throw error instanceof Error && /^(Exit|Abort)PromptError$/.test(error.name) ? new Interrupted() : error;
    } finally {
      stdin.off('end', abort).off('keypress', onKey);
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
