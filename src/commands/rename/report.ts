import { splitLines } from '../../core/text/lines.js';
import { printable } from '../../core/text/printable.js';
import { listed, plural } from '../../core/text/wording.js';
import { MOST_FOLDERS } from '../../io/files-below.js';
import { clipped, type TextOptions } from '../../io/format/text-layout.js';
import type { RenameResult } from './rename.js';

/** Each line that changes. A rename adds and removes no line, so the two texts pair up. */
function changedLines({ before, after }: RenameResult['files'][number]): string[] {
  const old = splitLines(before);
  return splitLines(after).flatMap((line, index) =>
    line === old[index] ? [] : `  ${String(index + 1).padStart(5)}  ${line.trim()}`,
  );
}

/** Comments are the author's own words, so they stay as they are. */
function staleMentions({ names, files }: RenameResult): string[] {
  const old = new Set(names.map(({ from }) => `$${from}`));
  for (const { to } of names) old.delete(`$${to}`);
  const mentionsOld = (line: string): boolean =>
    (line.match(/\$[\p{L}\p{N}_./-]*[\p{L}\p{N}_]/gu) ?? []).some((word) => old.has(word));
  const places = files.flatMap(({ file, after }) =>
    splitLines(after).flatMap((line, index) => (mentionsOld(line) ? `${file}:${index + 1}` : [])),
  );
  return places.length > 0 ? [`A comment or other text still has the old name, at ${listed(places, 6)}.`] : [];
}

export function renameText(result: RenameResult, { columns = Number.POSITIVE_INFINITY }: TextOptions): string {
  const { names, files, themes, dryRun, isComplete } = result;
  const [main, ...tints] = names.map(({ from, to }) => `$${from} to $${to}`);
  const lines = [
    `${dryRun ? 'Would rename' : 'Renamed'} ${main}${tints.length > 0 ? `, and with it ${listed(tints, 4)}` : ''}.`,
    ...files.flatMap((file) => [
      `  ${file.file}: ${plural(file.places, 'place')}`,
      ...(dryRun ? changedLines(file).map((line) => clipped(line, columns)) : []),
    ]),
    `${themes.length === 1 ? 'The theme builds' : `All ${themes.length} themes build`} exactly as before.`,
    ...staleMentions(result),
    ...(isComplete
      ? []
      : [`Only the nearest ${MOST_FOLDERS} folders were searched for palettes that extend these files.`]),
    ...(dryRun ? ['Nothing was written.'] : []),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
