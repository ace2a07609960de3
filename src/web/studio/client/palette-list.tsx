import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { toHex } from '../../../core/color/color.js';
import { InputError } from '../../../core/input/problem.js';
import { unique } from '../../../core/lists.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { isRole, ROLE_NAMES } from '../../../core/roles/roles.js';
import { didYouMean } from '../../../core/text/suggest.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { colorEdits, destinationsOf } from '../model/edits.js';
import { entryOf, originOf, type Section, uiKeysOf, writtenKeys } from '../model/entries.js';
import { EntryEditor } from './entry-editor.js';
import { ColorField, EditError, type EntryProps, recipeText, shownHex, useControl } from './fields.js';
import { Fold } from './fold.js';
import type { Studio } from './studio.js';

function EntryRow({
  studio,
  entry,
  isOpen,
  onToggle,
}: EntryProps & { isOpen: boolean; onToggle(): void }): JSX.Element {
  const row = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    if (isOpen) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  return (
    <li ref={row} class={isOpen ? 'open' : ''}>
      <div class="entry-line">
        <button
          type="button"
          class="swatch-button"
          aria-expanded={isOpen}
          style={{ backgroundColor: shownHex(studio, entry.color) }}
          onClick={onToggle}
        >
          <span class="unseen">Pick {entry.name}</span>
        </button>
        <ColorField studio={studio} entry={entry} label={entry.section === 'brackets' ? entry.name : entry.key} />
        {!isOpen && recipeText(entry) && <p class="recipe">{recipeText(entry)}</p>}
      </div>
      {isOpen && (
        <EntryEditor
          studio={studio}
          entry={entry}
          start={entry.written === undefined ? entry : originOf(studio.theme, entry)}
          hasField
        />
      )}
    </li>
  );
}

interface NameFormProps {
  studio: Studio;
  label: string;
  button: string;
  options?: readonly string[];
  /** Returns whether the name was accepted. */
  onName(name: string, control: string): boolean;
}

function NameForm({ studio, label, button, options, onName }: NameFormProps): JSX.Element {
  const [id, input] = [useControl(studio), useRef<HTMLInputElement>(null)];
  const submit = (event: Event): void => {
    event.preventDefault();
    const name = input.current?.value.trim();
    if (input.current && name && onName(name, id)) input.current.value = '';
  };
  return (
    <form class="entry-line" onSubmit={submit}>
      <label for={id}>{label}</label>
      <input ref={input} id={id} type="text" list={options && `${id}-list`} spellcheck={false} autocomplete="off" />
      <button type="submit">{button}</button>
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

/** Every colour of the palette, in groups. Only one row at a time has its picker open. */
export function PaletteList({ studio }: { studio: Studio }): JSX.Element {
  const { theme, settled, editing, page } = studio;
  const { derive, brackets } = theme.palette();
  const [open, setOpen] = useState<string | undefined>(undefined);
  const rows = (section: Section, keys: readonly string[]): JSX.Element => (
    <ul>
      {keys
        .map((key) => entryOf(theme, { section, key }))
        .map((entry) => (
          <EntryRow
            key={entry.id}
            studio={studio}
            entry={entry}
            isOpen={entry.id === open}
            onToggle={() => setOpen(entry.id === open ? undefined : entry.id)}
          />
        ))}
    </ul>
  );
  // Roles are grouped by the saved palette, so that an edit does not move a row to another group.
  const keysOf = (section: Section): string[] => writtenKeys(settled, section);
  const styled = writtenKeys(studio.themeIn(studio.history.saved), 'tokens');
  const roles = unique([...styled, ...keysOf('tokens').filter((key) => !isRole(key))]);
  const otherRoles = ROLE_NAMES.filter((role) => !roles.includes(role));
  const group = (section: Section, title: string, isUsed: boolean): JSX.Element | false =>
    isUsed && keysOf(section).length > 0 && <Fold title={title} content={() => rows(section, keysOf(section))} />;

  const addColor = (name: string, control: string): boolean => {
    const entry = entryOf(theme, { section: 'colors', key: name.replace(/^\$/, '') });
    const isAdded = editing.apply(control, (base) => {
      if (entry.written !== undefined)
        throw new InputError({ message: `there is a ${entry.name} already. Choose another name.` });
      // In the palette's main part, so that every variant can use it.
      const main = destinationsOf(base, entry).find(({ address }) => address.path.length === 2);
      return colorEdits(base, entry, toHex(base.palette().ui.accent), main?.id);
    });
    if (isAdded) setOpen(entry.id);
    return isAdded;
  };
  const showKey = (key: string, control: string): boolean => {
    const isKnown = editing.apply(control, () => {
      if (workbenchKeys().has(key)) return [];
      throw new InputError({
        message: `there is no key "${key}". ${didYouMean(key, workbenchKeys().keys(), 'Choose one from the list.')}`,
      });
    });
    if (!isKnown) return false;
    page.point({ keys: [key], isNamed: true });
    studio.enter();
    return true;
  };

  return (
    <>
      <Fold
        title="Named colours"
        startsOpen
        content={() => (
          <>
            {rows('colors', keysOf('colors'))}
            <NameForm studio={studio} label="New name" button="Add" onName={addColor} />
          </>
        )}
      />
      {uiKeysOf(theme).length > 0 && (
        <Fold title="Window (ui)" startsOpen content={() => rows('ui', uiKeysOf(theme))} />
      )}
      {derive.tokens && <Fold title="Roles" startsOpen content={() => rows('tokens', roles)} />}
      {derive.tokens && <Fold title="Other roles" content={() => rows('tokens', otherRoles)} />}
      {group('scopes', 'Scopes', derive.tokens)}
      {group('semanticRules', 'Semantic rules', !derive.tokens)}
      <Fold title="Terminal" content={() => rows('terminal', TERMINAL_COLORS)} />
      <Fold
        title="Brackets"
        content={() => rows('brackets', Object.keys(brackets.length > 0 ? brackets : theme.windowColors.brackets))}
      />
      <Fold
        title="Workbench keys"
        content={() => (
          <>
            <NameForm
              studio={studio}
              label="Any key"
              button="Edit"
              options={[...workbenchKeys().keys()]}
              onName={showKey}
            />
            {rows('workbench', keysOf('workbench'))}
          </>
        )}
      />
    </>
  );
}
