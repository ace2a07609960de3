import type { JSX } from 'preact';
import { visibleText } from '../../../core/text/escape.js';
import { withSwatches } from '../../page/client/facts.js';
import { changesBetween, entryAddressOf, placeOf } from '../model/changes.js';
import { forced, type Revision } from '../model/merge.js';
import type { Studio } from './studio.js';

const LONGEST_VALUE = 80;

function valueText(value: unknown): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(value, null, 1)?.replace(/\n */g, ' ') ?? 'not set');
  return visibleText(text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
}

function Choice({
  studio,
  conflicts,
  label,
}: {
  studio: Studio;
  conflicts: readonly Revision[];
  label: string;
}): JSX.Element {
  const decide = (side: 'mine' | 'file'): void => {
    studio.holdFocus();
    void studio.decide(conflicts, side);
  };
  return (
    <div class="line">
      <strong>{label}</strong>
      <button type="button" onClick={() => decide('mine')}>
        Use mine
      </button>
      <button type="button" onClick={() => decide('file')}>
        Drop mine
      </button>
    </div>
  );
}

function Conflict({ studio, conflict }: { studio: Studio; conflict: Revision }): JSX.Element | null {
  const { draft } = studio.history;
  const mine = forced(conflict, draft);
  // The entry may have a new name by now.
  const [edit] = [...changesBetween(draft, mine), ...changesBetween(conflict.before, conflict.after)];
  if (!edit) return null;
  const address = entryAddressOf(edit);
  return (
    <li>
      <Choice studio={studio} conflicts={[conflict]} label={visibleText(placeOf(address))} />
      <p>
        Mine: {withSwatches(valueText((draft.chain.includes(edit.file) ? mine : conflict.after).valueOf(address)))}.
        Now: {withSwatches(valueText(draft.valueOf(address)))}.
      </p>
    </li>
  );
}

/** The unsaved values that an edit from outside has replaced. */
export function Conflicts({ studio }: { studio: Studio }): JSX.Element | null {
  const { conflicts } = studio.history;
  if (conflicts.length === 0) return null;
  return (
    <div class="notice conflicts" role="alert">
      <p>The file was edited elsewhere, and that has overruled unsaved changes.</p>
      <ul>
        {conflicts.map((conflict) => (
          <Conflict studio={studio} conflict={conflict} />
        ))}
      </ul>
      {conflicts.length > 1 && <Choice studio={studio} conflicts={conflicts} label="All of them" />}
    </div>
  );
}
