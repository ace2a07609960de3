import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { linkLabelOf } from '../link-label.js';
import type { PageFinding, RunReport } from '../page-data.js';
import { FindingItem, FindingList } from './finding-list.js';
import type { Page } from './page.js';

/** A finding as one theme has it. */
interface OwnFinding {
  theme: string;
  finding: PageFinding;
}

interface ReportEntry extends Pick<PageFinding, 'severity'> {
  id: string;
  owners: readonly [OwnFinding, ...OwnFinding[]];
}

/** Siblings have their own colours, lines and fixes, so the reader chooses whose are shown. */
function EntryItem({ page, entry: { id, owners } }: { page: Page; entry: ReportEntry }): JSX.Element {
  const { themeNames, choices } = page.view;
  const [wanted, setWanted] = useState(choices.findingsOf);
  const { theme, finding } = owners.find((each) => each.theme === wanted) ?? owners[0];
  const { link, message, closeUp, windowNote } = finding.otherFault ?? finding;
  const ownLabel = linkLabelOf(finding.link);
  const label = finding.otherFault ? 'Show another place' : ownLabel;
  const nameOf = (owner: OwnFinding): JSX.Element => (
    <button type="button" aria-pressed={owner.theme === theme} onClick={() => setWanted(owner.theme)}>
      {owner.theme}
      {owner.finding.ratio !== undefined && <small> {owner.finding.ratio.toFixed(2)}:1</small>}
    </button>
  );
  const themes = themeNames.length > 1 && (
    <div class="owners">In {owners.length > 1 ? owners.map(nameOf) : <b>{theme}</b>}</div>
  );
  const follow = (): void => page.followFromReport({ link, message, closeUp, windowNote, origin: id }, theme);
  return (
    <FindingItem finding={finding} themes={themes}>
      {!ownLabel && <small class="not-shown">{finding.windowNote}</small>}
      {label && (
        <button type="button" id={id} class="show" onClick={follow}>
          {label}
        </button>
      )}
    </FindingItem>
  );
}

/** The findings of all the themes. A finding that several share is listed once. */
export function ReportFindings({ page, run }: { page: Page; run: RunReport }): JSX.Element {
  const { data, themeNames, choices } = page.view;
  const entries = run.findings.flatMap((shared, index): ReportEntry[] => {
    const owners = shared.flatMap(([theme, at]) => {
      const finding = data.themes[theme]?.report?.findings[at];
      return finding ? { theme: themeNames[theme] ?? '', finding } : [];
    });
    const [first, ...others] = owners;
    const isListed = !choices.findingsOf || owners.some(({ theme }) => theme === choices.findingsOf);
    return first && isListed
      ? [{ id: `finding-${index}`, severity: first.finding.severity, owners: [first, ...others] }]
      : [];
  });
  return <FindingList findings={entries} itemOf={(entry) => <EntryItem key={entry.id} page={page} entry={entry} />} />;
}
