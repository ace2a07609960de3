import { basename, extname, resolve } from 'node:path';
import { isDark } from '../../core/color/contrast.js';
import { isStamp } from '../../core/compile/theme-file.js';
import type { Document, ParsedDocument } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { LIMITS } from '../../core/input/limits.js';
import { otherFormatProblem } from '../../core/input/other-formats.js';
import { parsePlist } from '../../core/input/plist.js';
import { InputError } from '../../core/input/problem.js';
import { emptyPartial, noteDuplicates, type PartialTheme, quote } from '../../core/vscode/read/partial-theme.js';
import { contentOf, readOldFormat, readSections, refuseOtherJson } from '../../core/vscode/read/theme-file.js';
import { THEME_TYPES, type Theme, type ThemeType, UI_THEMES } from '../../core/vscode/theme.js';
import { DISK, followPath, noteJsonName, readThemeFile, type ThemeFiles, type WrittenPath } from './theme-files.js';

export interface LoadOptions extends Partial<ThemeFiles> {
  /** From the manifest. If not set, the file's `type` decides, and then its background. */
  type?: ThemeType;
  name?: string;
  /** The manifest's path to the file. If the file cannot be read, the error points there. */
  namedBy?: WrittenPath;
}

const looksLikeXml = (text: string): boolean => text.trimStart().startsWith('<');

class ThemeLoader {
  readonly partial = emptyPartial();
  /** The `type` of the outermost file that has one. */
  declaredType: ThemeType | undefined;

  constructor(private readonly files: ThemeFiles) {}

  async parse(file: string, namedBy?: WrittenPath): Promise<{ document: Document; isPlist: boolean }> {
    const text = await this.readNamed(file, namedBy);
    const isPlist = !file.endsWith('.json') && looksLikeXml(text);
    const document = this.noted(isPlist ? parsePlist(text, file) : parseJsonc(text, file));
    if (namedBy && !isPlist) this.partial.notes.push(...noteJsonName(namedBy));
    return { document, isPlist };
  }

  /** `chain` holds the files from the outermost file to this document's file. */
  async read(document: Document, chain: readonly string[]): Promise<void> {
    const { include, settings, tokenColors, type } = contentOf(document);
    this.declaredType ??= THEME_TYPES.find((known) => type === known || type === UI_THEMES[known]);
    if (type === 'hc') this.declaredType ??= 'hcDark';
    if (include && typeof include === 'string') {
      await this.include({ text: include, location: document.locate(['include']) }, chain);
    }
    if (Array.isArray(settings)) return readOldFormat(this.partial, document);
    readSections(this.partial, document);
    if (tokenColors && typeof tokenColors === 'string') {
      await this.readTextMateTheme({ text: tokenColors, location: document.locate(['tokenColors']) });
    }
  }

  private async include(path: WrittenPath, outer: readonly string[]): Promise<void> {
    const file = this.follow(path);
    const chain = [...outer, file];
    const refuse = (cause: string, suggestion: string): never => {
      throw new InputError({ location: path.location, message: `${cause}: ${chain.join(' -> ')}. ${suggestion}` });
    };
    if (outer.some((other) => resolve(other) === resolve(file))) refuse('the includes form a cycle', 'Remove one.');
    if (chain.length > LIMITS.chainDepth) {
      refuse(`the includes go more than ${LIMITS.chainDepth} files deep`, 'Merge some of them.');
    }
    const { document, isPlist } = await this.parse(file, path);
    if (isPlist) readOldFormat(this.partial, document);
    else await this.read(document, chain);
  }

  private async readTextMateTheme(path: WrittenPath): Promise<void> {
    const file = this.follow(path);
    const text = await this.readNamed(file, path);
    if (!looksLikeXml(text)) {
      const message = `"tokenColors" must name a .tmTheme, but ${quote(path.text)} is not one. For a JSON theme, use "include".`;
      const otherFormat = /\.tmTheme$/i.test(file) ? otherFormatProblem(text, file) : undefined;
      throw new InputError(otherFormat ?? { location: path.location, message });
    }
    readOldFormat(this.partial, this.noted(parsePlist(text, file)));
  }

  private noted(document: ParsedDocument): Document {
    for (const note of noteDuplicates(document)) this.partial.notes.push(note);
    return document;
  }

  private follow(path: WrittenPath): string {
    const { file, notes } = followPath(this.files, path);
    this.partial.notes.push(...notes);
    return file;
  }

  private async readNamed(file: string, namedBy: WrittenPath | undefined): Promise<string> {
    try {
      const { text, notes } = await readThemeFile(this.files, file);
      this.partial.notes.push(...notes);
      return text;
    } catch (error) {
      if (!namedBy || !(error instanceof InputError)) throw error;
      const { location } = namedBy;
      // A problem that has a line is inside the file, and not in the path to it.
      throw new InputError(
        error.problems.map((problem) =>
          problem.location && 'line' in problem.location
            ? problem
            : { location, message: `${file}: ${problem.message}` },
        ),
      );
    }
  }
}

/** For a file with no manifest and no `type`, such as VS Code's own themes. */
function guessType({ colors }: PartialTheme, name: string): ThemeType {
  const [background, foreground] = [colors.get('editor.background'), colors.get('editor.foreground')];
  const isLight = background
    ? !isDark(background.color)
    : foreground
      ? isDark(foreground.color)
      : /\blight\b/i.test(name);
  if (/high.?contrast/i.test(name)) return isLight ? 'hcLight' : 'hcDark';
  return isLight ? 'light' : 'dark';
}

/** Loads a JSON theme or a `.tmTheme` as VS Code does, with every file that it names. */
export async function loadTheme(file: string, options: LoadOptions = {}): Promise<Theme> {
  const { read, readBytes, list, namedBy } = options;
  const loader = new ThemeLoader(read ? { read, readBytes, list } : DISK);
  const { partial } = loader;
  const { document, isPlist } = await loader.parse(file, namedBy);
  if (isPlist) readOldFormat(partial, document);
  else {
    refuseOtherJson(document);
    await loader.read(document, [file]);
  }
  const { displayName, name, $comment } = contentOf(document);
  const ownName = [displayName, name].find((text): text is string => typeof text === 'string' && text.trim() !== '');
  return {
    name: options.name ?? ownName ?? basename(file, extname(file)),
    file,
    isBuilt: isStamp($comment),
    type: options.type ?? loader.declaredType ?? guessType(partial, ownName ?? ''),
    ...partial,
  };
}

/**
 * The files on disk that a theme is read from: its own file, and every file that it names. For a broken theme, the
 * files up to the problem.
 */
export async function themeFiles(file: string): Promise<string[]> {
  const files: string[] = [];
  const read: ThemeFiles['read'] = (path) => {
    files.push(path);
    return DISK.read(path);
  };
  try {
    await loadTheme(file, { read });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return files;
}
