import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { EditError, useControl } from './fields.js';
import type { Studio } from './studio.js';

interface NameFormProps {
  studio: Studio;
  label: string;
  button: string;
  placeholder?: string;
  options?: readonly string[];
  /** More buttons. */
  children?: ComponentChildren;
  /** Returns whether the name was accepted. */
  onName(name: string, control: string): boolean | Promise<boolean>;
}

export function NameForm({
  studio,
  label,
  button,
  placeholder,
  options,
  children,
  onName,
}: NameFormProps): JSX.Element {
  const [id, input] = [useControl(studio), useRef<HTMLInputElement>(null)];
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    const field = input.current;
    const name = field?.value.trim();
    if (!name) field?.focus();
    else if (field && (await onName(name, id))) field.value = '';
  };
  return (
    <form class="entry-line" onSubmit={submit}>
      <label for={id}>{label}</label>
      <input
        ref={input}
        id={id}
        type="text"
        placeholder={placeholder}
        list={options && `${id}-list`}
        spellcheck={false}
        autocomplete="off"
      />
      <button type="submit">{button}</button>
      {children}
      {options && (
        <datalist id={`${id}-list`}>
          {options.map((each) => (
            <option key={each} value={each} />
          ))}
        </datalist>
      )}
      <EditError studio={studio} control={id} />
    </form>
  );
}
