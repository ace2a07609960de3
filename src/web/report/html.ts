import type { Audit, ThemeAudit } from '../../check/audit.js';
import type { Severity } from '../../check/finding.js';
import { themeNames, versionsOf } from '../../check/report/headline.js';
import { type SharedFinding, sharedFindings } from '../../check/report/shared-findings.js';
import { countsOf, severityCount, verdictOf } from '../../check/report/verdict.js';
import { formatProblem } from '../../core/input/problem.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { visibleText } from '../../core/text/escape.js';
import { hasStamp } from '../../window/stamp.js';
import { pageHtml } from '../page/page.js';
import { buildPage, type PageEntry } from '../page/page-builder.js';
import type { RunReport } from '../page/page-data.js';
import { PageSamples } from '../page/page-samples.js';
import { contrastGrid } from './contrast-grid.js';
import { coverageGrid } from './coverage-grid.js';
import { pageFinding } from './findings.js';

const PAGE_STAMP = 'Made by themewright check';

function worstThemeFirst(a: ThemeAudit, b: ThemeAudit): number {
  const more = (severity: Severity): number =>
    severityCount(b.findings, severity) - severityCount(a.findings, severity);
  return more('error') || more('warning');
}

function notesOn({ themes }: Audit, findings: readonly SharedFinding[]): string[] {
  const essential = themes.filter(({ preset }) => preset === 'essential');
  const serious = findings.filter(([{ finding }]) => finding.severity !== 'info');
  return [
    essential.length > 0 && `The preset is essential for ${themeNames(essential, themes)}.`,
    serious.some((shared) => shared.length > 1) &&
      `Counting once what they share: ${countsOf(serious.map(([{ finding }]) => finding))}.`,
  ].filter((note) => note !== false);
}

/** `shown` has the themes in the page's order. */
function runReport(audit: Audit, shown: readonly ThemeAudit[]): RunReport {
  const { word, sentence } = verdictOf(audit);
  const findings = sharedFindings(audit.themes);
  return {
    word,
    sentence: visibleText(sentence),
    notes: notesOn(audit, findings).map(visibleText),
    problems: audit.problems.map((problem) => visibleText(formatProblem(problem))),
    findings: findings.map((shared) => {
      const { first, others } = versionsOf(shared, true);
      return [first, ...others]
        .flat()
        .map(({ audit: theme, finding }) => [shown.indexOf(theme), theme.findings.indexOf(finding)]);
    }),
  };
}

/** The preview's page, with the findings and the grids of the rule families that ran. */
export async function htmlReport(audit: Audit): Promise<string> {
  const { rules } = audit;
  const themes = audit.themes.toSorted(worstThemeFirst);
  const hasRun = (family: string): boolean => rules.some((rule) => isUnder(rule, family));
  const pageSamples = new PageSamples();
  const entries: PageEntry[] = [];
  for (const theme of themes) {
    const samples = await pageSamples.add(theme.samples, 'typescript');
    const report = {
      findings: theme.findings.map((finding) => pageFinding(theme, pageSamples, finding)),
      coverage: hasRun('coverage') ? coverageGrid(theme, pageSamples) : undefined,
      contrast: hasRun('contrast') ? contrastGrid(theme, pageSamples) : undefined,
    };
    entries.push({ target: theme.target, painter: theme.context.painter, samples, report });
  }
  return pageHtml({ ...buildPage(entries, pageSamples), run: runReport(audit, themes) }, PAGE_STAMP);
}

export function isHtmlReport(bytes: Buffer): boolean {
  return hasStamp(bytes, PAGE_STAMP);
}
