import type { ThemeAudit } from '../../check/audit.js';
import type { Fault, Finding } from '../../check/finding.js';
import { formatLocation } from '../../core/input/problem.js';
import { visibleText } from '../../core/text/escape.js';
import { linkLabelOf } from '../page/link-label.js';
import type { PageFault, PageFinding } from '../page/page-data.js';
import type { PageSamples } from '../page/page-samples.js';
import { closeUpOf } from './close-up.js';
import { linkerFor } from './links.js';

function pageFault(audit: ThemeAudit, pageSamples: PageSamples, fault: Fault): PageFault {
  return {
    message: visibleText(fault.message),
    closeUp: closeUpOf(fault, audit.context),
    ...linkerFor(audit, pageSamples).toFault(fault),
  };
}

export function pageFinding(audit: ThemeAudit, pageSamples: PageSamples, finding: Finding): PageFinding {
  const { rule, severity, fix, color, background, ratio, suggestion, waived, baselined, occurrences = [] } = finding;
  const worst = pageFault(audit, pageSamples, finding);
  const isShown = (fault: Fault): boolean =>
    linkLabelOf(linkerFor(audit, pageSamples).toFault(fault).link) !== undefined;
  const other = linkLabelOf(worst.link) ? undefined : occurrences.find(isShown);
  const isInCode = finding.example ?? finding.surface;
  return {
    ...worst,
    rule,
    severity,
    fix: fix && visibleText(fix),
    location: visibleText(formatLocation(finding.location)),
    color,
    background,
    ratio,
    suggestion,
    waived: waived && visibleText(waived),
    baselined,
    details: finding.details?.map(visibleText) ?? [],
    link: { ...worst.link, key: isInCode ? undefined : finding.keys?.[0] },
    otherFault: other && pageFault(audit, pageSamples, other),
  };
}
