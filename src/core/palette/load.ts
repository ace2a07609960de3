import { isRecord } from '../input/document.js';
import { parseJsonc } from '../input/jsonc.js';
import { LIMITS } from '../input/limits.js';
import { distinctProblems, InputError, type Location, type Problem } from '../input/problem.js';
import { readShaped } from '../input/read-shaped.js';
import { formatVersion, type Located, Place } from '../input/shape.js';
import { planThemes } from './axes.js';
import type { PaletteSource } from './palette.js';
import { type PaletteFile, paletteFile } from './palette-shape.js';
import { formatsNamedBy } from './port-formats.js';
import { resolvePalette } from './resolve.js';

export type ReadText = (file: string) => string;

/** Where a palette's files come from. */
export interface PaletteFiles {
  read: ReadText;
  /** Resolves a path that is written inside `file`. */
  resolve(file: string, written: string): string;
}

interface ChainFile {
  file: string;
  content: PaletteFile;
}

function readChainFile(file: string, read: ReadText, problems: Problem[]): ChainFile {
  const document = parseJsonc(read(file), file);
  const { value } = document;
  if (isRecord(value) && typeof value.format === 'number' && value.format > 1) {
    // The rest of a newer format would only give misleading errors.
    formatVersion.read(value.format, new Place(document, problems, ['format']));
    throw new InputError([]);
  }
  if (isRecord(value) && 'tokenColors' in value && !('ui' in value)) {
    const message = 'this is a theme, not a palette. Run `themewright import` on it to get one.';
    throw new InputError({ location: { file }, message });
  }
  const content = readShaped(document, paletteFile, problems);
  if (!content) throw new InputError([]);
  return { file, content };
}

/** Reads the file, then the files that it extends. */
function readChain(file: string, { read, resolve }: PaletteFiles, problems: Problem[]): ChainFile[] {
  const chain = [readChainFile(file, read, problems)];
  for (let base = chain[0]?.content.extends; base; base = chain.at(-1)?.content.extends) {
    const { location } = base;
    const next = resolve(location.file, base.value);
    const files = chain.map((each) => each.file);
    if (files.includes(next)) {
      const message = `"extends" forms a cycle: ${[...files, next].join(' → ')}. Remove one "extends".`;
      throw new InputError({ location, message });
    }
    if (chain.length >= LIMITS.chainDepth) {
      const message = `"extends" is more than ${LIMITS.chainDepth} files deep. Merge some of them.`;
      throw new InputError({ location, message });
    }
    chain.push(readChainFile(next, (path) => readBase(path, read, location), problems));
  }
  return chain;
}

function readBase(file: string, read: ReadText, namedAt: Location): string {
  try {
    return read(file);
  } catch (error) {
    const cause =
      error instanceof InputError
        ? error.problems[0]?.message.replace('this:', 'it:')
        : `cannot read it: ${error instanceof Error ? error.message : error}`;
    throw new InputError({ location: namedAt, message: `"extends" names ${file}, but ${cause}` });
  }
}

function inReadingOrder(problems: readonly Problem[]): Problem[] {
  const placeOf = ({ location }: Problem): Location => ({ file: '', line: 0, column: 0, ...location });
  return distinctProblems(problems).sort((a, b) => {
    const [p, q] = [placeOf(a), placeOf(b)];
    return Number(p.file > q.file) - Number(p.file < q.file) || p.line - q.line || p.column - q.column;
  });
}

function resolveChain(file: string, chain: readonly ChainFile[], problems: Problem[], only?: string): PaletteSource {
  const tiers = chain.map(({ content }) => content).reverse();
  const start = { file, line: 1, column: 1 };
  if (!tiers.some((tier) => 'name' in tier)) {
    problems.push({ location: start, message: '"name" is missing. Add "name": "My Theme".' });
  }
  const name: Located<string> = tiers.findLast((tier) => tier.name)?.name ?? { value: '', location: start };
  const ports = formatsNamedBy(tiers.findLast((tier) => tier.ports)?.ports ?? []);
  const family = { file, familyName: name.value.trim(), ports };
  const themes = planThemes(name, tiers.at(-1) ?? {}, problems)
    .filter((plan) => only === undefined || plan.name.value.trim() === only)
    .map((plan) => resolvePalette(family, { ...plan, tiers: [...tiers, ...plan.tiers] }, problems));
  return { files: chain.map((each) => each.file), themes: themes.filter((theme) => theme !== undefined) };
}

/**
 * Reads a palette file with its bases and variants. With `only`, it reads just the theme of that name. Throws one
 * `InputError` with all of their problems.
 */
export function readPalette(file: string, files: PaletteFiles, only?: string): PaletteSource {
  const problems: Problem[] = [];
  try {
    const source = resolveChain(file, readChain(file, files, problems), problems, only);
    if (problems.length === 0) return source;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
  }
  throw new InputError(inReadingOrder(problems));
}

/** The files that a palette is read from. For a broken palette, the files up to the first problem. */
export function filesInChain(file: string, { read, resolve }: PaletteFiles): string[] {
  const files: string[] = [];
  const recordingRead: ReadText = (path) => {
    files.push(path);
    return read(path);
  };
  try {
    readChain(file, { read: recordingRead, resolve }, []);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return files;
}

export function hasOwnName(file: string, read: ReadText): boolean {
  try {
    return 'name' in readChainFile(file, read, []).content;
  } catch {
    // The palette that extends it reports the problem.
    return false;
  }
}
