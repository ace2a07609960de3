import type { ComponentChildren, JSX } from 'preact';
import { plural } from '../../../core/text/wording.js';
import type { PageFinding } from '../page-data.js';
import { CloseUp } from './close-up-view.js';

interface FindingItemProps {
  finding: PageFinding;
  /** Its buttons. */
  children: ComponentChildren;
  /** The themes that have it. */
  themes?: ComponentChildren;
  /** What its button will change. */
  preview?: ComponentChildren;
}

export function FindingItem({ finding, children, themes, preview }: FindingItemProps): JSX.Element {
  const { rule, severity, message, fix, location, background, ratio, suggestion, waived, baselined, details } = finding;
  return (
    <li class={`finding ${severity}`} data-rule={rule}>
      <div class="tags">
        <span class={`tag ${severity}`}>{severity}</span>
        {waived !== undefined && <span class="tag">waived</span>}
        {baselined && <span class="tag">in the baseline</span>}
        <code>{rule}</code>
        <code class="location">{location}</code>
        {children}
      </div>
      {themes}
      {preview}
      <p class="message">{message}</p>
      <CloseUp specimens={finding.closeUp} vision={finding.link.vision} />
      {fix && (
        <p class="fix">
          {suggestion && ratio !== undefined && (
            <span class="specimen" aria-hidden="true" style={{ color: suggestion, backgroundColor: background }} />
          )}
          {fix}
        </p>
      )}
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

interface FindingListProps<Item> {
  findings: readonly Item[];
  itemOf(finding: Item): JSX.Element;
}

/** Errors and warnings, in the order given. Notes and accepted findings start folded away. */
export function FindingList<Item extends Pick<PageFinding, 'severity'>>({
  findings,
  itemOf,
}: FindingListProps<Item>): JSX.Element {
  const serious = findings.filter(({ severity }) => severity !== 'info');
  const notes = findings.filter(({ severity }) => severity === 'info');
  return (
    <>
      {serious.length > 0 ? <ol>{serious.map(itemOf)}</ol> : <p>There are no errors or warnings.</p>}
      {notes.length > 0 && (
        <details>
          <summary>{plural(notes.length, 'note')}</summary>
          <ol>{notes.map(itemOf)}</ol>
        </details>
      )}
    </>
  );
}
