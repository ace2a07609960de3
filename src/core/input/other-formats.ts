import type { Problem } from './problem.js';

const KEY = String.raw`(?:[\p{L}_$][\p{L}\d_$.-]*|"[^"]*"|'[^']*')`;

/** Formats that people mistake for JSON: the file endings, and how the first line of data starts. */
const TEXT_FORMATS: readonly { name: string; ending?: RegExp; start: RegExp }[] = [
  { name: 'XML or HTML', start: /^</ },
  { name: 'JavaScript', start: /^(?:module\.exports\b|(?:export|import|const|let|var) )/ },
  {
    name: 'YAML',
    ending: /\.ya?ml(?:-tm\w+)?$/i,
    // A line that ends in a comma or a bracket is more likely JSON that lacks its first brace.
    start: new RegExp(String.raw`^(?:---|%YAML|- |${KEY}:(?:\s|$)(?!.*[,{[]$))`, 'u'),
  },
  {
    name: 'TOML or INI',
    ending: /\.toml$/i,
    start: new RegExp(String.raw`^(?:\[\[?[a-z][\w. -]*\]|${KEY}\s*=)`, 'iu'),
  },
];

const PLIST_ENDING = /\.(?:tmTheme|tmLanguage|plist)$/i;
const OLD_PLIST = /^\s*\{\s*"?\w+"?\s*=/;

function causeOf(text: string, file: string): string | undefined {
  if (/^bplist\d\d/.test(text) || (PLIST_ENDING.test(file) && OLD_PLIST.test(text))) {
    const kind = text.startsWith('b') ? 'a binary' : 'an old-style';
    return `this is ${kind} property list, and VS Code reads only XML ones. Convert it: \`plutil -convert xml1 FILE\`.`;
  }
  const wanted = PLIST_ENDING.test(file) ? 'an XML property list' : 'JSON';
  if (text.includes('\0')) return `this is a binary file, not ${wanted}. Is it the right file?`;
  if (text.trim() === '')
    return `the file is empty. It should contain ${wanted === 'JSON' ? 'a JSON object' : wanted}.`;

  const firstLine = /^[ \t]*([^\s#;].{0,300})/m.exec(text)?.[1]?.trimEnd() ?? '';
  const format =
    TEXT_FORMATS.find(({ ending }) => ending?.test(file)) ?? TEXT_FORMATS.find(({ start }) => start.test(firstLine));
  if (format && /<plist\b/.test(text)) {
    return 'this is a property list, not JSON. If it is a TextMate theme, give its name the ending ".tmTheme".';
  }
  if (format) return `this looks like ${format.name}, not ${wanted}. Convert it to ${wanted}.`;
  if (wanted !== 'JSON' && !/^[{[/]/.test(firstLine)) return `this is not ${wanted}. Is it the right file?`;
  return undefined;
}

/** For text that could not be parsed: the real cause, if the file is empty or in another format. */
export function otherFormatProblem(text: string, file: string): Problem | undefined {
  const message = causeOf(text, file);
  if (message === undefined) return undefined;
  // A binary file has no lines.
  return { location: text.includes('\0') ? { file } : { file, line: 1, column: 1 }, message };
}
