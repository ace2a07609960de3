import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { capitalized } from '../../../core/text/wording.js';
import { FindingItem, FindingList } from '../../page/client/finding-list.js';
import { linkLabelOf } from '../../page/link-label.js';
import type { Link } from '../../page/page-data.js';
import { headingOf } from '../model/heading.js';
import { ALL_ERRORS, type Review, type StudioFinding } from '../protocol.js';
import { Fold } from './fold.js';
import type { Studio } from './studio.js';

/** Each language's figure, the least covered first, with a link to a token of each role that it misses. */
function Coverage({ studio, review: { coverageGrid } }: { studio: Studio; review: Review }): JSX.Element {
  const rows = coverageGrid.rows.toSorted((a, b) => Number.parseFloat(a.note ?? '') - Number.parseFloat(b.note ?? ''));
  return (
    <ul class="coverage">
      {rows.map(({ label, note, cells }) => (
        <li key={label}>
          {label} {note}
          {cells.map(
            (cell, at) =>
              cell?.link && (
                <button
                  key={at}
                  type="button"
                  class="link"
                  title={cell.detail}
                  onClick={() => studio.page.follow(cell.link ?? {})}
                >
                  {coverageGrid.columns[at]}
                </button>
              ),
          )}
        </li>
      ))}
    </ul>
  );
}

const MOST_RECOLORINGS = 4;

/** What Fix will change, as the old colour and the new. A translucent colour is shown on the editor's background. */
function Recolorings({ finding, background }: { finding: StudioFinding; background: string }): JSX.Element | null {
  const { recolorings } = finding;
  if (recolorings.length === 0) return null;
  const swatch = (color = 'transparent'): JSX.Element => (
    <span class="swatch" style={{ background: `linear-gradient(${color} 0 0), ${background}` }} />
  );
  return (
    <ul class="recolorings" aria-label="Fix changes">
      {recolorings.map(({ subject, from, to }, at) => (
        <li key={subject + to} title={`${subject}: ${from ?? 'no colour'} becomes ${to}`}>
          {swatch(from)}→{swatch(to)}
          <span class={at < MOST_RECOLORINGS ? 'subject' : 'unseen'}>{visibleText(subject)}</span>
        </li>
      ))}
    </ul>
  );
}

export function Checks({ studio }: { studio: Studio }): JSX.Element {
  const { page, checker, history, theme } = studio;
  const { review, error } = checker;
  const isStale = checker.isStale || studio.pending !== undefined;
  const counts = history.draft.themeNames.map((name) => ({
    name,
    errors: checker.errors.get(name),
    isCounted: checker.hasCounted(history.shown, name),
  }));
  const isBusy = isStale || (!error && counts.some(({ isCounted }) => !isCounted));
  const failing = counts.filter(({ errors }) => errors);
  const nextFailing = failing.find(({ name }) => name !== theme.name);
  const [isLarge, setLarge] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const fix = (fixId: string): void => {
    // The fix removes the pressed button, so the focus moves to the heading.
    heading.current?.focus();
    void studio.fix(fixId);
  };
  const follow = (link: Link): void => {
    setLarge(false);
    page.follow(link);
  };
  const itemOf = (finding: StudioFinding): JSX.Element => {
    const { link, fixId } = finding;
    const label = linkLabelOf(link) ?? (link.key && 'Edit the key');
    return (
      <FindingItem
        key={`${finding.location} ${finding.message}`}
        finding={finding}
        preview={<Recolorings finding={finding} background={studio.settled.windowColors.surfaces.editor.fill} />}
      >
        {label && (
          <button type="button" class="show" onClick={() => follow(link)}>
            {label}
          </button>
        )}
        {fixId !== undefined && (
          <button type="button" class="primary" onClick={() => fix(fixId)}>
            Fix
          </button>
        )}
      </FindingItem>
    );
  };
  // A drag renders the panel in each frame, and the list can be long.
  const findings = useMemo(() => review && <FindingList findings={review.findings} itemOf={itemOf} />, [review]);
  const worst = review?.findings[0]?.severity;
  return (
    <section class={`checks${isLarge ? ' large' : ''}`} aria-label="Checks" aria-busy={isBusy}>
      <div class="line">
        <h2
          ref={heading}
          tabIndex={-1}
          class={failing.length > 0 ? 'error' : counts.length > 1 ? '' : worst}
          aria-live="polite"
        >
          {headingOf(counts, review?.counts, error !== undefined)}
        </h2>
        {isStale
          ? (studio.pending || failing.length > 0) && (
              <span class="hint">{studio.pending ? 'Working…' : 'Checking…'}</span>
            )
          : worst === 'error' && (
              <button
                type="button"
                title="With the least visible change, so many errors become warnings"
                onClick={() => fix(ALL_ERRORS)}
              >
                Fix errors
              </button>
            )}
        <button type="button" class="link" aria-expanded={isLarge} onClick={() => setLarge(!isLarge)}>
          {isLarge ? 'Shrink' : 'Expand'}
        </button>
      </div>
      <div id="findings">
        {error && <p class="failing">{error}</p>}
        {review && counts.length > 1 && (
          <p id="own-counts" class={isStale ? 'stale' : ''}>
            {visibleText(theme.name)} has {review.counts}.{' '}
            {review.errors === 0 && nextFailing && (
              <button type="button" class="link" onClick={() => studio.showTheme(nextFailing.name)}>
                Go to {visibleText(nextFailing.name)}
              </button>
            )}
          </p>
        )}
        {review && (
          <Fold title={capitalized(review.coverage)} content={() => <Coverage studio={studio} review={review} />} />
        )}
        {review && (
          <fieldset disabled={isStale} aria-label="Findings">
            {findings}
          </fieldset>
        )}
      </div>
    </section>
  );
}
