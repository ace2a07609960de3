import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { capitalized } from '../../../core/text/wording.js';
import { typeOfKind, VARIANT_KINDS, type VariantKind } from '../../../infer/variant/kinds.js';
import type { Studio } from './studio.js';

function VariantForm({ studio, onDone }: { studio: Studio; onDone(): void }): JSX.Element {
  const palette = studio.settled.palette();
  const kinds = VARIANT_KINDS.filter(
    (kind) => kind === 'no-italics' || typeOfKind(kind, palette.type) !== palette.type,
  );
  // Without a theme, a palette with axes gets the new kind in each of its combinations.
  const theme = palette.axisEntries.length > 0 ? '' : palette.name;
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    const request = { theme, kind: fields.get('kind') as VariantKind, name: String(fields.get('name')).trim() };
    if (await studio.run('variant', request)) onDone();
  };
  return (
    <form onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && onDone()}>
      <p>Made from {theme ? visibleText(theme) : 'each combination'}.</p>
      <label>
        Kind
        <select name="kind">
          {kinds.map((kind) => (
            <option key={kind} value={kind}>
              {capitalized(kind.replace('-', ' '))}
            </option>
          ))}
        </select>
      </label>
      <label>
        Name
        <input name="name" type="text" placeholder="Optional" autocomplete="off" />
      </label>
      <button type="submit" class="primary">
        {studio.pending ? 'Adding…' : 'Add the variant'}
      </button>
    </form>
  );
}

export function AddVariant({ studio }: { studio: Studio }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };
  return (
    <div id="add-variant">
      <button ref={button} type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        New variant
      </button>
      {isOpen && <VariantForm studio={studio} onDone={close} />}
    </div>
  );
}
