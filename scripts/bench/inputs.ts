import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/io/package-root.js';
import { readJsonc } from '../../src/io/read.js';

export const PALETTE = packagePath('templates', 'tanager.palette.jsonc');

export function publicThemes(): string[] {
  const folder = packagePath('node_modules', 'tm-themes', 'themes');
  return readdirSync(folder).map((name) => join(folder, name));
}

/** Fills a folder with copies of this project's source until it holds `lines`. No two copies are equal, so none hits the cache. */
export function writeCode(folder: string, lines: number): string {
  const sources = readdirSync(packagePath('src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .sort()
    .map((name) => readFileSync(packagePath('src', name), 'utf8'));
  mkdirSync(folder);
  for (let [index, written] = [0, 0]; written < lines; index++) {
    const text = `// Copy ${index}\n${sources[index % sources.length]}`;
    writeFileSync(join(folder, `${index}.ts`), text);
    written += text.split('\n').length - 1;
  }
  return folder;
}

/** Copies of one sample, so that the number of files grows and the variety of the code does not. */
export function writeCopies(folder: string, files: number): string {
  const text = readFileSync(packagePath('samples', 'typescript', 'scheduler.ts'), 'utf8');
  mkdirSync(folder);
  for (let index = 0; index < files; index++) writeFileSync(join(folder, `${index}.ts`), `// Copy ${index}\n${text}`);
  return folder;
}

/** A theme with `count` rules: those of the public themes, one after another, and then again under new parents. */
export function writeRules(file: string, count: number): string {
  const rules = publicThemes().flatMap((theme) => JSON.parse(readFileSync(theme, 'utf8')).tokenColors ?? []);
  const tokenColors = Array.from({ length: count }, (_, index) => {
    const { scope = 'source', settings } = rules[index % rules.length];
    return { scope: index < rules.length ? scope : `meta.round${index} ${[scope].flat()[0]}`, settings };
  });
  writeFileSync(file, JSON.stringify({ colors: { 'editor.background': '#202020' }, tokenColors }, null, 2));
  return file;
}

export function writeVariants(file: string, count: number): string {
  const variants = Array.from({ length: count - 1 }, (_, index) => [
    `Hue ${index}`,
    { ui: { accent: `oklch(0.75 0.12 ${(360 * index) / count})` } },
  ]);
  writeFileSync(
    file,
    JSON.stringify({ ...(readJsonc(PALETTE).value as object), variants: Object.fromEntries(variants) }, null, 2),
  );
  return file;
}
