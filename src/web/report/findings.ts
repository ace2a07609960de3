import type { ThemeAudit } from '../../check/audit.js';
import type { Finding } from '../../check/finding.js';
import { formatLocation } from '../../core/input/problem.js';
import { unique } from '../../core/lists.js';
import { visibleText } from '../../core/text/escape.js';
import type { SurfaceName } from '../../core/vscode/workbench/surfaces.js';
import type { Example } from '../../samples/sample.js';
import type { Link, PageFinding } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';

/** A link to an example, with semantic tokens off where only the grammar's layer gives it this colour. */
export function linkTo(
  { context, samples }: ThemeAudit,
  pageSamples: PageSamples,
  example: Example | undefined,
  color?: string,
): Link {
  if (!example) return {};
  const token = example.source.tokens.find(({ end }) => end >= example.column);
  const styles = token && context.painter.paint(token, example.language);
  const isBeforeOnly = styles?.before.color === color && styles?.after.color !== color;
  return { place: pageSamples.locate(samples, example), semantic: !isBeforeOnly };
}

export function pageFinding(audit: ThemeAudit, pageSamples: PageSamples, finding: Finding): PageFinding {
  const { rule, severity, message, fix, color, background, suggestion, waived, baselined, example } = finding;
  const surface = finding.surface as SurfaceName | undefined;
  const link = { ...linkTo(audit, pageSamples, example, color), surface };
  const faults = example || surface ? [] : (finding.occurrences ?? [finding]);
  return {
    rule,
    severity,
    message: visibleText(message),
    fix: fix && visibleText(fix),
    location: visibleText(formatLocation(finding.location)),
    color,
    background,
    suggestion,
    waived: waived && visibleText(waived),
    baselined,
    details: finding.details?.map(visibleText) ?? [],
    link,
    keys: unique(faults.flatMap(({ keys }) => keys?.[0] ?? [])),
  };
}
