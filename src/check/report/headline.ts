/** The short words for a finding in a list. They read no advice, because advice takes time to work out. */

import { groupBy, unique } from '../../core/lists.js';
import { listed, plural } from '../../core/text/wording.js';
import { SURFACES } from '../../core/vscode/workbench/surfaces.js';
import { clipped } from '../../io/format/text-layout.js';
import type { ThemeAudit } from '../audit.js';
import { type Fault, type Finding, faultsOf, shareOfRequired } from '../finding.js';
import { UNSAMPLED_RULE } from '../rules/contrast/unsampled.js';
import { blamesCodeColor, blamesHighlight, type SharedFinding, topicOf } from './shared-findings.js';
import { countsOf } from './verdict.js';

const LONGEST_HEADLINE = 160;

const isTextPair = ({ rule }: Fault): boolean => rule === 'contrast/workbench' || rule === 'contrast/terminal';
const worstFault = (finding: Finding): Fault => faultsOf(finding)[0] ?? finding;
const surfaceLabel = ({ surface }: Fault): string => SURFACES.find(({ name }) => name === surface)?.label ?? 'code';

/** The first sentence of a message, without its note on VS Code's defaults. */
function firstSentence(message: string): string {
  const [sentence = ''] = message.replace(/ \(VS Code's default[^)]*\)/, '').split(/\.(?: (?![^"]*"\W)|$)/);
  return sentence;
}

/** `badge.foreground on its background` */
function pairText({ subject }: Fault): string {
  const [text = '', background] = subject.split(' on ');
  const own = text.replace('Foreground', 'Background').replace('foreground', 'background');
  return background === own ? `${text} on its background` : subject.replace(/editor\.background$/, 'the editor');
}

/** `3.38:1`, or `2.73–3.42:1` where the themes differ. Empty for a finding that is not about contrast. */
export function ratioRange(shared: SharedFinding): string {
  const ratios = shared.flatMap(({ finding }) => finding.ratio ?? []);
  if (ratios.length === 0) return '';
  return `${unique([Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2))).join('–')}:1`;
}

/** `a, b +3` */
export const firstNames = (names: readonly string[], count: number): string =>
  names.slice(0, count).join(', ') + (count < names.length ? ` +${names.length - count}` : '');

/** The keys that a finding calls too strong. Its `keys` also has those that lie under them. */
function blamedKeys(finding: Finding): string[] {
  return unique(faultsOf(finding).flatMap(({ remedy }) => remedy?.culprit ?? []));
}

/** What is wrong, in about one line. It leaves out the ratio. `(+2)` counts other faults with the same cause. */
export function headlineOf(shared: SharedFinding): string {
  const [{ finding }] = shared;
  const findings = shared.map((each) => each.finding);
  if (blamesCodeColor(finding)) {
    const colors = firstNames(unique(findings.flatMap(({ color }) => color ?? [])), 3);
    const roles = unique(findings.flatMap(({ roles = [] }) => roles.map((role) => role.replace(/\..*/, ''))));
    return `${colors} on ${surfaceLabel(finding)}: ${firstNames(roles, 3)}`;
  }
  if (blamesHighlight(finding)) {
    const keys = unique(findings.flatMap(blamedKeys));
    return `too strong: ${firstNames(keys, 3)}`;
  }
  if (finding.rule === UNSAMPLED_RULE)
    return clipped(finding.message.replace(/ has \S+ on the editor.*/, ' on the editor'), LONGEST_HEADLINE);
  const others = new Set(findings.flatMap((each) => faultsOf(each).map(topicOf))).size - 1;
  const [claim = ''] = firstSentence(worstFault(finding).message).split(/, so |, because |: their OKLab /);
  const what = isTextPair(finding) ? pairText(finding) : claim;
  return clipped(what, LONGEST_HEADLINE) + (others > 0 ? ` (+${others})` : '');
}

/** The keys or roles that a finding is about, in a word or two each. */
export function namesOf(finding: Finding): string[] {
  const { rule, subject, roles = [], keys = [] } = finding;
  if (blamesHighlight(finding)) return blamedKeys(finding);
  if (isTextPair(finding)) return subject.split(' on ').slice(0, 1);
  if (roles.length > 0 && rule !== 'distinct/misleading' && rule !== 'coverage/minimum')
    return [roles.slice(0, rule.startsWith('distinct/') ? 2 : 1).join(' and ')];
  if (keys.length > 0 && rule !== 'distinct/color-vision' && !rule.startsWith('lint/')) return keys.slice(0, 1);
  return faultsOf(finding).map((fault) => clipped(fault.subject, 50));
}

/** The faults of `finding` that `shown` does not have, by name. A colour of code has one fix for all its surfaces. */
function extraFaults(finding: Finding, shown: Finding): string[] {
  if (blamesCodeColor(finding)) return [];
  const known = new Set(faultsOf(shown).map(topicOf));
  const extra = faultsOf(finding).filter((fault) => !known.has(topicOf(fault)));
  return unique(extra.map((fault) => (blamesHighlight(fault) ? surfaceLabel(fault) : fault.subject)));
}

/** `all 6 themes`, `all but Dawn`, or every name. A name that two themes have is followed by the file. */
export function themeNames(some: readonly ThemeAudit[], all: readonly ThemeAudit[]): string {
  const nameOf = ({ target: { theme } }: ThemeAudit): string => {
    const hasNamesake = all.some(({ target }) => target.theme !== theme && target.theme.name === theme.name);
    return clipped(theme.name, 60) + (hasNamesake ? ` (${theme.file})` : '');
  };
  const others = all.filter((theme) => !some.includes(theme));
  if (others.length === 0 && all.length > 1)
    return all.length === 2 ? 'both themes' : `all ${plural(all.length, 'theme')}`;
  const isShorter = others.length > 0 && others.length * 2 <= some.length && some.length > 2;
  return isShorter ? `all but ${listed(others.map(nameOf), all.length)}` : listed(some.map(nameOf), all.length);
}

export const themesOf = (shared: SharedFinding): ThemeAudit[] => shared.map(({ audit }) => audit);

/** Without `--all`, a shared finding has the advice for this many themes. */
const MOST_THEMES = 4;

/** A shared finding in full: the themes that read as the worst does, the other versions, and how many are left out. */
export function versionsOf(
  shared: SharedFinding,
  all = false,
): { first: SharedFinding; others: SharedFinding[]; left: number } {
  const worstFirst = shared.toSorted((a, b) => shareOfRequired(a.finding) - shareOfRequired(b.finding));
  const shown = all ? worstFirst : worstFirst.slice(0, MOST_THEMES);
  const [first = shared, ...others] = groupBy(shown, ({ finding }) =>
    [finding.message, finding.waived ?? finding.fix, ...faultsOf(finding).map(topicOf).sort()].join('\n'),
  ).values();
  return { first, others, left: shared.length - shown.length };
}

/** How a version differs from the finding that is `shown`, in a sentence or two. */
export function differenceOf(version: SharedFinding, shown: Finding, all = false): string {
  const [{ finding }] = version;
  const ratio = ratioRange(version);
  const place = finding.surface === shown.surface ? '' : ` on ${surfaceLabel(finding)}`;
  const text = isTextPair(finding) && finding.subject !== shown.subject ? pairText(finding) : finding.color;
  const extra = extraFaults(finding, shown);
  const more = extra.length > 0 ? ` It also affects ${listed(extra, all ? extra.length : 1)}.` : '';
  return `${ratio ? `${text} has ${ratio}${place}` : headlineOf(version)}.${more}`;
}

/** What a reader must know to understand the counts of a run with several themes. */
export function notesOnRun(themes: readonly ThemeAudit[], findings: readonly SharedFinding[]): string[] {
  const essential = themes.filter(({ preset }) => preset === 'essential');
  const serious = findings.filter(([{ finding }]) => finding.severity !== 'info');
  return [
    essential.length > 0 && `The preset is essential for ${themeNames(essential, themes)}.`,
    serious.some((shared) => shared.length > 1) &&
      `Counting once what they share: ${countsOf(serious.map(([{ finding }]) => finding))}.`,
  ].filter((note) => note !== false);
}
