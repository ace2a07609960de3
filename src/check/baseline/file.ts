import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { isRecord } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { listOf, objectOf, oneOf, Place, refined, type Shape, text } from '../../core/input/shape.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { pathFrom } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import { faultsOfLines, type KnownFault, linesOf } from './lines.js';
import { anything, formatAccepted, readAccepted } from './shared-lines.js';

/** What a baseline holds of one theme. */
export interface KnownFaults {
  name: string;
  /** The theme's file, which tells apart two themes with one name. Formats 1 and 2 do not have it. */
  file?: string;
  findings: KnownFault[];
  /** The rules, or families, whose entries were written in format 1 and not renewed since. */
  format1: readonly string[];
}

export type Baseline = readonly KnownFaults[];

const FORMAT = 3;
const STAMP =
  'Findings that `themewright check` already knows. A list has a value for each theme. Renew with --update-baseline.';

const format: Shape<number> = refined(anything, (value, place) => {
  if (value === 1 || value === 2 || value === FORMAT) return value;
  if (typeof value !== 'number' || value < FORMAT) return place.expect(`the number ${FORMAT}`, value);
  return place.reject(
    `format ${value} is newer than this Themewright, which reads up to ${FORMAT}. Upgrade Themewright.`,
  );
});

/** An entry of formats 1 and 2, which list every fault under its theme. */
const knownFault = refined(anything, (value, place): KnownFault | undefined => {
  if (!isRecord(value)) return place.expect('an object in braces', value);
  const { rule, subject, ratio } = value;
  if (typeof rule !== 'string' || typeof subject !== 'string')
    return place.reject('a finding needs a "rule" and a "subject". Renew the baseline with --update-baseline.');
  const severity = oneOf('severity', ['info', 'warning', 'error']).read(
    value.severity ?? 'error',
    place.at('severity'),
  );
  const roles = value.roles === undefined ? undefined : listOf(text).read(value.roles, place.at('roles'));
  return severity && { rule, subject, severity, ratio: typeof ratio === 'number' ? ratio : undefined, roles };
});

const knownTheme = objectOf(
  { name: text, file: text, format1: listOf(text), findings: listOf(knownFault) },
  { required: ['name'] },
);
const baselineFile = objectOf(
  { $comment: anything, format, themes: listOf(knownTheme), accepted: anything },
  { required: ['format', 'themes'] },
);

/** What `accepted` calls each theme: its name, and its file too if an earlier theme has that name. */
function labelsOf(themes: readonly { name?: string; file?: string }[]): string[] {
  const labels = new Set<string>();
  for (const { name = '', file = 'no file' } of themes) {
    let label = name;
    while (labels.has(label)) label += ` (${file})`;
    labels.add(label);
  }
  return [...labels];
}

export function parseBaseline(text: string, file: string): Baseline {
  const problems: Problem[] = [];
  const document = parseJsonc(text, file);
  const place = new Place(document, problems);
  const { format: version, themes = [], accepted = [] } = baselineFile.read(document.value, place) ?? {};
  const lines = [...readAccepted(accepted, place.at('accepted'), labelsOf(themes)).values()];
  if (problems.length > 0) {
    const message = 'this is not a baseline that this Themewright can read. --update-baseline writes one.';
    throw new InputError([...problems.slice(0, 3), { location: { file }, message }]);
  }
  return themes.map(({ name = '', file: themeFile, findings = [], format1 = [] }, index) => ({
    name,
    file: themeFile === undefined ? undefined : pathFrom(file, themeFile),
    findings: [...findings, ...faultsOfLines(lines[index] ?? [])],
    format1: version === 1 ? RULE_FAMILIES : format1,
  }));
}

export function readBaseline(file: string): Baseline {
  if (existsSync(file)) return parseBaseline(readText(file), file);
  const message = 'there is no such baseline. Add --update-baseline once to write it.';
  throw new InputError({ location: { file }, message });
}

export function formatBaseline(baseline: Baseline, file: string): string {
  const themes = baseline
    .map(({ name, file: themeFile, format1, findings }) => {
      const path = themeFile && relative(dirname(file), themeFile).split(sep).join('/');
      const fields = Object.entries({ name, file: path, format1: format1.length > 0 ? format1 : undefined })
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
      return { name, file: path, findings, text: `\n    { ${fields.join(', ')} }` };
    })
    .sort((a, b) => (a.text < b.text ? -1 : 1));
  const lines = new Map(labelsOf(themes).map((label, index) => [label, linesOf(themes[index]?.findings ?? [])]));
  const fields = [
    `"$comment": "${STAMP}"`,
    `"format": ${FORMAT}`,
    `"themes": [${themes.map((theme) => theme.text).join(',')}\n  ]`,
    `"accepted": [${formatAccepted(lines).join(',')}\n  ]`,
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
