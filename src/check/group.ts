import { formatLocation, type Location } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import { listed } from '../core/text/wording.js';
import {
  type Advice,
  type Fault,
  type Faults,
  type Finding,
  SEVERITY_RANK,
  shareOfRequired,
  worstFirst,
} from './finding.js';
import { settingsText } from './workbench-cause.js';

function unionOf(faults: Faults, field: 'keys' | 'defaults' | 'roles'): string[] | undefined {
  const all = new Set<string>();
  for (const fault of faults) for (const item of fault[field] ?? []) all.add(item);
  return all.size > 0 ? [...all] : undefined;
}

function sharedBy<Field extends keyof Fault>(faults: Faults, field: Field): Fault[Field] | undefined {
  return faults.every((fault) => fault[field] === faults[0][field]) ? faults[0][field] : undefined;
}

/** Gives an end to a location that has none, such as the start of a file. It then covers its token or one character. */
function withRange({ location, example }: Finding): Location {
  if (location.endLine !== undefined) return location;
  const isAtExample = example?.file === location.file && example.line === location.line;
  return { ...location, endLine: location.line, endColumn: location.column + (isAtExample ? example.length : 1) };
}

/** If every fault is fixed by setting keys, the finding's fix sets all of these keys. */
function combineReplacements(faults: Faults): Partial<Finding> {
  if (!faults.every(({ replacements }) => replacements)) return {};
  const all = new Map(faults.flatMap(({ replacements = {} }) => Object.entries(replacements)));
  return { fix: `Set ${settingsText(all)}.`, replacements: Object.fromEntries(all) };
}

export function listRepeats(faults: Faults): Partial<Finding> {
  const [first, ...others] = faults;
  if (others.length === 0) return {};
  const isByRole = faults.every(({ roles, subject }) => roles?.length === 1 && subject.split(':')[0] === roles[0]);
  const roles = unique(others.flatMap((fault) => fault.roles ?? [])).filter((role) => role !== first.roles?.[0]);
  const rest =
    isByRole && roles.length > 0
      ? `The same cause affects ${listed(roles)}.`
      : `There ${others.length === 1 ? 'is' : 'are'} ${others.length} more of this kind.`;
  return {
    ...combineReplacements(faults),
    message: `${first.message} ${rest}`,
    details: others.map(({ location, message, fix }) => {
      const place = location.file === first.location.file ? `Line ${location.line}` : formatLocation(location);
      return `${place}: ${message}${fix && fix !== first.fix ? ` ${fix}` : ''}`;
    }),
  };
}

/** Gives a finding its advice when that is first read. Most reports show it for only a few findings. */
function withAdvice(finding: Finding, solve: () => Advice): Finding {
  const { details = [] } = finding;
  let advice: Advice | undefined;
  const lazy = (read: (advice: Advice) => unknown): PropertyDescriptor => ({
    enumerable: true,
    configurable: true,
    get() {
      advice ??= solve();
      return read(advice);
    },
  });
  return Object.defineProperties(finding, {
    fix: lazy(({ fix }) => fix),
    suggestion: lazy(({ suggestion }) => suggestion),
    replacements: lazy(({ replacements }) => replacements),
    repairs: lazy(({ repairs }) => repairs),
    details: lazy((more) => [...details, ...(more.details ?? [])]),
  });
}

/** Merges these faults into one finding, which has the highest of their severities. */
export function mergeFaults(unsorted: Faults): Finding {
  const isOnEditor = ({ surface }: Fault): number => Number(surface === 'editor');
  const faults = unsorted.toSorted(
    (a, b) =>
      SEVERITY_RANK[b.severity] - SEVERITY_RANK[a.severity] ||
      isOnEditor(b) - isOnEditor(a) ||
      shareOfRequired(a) - shareOfRequired(b) ||
      (b.tokens ?? 0) - (a.tokens ?? 0),
  ) as unknown as Faults;
  const [first] = faults;
  const merged: Finding = {
    ...first,
    keys: unionOf(faults, 'keys'),
    defaults: unionOf(faults, 'defaults'),
    roles: unionOf(faults, 'roles'),
    language: sharedBy(faults, 'language'),
    layout: sharedBy(faults, 'layout'),
    tokens: first.tokens && faults.reduce((sum, { tokens = 0 }) => sum + tokens, 0),
    occurrences: faults.length > 1 ? faults : undefined,
    ...(first.summarize ?? listRepeats)(faults),
  };
  merged.location = withRange(merged);
  const advise = faults.every((fault) => fault.advise) && first.advise;
  return advise ? withAdvice(merged, () => advise(faults)) : merged;
}

/** Groups faults by cause. Waived and baselined faults get their own groups, so no finding is only partly accepted. */
export function faultsByCause(faults: readonly Fault[]): Faults[] {
  const idOf = (fault: Fault): unknown =>
    fault.cause === undefined ? fault : `${fault.rule} ${fault.cause} ${fault.baselined} ${fault.waived}`;
  return [...groupBy(faults, idOf).values()];
}

/** One finding for each cause, the worst first. No fault is dropped, and no severity is lowered. */
export function groupFaults(faults: readonly Fault[]): Finding[] {
  return faultsByCause(faults).map(mergeFaults).sort(worstFirst);
}
