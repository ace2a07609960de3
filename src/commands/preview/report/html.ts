import { type Audit, hasPassed } from '../../../check/audit.js';
import { pageHtml } from '../page.js';
import { buildPage, type PageEntry } from '../page-builder.js';
import { PageSamples } from '../page-samples.js';
import { hasStamp } from '../stamp.js';
import { contrastGrid } from './contrast-grid.js';
import { coverageGrid } from './coverage-grid.js';
import { pageFinding } from './findings.js';

const PAGE_STAMP = 'Made by themewright check';

/** The preview's page, with the findings and the grids of the rule families that ran. */
export async function htmlReport({ themes, families, problems }: Audit): Promise<string> {
  const pageSamples = new PageSamples();
  const entries: PageEntry[] = [];
  for (const audit of themes) {
    const samples = await pageSamples.add(audit.samples, 'typescript');
    const report = {
      passed: hasPassed(audit),
      findings: audit.findings.map((finding) => pageFinding(audit, pageSamples, finding)),
      coverage: families.includes('coverage') ? coverageGrid(audit, pageSamples) : undefined,
      contrast: families.includes('contrast') ? contrastGrid(audit, pageSamples) : undefined,
    };
    entries.push({ target: audit.target, painter: audit.context.painter, samples, report });
  }
  return pageHtml(buildPage(entries, pageSamples, { problems }), PAGE_STAMP);
}

export function isHtmlReport(bytes: Buffer): boolean {
  return hasStamp(bytes, PAGE_STAMP);
}
