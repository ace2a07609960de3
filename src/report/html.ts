import { type Audit, hasPassed } from '../check/audit.js';
import { pageHtml } from '../preview/page.js';
import { buildPage, type PageEntry } from '../preview/page-builder.js';
import { PageSamples } from '../preview/page-samples.js';
import { contrastGrid } from '../preview/report/contrast-grid.js';
import { coverageGrid } from '../preview/report/coverage-grid.js';
import { pageFinding } from '../preview/report/findings.js';
import { hasStamp } from '../preview/stamp.js';

const PAGE_STAMP = 'Made by themewright check';

/** The preview's page, with the findings and the grids of the rule families that ran. */
export async function htmlReport({ themes, families, problems }: Audit): Promise<string> {
  const shelf = new PageSamples();
  const entries: PageEntry[] = [];
  for (const audit of themes) {
    const samples = await shelf.add(audit.samples, 'typescript');
    const report = {
      passed: hasPassed(audit),
      findings: audit.findings.map((finding) => pageFinding(audit, shelf, finding)),
      coverage: families.includes('coverage') ? coverageGrid(audit, shelf) : undefined,
      contrast: families.includes('contrast') ? contrastGrid(audit, shelf) : undefined,
    };
    entries.push({ target: audit.target, painter: audit.context.painter, samples, report });
  }
  return pageHtml(buildPage(entries, shelf, { problems }), PAGE_STAMP);
}

export function isHtmlReport(bytes: Buffer): boolean {
  return hasStamp(bytes, PAGE_STAMP);
}
