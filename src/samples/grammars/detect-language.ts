import { basename, dirname } from 'node:path';
import { findLanguage, LANGUAGE_TABLE, type Language } from '../../core/languages.js';

/** Programs in a `#!` line that are not named after their language. */
const INTERPRETERS: ReadonlyMap<string, string> = new Map([
  ['ash', 'shellscript'],
  ['bun', 'javascript'],
  ['dash', 'shellscript'],
  ['deno', 'typescript'],
  ['escript', 'erlang'],
  ['gawk', 'awk'],
  ['ksh', 'shellscript'],
  ['luajit', 'lua'],
  ['node', 'javascript'],
  ['nodejs', 'javascript'],
  ['osascript', 'applescript'],
  ['pypy', 'python'],
  ['rscript', 'r'],
  ['runghc', 'haskell'],
  ['tclsh', 'tcl'],
  ['ts-node', 'typescript'],
  ['tsx', 'typescript'],
]);

function ownValue<Value>(record: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The keys to look a file up by, most specific first: `a.blade.php`, `.blade.php`, `.php`. */
export function fileKeys(file: string): string[] {
  const name = basename(file).toLowerCase();
  return [name, ...Array.from(name.matchAll(/\./g), ({ index }) => name.slice(index))];
}

export function languageOfFile(file: string): Language | undefined {
  const { files } = LANGUAGE_TABLE;
  // A few names take any ending: Dockerfile.dev, .env.local.
  const stem = /^(dockerfile|containerfile|makefile|\.env)\./.exec(basename(file).toLowerCase())?.[1];
  const isSshConfig = basename(file) === 'config' && basename(dirname(file)) === '.ssh';
  const id = [...fileKeys(isSshConfig ? 'ssh_config' : file), stem ?? '']
    .map((key) => ownValue(files, key))
    .find(Boolean);
  return id ? findLanguage(id) : undefined;
}

/** The ids of the languages that also use this file's extension, though the file is usually in another. */
export function otherLanguagesOf(file: string): readonly string[] {
  return fileKeys(file).flatMap((key) => ownValue(LANGUAGE_TABLE.sharedFiles, key) ?? []);
}

/** The language that a file declares in its first line, as `#!/usr/bin/env python3` does. */
export function languageOfFirstLine(line: string): Language | undefined {
  if (line.startsWith('<?xml')) return findLanguage('xml');
  if (line.startsWith('<?php')) return findLanguage('php');
  if (/-\*-\s*c\+\+\s*-\*-/i.test(line)) return findLanguage('cpp');
  if (!line.startsWith('#!')) return undefined;
  const words = line.slice(2).trim().split(/\s+/);
  const program = words.map((word) => basename(word)).find((word) => word !== 'env' && !/^-|=/.test(word)) ?? '';
  const name = program.toLowerCase().replace(/[\d.]+$/, '');
  return findLanguage(INTERPRETERS.get(name) ?? name);
}

/** The name of the file in tm-grammars that has this root scope. */
export function stockGrammarName(scope: string): string | undefined {
  return ownValue(LANGUAGE_TABLE.grammars, scope);
}
