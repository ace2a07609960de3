import { existsSync } from 'node:fs';
import { dirname, relative, sep } from 'node:path';
import { isRecord } from '../../core/input/document.js';
import { parseJsonc } from '../../core/input/jsonc.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { listOf, objectOf, oneOf, Place, refined, type Shape, text } from '../../core/input/shape.js';
import { RULE_FAMILIES } from '../../core/palette/check-settings.js';
import type { Theme } from '../../core/vscode/theme.js';
import { fileId, pathFrom } from '../../io/paths.js';
import { readText } from '../../io/read.js';
import type { Fault } from '../finding.js';

/** A fault as a baseline stores it: by its cause, not by its line. */
export type KnownFault = Pick<Fault, 'rule' | 'subject' | 'severity' | 'ratio' | 'roles'>;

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

export type ThemeName = Pick<Theme, 'name' | 'file'>;

const FORMAT = 3;
const STAMP = 'Findings that `themewright check` already knows. Renew with --update-baseline.';

const anything = { schema: {}, read: (value: unknown): unknown => value };

const format: Shape<number> = refined(anything, (value, place) => {
  if (value === 1 || value === 2 || value === FORMAT) return value;
  if (typeof value !== 'number' || value < FORMAT) return place.expect(`the number ${FORMAT}`, value);
  return place.reject(
    `format ${value} is newer than this Themewright, which reads up to ${FORMAT}. Upgrade Themewright.`,
  );
});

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
  { required: ['name', 'findings'] },
);
const baselineFile = objectOf(
  { $comment: anything, format, themes: listOf(knownTheme) },
  { required: ['format', 'themes'] },
);

export function parseBaseline(text: string, file: string): Baseline {
  const problems: Problem[] = [];
  const document = parseJsonc(text, file);
  const { format: version, themes = [] } = baselineFile.read(document.value, new Place(document, problems)) ?? {};
  if (problems.length > 0) {
    const message = 'this is not a baseline that this Themewright can read. --update-baseline writes one.';
    throw new InputError([...problems.slice(0, 3), { location: { file }, message }]);
  }
  return themes.map(({ name = '', file: themeFile, findings = [], format1 = [] }) => ({
    name,
    file: themeFile === undefined ? undefined : pathFrom(file, themeFile),
    findings,
    format1: version === 1 ? RULE_FAMILIES : format1,
  }));
}

export function readBaseline(file: string): Baseline {
  if (existsSync(file)) return parseBaseline(readText(file), file);
  const message = 'there is no such baseline. Add --update-baseline once to write it.';
  throw new InputError({ location: { file }, message });
}

export const isRecordOf = (known: KnownFaults, { name, file }: ThemeName): boolean =>
  known.name === name && known.file !== undefined && fileId(known.file) === fileId(file);

/** A theme with no record of its own takes one by name: its file may have moved, or be a build of the palette. */
export function knownFaultsOf(baseline: Baseline, theme: ThemeName): KnownFaults | undefined {
  const named = baseline.filter(({ name }) => name === theme.name);
  const known = named.find((each) => isRecordOf(each, theme)) ?? named.find(({ file }) => file === undefined);
  return known ?? (named[0] && { ...named[0], findings: named.flatMap(({ findings }) => findings) });
}

export function formatBaseline(baseline: Baseline, file: string): string {
  const themes = baseline.map(({ name, file: themeFile, findings, format1 }) => {
    const lines = findings.map(({ rule, subject, severity, ratio, roles }) => {
      // Roles are needed only to know a fault again when the colour in its subject has changed.
      const entry = { rule, subject, severity, ratio, roles: subject.includes('#') ? roles : undefined };
      return `\n      ${JSON.stringify(entry)}`;
    });
    const path = themeFile && relative(dirname(file), themeFile).split(sep).join('/');
    const head = Object.entries({ name, file: path, format1: format1.length > 0 ? format1 : undefined })
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => `"${key}": ${JSON.stringify(value)}, `);
    return `\n    { ${head.join('')}"findings": [${lines.sort().join(',')}\n    ] }`;
  });
  return `{\n  "$comment": "${STAMP}",\n  "format": ${FORMAT},\n  "themes": [${themes.sort().join(',')}\n  ]\n}\n`;
}
