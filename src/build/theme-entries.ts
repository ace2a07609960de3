import { existsSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { paletteStampedOn, slugOf, THEME_FILE_SUFFIX } from '../core/compile/theme-file.js';
import { type Fields, fieldsOf, textOf } from '../core/input/fields.js';
import { parseJsonc } from '../core/input/jsonc.js';
import { InputError } from '../core/input/problem.js';
import { type ThemeType, UI_THEMES } from '../core/vscode/theme.js';
import { pathFrom } from '../io/paths.js';
import { readText } from '../io/read.js';
import { type OtherPalettes, otherPalettes } from './other-palettes.js';

/** A theme that the manifest should list. */
export interface BuiltTheme {
  name: string;
  type: ThemeType;
  file: string;
  palette: string;
}

/** Something about `contributes.themes` that the author may not expect. */
export interface ManifestNote {
  /** The name of a built theme that was not listed, if the note is about one. */
  theme?: string;
  message: string;
}

export interface EntriesUpdate {
  entries: unknown[];
  /** Theme files that are no longer built, and so no longer listed. They stay on disk. */
  dropped: string[];
  notes: ManifestNote[];
  /** The hand-written files whose entries now name a built theme. */
  replaced: string[];
  /** The files of the entries that stay as they are. */
  kept: string[];
}

/** An entry of `contributes.themes` that has a path. */
interface ListedTheme {
  fields: Fields;
  file: string;
  /** As VS Code shows it. */
  label: string;
  isHandWritten: boolean;
  /**
   * - `current`: this build writes the file.
   * - `missing`: there is no such file.
   * - `earlier`: a palette of this build wrote the file, under another theme name or into another folder.
   * - `orphan`: the palette that wrote the file is gone.
   * - `foreign`: the file is hand-written, or belongs to another palette.
   */
  origin: 'current' | 'missing' | 'earlier' | 'orphan' | 'foreign';
}

function stampOf(file: string): string | undefined {
  try {
    return paletteStampedOn(readText(file));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A label such as `%dark%` is a key of package.nls.json. Without a label, VS Code shows the file's name. */
function labelOf(fields: Fields, file: string, manifest: string): string {
  const label = textOf(fields.label) || basename(file);
  const key = /^%(.+)%$/.exec(label)?.[1];
  if (key === undefined) return label;
  try {
    const translations = pathFrom(manifest, 'package.nls.json');
    const found = fieldsOf(parseJsonc(readText(translations), translations).value)[key];
    return textOf(found) ?? textOf(fieldsOf(found).message) ?? label;
  } catch (error) {
    if (error instanceof InputError) return label;
    throw error;
  }
}

/** `import` adds a number to a name that gives no file name of its own: `Dark+ 2` beside `Dark`. */
function isNumbered(theme: BuiltTheme, label: string, themes: readonly BuiltTheme[]): boolean {
  const isTaken = ['', ...themes.map(({ name }) => slugOf(name))].includes(slugOf(label));
  return isTaken && theme.name !== label && theme.name.replace(/ \d+$/, '') === label.trim();
}

function originOf(file: string, themes: readonly BuiltTheme[], others: OtherPalettes): ListedTheme['origin'] {
  if (themes.some((theme) => theme.file === file)) return 'current';
  if (!existsSync(file)) return 'missing';
  // A copy under a name of the author's choice keeps the stamp, but it is the author's file.
  const stamp = file.endsWith(THEME_FILE_SUFFIX) ? stampOf(file) : undefined;
  if (stamp === undefined) return 'foreign';
  if (themes.some((theme) => basename(theme.file) === basename(file))) return 'earlier';
  const isBuilding = themes.some(({ palette }) => basename(palette) === stamp);
  if ((!isBuilding && others.mayInclude(stamp)) || others.mayBuild(file, stamp)) return 'foreign';
  return isBuilding ? 'earlier' : 'orphan';
}

/** Gives each theme at most one entry. The tests run from the surest to the least sure. */
function matchEntries(entries: readonly ListedTheme[], themes: readonly BuiltTheme[]): Map<ListedTheme, BuiltTheme> {
  const tests: ((entry: ListedTheme, theme: BuiltTheme) => boolean)[] = [
    ({ file, fields }, theme) => file === theme.file && fields.label === theme.name,
    // A hand-written file can have any name, even that of another theme's build.
    ({ isHandWritten, label }, theme) => isHandWritten && label.trim() === theme.name,
    ({ isHandWritten, label }, theme) => isHandWritten && isNumbered(theme, label, themes),
    ({ file }, theme) => file === theme.file,
    ({ fields }, theme) => fields.label === theme.name,
    // The label may be a key of package.nls.json.
    ({ file, origin }, theme) => ['missing', 'earlier'].includes(origin) && basename(file) === basename(theme.file),
  ];
  const matches = new Map<ListedTheme, BuiltTheme>();
  const unmatched = new Set(themes);
  for (const test of tests) {
    for (const theme of unmatched) {
      const entry = entries.find((each) => !matches.has(each) && test(each, theme));
      if (!entry) continue;
      matches.set(entry, theme);
      unmatched.delete(theme);
    }
  }
  return matches;
}

function entryFor(theme: BuiltTheme, manifest: string, old: Fields = {}): Fields {
  const path = `./${relative(dirname(manifest), theme.file).split(sep).join('/')}`;
  const isTranslated = /^%.+%$/.test(textOf(old.label) ?? '');
  return {
    ...old,
    label: isTranslated ? old.label : theme.name,
    uiTheme: UI_THEMES[theme.type],
    path: `./${old.path}` === path ? old.path : path,
  };
}

/**
 * `contributes.themes` after `themes` are built into `out`. An entry is changed only where it is surely out of date.
 * With `adopt`, so is one for a hand-written theme of the same name.
 */
export function updateEntries(
  before: readonly unknown[],
  themes: readonly BuiltTheme[],
  out: string,
  manifest: string,
  adopt: boolean,
): EntriesUpdate {
  const others = otherPalettes(dirname(manifest), [...new Set(themes.map(({ palette }) => palette))]);
  const parsed = before.map(fieldsOf).map((fields): ListedTheme | undefined => {
    const file = typeof fields.path === 'string' && pathFrom(manifest, fields.path);
    if (!file) return undefined;
    const isHandWritten = existsSync(file) && stampOf(file) === undefined;
    return {
      fields,
      file,
      label: labelOf(fields, file, manifest),
      isHandWritten,
      origin: originOf(file, themes, others),
    };
  });
  const listed = parsed.filter((entry) => entry !== undefined);
  const matches = matchEntries(listed, themes);
  const isInOut = ({ file }: ListedTheme): boolean => resolve(dirname(file)) === resolve(out);

  const dropped: string[] = [];
  const notes: ManifestNote[] = [];
  const [replaced, kept]: [string[], string[]] = [[], []];
  const entries = parsed.flatMap((entry, index): unknown[] => {
    if (!entry) return [before[index]];
    const { fields, file, label, isHandWritten, origin } = entry;
    const theme = matches.get(entry);
    const isLeftOver = origin === 'earlier' && isInOut(entry);
    if (isLeftOver) dropped.push(file);
    const isAdopted = adopt && isHandWritten;
    if (theme && (isAdopted || isLeftOver || origin === 'current' || origin === 'missing')) {
      const updated = entryFor(theme, manifest, fields);
      if (isAdopted) replaced.push(file);
      if (isNumbered(theme, label, themes)) return [{ ...updated, label: fields.label }];
      // Users' settings have the id, or else the label. So a new label needs the old one as its id.
      const isRenamed = isAdopted && !fields.id && updated.label !== fields.label && updated.label !== label;
      return [isRenamed ? { id: label, ...updated } : updated];
    }
    if (isLeftOver) return [];
    kept.push(file);
    if (theme) {
      const orAdopt = isHandWritten ? ', or build with --adopt' : '';
      const message = `${manifest} still lists ${file} for "${theme.name}", because that file exists. To use ${theme.file}, change the entry's "path"${orAdopt}.`;
      notes.push({ theme: theme.name, message });
    } else if (origin === 'orphan') {
      const message = `${manifest} still lists ${file}, but its palette was not found. If the theme is gone, remove the entry.`;
      notes.push({ message });
    } else if (origin === 'missing' && isInOut(entry) && file.endsWith(THEME_FILE_SUFFIX)) {
      if (others.mayBuild(file, undefined)) return [fields];
      notes.push({ message: `${file} does not exist and no palette builds it, so ${manifest} needs no entry for it.` });
      return [];
    }
    return [fields];
  });

  // The extension takes these palettes' themes from another folder, so this build is only a copy.
  const elsewhere = !listed.some(isInOut) && listed.find(({ origin }) => origin === 'earlier');
  const matched = new Set(matches.values());
  for (const theme of themes.filter((each) => !matched.has(each))) {
    if (elsewhere) {
      const message = `"${theme.name}" is not added to ${manifest}, which lists the themes in ${dirname(elsewhere.file)}. Build into that folder to add it.`;
      notes.push({ theme: theme.name, message });
    } else {
      entries.push(entryFor(theme, manifest));
    }
  }
  return { entries, dropped, notes, replaced, kept };
}
