import { existsSync } from 'node:fs';
import { isRecord } from '../core/input/document.js';
import { InputError, type Problem } from '../core/input/problem.js';
import { formatVersion, listOf, objectOf, oneOf, Place, refined, text } from '../core/input/shape.js';
import { readBytes, readJsonc } from '../io/read.js';
import { writeOutput } from '../io/write.js';
import type { Finding, Severity } from './finding.js';

/** A finding as a baseline remembers it: by its cause, not by its line. */
interface KnownFinding {
  rule: string;
  subject: string;
  severity: Severity;
  ratio?: number;
}

/** Known findings by theme name. */
export type Baseline = Map<string, KnownFinding[]>;

const STAMP = 'Findings that `themewright check` already knows. Renew with --update-baseline.';
const SEVERITIES = ['info', 'warning', 'error'] as const;

/** A ratio may drift this much, as when a neighbouring colour is rounded, before a known finding counts as worse. */
const RATIO_SLACK = 0.05;

const anything = { schema: {}, read: (value: unknown): unknown => value };

const knownFinding = refined(anything, (value, place): KnownFinding | undefined => {
  if (!isRecord(value)) return place.expect('an object in braces', value);
  const { rule, subject, severity, ratio } = value;
  if (typeof rule !== 'string' || typeof subject !== 'string')
    return place.reject('a finding needs a "rule" and a "subject". Renew the baseline with --update-baseline.');
  const known = oneOf('severity', SEVERITIES).read(severity ?? 'error', place.at('severity'));
  return known && { rule, subject, severity: known, ratio: typeof ratio === 'number' ? ratio : undefined };
});

const baselineFile = objectOf(
  {
    $comment: anything,
    format: formatVersion,
    themes: listOf(objectOf({ name: text, findings: listOf(knownFinding) }, { required: ['name', 'findings'] })),
  },
  { required: ['format', 'themes'] },
);

export function readBaseline(file: string): Baseline {
  if (!existsSync(file)) {
    throw new InputError({
      location: { file },
      message: 'there is no such baseline. Add --update-baseline once to write it.',
    });
  }
  const problems: Problem[] = [];
  const document = readJsonc(file);
  const { themes = [] } = baselineFile.read(document.value, new Place(document, problems)) ?? {};
  const suggestion = {
    location: { file },
    message: 'this is not a baseline that this Themewright can read. --update-baseline writes one.',
  };
  if (problems.length > 0) throw new InputError([...problems.slice(0, 3), suggestion]);
  return new Map(themes.map(({ name = '', findings = [] }) => [name, findings]));
}

const keyOf = ({ rule, subject }: KnownFinding): string => `${rule} ${subject}`;

/** Turns the findings that the baseline knows into information, unless they have grown worse. */
export function applyBaseline(findings: readonly Finding[], known: readonly KnownFinding[] = []): Finding[] {
  const byKey = new Map<string, KnownFinding[]>();
  for (const entry of known) byKey.set(keyOf(entry), [...(byKey.get(keyOf(entry)) ?? []), entry]);
  return findings.map((finding) => {
    const entries = finding.severity === 'info' ? [] : (byKey.get(keyOf(finding)) ?? []);
    const index = entries.findIndex(
      ({ severity, ratio = 0 }) =>
        SEVERITIES.indexOf(finding.severity) <= SEVERITIES.indexOf(severity) &&
        (finding.ratio ?? ratio) >= ratio - RATIO_SLACK,
    );
    // Each entry excuses one finding, so a second copy of an old fault is new.
    return index >= 0 && entries.splice(index, 1).length > 0
      ? { ...finding, severity: 'info', baselined: true }
      : finding;
  });
}

/** Replaces what the baseline holds of these themes and rule families, and keeps the rest. */
export function updateBaseline(
  file: string,
  themes: readonly { name: string; findings: readonly Finding[] }[],
  families: readonly string[],
): void {
  const isOurs = (bytes: Buffer): boolean => bytes.includes(STAMP);
  const baseline: Baseline = existsSync(file) && readBytes(file).length > 0 ? readBaseline(file) : new Map();
  for (const { name } of themes) {
    baseline.set(
      name,
      (baseline.get(name) ?? []).filter(({ rule }) => !families.includes(rule.split('/')[0] ?? '')),
    );
  }
  for (const { name, findings } of themes)
    baseline.get(name)?.push(...findings.filter(({ severity }) => severity !== 'info'));

  const entries = [...baseline].map(([name, findings]) => {
    const lines = findings.map(
      ({ rule, subject, severity, ratio }) => `\n      ${JSON.stringify({ rule, subject, severity, ratio })}`,
    );
    return `\n    { "name": ${JSON.stringify(name)}, "findings": [${lines.sort().join(',')}\n    ] }`;
  });
  writeOutput(
    file,
    `{\n  "$comment": "${STAMP}",\n  "format": 1,\n  "themes": [${entries.sort().join(',')}\n  ]\n}\n`,
    isOurs,
  );
}
