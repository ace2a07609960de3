import type { Document } from '../../core/input/document.js';
import { fieldsOf } from '../../core/input/fields.js';
import { decode } from '../encoding.js';
import { isFolder } from '../paths.js';
import { readBytes } from '../read.js';
import { alacrittySchemes } from './formats/alacritty.js';
import { base16Schemes } from './formats/base16.js';
import { ghosttySchemes, isGhostty } from './formats/ghostty.js';
import { itermSchemes } from './formats/iterm.js';
import { isKitty, kittySchemes } from './formats/kitty.js';
import { windowsTerminalSchemes } from './formats/windows-terminal.js';
import type { FoundScheme } from './scheme.js';
import { parseBinaryPlist, parseDocuments, type Syntax, syntaxOf } from './syntax.js';

interface Reader {
  syntaxes: readonly Syntax[];
  /** Text that every file of the format has. Other files are not parsed here, so they keep their own errors. */
  sign: RegExp;
  read(document: Document): FoundScheme[] | Promise<FoundScheme[]>;
}

const READERS: readonly Reader[] = [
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

/** A file with one of these keys is a theme, a palette or an extension's manifest, whatever else it has. */
const THEME_KEYS = ['tokenColors', 'semanticTokenColors', 'include', 'settings', 'ui', 'extends', 'contributes'];

function isTheme({ value }: Document): boolean {
  const fields = fieldsOf(value);
  const hasWorkbenchKeys = Object.keys(fieldsOf(fields.colors)).some((key) => key.includes('.'));
  return hasWorkbenchKeys || THEME_KEYS.some((key) => key in fields);
}

async function schemesInData(text: string, file: string): Promise<FoundScheme[]> {
  const syntax = syntaxOf(text);
  const readers = READERS.filter(({ syntaxes, sign }) => syntaxes.includes(syntax) && sign.test(text));
  const documents = readers.length > 0 ? await parseDocuments(text, file) : [];
  const found: FoundScheme[] = [];
  for (const { read } of readers) {
    for (const document of documents) if (!isTheme(document)) found.push(...(await read(document)));
    if (found.length > 0) break;
  }
  return found;
}

/** The colour schemes in a file, known by its content. There are none in a theme, or in a file of any other kind. */
export async function findSchemes(file: string): Promise<FoundScheme[]> {
  // An archive may be far larger than the limit for one file.
  if (isFolder(file) || /\.vsix$/i.test(file)) return [];
  const bytes = Buffer.from(readBytes(file));
  if (bytes.toString('latin1', 0, 6) === 'bplist') {
    return bytes.includes(' Color') ? itermSchemes(await parseBinaryPlist(bytes, file)) : [];
  }
  const { text } = decode(bytes);
  if (text.includes('\0')) return [];
  const syntax = syntaxOf(text);
  if (syntax === 'toml' && isGhostty(text) && !/^[ \t]*colors\b/m.test(text)) return ghosttySchemes(text, file);
  // Any text is nearly YAML, but kitty's has no line that starts with a key and a colon.
  const isPlain = syntax !== 'json' && syntax !== 'plist' && !/^(?:\w+:(?:\s|$)|\[)/m.test(text);
  return isPlain && isKitty(text) ? kittySchemes(text, file) : schemesInData(text, file);
}
