import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Document, isRecord, type JsonPath } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { InputError, type Location, type Problem } from '../../core/input/problem.js';
import { didYouMean, suggestionForMissingKey } from '../../core/text/suggest.js';
import { noteDuplicates, quote } from '../../core/vscode/read/partial-theme.js';
import { type LoadNote, THEME_TYPES, type ThemeType, UI_THEMES } from '../../core/vscode/theme.js';
import { displayPath } from '../paths.js';
import { followPath, readThemeFile, type ThemeFiles, type WrittenPath } from './theme-files.js';

/** The form of an extension's name, and of its publisher. */
export const IDENTIFIER = /^[a-z\d][a-z\d-]*$/i;

/** One entry of `contributes.themes`. */
export interface ManifestTheme {
  /** The name in the theme picker, with any `%placeholder%` resolved. */
  label: string;
  /** The type whose defaults VS Code applies: dark where `uiTheme` is missing or unknown. */
  type: ThemeType;
  /** Where `uiTheme` is written, if it is valid. */
  typeLocation?: Location;
  /** The theme's file, ready to open. */
  file: string;
  path: WrittenPath;
  notes: LoadNote[];
}

export interface Manifest {
  themes: ManifestTheme[];
  /** Entries that name no file. */
  problems: Problem[];
  /** Problems of the whole manifest. */
  notes: LoadNote[];
}

const fieldOf = (value: unknown, key: string): unknown => (isRecord(value) ? value[key] : undefined);

/** The translations of `%placeholders%`. Most extensions have no such file. */
async function readTranslations(files: ThemeFiles, folder: string): Promise<unknown> {
  const file = displayPath(join(folder, 'package.nls.json'));
  try {
    return parseJsonc(await files.read(file), file).value;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

class EntryReader {
  /** What VS Code stores in the user's settings for each theme so far: its id, else its label. */
  private readonly taken = new Set<string>();

  constructor(
    private readonly files: ThemeFiles,
    private readonly document: Document,
    private readonly translations: unknown,
  ) {}

  read(entry: Record<string, unknown>, at: JsonPath, pathText: string): ManifestTheme {
    const locate = (key: string): Location => this.document.locate([...at, key]);
    const path = { text: pathText, location: locate('path') };
    const { file, notes } = followPath(this.files, path);
    notes.push(...this.noteOutside(file, path));

    const written = typeof entry.label === 'string' && entry.label !== '' ? entry.label : basename(file);
    const translated = this.translate(written);
    const label = translated ?? written;
    const noteLabel = (message: string, fix: string): void => {
      notes.push({ kind: 'manifest', subject: `label ${label}`, message, fix, location: locate('label') });
    };
    if (translated === undefined) {
      noteLabel(
        `The label ${quote(label)} has no translation, so VS Code shows it as written.`,
        'Add it to package.nls.json.',
      );
    } else if (written !== entry.label) {
      noteLabel(
        `The theme has no label, so VS Code lists it as ${quote(label)}.`,
        suggestionForMissingKey('label', entry, 'Give it a "label".'),
      );
    }
    const id = typeof entry.id === 'string' && entry.id !== '' ? entry.id : label;
    if (this.taken.has(id)) {
      const message = `An earlier theme is also called ${quote(id)}, and VS Code's settings cannot tell the two apart.`;
      noteLabel(message, `Give each theme its own "${id === label ? 'label' : 'id'}".`);
    }
    this.taken.add(id);

    const type = THEME_TYPES.find((known) => UI_THEMES[known] === entry.uiTheme);
    if (!type) notes.push(noteUiTheme(entry, label, locate('uiTheme')));
    return { label, type: type ?? 'dark', typeLocation: type && locate('uiTheme'), file, path, notes };
  }

  private translate(text: string): string | undefined {
    const key = /^%(.+)%$/.exec(text)?.[1];
    if (key === undefined) return text;
    const found = fieldOf(this.translations, key);
    const message = isRecord(found) ? found.message : found;
    return typeof message === 'string' ? message : undefined;
  }

  private noteOutside(file: string, { text, location }: WrittenPath): LoadNote[] {
    const relativePath = relative(dirname(this.document.file), file);
    if (relativePath.split(sep)[0] !== '..' && !isAbsolute(relativePath)) return [];
    const message = `The path ${quote(text)} is outside the extension, so the package will not contain the file.`;
    const fix = "Move the file into the extension's folder.";
    return [{ kind: 'bad-path', subject: `${text}: outside`, message, fix, breaks: true, location }];
  }
}

function noteUiTheme(entry: Record<string, unknown>, label: string, location: Location): LoadNote {
  const { uiTheme } = entry;
  const choices = 'Write "vs-dark" for a dark theme, "vs" for a light one, or "hc-black" or "hc-light".';
  if (!uiTheme) {
    const message = 'The theme has no "uiTheme", so VS Code treats it as dark.';
    return {
      kind: 'ui-theme',
      subject: label,
      message,
      fix: suggestionForMissingKey('uiTheme', entry, choices),
      location,
    };
  }
  const message = `Unknown uiTheme ${quote(uiTheme)}: VS Code uses the default colours of a dark theme.`;
  const isNear = typeof uiTheme === 'string' && !/light/i.test(uiTheme);
  const fix = isNear ? didYouMean(uiTheme, Object.values(UI_THEMES), choices) : choices;
  return { kind: 'ui-theme', subject: label, message, fix, breaks: true, location };
}

function noteEngine(document: Document): LoadNote[] {
  if (typeof fieldOf(fieldOf(document.value, 'engines'), 'vscode') === 'string') return [];
  const message = 'The manifest has no "engines.vscode", so the extension cannot be packaged or installed.';
  const fix = 'Add "engines": { "vscode": "^1.80.0" }.';
  return [{ kind: 'manifest', subject: 'engines.vscode', message, fix, location: document.locate(['engines']) }];
}

/** Reads the `package.json` in `folder`. Throws where there is none, or where it contributes no theme. */
export async function readManifest(folder: string, files: ThemeFiles): Promise<Manifest> {
  const file = displayPath(join(folder, 'package.json'));
  const { text, notes } = await readThemeFile(files, file);
  const document = parseJsonc(text, file);
  const contributes = fieldOf(document.value, 'contributes');
  const entries = fieldOf(contributes, 'themes');
  if (!Array.isArray(entries) || entries.length === 0) {
    const add = 'Add one to the list "contributes.themes", or name a theme file.';
    const suggestion = suggestionForMissingKey(
      'contributes',
      document.value,
      suggestionForMissingKey('themes', contributes, add),
    );
    const message = `this manifest lists no colour theme. ${suggestion}`;
    throw new InputError({ location: document.locate(['contributes', 'themes']), message });
  }
  const reader = new EntryReader(files, document, await readTranslations(files, folder));
  const manifest: Manifest = {
    themes: [],
    problems: [],
    notes: [...notes, ...noteEngine(document), ...noteDuplicates(document)],
  };
  for (const [index, entry] of entries.entries()) {
    const at = ['contributes', 'themes', index];
    if (isRecord(entry) && typeof entry.path === 'string' && entry.path !== '') {
      manifest.themes.push(reader.read(entry, at, entry.path));
    } else {
      const suggestion = suggestionForMissingKey(
        'path',
        entry,
        'Give it a "path" such as "./themes/my-color-theme.json".',
      );
      const message = `this theme names no file. ${suggestion}`;
      manifest.problems.push({ location: document.locate([...at, 'path']), message });
    }
  }
  return manifest;
}
