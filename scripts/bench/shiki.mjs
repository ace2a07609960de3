// Colours each bundled sample once with Shiki, for the benchmark to compare with.
import { readdirSync, readFileSync } from 'node:fs';
import { createHighlighter } from 'shiki';

const samples = new URL('../../samples/', import.meta.url);
const SHIKI_NAMES = { typescriptreact: 'tsx' };
const languages = readdirSync(samples);
const nameOf = (language) => SHIKI_NAMES[language] ?? language;

const highlighter = await createHighlighter({ themes: ['dracula'], langs: languages.map(nameOf) });
for (const language of languages) {
  const file = readdirSync(new URL(`${language}/`, samples)).find((name) => !name.endsWith('.tokens.json'));
  const code = readFileSync(new URL(`${language}/${file}`, samples), 'utf8');
  highlighter.codeToTokens(code, { lang: nameOf(language), theme: 'dracula' });
}
