import { type Audit, hasPassed, type ThemeAudit } from '../../check/audit.js';
import type { Severity } from '../../check/finding.js';
import { hasTooManyWarnings, severityCount } from '../../check/report/verdict.js';
import { isUnder } from '../../core/palette/check-settings.js';
import { hasStamp } from '../../window/stamp.js';
import { pageHtml } from '../page/page.js';
import { buildPage, type PageEntry } from '../page/page-builder.js';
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

/** The preview's page, with the findings and the grids of the rule families that ran. */
export async function htmlReport(audit: Audit): Promise<string> {
  const { themes, rules, problems } = audit;
  const hasRun = (family: string): boolean => rules.some((rule) => isUnder(rule, family));
  const pageSamples = new PageSamples();
  const entries: PageEntry[] = [];
  for (const theme of themes.toSorted(worstThemeFirst)) {
    const samples = await pageSamples.add(theme.samples, 'typescript');
    const report = {
      passed: hasPassed(theme) && !(hasTooManyWarnings(audit) && severityCount(theme.findings, 'warning') > 0),
      findings: theme.findings.map((finding) => pageFinding(theme, pageSamples, finding)),
      coverage: hasRun('coverage') ? coverageGrid(theme, pageSamples) : undefined,
      contrast: hasRun('contrast') ? contrastGrid(theme, pageSamples) : undefined,
    };
    entries.push({ target: theme.target, painter: theme.context.painter, samples, report });
  }
  return pageHtml(buildPage(entries, pageSamples, { problems }), PAGE_STAMP);
}

export function isHtmlReport(bytes: Buffer): boolean {
  return hasStamp(bytes, PAGE_STAMP);
}
