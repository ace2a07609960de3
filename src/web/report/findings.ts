import type { ThemeAudit } from '../../check/audit.js';
import type { Finding } from '../../check/finding.js';
import { formatLocation } from '../../core/input/problem.js';
import { visibleText } from '../../core/text/escape.js';
import type { PageFinding } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';
import { closeUpOf } from './close-up.js';
import { linkerFor } from './links.js';

export function pageFinding(audit: ThemeAudit, pageSamples: PageSamples, finding: Finding): PageFinding {
  const { rule, severity, message, fix, color, background, ratio, suggestion, waived, baselined } = finding;
  const { link, windowNote } = linkerFor(audit, pageSamples).toFault(finding);
  const isInCode = finding.example ?? finding.surface;
  return {
    rule,
    severity,
    message: visibleText(message),
    fix: fix && visibleText(fix),
    location: visibleText(formatLocation(finding.location)),
    color,
    background,
    ratio,
    suggestion,
    waived: waived && visibleText(waived),
    baselined,
    details: finding.details?.map(visibleText) ?? [],
    closeUp: closeUpOf(finding, audit.context),
    link: { ...link, key: isInCode ? undefined : finding.keys?.[0] },
    windowNote,
  };
}
