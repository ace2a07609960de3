import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { languageTable } from '../../scripts/language-table.js';
import { allLanguages, findLanguage } from '../../src/core/languages.js';
import { packagePath } from '../../src/io/package-root.js';
import { languageOfFile, languageOfFirstLine } from '../../src/samples/grammars/detect-language.js';

describe('the table of languages', () => {
  it('is current with tm-grammars', () => {
    expect(JSON.parse(readFileSync(packagePath('data', 'languages.json'), 'utf8'))).toEqual(languageTable());
  });

  it('gives each language an id of its own, and each kind of file a language', () => {
    const ids = allLanguages().map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    const { files, sharedFiles } = languageTable();
    expect([...Object.values(files), ...Object.values(sharedFiles).flat()].filter((id) => !ids.includes(id))).toEqual(
      [],
    );
  });

  it.each([
    ['tsx', 'typescriptreact', 'source.tsx'],
    ['typescriptreact', 'typescriptreact', 'source.tsx'],
    ['C#', 'csharp', 'source.cs'],
    ['bash', 'shellscript', 'source.shell'],
    ['docker', 'dockerfile', 'source.dockerfile'],
    ['html', 'html', 'text.html.derivative'],
  ])('finds %s', (name, id, scope) => {
    expect(findLanguage(name)).toMatchObject({ id, scope });
  });

  it.each([
    ['src/a.d.ts', 'typescript'],
    ['A.RS', 'rust'],
    ['page.blade.php', 'blade'],
    ['x/Makefile', 'makefile'],
    ['Dockerfile.dev', 'dockerfile'],
    ['CMakeLists.txt', 'cmake'],
    ['tsconfig.json', 'jsonc'],
    ['.bashrc', 'shellscript'],
    ['light.glsl', 'glsl'],
    ['justfile', 'just'],
    ['Justfile', 'just'],
    ['ssh_config', 'ssh-config'],
    ['home/.ssh/config', 'ssh-config'],
    ['home/config', undefined],
    ['notes.txt', undefined],
    ['constructor', undefined],
  ])('knows the language of %s', (file, id) => {
    expect(languageOfFile(file)?.id).toBe(id);
  });

  it.each([
    ['#!/usr/bin/env python3.12', 'python'],
    ['#!/usr/bin/env -S node --no-warnings', 'javascript'],
    ['#! /bin/sh -e', 'shellscript'],
    ['# python', undefined],
  ])('reads the first line %s', (line, id) => {
    expect(languageOfFirstLine(line)?.id).toBe(id);
  });
});
