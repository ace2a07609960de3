import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord } from '../files/document.js';
import { parseJsonc } from '../files/jsonc.js';
import { LIMITS } from '../files/limits.js';
import { displayPath, pathFrom } from '../files/paths.js';
import { fileError, formatProblem, InputError, type Location, type Problem } from '../files/problem.js';
import { readShaped } from '../files/read-shaped.js';
import { formatVersion, type Located, Place } from '../files/shape.js';
import { readText } from '../files/text.js';
import type { PaletteSource } from './palette.js';
import { type PaletteFile, paletteFile } from './palette-shape.js';
import { resolvePalette } from './resolve.js';

export type ReadText = (file: string) => string;

interface ChainLink {
  file: string;
  content: PaletteFile;
}

export const isPaletteName = (file: string): boolean => /\.palette\.jsonc?$/i.test(file);

function readLink(file: string, read: ReadText, problems: Problem[]): ChainLink {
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

/** The file, then those that it extends. */
function readChain(file: string, read: ReadText, problems: Problem[]): ChainLink[] {
  const chain = [readLink(file, read, problems)];
  for (let base = chain[0]?.content.extends; base; base = chain.at(-1)?.content.extends) {
    const { location } = base;
    const next = pathFrom(location.file, base.value);
    const files = chain.map((link) => link.file);
    if (files.includes(next)) {
      const message = `"extends" goes in a circle: ${[...files, next].join(' → ')}. Remove one link.`;
      throw new InputError({ location, message });
    }
    if (chain.length >= LIMITS.chainDepth) {
      const message = `"extends" is more than ${LIMITS.chainDepth} files deep. Merge some of them.`;
      throw new InputError({ location, message });
    }
    chain.push(readLink(next, (path) => readBase(path, read, location), problems));
  }
  return chain;
}

function readBase(file: string, read: ReadText, namedAt: Location): string {
  try {
    return read(file);
  } catch (error) {
    const cause = fileError('read', file, error).problems[0]?.message.replace('this:', 'it:');
    throw new InputError({ location: namedAt, message: `"extends" names ${file}, but ${cause}` });
  }
}

function inReadingOrder(problems: readonly Problem[]): Problem[] {
  // Each variant meets the faults of the layers under it again.
  const distinct = [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()];
  const placeOf = ({ location }: Problem): Location => ({ file: '', line: 0, column: 0, ...location });
  return distinct.sort((a, b) => {
    const [p, q] = [placeOf(a), placeOf(b)];
    return Number(p.file > q.file) - Number(p.file < q.file) || p.line - q.line || p.column - q.column;
  });
}

function resolveChain(file: string, chain: readonly ChainLink[], problems: Problem[]): PaletteSource {
  const layers = chain.map(({ content }) => content).reverse();
  const start = { file, line: 1, column: 1 };
  if (!layers.some((layer) => 'name' in layer)) {
    problems.push({ location: start, message: '"name" is missing. Add "name": "My Theme".' });
  }
  const name: Located<string> = layers.findLast((layer) => layer.name)?.name ?? { value: '', location: start };
  const variants = [...(layers.at(-1)?.variants ?? [])].map(
    ([value, variant]) =>
      variant && resolvePalette(file, { value, location: variant.location }, [...layers, variant.value], problems),
  );
  const themes = [resolvePalette(file, name, layers, problems), ...variants];
  return { files: chain.map((link) => link.file), themes: themes.filter((theme) => theme !== undefined) };
}

/** Reads a palette file with its bases and variants. Throws one `InputError` with all of their problems. */
export function loadPalette(path: string, read: ReadText = readText): PaletteSource {
  const file = displayPath(path);
  const problems: Problem[] = [];
  try {
    const source = resolveChain(file, readChain(file, read, problems), problems);
    if (problems.length === 0) return source;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
  }
  throw new InputError(inReadingOrder(problems));
}

/** The files that a palette is read from, as far as they can be followed: a broken palette has some too. */
export function paletteFiles(path: string): string[] {
  const files: string[] = [];
  const noting: ReadText = (file) => {
    files.push(file);
    return readText(file);
  };
  try {
    readChain(displayPath(path), noting, []);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return files;
}

/** Every palette in a folder, less the nameless ones that are only there for others to extend. */
export function findPalettes(folder = '.'): string[] {
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => isPaletteName(name) && !name.startsWith('.'));
  } catch (error) {
    throw fileError('read', folder, error);
  }
  const files = names.sort().map((name) => displayPath(join(folder, name)));
  if (files.length < 2) return files;
  const bases = new Set(files.flatMap((file) => paletteFiles(file).slice(1)));
  return files.filter((file) => !bases.has(file) || hasOwnName(file));
}

function hasOwnName(file: string): boolean {
  try {
    return 'name' in readLink(file, readText, []).content;
  } catch {
    // The palette that extends it reports the fault.
    return false;
  }
}
