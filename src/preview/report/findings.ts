import type { ThemeAudit } from '../../check/audit.js';
import type { Finding } from '../../check/finding.js';
import { visibleText } from '../../files/escape.js';
import { formatLocation } from '../../files/problem.js';
import type { Example } from '../../samples/sample.js';
import type { SurfaceName } from '../../vscode/surfaces.js';
import type { Link, PageFinding } from '../page-data.js';
import type { PageSamples } from '../page-samples.js';

/** A link to an example, with semantic tokens off where only the grammar's layer gives it this colour. */
export function linkTo(
  { context, samples }: ThemeAudit,
  shelf: PageSamples,
  example: Example | undefined,
  color?: string,
): Link {
  if (!example) return {};
  const token = example.source.tokens.find(({ end }) => end >= example.column);
  const styles = token && context.painter.paint(token, example.language);
  const isBeforeOnly = styles?.before.color === color && styles?.after.color !== color;
  return { place: shelf.locate(samples, example), semantic: !isBeforeOnly };
}

export function pageFinding(audit: ThemeAudit, shelf: PageSamples, finding: Finding): PageFinding {
  const { rule, severity, message, fix, color, background, suggestion, waived, baselined, example, keys } = finding;
  const surface = finding.surface as SurfaceName | undefined;
  const link = { ...linkTo(audit, shelf, example, color), surface, key: example || surface ? undefined : keys?.[0] };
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
    link,
  };
}
