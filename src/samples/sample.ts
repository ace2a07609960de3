import type { Location } from '../core/input/problem.js';
import type { ScopeStack } from '../core/vscode/textmate/scope-stack.js';
import type { SemanticToken } from '../core/vscode/theme.js';

/** Which code to tokenize, and with which grammars. Paths and globs are relative to the working folder. */
export interface SampleOptions {
  /** Only these languages. With one language, a sample whose own language is unknown is read in that language. */
  languages?: readonly string[];
  /** Globs, files or folders to use in place of the bundled samples. */
  samples?: readonly string[];
  /** Grammar files (JSON, YAML or plist), which add a language or replace a bundled grammar. */
  grammars?: readonly string[];
  /** Folders of language extensions, for their grammars, injections and token types. */
  extensions?: readonly string[];
}

/** A range in one line with one scope stack and at most one server token. Offsets count from 0. */
export interface Token {
  start: number;
  end: number;
  stack: ScopeStack;
  /** Equal server tokens are one object. */
  semantic?: SemanticToken;
}

export interface SampleLine {
  text: string;
  /** They cover the whole text, white space included. */
  tokens: readonly Token[];
}

/** Where a sample's server tokens came from. */
export interface TokenSource {
  name: string;
  version?: string;
  /** Written by a model, not recorded from a server. */
  modelLabelled: boolean;
}

export interface Sample {
  /** A bundled sample is `themewright/samples/rust/queue.rs`; the user's own has its path. */
  file: string;
  bundled: boolean;
  /** VS Code's language id: `typescriptreact`. */
  language: string;
  lines: readonly SampleLine[];
  server?: TokenSource;
  /** What is wrong with the way that it was tokenized, or with its recording. */
  faults?: readonly SampleFault[];
}

/** One token in its line, to show a reader. */
export interface Example extends Location {
  bundled: boolean;
  language: string;
  length: number;
  source: SampleLine;
}

/** All the tokens of a language that any theme must give the same style. White space is not counted. */
export interface Tally {
  language: string;
  stack: ScopeStack;
  semantic?: SemanticToken;
  /** The source of the server tokens in the samples that these tokens come from. */
  server?: TokenSource;
  tokens: number;
  /** How many of `tokens` are only the rest of a grammar's token that the server splits: `.sub` in `string.sub`. */
  rests: number;
  characters: number;
  example: Example;
}

/** Something wrong with a grammar, a sample or a recording, and not with a theme. */
export interface SampleFault {
  /** The rule that reports it: `grammar/unclosed-region`. */
  rule: string;
  /** What it concerns, in words that stay the same when lines move. */
  subject: string;
  message: string;
  fix?: string;
  location: Location;
  language?: string;
  example?: Example;
}

/** Samples reduced to what checks need. Its size depends on the variety of the code, not its length. */
export interface Corpus {
  tallies: readonly Tally[];
  languages: readonly { id: string; files: number; lines: number; server?: TokenSource }[];
  faults: readonly SampleFault[];
}

/** What a theme needs to know about a token to style it. */
export interface TokenKind extends Pick<Token, 'stack' | 'semantic'> {
  language: string;
}
