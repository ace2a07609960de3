import { existsSync } from 'node:fs';
import { isRecord } from '../../core/input/document.js';
import { InputError, type Problem } from '../../core/input/problem.js';
import { listOf, objectOf, oneOf, Place, refined, type Shape, text } from '../../core/input/shape.js';
import { isUnder, RULE_FAMILIES } from '../../core/palette/check-settings.js';
import { readBytes, readJsonc } from '../../io/read.js';
import { writeOutput } from '../../io/write.js';
import type { Fault } from '../finding.js';

/** A fault as a baseline stores it: by its cause, not by its line. */
export type KnownFault = Pick<Fault, 'rule' | 'subject' | 'severity' | 'ratio' | 'roles'>;

/** What a baseline holds of one theme. */
export interface KnownFaults {
  findings: KnownFault[];
  /** The rules, or families, whose entries were written in format 1 and not renewed since. */
  format1: readonly string[];
}

/** By theme name. */
export type Baseline = Map<string, KnownFaults>;

const FORMAT = 2;
const STAMP = 'Findings that `themewright check` already knows. Renew with --update-baseline.';

const anything = { schema: {}, read: (value: unknown): unknown => value };

const format: Shape<number> = refined(anything, (value, place) => {
  if (value === 1 || value === FORMAT) return value;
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
  { name: text, format1: listOf(text), findings: listOf(knownFault) },
  { required: ['name', 'findings'] },
);
const baselineFile = objectOf(
  { $comment: anything, format, themes: listOf(knownTheme) },
  { required: ['format', 'themes'] },
);

export function readBaseline(file: string): Baseline {
  if (!existsSync(file)) {
    const message = 'there is no such baseline. Add --update-baseline once to write it.';
    throw new InputError({ location: { file }, message });
  }
  const problems: Problem[] = [];
  const document = readJsonc(file);
  const { format: version, themes = [] } = baselineFile.read(document.value, new Place(document, problems)) ?? {};
  if (problems.length > 0) {
    const message = 'this is not a baseline that this Themewright can read. --update-baseline writes one.';
    throw new InputError([...problems.slice(0, 3), { location: { file }, message }]);
  }
  return new Map(
    themes.map(({ name = '', findings = [], format1 = [] }) => [
      name,
      { findings, format1: version === 1 ? RULE_FAMILIES : format1 },
    ]),
  );
}

function formatBaseline(baseline: Baseline): string {
  const themes = [...baseline].map(([name, { findings, format1 }]) => {
    const lines = findings.map(({ rule, subject, severity, ratio, roles }) => {
      // Roles are needed only to know a fault again when the colour in its subject has changed.
      const entry = { rule, subject, severity, ratio, roles: subject.includes('#') ? roles : undefined };
      return `\n      ${JSON.stringify(entry)}`;
    });
    const older = format1.length > 0 ? `"format1": ${JSON.stringify(format1)}, ` : '';
    return `\n    { "name": ${JSON.stringify(name)}, ${older}"findings": [${lines.sort().join(',')}\n    ] }`;
  });
  return `{\n  "$comment": "${STAMP}",\n  "format": ${FORMAT},\n  "themes": [${themes.sort().join(',')}\n  ]\n}\n`;
}

/** Replaces what the baseline holds of these themes and rules (or families), and keeps the rest. */
export function updateBaseline(
  file: string,
  themes: readonly { name: string; faults: readonly Fault[] }[],
  rules: readonly string[],
): void {
  const baseline: Baseline = existsSync(file) && readBytes(file).length > 0 ? readBaseline(file) : new Map();
  const isKept = (rule: string): boolean => !rules.some((renewed) => isUnder(rule, renewed));
  for (const { name } of themes) {
    const { findings = [], format1 = [] } = baseline.get(name) ?? {};
    baseline.set(name, { findings: findings.filter(({ rule }) => isKept(rule)), format1: format1.filter(isKept) });
  }
  for (const { name, faults } of themes)
    baseline.get(name)?.findings.push(...faults.filter(({ severity }) => severity !== 'info'));
  writeOutput(file, formatBaseline(baseline), (bytes) => bytes.includes(STAMP));
}
