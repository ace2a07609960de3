import type { Document } from '../../core/input/document.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { shellWord } from '../../core/text/escape.js';
import { decode } from '../encoding.js';
import { isFolder } from '../paths.js';
import { readBytes } from '../read.js';
import { alacrittySchemes } from './formats/alacritty.js';
import { base16Schemes } from './formats/base16.js';
import { ghosttySchemes, isGhostty } from './formats/ghostty.js';
import { itermSchemes } from './formats/iterm.js';
import { hasAutoThemes, isKitty, kittySchemes } from './formats/kitty.js';
import { TINTED8_SIGN, tinted8Schemes } from './formats/tinted8.js';
import { windowsTerminalSchemes } from './formats/windows-terminal.js';
import type { FoundScheme } from './scheme.js';
import { parseBinaryPlist, parseDocuments, type Syntax, syntaxOf, withoutComments } from './syntax.js';

interface Reader {
  syntaxes: readonly Syntax[];
  /** Text that every file of the format has. Other files are not parsed here, so they keep their own errors. */
  sign: RegExp;
  read(document: Document): FoundScheme[] | Promise<FoundScheme[]>;
}

const READERS: readonly Reader[] = [
  { syntaxes: ['yaml', 'json'], sign: TINTED8_SIGN, read: tinted8Schemes },
  { syntaxes: ['yaml', 'json', 'toml'], sign: /\bbase0[\da-f]["']?\s*[:=]/i, read: base16Schemes },
  { syntaxes: ['plist', 'json'], sign: /(?:Ansi \d+|ground) Color/, read: itermSchemes },
  {
    syntaxes: ['json'],
    sign: /"(?:schemes|profiles|background|foreground|black|red)"\s*:/i,
    read: windowsTerminalSchemes,
  },
  {
    syntaxes: ['toml', 'yaml'],
    sign: /(?<![\w-])(?:primary|normal|bright|import)["']?[ \t]*[\]:=.]/,
    read: alacrittySchemes,
  },
];

/** Keys that only a theme, a palette or an extension's manifest has. A key starts a line, or follows `{` or `,`. */
const THEME_SIGN =
  /(?:^|[{,])[ \t-]*(?:["']?(?:tokenColors|semanticTokenColors|editor\.\w+)["']?|"(?:settings|include|ui|extends|contributes)")\s*:|<key>settings</m;

const UNKNOWN_FORMAT =
  'this is not a theme, and has no colour scheme in a known format. The formats are base16, base24, tinted8, iTerm2, Windows Terminal, Alacritty, kitty and Ghostty.';

async function schemesInData(text: string, file: string, syntax: Syntax): Promise<FoundScheme[]> {
  const readers = READERS.filter(({ syntaxes, sign }) => syntaxes.includes(syntax) && sign.test(text));
  const documents = readers.length > 0 ? await parseDocuments(text, file) : [];
  for (const { read } of readers) {
    const found: FoundScheme[][] = [];
    for (const document of documents) found.push(await read(document));
    if (found.some((schemes) => schemes.length > 0)) return found.flat();
  }
  return [];
}

async function schemesInText(text: string, file: string): Promise<FoundScheme[]> {
  const syntax = syntaxOf(text);
  if (syntax === 'json' || syntax === 'plist') return schemesInData(text, file, syntax);
  if (isGhostty(text)) return ghosttySchemes(text, file);
  if (isKitty(text)) return kittySchemes(text, file);
  const found = await schemesInData(text, file, syntax);
  // Text that starts with a quoted key is JSON without its first brace, and gets that error.
  if (found.length > 0 || /^\s*"/.test(text)) return found;
  throw new InputError({ location: { file, line: 1, column: 1 }, message: UNKNOWN_FORMAT });
}

/** The colour schemes in a file, known by its content. There are none in a file that may be a theme. */
export async function findSchemes(file: string): Promise<FoundScheme[]> {
  // An archive may be far larger than the limit for one file.
  if (isFolder(file) || /\.vsix$/i.test(file)) return [];
  const bytes = Buffer.from(readBytes(file));
  if (bytes.toString('latin1', 0, 6) === 'bplist') {
    return bytes.includes(' Color') ? itermSchemes(await parseBinaryPlist(bytes, file)) : [];
  }
  // Schemes are often copied from web pages, with their no-break spaces.
  const text = decode(bytes).text.replaceAll('\u00a0', ' ');
  if (text.includes('\0')) return [];
  if (hasAutoThemes(file)) return kittySchemes(text, file);
  const data = withoutComments(text);
  if (data.trim() === '') {
    const message = `the file ${text.trim() === '' ? 'is empty' : 'has only comments'}. Name a file that has a theme or a colour scheme.`;
    throw new InputError({ location: { file, line: 1, column: 1 }, message });
  }
  return THEME_SIGN.test(data) && !TINTED8_SIGN.test(data) ? [] : schemesInText(text, file);
}

/** For a file that could not be read as a theme or a palette: the real cause, if it is a colour scheme. */
export async function schemeProblem(file: string): Promise<Problem | undefined> {
  try {
    if ((await findSchemes(file)).length === 0) return undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  const message = `this is a colour scheme. Make a palette from it: themewright import ${shellWord(file)}`;
  return { location: { file }, message };
}
