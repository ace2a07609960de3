import { listed, plural } from '../../core/text/wording.js';
import { describeStyle } from '../explain/rule-reference.js';
import type { ImportResult } from './import.js';
import type { Loss, LostStyle } from './losses.js';
import type { Preserved } from './preserved.js';
import type { DropReason } from './workbench-keys.js';

export interface SummaryOptions {
  /** Where the palette was written, if to a file. */
  file?: string;
  /** List every loss, and every name in each list. */
  all?: boolean;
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
    [workbench, 'of workbench colours; keys that the theme did not set are now derived'],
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
    }
  }
  return lines;
}

function notes({ rolesFrom, semanticHighlighting, otherThemes }: ImportResult): string[] {
  const lines: string[] = [];
  if (!semanticHighlighting) {
    const source = rolesFrom === 'semantic' ? 'its semantic rules' : 'its TextMate colours';
    lines.push(
      `The original has semantic highlighting off; the built theme turns it on. Roles take their styles from ${source}.`,
    );
  }
  if (otherThemes.length > 0) {
    const names = otherThemes.map((name) => `"${name}"`);
    lines.push(
      `There ${names.length === 1 ? 'is' : 'are'} also ${listed(names, names.length)}. Choose one with --theme NAME.`,
    );
  }
  return lines;
}

/** The import's report, as lines. Text from the theme is not escaped. */
export function summarize(result: ImportResult, { file, all = false }: SummaryOptions = {}): string[] {
  const { colors, tokens, scopes, workbench } = result.entries;
  const sizes = [
    plural(colors, 'named colour'),
    plural(tokens, 'token style'),
    plural(scopes, 'scope style'),
    plural(workbench, 'workbench key'),
  ];
  const losses = lossLines(result.lost, all);
  const paragraphs = [
    [`${file === undefined ? `Imported ${result.name}` : `Wrote ${file}`}: ${sizes.join(', ')}`],
    ['Preserved', ...preservedLines(result.preserved)],
    losses.length > 0 ? ['Not preserved', ...losses] : [],
    notes(result),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}
