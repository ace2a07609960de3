/** Works out the writes for ports. `build` loads this only for a palette that has `ports`. */
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { CompiledTheme } from '../core/compile/compile.js';
import { readBack, type Target } from '../core/compile/target.js';
import { portsOf } from '../core/export/index.js';
import { needsSightings, type RoleSighting } from '../core/export/role-looks.js';
import { commentSafe } from '../core/export/stamp.js';
import { groupBy, unique } from '../core/lists.js';
import type { PortFormat } from '../core/palette/port-formats.js';
import { type FileWrite, readBeforeWrite } from '../edit/commit.js';
import { planOutput } from '../edit/outputs.js';
import { displayPath, isFolder } from '../io/paths.js';
import { isPort, portSourceOf } from '../io/ports.js';
import { type FileStatus, isUpToDate } from './file-status.js';

/** One family of themes to export. */
export interface PortRequest {
  targets: readonly Target[];
  formats: readonly PortFormat[];
  /** The folder that holds a folder for each format. */
  folder: string;
}

export interface PortsResult {
  /** One entry for each format of each family. */
  ports: {
    format: PortFormat;
    files: { file: string; status: FileStatus }[];
    /** How to install it. */
    install: string;
    /** What the format cannot express. */
    limits?: string;
  }[];
  /** Ports that an earlier run wrote from the same files, for a theme that is now renamed or gone. They stay on disk. */
  leftOver: string[];
}

function leftOverIn({ targets, formats, folder }: PortRequest, current: ReadonlySet<string>): string[] {
  const sources = new Set(targets.map(({ theme }) => commentSafe(basename(theme.file))));
  return formats
    .map((format) => join(folder, format))
    .filter(isFolder)
    .flatMap(filesWithin)
    .filter((file) => !current.has(file) && sources.has(portSourceOf(file) ?? ''));
}

/** A folder of ports may be a repository of its own, so hidden folders are not searched. */
const filesWithin = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry) =>
      entry.isDirectory() ? filesWithin(join(folder, entry.name)) : displayPath(join(folder, entry.name)),
    );

/** The samples' tokens, if a port of one of these themes needs them. */
export async function sightingsFor(targets: readonly Target[]): Promise<readonly RoleSighting[]> {
  if (!targets.some(needsSightings)) return [];
  return (await import('../samples/cache/bundle.js')).loadBundle().unpacker.corpus().tallies;
}

/** Throws if a file that Themewright did not write is in the way. With `check`, such a file is only stale. */
export async function planPorts(
  requests: readonly PortRequest[],
  check = false,
): Promise<PortsResult & { writes: FileWrite[] }> {
  const sightings = await sightingsFor(requests.flatMap(({ targets }) => targets));
  const writes: FileWrite[] = [];
  const statusOf = (file: string, text: string): FileStatus => {
    const existing = readBeforeWrite(file);
    if (isUpToDate(existing, text)) return 'unchanged';
    if (check) return 'stale';
    writes.push(planOutput(file, text, isPort, existing));
    return 'written';
  };
  const ports = requests.flatMap(({ targets, formats, folder }) =>
    portsOf(targets, formats, { folder, sightings }).map((port) => ({
      ...port,
      files: port.files.map(({ path, text }) => {
        const file = displayPath(join(folder, path));
        return { file, status: statusOf(file, text) };
      }),
    })),
  );
  const current = new Set(ports.flatMap(({ files }) => files.map(({ file }) => file)));
  return { ports, leftOver: unique(requests.flatMap((request) => leftOverIn(request, current))), writes };
}

/** The ports that palettes ask for. They go beside the palette, so that every command finds them from any folder. */
export function planPalettePorts(themes: readonly CompiledTheme[], check: boolean): ReturnType<typeof planPorts> {
  const requests = [...groupBy(themes, ({ palette }) => palette.file)].map(([file, family]) => ({
    targets: family.map(readBack),
    formats: family[0].palette.ports,
    folder: displayPath(join(dirname(file), 'ports')),
  }));
  return planPorts(requests, check);
}
