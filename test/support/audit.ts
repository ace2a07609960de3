import { prepareContext } from '../../src/check/prepare.js';
import { targetOf } from '../../src/core/compile/target.js';
import { parseJsonc } from '../../src/core/input/jsonc.js';
import { themeFromDocument } from '../../src/core/vscode/read/theme-file.js';
import { loadPalette } from '../../src/io/palettes.js';
import { loadOneTarget } from '../../src/io/targets.js';
import { corpusOf, openSamples } from '../../src/samples/load.js';

/** The themes of a palette given as an object, with a name and a dark `ui` unless it has its own. */
export function paletteTargets(palette) {
  const whole = { name: 'Test', ui: { background: '#141a22', foreground: '#d8dee9' }, ...palette };
  return loadPalette('test.palette.jsonc', () => JSON.stringify(whole, null, 2)).themes.map(targetOf);
}

export function themeOf(json) {
  const document = parseJsonc(JSON.stringify(json, null, 2), 'theme.json');
  return themeFromDocument(document, { type: json.type ?? 'dark', name: json.name ?? 'Test' });
}

/** What a check sees of a theme (its JSON, or a path), on the bundled samples or on `code`: [{ language, text }]. */
export async function auditContext(theme, { code, settings } = {}) {
  const loaded = typeof theme === 'string' ? (await loadOneTarget(theme)).theme : themeOf(theme);
  const set = await openSamples();
  const samples = code && (await Promise.all(code.map(({ text, language }) => set.tokenize(text, language))));
  return prepareContext(loaded, samples ? corpusOf(samples) : await set.corpus(), settings);
}
