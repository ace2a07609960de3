import type { ComponentChildren, JSX } from 'preact';
import { plural } from '../../../core/text/wording.js';
import type { PageFinding } from '../page-data.js';
import type { Page } from './page.js';
import { elementsOf } from './pointing.js';

interface FindingActions {
  follow: Page['follow'];
  /** Whether a finding links to its key even if the window does not draw that key. */
  editsKeys?: boolean;
  /** More buttons for a finding. */
  buttonsFor?(finding: PageFinding): ComponentChildren;
}

/** `2 errors, 1 note` */
export function tally(findings: readonly PageFinding[]): string {
  const counts = Object.entries({ error: 'error', warning: 'warning', info: 'note' }).map(
    ([severity, noun]) => [findings.filter((finding) => finding.severity === severity).length, noun] as const,
  );
  return counts.flatMap(([count, noun]) => (count > 0 ? plural(count, noun) : [])).join(', ') || 'no findings';
}

const specimen = (color?: string, backgroundColor?: string): ComponentChildren =>
  color && backgroundColor && <span class="specimen" aria-hidden="true" style={{ color, backgroundColor }} />;

function FindingItem({
  finding,
  follow,
  editsKeys,
  buttonsFor,
}: { finding: PageFinding } & FindingActions): JSX.Element {
  const { rule, severity, message, fix, location, color, background, suggestion, waived, baselined, details } = finding;
  const drawnKey = finding.keys.find((key) => elementsOf({ keys: [key] }).length > 0);
  const link = { ...finding.link, key: drawnKey ?? (editsKeys ? finding.keys[0] : undefined) };
  const isInCode = link.place || link.surface;
  return (
    <li class={`finding ${severity}`} data-rule={rule}>
      <div class="tags">
        <span class={`tag ${severity}`}>{severity}</span>
        {waived !== undefined && <span class="tag">waived</span>}
        {baselined && <span class="tag">in the baseline</span>}
        <code>{rule}</code>
        <code class="location">{location}</code>
        {(isInCode || link.key) && (
          <button type="button" class="show" onClick={({ currentTarget }) => follow(link, message, currentTarget)}>
            {isInCode ? 'Show the code' : 'Show in the window'}
          </button>
        )}
        {buttonsFor?.(finding)}
      </div>
      <p>{[specimen(color, background), message]}</p>
      {fix && <p class="fix">{[specimen(suggestion, background), fix]}</p>}
      {waived !== undefined && <p class="fix">Waived: {waived}</p>}
      {details.length > 0 && (
        <details>
          <summary>The other places</summary>
          {details.map((line) => (
            <p class="fix">{line}</p>
          ))}
        </details>
      )}
    </li>
  );
}

/** Errors and warnings, the worst first. Notes and accepted findings start folded away. */
export function FindingList({
  findings,
  ...actions
}: { findings: readonly PageFinding[] } & FindingActions): JSX.Element {
  const item = (finding: PageFinding): JSX.Element => (
    <FindingItem key={`${finding.location} ${finding.message}`} finding={finding} {...actions} />
  );
  const serious = findings.filter(({ severity }) => severity !== 'info');
  const notes = findings.filter(({ severity }) => severity === 'info');
  return (
    <>
      {serious.length > 0 ? <ol>{serious.map(item)}</ol> : <p>There are no errors or warnings.</p>}
      {notes.length > 0 && (
        <details>
          <summary>{tally(notes)}</summary>
          <ol>{notes.map(item)}</ol>
        </details>
      )}
    </>
  );
}
