import { readFileSync, realpathSync } from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { isRecord } from '../../core/input/document.js';
import { type Fields, fieldsOf, textOf } from '../../core/input/fields.js';
import type { CommandLine } from './command-line.js';

export interface ServerIdentity {
  name: string;
  version?: string;
}

/** Programs that only launch the server, which a later argument names. */
const LAUNCHERS = /^(node|npx|npm|pnpm|yarn|bunx?|deno|python[\d.]*|uvx?|dotnet|java|env|exec|dlx|run)$/i;

const programName = (word: string): string => basename(word).replace(/\.(exe|cmd|bat|[cm]?js|py|jar|dll)$/i, '');

function readJson(text: () => string): Fields {
  try {
    return fieldsOf(JSON.parse(text()));
  } catch {
    return {};
  }
}

/** Extracts the version number. Servers may add the platform, a build's paths, or (gopls) a page of JSON. */
function versionNumber(version: unknown): string | undefined {
  if (typeof version !== 'string') return undefined;
  const { Version, Main } = readJson(() => version);
  const text = String(Version ?? (isRecord(Main) ? Main.Version : version));
  return /\d+(\.\d+)+[\w.+-]*/.exec(text)?.[0] ?? /^[\w.+-]+/.exec(text)?.[0];
}

function realPath(file: string): string[] {
  try {
    return [realpathSync(file)];
  } catch {
    return [];
  }
}

/** The npm package that has `word` as one of its programs. */
function packageOf(word: string): Fields | undefined {
  const name = programName(word);
  const isPath = basename(word) !== word;
  const folders = isPath ? [dirname(word)] : ['node_modules/.bin', ...(process.env.PATH ?? '').split(delimiter)];
  for (const file of folders.flatMap((folder) => realPath(resolve(folder, basename(word))))) {
    // A link points into its package. On Windows, a shim is next to the package.
    const packageFolders = ['..', '../..', '../../..', `../../${name}`, `../node_modules/${name}`].map((to) =>
      join(file, to),
    );
    for (const packageFolder of packageFolders) {
      const manifest = readJson(() => readFileSync(join(packageFolder, 'package.json'), 'utf8'));
      const programs = Object.entries(
        isRecord(manifest.bin) ? manifest.bin : { [String(manifest.name)]: manifest.bin },
      );
      if (programs.some(([id, path]) => path && (id === name || resolve(packageFolder, String(path)) === file)))
        return manifest;
    }
    return undefined;
  }
  return undefined;
}

/** The server's name and version: as it reports them, or else from its npm package or its program's name. */
export function identifyServer(serverInfo: unknown, command: CommandLine): ServerIdentity {
  const word = command.find((each) => !/^-|=/.test(each) && !LAUNCHERS.test(programName(each))) ?? command[0];
  const reported = fieldsOf(serverInfo);
  const known = reported.name && reported.version ? reported : { ...packageOf(word), ...reported };
  const name = textOf(known.name) ?? programName(word);
  const version = versionNumber(known.version);
  return { name, ...(version !== undefined && { version }) };
}
