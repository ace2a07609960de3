import { join } from 'node:path';
import { type CompiledTheme, compile } from '../core/compile/compile.js';
import { hiddenScopeNotes, scopeOverridesOf } from '../core/compile/hidden-scopes.js';
import { formatTheme, paletteStampedOn, slugOf, themeFileName } from '../core/compile/theme-file.js';
import { distinctProblems, formatLocation, InputError, type Problem } from '../core/input/problem.js';
import type { Palette } from '../core/palette/palette.js';
import type { ThemeType } from '../core/vscode/theme.js';
import { commit, type FileWrite, readBeforeWrite } from '../edit/commit.js';
import { isForeign, refuseInputs } from '../edit/outputs.js';
import { decode } from '../io/encoding.js';
import { findPalettes, loadPalette, paletteFiles } from '../io/palettes.js';
import { displayPath, isFolder, userPath } from '../io/paths.js';
import type { Adoption } from './backup.js';
import { type FileStatus, isUpToDate } from './file-status.js';
import { planManifest } from './manifest-sync.js';
import type { PortsResult } from './port-files.js';
import type { ManifestNote } from './theme-entries.js';
import { unusedBlockNotes } from './unused-blocks.js';

export interface BuildOptions {
  /** The folder for the theme files. The default is `themes`. */
  out?: string;
  /** Write nothing, and report what would change as `stale`. */
  check?: boolean;
  /** Replace the hand-written themes of the same names, in the manifest and on disk. A copy of them is kept. */
  adopt?: boolean;
}

/** `ports` and `leftOver` are set if a palette has `ports`. */
export interface BuildResult extends Partial<PortsResult> {
  themes: { name: string; type: ThemeType; file: string; palette: string; status: FileStatus }[];
  /** The extension's package.json, if the output folder is inside an extension. */
  manifest?: {
    file: string;
    status: FileStatus;
    /** Theme files that are no longer built, and so no longer listed. They stay on disk. */
    dropped: string[];
    /** For example, why an entry was left alone. */
    notes: ManifestNote[];
  };
  /** Set if a palette says something that its author may not mean. `check` reports these too. */
  warnings?: Problem[];
  /** Set if nothing changed, and a palette has blocks that `derive` turns off. */
  notes?: string[];
  /** Set if `adopt` replaced a hand-written theme. */
  adoption?: Adoption;
}

/** The palettes that the arguments name. A folder means the palettes in it; no argument means the working folder. */
export function palettesNamedBy(paths: readonly string[]): string[] {
  const files = (paths.length > 0 ? paths.map(userPath) : ['.']).flatMap((path) => {
    if (!isFolder(path)) return [path];
    const found = findPalettes(path);
    if (found.length > 0) return found;
    const where = path === '.' ? 'this folder' : path;
    throw new InputError({
      message: `there is no *.palette.jsonc in ${where}. Name a palette, or run \`themewright init\` to start one.`,
    });
  });
  return [...new Set(files)];
}

async function loadAll(files: readonly string[], problems: Problem[]): Promise<Palette[]> {
  const palettes: Palette[] = [];
  for (const file of files) {
    try {
      palettes.push(...loadPalette(file).themes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const scheme = await (await import('../io/schemes/find.js')).schemeProblem(file);
      problems.push(...(scheme ? [scheme] : error.problems));
    }
  }
  return palettes;
}

function assignFiles(palettes: readonly Palette[], out: string, problems: Problem[]): Map<string, Palette> {
  const byFile = new Map<string, Palette>();
  for (const palette of palettes) {
    const { name, location } = palette;
    const file = displayPath(join(out, themeFileName(name)));
    const existing = byFile.get(file);
    if (!slugOf(name)) {
      problems.push({ location, message: `the name "${name}" gives no file name. Add a letter or a digit.` });
    } else if (existing) {
      const other = `"${existing.name}" (${existing.file === palette.file ? formatLocation(existing.location) : existing.file})`;
      const own = location.file === palette.file ? location : { file: palette.file };
      problems.push({ location: own, message: `"${name}" and ${other} would both be written to ${file}. Rename one.` });
    } else {
      byFile.set(file, palette);
    }
  }
  return byFile;
}

function warningsOf(palettes: readonly Palette[]): Problem[] {
  const warnings = palettes
    .flatMap((palette) => [...palette.notes, ...hiddenScopeNotes(scopeOverridesOf(palette))])
    .map(({ location, message, fix }) => ({ location, message: fix ? `${message} ${fix}` : message }));
  return distinctProblems(warnings);
}

const isBuiltTheme = (bytes: Buffer): boolean => paletteStampedOn(decode(bytes).text) !== undefined;

const IN_THE_WAY =
  'this file exists and Themewright did not write it. Build with --adopt to replace it and keep a copy, or choose another folder with --out.';

/** Builds each palette's themes and ports. Writes nothing if a palette has an error, or a hand-written file is in the way. */
export async function build(
  palettes: readonly string[] = [],
  { out = 'themes', check = false, adopt = false }: BuildOptions = {},
): Promise<BuildResult> {
  const folder = userPath(out);
  const problems: Problem[] = [];
  const sources = palettesNamedBy(palettes);
  const byFile = assignFiles(await loadAll(sources, problems), folder, problems);
  if (problems.length > 0) throw new InputError(problems);

  const changed: FileStatus = check ? 'stale' : 'written';
  const writes: FileWrite[] = [];
  const withPorts: CompiledTheme[] = [];
  const themes = [...byFile].map(([file, palette]): BuildResult['themes'][number] => {
    const compiled = compile(palette);
    if (palette.ports.length > 0) withPorts.push(compiled);
    const content = formatTheme(compiled.json);
    const existing = readBeforeWrite(file);
    const status = isUpToDate(existing, content) ? 'unchanged' : changed;
    if (status !== 'unchanged') writes.push({ ...existing, content, isOutput: true });
    return { name: palette.name, type: palette.type, file, palette: palette.file, status };
  });
  const { writes: portWrites = [], ...ports } =
    withPorts.length > 0 ? await (await import('./port-files.js')).planPalettePorts(withPorts, check) : {};
  const manifest = planManifest(themes, folder, adopt);
  let adoption: Adoption | undefined;
  if (!check) {
    const inTheWay = writes.filter((write) => isForeign(write, isBuiltTheme)).map(({ file }) => file);
    const [first] = inTheWay;
    if (first) refuseInputs(inTheWay, sources.flatMap(paletteFiles), 'Rename it, or choose another folder with --out.');
    if (first && !adopt) throw new InputError({ location: { file: first }, message: IN_THE_WAY });
    if (first || manifest?.replaced.length) {
      const { writes: copies, ...planned } = await (await import('./backup.js')).planBackup(inTheWay, manifest, folder);
      writes.unshift(...copies);
      adoption = planned;
    }
    commit([...writes, ...portWrites, ...(manifest?.write ? [manifest.write] : [])]);
  }
  const warnings = warningsOf([...byFile.values()]);
  const written = new Set(writes.map(({ file }) => byFile.get(file)));
  const notes = check ? [] : unusedBlockNotes([...byFile.values()], (palette) => written.has(palette));
  return {
    themes,
    manifest: manifest && {
      file: manifest.file,
      status: manifest.write ? changed : 'unchanged',
      dropped: manifest.dropped,
      notes: manifest.notes,
    },
    ...ports,
    ...(warnings.length > 0 && { warnings }),
    ...(notes.length > 0 && { notes }),
    ...(adoption && { adoption }),
  };
}
