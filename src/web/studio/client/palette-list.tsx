import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { InputError } from '../../../core/input/problem.js';
import { unique } from '../../../core/lists.js';
import { TERMINAL_COLORS } from '../../../core/palette/terminal.js';
import { isRole, ROLE_NAMES } from '../../../core/roles/roles.js';
import { didYouMean } from '../../../core/text/suggest.js';
import { workbenchKeys } from '../../../core/vscode/workbench/keys.js';
import { bareName } from '../../../edit/written-theme.js';
import { newColorEdits } from '../model/edits.js';
import { entryOf, type Section, uiKeysOf, writtenKeys } from '../model/entries.js';
import { ownSourceOf } from '../model/explanation.js';
import { EntryEditor } from './entry-editor.js';
import { ColorField, type EntryProps, recipeText, shownHex } from './fields.js';
import { Fold } from './fold.js';
import { NameForm } from './name-form.js';
import { NamedColorActions } from './named-color.js';
import { Settings } from './settings.js';
import type { Studio } from './studio.js';

function EntryRow({
  studio,
  entry,
  isOpen,
  onToggle,
  onRenamed,
}: EntryProps & { isOpen: boolean; onToggle(): void; onRenamed(name: string): void }): JSX.Element {
  const row = useRef<HTMLLIElement>(null);
  const start = useMemo(
    () => (isOpen && entry.section !== 'colors' ? ownSourceOf(studio.settled, entry) : entry),
    [isOpen],
  );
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
      {isOpen && <EntryEditor studio={studio} entry={entry} start={start} hasField />}
      {isOpen && entry.section === 'colors' && (
        <NamedColorActions studio={studio} entry={entry} onRenamed={onRenamed} />
      )}
    </li>
  );
}

/** Every colour of the palette, in groups. Only one row at a time has its picker open. */
export function PaletteList({ studio }: { studio: Studio }): JSX.Element {
  const { theme, settled, editing, page } = studio;
  const { derive, brackets } = theme.palette();
  const [open, setOpen] = useState<string | undefined>(undefined);
  const openColor = (key: string): void => {
    studio.holdFocus();
    setOpen(entryOf(studio.settled, { section: 'colors', key }).id);
  };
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
            onRenamed={openColor}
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
    const key = bareName(name);
    const isAdded = editing.apply(control, (base) => newColorEdits(base, key));
    if (isAdded) setOpen(entryOf(studio.settled, { section: 'colors', key }).id);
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
      <Fold title="Checks and ports" content={() => <Settings studio={studio} />} />
    </>
  );
}
