import { shellWord } from '../../core/text/escape.js';
import { splitLines } from '../../core/text/lines.js';
import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { type TextOptions, wrapped } from '../../io/format/text-layout.js';
import type { VariantResult } from './variant.js';

/** The lines of `after` that are new or changed, apart from a comma. An addition keeps the old lines in order. */
function addedLines({ before, after }: VariantResult): string[] {
  const bare = (line: string): string => line.replaceAll(',', '');
  const lines = splitLines(after);
  const kept = new Set(lines.map(bare));
  const old = splitLines(before)
    .map(bare)
    .filter((line) => kept.has(line));
  let next = 0;
  return lines.flatMap((line, index) => {
    if (bare(line) !== old[next]) return `  ${String(index + 1).padStart(5)}  ${line}`;
    next++;
    return [];
  });
}

function verdict(
  { name, errors, warnings, inheritedWarnings }: VariantResult['themes'][number],
  from: string,
): string[] {
  const shared = inheritedWarnings === warnings ? `, as in ${from}` : `, ${inheritedWarnings} of them as in ${from}`;
  const rest = warnings === 0 ? 'no warnings' : plural(warnings, 'warning') + (inheritedWarnings > 0 ? shared : '');
  if (errors.length === 0) return [`${name} passes the check, with ${rest}.`];
  return [
    `${name} fails the check, with ${plural(errors.length, 'error')} and ${rest}.`,
    ...errors.slice(0, 3).map(({ rule, message }) => `  ${rule}: ${message}`),
  ];
}

/** A large grid gets one line for all the themes that pass. */
function verdicts({ themes, from }: VariantResult): string[] {
  const failing = themes.filter(({ errors }) => errors.length > 0);
  const passing = themes.length - failing.length;
  if (passing <= 3) return themes.flatMap((theme) => verdict(theme, from.name));
  return [`${passing} new themes pass the check.`, ...failing.flatMap((theme) => verdict(theme, from.name))];
}

export function variantText(result: VariantResult, { columns }: TextOptions): string {
  const { from, themes, address, notes, dryRun } = result;
  const [block, axis, entry] = address.path;
  const names = listed(
    themes.map(({ name }) => `"${name}"`),
    4,
  );
  const what =
    block === 'axes'
      ? `"${entry}" to the axis "${axis}" in ${address.file}, which gives ${names}`
      : `${names} to ${address.file}`;
  const failing = themes.find(({ errors }) => errors.length > 0);
  // A fix to the new theme alone would leave the same errors in the old one, and give twins different colours.
  const only = failing?.inheritsErrors ? '' : ` --theme ${shellWord((failing ?? themes[0])?.name ?? '', 'NAME')}`;
  const next = `themewright ${failing ? 'fix' : 'preview'} ${shellWord(address.file)}${only}`;
  const prose = (lines: readonly string[]): string[] => lines.flatMap((line) => wrapped(line, '', columns));
  const lines = [
    ...prose([`${dryRun ? 'Would add' : 'Added'} ${what}. It is made from "${from.name}".`]),
    ...(dryRun ? addedLines(result).map((line) => line.replaceAll('\t', '  ')) : []),
    ...prose([...notes, ...verdicts(result)]),
    dryRun ? 'Nothing was written.' : `Next: ${next}`,
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
