import type { JSX } from 'preact';
import type { EntryProps } from './fields.js';
import { NameForm } from './name-form.js';

/** Renames or removes a named colour, in every theme of the palette. */
export function NamedColorActions({
  studio,
  entry,
  onRenamed,
}: EntryProps & { onRenamed?(name: string): void }): JSX.Element {
  const rename = async (to: string): Promise<boolean> => {
    const isRenamed = await studio.run('rename', { from: entry.key, to });
    if (isRenamed) onRenamed?.(to.replace(/^\$/, ''));
    return isRenamed;
  };
  const remove = (): void => {
    studio.holdFocus();
    void studio.run('remove', { name: entry.key });
  };
  return (
    <NameForm studio={studio} label="Name" placeholder={entry.key} button="Rename" onName={rename}>
      <button type="button" title="Whatever uses it keeps its colour" onClick={remove}>
        Remove
      </button>
    </NameForm>
  );
}
