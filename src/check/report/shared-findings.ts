/** Finds the findings that several themes of one run share, so that a report can show each of them once. */
import { groupBy } from '../../core/lists.js';
import type { ThemeAudit } from '../audit.js';
import { type Fault, type Finding, faultsOf, worstFirst } from '../finding.js';
import { exactId, idWithoutColors } from '../identity.js';

export interface ThemeFinding {
  audit: ThemeAudit;
  finding: Finding;
}

/**
 * One finding as each theme has it, in the order of the themes. The rule and the severity are the same in all. The
 * colours, ratios, lines and fixes may differ, so a report must not let the first speak for the rest.
 */
export type SharedFinding = readonly [ThemeFinding, ...ThemeFinding[]];

/** What a finding is about, in words that hold no colour. `main` is the part of `all` that a report names first. */
interface Topics {
  main: readonly string[];
  all: ReadonlySet<string>;
}

export const blamesHighlight = ({ rule, cause }: Fault): boolean =>
  rule === 'contrast/code' && cause?.startsWith('highlight ') === true;

/** Whether the finding is about one colour of code, on any number of surfaces. */
export const blamesCodeColor = (fault: Fault): boolean =>
  fault.rule === 'contrast/code' && fault.roles !== undefined && !blamesHighlight(fault);

/** What one fault is about, in words that are the same in a sibling with other colours. */
export function topicOf(fault: Fault): string {
  if (fault.rule === 'contrast/code') return fault.surface ?? fault.subject;
  if (!fault.subject.includes('#')) return exactId(fault);
  return [idWithoutColors(fault), ...(fault.roles ?? []).slice(0, 2).sort()].join(' ');
}

function topicsOf(finding: Finding): Topics {
  const { rule, roles = [], surface } = finding;
  if (blamesCodeColor(finding)) {
    const place = surface === 'editor' ? 'on the editor' : 'on highlights';
    return { main: [place, ...roles.slice(0, 2)], all: new Set([place, ...roles]) };
  }
  const topics = faultsOf(finding).map(topicOf);
  // Each place of a lint is an edit of its own, so two lists of places are the same only if they are equal.
  const all = /^(lint|grammar)\//.test(rule) ? [topics.sort().join()] : topics;
  return { main: all.slice(0, 1), all: new Set(all) };
}

/** Siblings seldom fail in exactly the same places. It is enough that each has the other's worst fault. */
const isSame = (a: Topics, b: Topics): boolean =>
  a.main.every((topic) => b.all.has(topic)) && b.main.every((topic) => a.all.has(topic));

function matchAcrossThemes(candidates: readonly ThemeFinding[]): SharedFinding[] {
  const groups: { topics: Topics; members: [ThemeFinding, ...ThemeFinding[]] }[] = [];
  for (const each of candidates) {
    const own = topicsOf(each.finding);
    const group = groups.find(({ topics, members }) => members.at(-1)?.audit !== each.audit && isSame(topics, own));
    if (group) group.members.push(each);
    else groups.push({ topics: own, members: [each] });
  }
  return groups.map(({ members }) => members);
}

/** Every finding of the themes, the worst first. Each is in exactly one group, and no group has two of one theme. */
export function sharedFindings(themes: readonly ThemeAudit[]): SharedFinding[] {
  const all = themes.flatMap((audit) => audit.findings.map((finding): ThemeFinding => ({ audit, finding })));
  const order = new Map(all.map((each, index) => [each, index]));
  const kinds = groupBy(all, ({ finding }) =>
    [finding.rule, finding.severity, blamesHighlight(finding), finding.baselined, finding.waived].join('\n'),
  );
  return [...kinds.values()]
    .flatMap(matchAcrossThemes)
    .sort(([a], [b]) => worstFirst(a.finding, b.finding) || (order.get(a) ?? 0) - (order.get(b) ?? 0));
}
