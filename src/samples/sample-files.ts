import { existsSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, parse, resolve } from 'node:path';
import { formatBytes, LIMITS } from '../core/input/limits.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { didYouMean } from '../core/text/suggest.js';
import { decode } from '../io/encoding.js';
import { fileError } from '../io/file-error.js';
import { packagePath } from '../io/package-root.js';
import { displayPath, userPath } from '../io/paths.js';
import { readBytes } from '../io/read.js';
import { BUNDLED_PREFIX } from './cache/bundle.js';
import { digest } from './cache/cache.js';
import { recordingPath } from './recordings/recording.js';
import type { SampleFault } from './sample.js';

/** A sample that has not been read yet. */
export interface SampleFile {
  /** As reports name it. */
  file: string;
  path: string;
  bundled: boolean;
  /** If not set, it is detected from the name or the content. */
  language?: string;
}

const IGNORED_FOLDERS = ['node_modules', '.git'];

/** `cause` groups the files that are skipped for one reason. */
export function skipped(file: string, cause: string, why: string, fix: string, line = 1): SampleFault {
  const message = `${file} is skipped: ${why}.`;
  return { rule: 'grammar/skipped-sample', subject: cause, message, fix, location: { file, line, column: 1 } };
}

export function bundledFile(file: string): SampleFile {
  const inside = file.slice(BUNDLED_PREFIX.length);
  return { file, path: packagePath('samples', inside), bundled: true, language: inside.split('/')[0] };
}

function kindOf(path: string): 'folder' | 'file' | undefined {
  if (!existsSync(path)) return undefined;
  return statSync(path).isDirectory() ? 'folder' : 'file';
}

/** A broken link stays as it is, to be reported when it is read. */
function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Skips node_modules and .git, unless the pattern names them. */
async function search(pattern: string, cwd: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const ignore = IGNORED_FOLDERS.filter((name) => !pattern.split('/').includes(name)).map((name) => `**/${name}/**`);
  const paths = await glob(pattern, { cwd, ignore, dot: true, absolute: true }).catch((error: unknown) => {
    throw fileError('read', pattern, error);
  });
  // Links can lead to one file by several paths.
  const byRealPath = new Map<string, string>();
  for (const path of paths.filter((found) => !found.endsWith(recordingPath(''))).sort()) {
    const real = realPathOf(path);
    if (!byRealPath.has(real)) byRealPath.set(real, path);
  }
  return [...byRealPath.values()];
}

/**
 * Starts at the last folder before any wildcard, so that the folders before it are never read as a pattern or ignored.
 */
async function expand(written: string): Promise<string[]> {
  const path = userPath(written);
  const kind = kindOf(path);
  if (kind) return kind === 'file' ? [path] : search('**', resolve(path));
  const segments = path.split('/');
  let fixed = segments.length - 1;
  while (fixed > 0 && kindOf(`${segments.slice(0, fixed).join('/')}/`) !== 'folder') fixed--;
  const base = fixed > 0 ? `${segments.slice(0, fixed).join('/')}/` : isAbsolute(path) ? parse(path).root : '.';
  return search(segments.slice(fixed).join('/'), resolve(base));
}

/** All the bundled samples, or only the samples that match a path or glob inside samples/. */
export async function findBundledFiles(pattern = '*/*'): Promise<SampleFile[]> {
  const root = packagePath('samples');
  const paths = await search(pattern || '**', root);
  return paths.map((path) => bundledFile(BUNDLED_PREFIX + path.slice(root.length + 1)));
}

async function filesFor(written: string): Promise<SampleFile[]> {
  const own = (await expand(written)).map(displayPath).map((file) => ({ file, path: file, bundled: false }));
  const path = `${userPath(written)}/`;
  if (own.length > 0 || !path.startsWith(BUNDLED_PREFIX)) return own;
  return findBundledFiles(path.slice(BUNDLED_PREFIX.length, -1));
}

async function noMatch(written: string): Promise<Problem> {
  const path = userPath(written);
  if (kindOf(path)) return { location: { file: path }, message: 'this folder holds no samples. Check the path.' };
  const isGlob = /[*?{[]/.test(path);
  const neighbours = isGlob ? [] : await filesFor(path.replace(/[^/]*$/, '*'));
  const otherwise = isGlob
    ? 'Check the pattern: it starts from the working folder, and only ** goes into subfolders.'
    : 'Check the path: it starts from the working folder.';
  const names = neighbours.map(({ file }) => file);
  return { message: `no sample matches "${written}". ${didYouMean(path, names, otherwise)}` };
}

/** The files that the user's paths and globs name, each once. A glob that starts with `!` excludes files. */
export async function findSampleFiles(patterns: readonly string[]): Promise<SampleFile[]> {
  const found = new Map<string, SampleFile>();
  const problems: Problem[] = [];
  for (const pattern of patterns) {
    const isNegated = pattern.startsWith('!') && !existsSync(pattern);
    const files = await filesFor(isNegated ? pattern.slice(1) : pattern);
    if (files.length === 0 && !isNegated) problems.push(await noMatch(pattern));
    // A shell's glob matches recordings too.
    for (const sample of files.filter(({ file }) => !file.endsWith(recordingPath('')))) {
      if (isNegated) found.delete(sample.file);
      else found.set(sample.file, sample);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return [...found.values()];
}

/** The text of a sample, or why it is skipped. */
export function readSample({ file, path }: SampleFile): string | SampleFault {
  const leaveOut = 'Leave it out of the samples.';
  try {
    if (statSync(path).size > LIMITS.sampleBytes) {
      return skipped(file, 'too large', `it is over the limit of ${formatBytes(LIMITS.sampleBytes)}`, leaveOut);
    }
    const { text } = decode(readBytes(path, LIMITS.sampleBytes));
    return isBinary(text) ? skipped(file, 'binary', 'it is not text', leaveOut) : text;
  } catch {
    return skipped(file, 'unreadable', 'it cannot be read', 'Check that it is a regular file, and its permissions.');
  }
}

/** Changes when the sample or its recording does. */
export function contentDigest({ path }: SampleFile): string {
  const read = (file: string): Uint8Array | string => {
    try {
      return readBytes(file);
    } catch (error) {
      return String(error);
    }
  };
  const recording = recordingPath(path);
  return digest(read(path), existsSync(recording) ? read(recording) : 'absent');
}

function isBinary(text: string): boolean {
  const head = text.slice(0, 8000);
  // White space and the escapes of a coloured log are the only control characters that are common in text.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  const controls = head.match(/[\x01-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0;
  return head.includes('\0') || controls > 8 + head.length / 20;
}
