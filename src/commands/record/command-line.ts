import { InputError } from '../../core/input/problem.js';

/** A program and its arguments. */
export type CommandLine = readonly [program: string, ...args: string[]];

/**
 * Splits a command into words, with no shell: quotes group, and nothing is expanded. A backslash escapes only a
 * space or a quote, and never on Windows, where it separates folders.
 */
export function splitCommand(command: string, platform: NodeJS.Platform = process.platform): CommandLine {
  const words: string[] = [];
  let word: string | undefined;
  let quote: string | undefined;
  for (let at = 0; at < command.length; at++) {
    const character = command.charAt(at);
    const escapable = quote === undefined ? /[\s"']/ : /"/;
    if (character === '\\' && platform !== 'win32' && quote !== "'" && escapable.test(command.charAt(at + 1))) {
      word = (word ?? '') + command.charAt(++at);
    } else if (character === quote) {
      quote = undefined;
    } else if (quote === undefined && (character === '"' || character === "'")) {
      [quote, word] = [character, word ?? ''];
    } else if (quote === undefined && /\s/.test(character)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + character;
    }
  }
  if (quote) throw new InputError({ message: `the --server command has an unclosed ${quote}. Add the closing quote.` });
  return commandOf(word === undefined ? words : [...words, word]);
}

export function commandOf([program, ...args]: readonly string[]): CommandLine {
  if (program) return [program, ...args];
  throw new InputError({ message: 'the server command is empty. Pass one, such as --server "clangd".' });
}
