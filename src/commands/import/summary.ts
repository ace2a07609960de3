import { formatLocation } from '../../core/input/problem.js';
import { splitLines } from '../../core/text/lines.js';
import { listed, plural } from '../../core/text/wording.js';
import { describeStyle } from '../../explain/rule-reference.js';
import type { ImportedTheme, ImportResult, SchemeReport } from '../../infer/import.js';
import type { Loss, LostStyle } from '../../infer/theme/losses.js';
import type { Preserved } from '../../infer/theme/preserved.js';
import type { DropReason } from '../../infer/theme/workbench-keys.js';

export interface SummaryOptions {
  /** Where the palette was written, if to a file. */
  file?: string;
  /** List every loss, and every name in each list. */
  all?: boolean;
  /** The last paragraph: what to do next. */
  next?: readonly string[];
}

const MAX_STYLES = 6;
const MAX_NAMES = 3;
const EXAMPLE_LENGTH = 24;

const WHY_DROPPED: Readonly<Record<DropReason, string>> = {
  unknown: 'that VS Code does not know',
  deprecated: 'that VS Code has deprecated',
  inert: 'with no effect in this type of theme',
  malformed: 'with a malformed colour',
};

const share = (value: number): string => `${value.toFixed(1)}%`;

function preservedLines({ tokens, textmate, semantic, workbench, languages }: Preserved): string[] {
  const lowest = languages
    .filter((language) => language.tokens < tokens)
    .sort((a, b) => a.tokens - b.tokens)
    .slice(0, MAX_NAMES)
    .map((language) => `${language.id} ${share(language.tokens)}`);
  const rows: [number | undefined, string][] = [
    [
      tokens,
      `of tokens in ${plural(languages.length, 'language')}${lowest.length > 0 ? ` (lowest: ${lowest.join(', ')})` : ''}`,
    ],
    [textmate, 'before a language server answers'],
    [semantic, 'of the tokens that servers send'],
    [
      workbench,
      `of workbench colours; ${workbench < 100 ? 'the others' : 'keys that the theme did not set'} are now derived`,
    ],
  ];
  return rows.flatMap(([value, what]) => (value === undefined ? [] : `  ${share(value).padStart(6)} ${what}`));
}

function styleLine({ role, languages, tokens, was, now, example }: LostStyle, limit: number): string {
  const characters = [...example];
  const shown = characters.length > EXAMPLE_LENGTH ? `${characters.slice(0, EXAMPLE_LENGTH).join('')}…` : example;
  const what = `${plural(tokens, `${role} token`)} such as \`${shown}\` in ${listed(languages, limit)}`;
  return `  ${what}: was ${describeStyle(was)}, now ${describeStyle(now)}`;
}

function lossLines(lost: readonly Loss[], all: boolean): string[] {
  const limit = all ? Number.POSITIVE_INFINITY : MAX_NAMES;
  const styles = lost.filter((loss) => loss.kind === 'style');
  const shown = all ? styles : styles.slice(0, MAX_STYLES);
  const lines = shown.map((loss) => styleLine(loss, all ? limit : 1));
  if (shown.length < styles.length) {
    lines.push(`  ${plural(styles.length - shown.length, 'smaller change')}; --all lists them`);
  }
  for (const loss of lost) {
    if (loss.kind === 'selectors') {
      const what = `${plural(loss.selectors.length, 'selector')} that no sample uses`;
      lines.push(`  ${what}, replaced by roles: ${listed(loss.selectors, limit)}`);
    } else if (loss.kind === 'keys') {
      const what = `${plural(loss.keys.length, 'workbench key')} ${WHY_DROPPED[loss.reason]}`;
      lines.push(`  ${what}: ${listed(loss.keys, limit)}`);
    } else if (loss.kind === 'derived') {
      lines.push(
        `  ${plural(loss.keys.length, 'workbench colour')}, now derived from "ui": ${listed(loss.keys, limit)}`,
      );
    } else if (loss.kind === 'order') {
      const what = `${plural(loss.selectors.length, 'semantic rule')} that an included file also has`;
      lines.push(`  the order of ${what}, where another rule ties with it: ${listed(loss.selectors, limit)}`);
    } else if (loss.kind === 'failure') {
      lines.push(`  a fault that the palette does not have (${formatLocation(loss.location)}): ${loss.message}`);
    }
  }
  return lines;
}

function notes(result: ImportResult): string[] {
  const { variants, otherThemes } = result;
  const themes = [result, ...variants];
  const lines: string[] = [];
  if (result.exact) lines.push('The comments in the palette say how to turn on the derived workbench and the roles.');
  if (!result.exact && themes.some(({ semanticHighlighting }) => !semanticHighlighting)) {
    lines.push(
      'The original has semantic highlighting off, and the palette keeps it off.',
      'To let language servers colour names by their roles, set "semanticHighlighting" to true.',
    );
  }
  for (const { name, original } of variants.filter((each) => each.name !== each.original.name.trim())) {
    lines.push(`"${original.name}" is called "${name}" in the palette, so that it gets a file name of its own.`);
  }
  if (variants.length < otherThemes.length) {
    const names = otherThemes.map((name) => `"${name}"`);
    lines.push(
      `There ${names.length === 1 ? 'is' : 'are'} also ${listed(names, names.length)}. Leave out --theme to import all of them.`,
    );
  }
  if (!result.exact && themes.some(({ lost }) => lost.length > 0)) {
    if (result.short)
      lines.push('Without --short, the palette also keeps the workbench colours, and more of the styles.');
    lines.push('--exact imports without these changes.');
  }
  return lines;
}

function themeParagraphs({ name, preserved, lost }: ImportedTheme, all: boolean, isAlone: boolean): string[][] {
  const losses = lossLines(lost, all);
  const where = isAlone ? '' : ` in ${name}`;
  return [
    [`Preserved${where}`, ...preservedLines(preserved)],
    losses.length > 0 ? [`Not preserved${where}`, ...losses] : [],
  ];
}

function variantLine({ name, preserved: { tokens, workbench }, lost }: ImportedTheme): string {
  const losses = lost.length > 0 ? '; --all lists the changes' : '';
  return `  ${name}: ${share(tokens)} of tokens, ${share(workbench)} of workbench colours${losses}`;
}

function sizesOf({ entries, exact, short, variants, palette }: ImportResult): string {
  const others = variants.length > 0 ? [plural(variants.length, 'variant')] : [];
  if (short) {
    const lines = plural(splitLines(palette.trimEnd()).length, 'line');
    return [lines, plural(entries.colors, 'named colour'), plural(entries.tokens, 'token style'), ...others].join(', ');
  }
  const code = exact
    ? [plural(entries.rules, 'rule')]
    : [plural(entries.tokens, 'token style'), plural(entries.scopes, 'scope style')];
  const sizes = [plural(entries.colors, 'named colour'), ...code, plural(entries.workbench, 'workbench key')];
  return [...sizes, ...others].join(', ');
}

/** Whether an exact import paints the samples as the original does, and loses nothing. */
function isUnchanged({ preserved: { tokens, textmate, workbench }, lost }: ImportedTheme): boolean {
  return lost.length === 0 && Math.min(tokens, textmate, workbench) === 100;
}

function resultParagraphs(result: ImportResult, all: boolean): string[][] {
  const { variants } = result;
  const themes = [result, ...variants];
  if (result.exact && themes.every(isUnchanged)) {
    const subject = variants.length > 0 ? `All ${themes.length} themes build` : 'It builds';
    return [[`${subject} with the same token styles and workbench colours as the original.`]];
  }
  if (all || result.exact || variants.length === 0) {
    return themes.flatMap((theme) => themeParagraphs(theme, all, variants.length === 0));
  }
  return [...themeParagraphs(result, all, false), ['Preserved in the variants', ...variants.map(variantLine)]];
}

function schemeParagraphs(done: string, { type, entries, variants }: ImportResult, scheme: SchemeReport): string[][] {
  const what = `a ${type} theme from the ${scheme.format} scheme, with ${plural(entries.colors, 'named colour')}`;
  const faint = scheme.faintColors.map(
    ({ name, contrast, variant }) => `${name}${variant ? ` in ${variant}` : ''} (${contrast}:1)`,
  );
  const variantLines = variants.map(({ name }) => `The colours for light mode are its variant "${name}".`);
  const faintLines = [
    `Less contrast than \`check\` asks for: ${listed(faint, MAX_STYLES)}.`,
    'Keep them if you like them, or let `fix` raise them.',
  ];
  return [[`${done}: ${what}`, ...variantLines], scheme.notes, faint.length > 0 ? faintLines : []];
}

/** The import's report, as lines. Text from the theme is not escaped. */
export function summarize(result: ImportResult, { file, all = false, next = [] }: SummaryOptions = {}): string[] {
  const done = file === undefined ? `Imported ${result.name}` : `Wrote ${file}`;
  const paragraphs = result.scheme
    ? schemeParagraphs(done, result, result.scheme)
    : [[`${done}: ${sizesOf(result)}`], ...resultParagraphs(result, all), notes(result)];
  return [...paragraphs, next]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
