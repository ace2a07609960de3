import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { capitalized } from '../../../core/text/wording.js';
import { FONT_BITS, FONT_FLAGS } from '../../../core/vscode/theme.js';
import { destinationsOf, fontEdits, fontOfEntry, pickedValue } from '../model/edits.js';
import { entryOf, isStyle, type PaletteEntry, sourceChainOf, usersOf, workbenchKeyOf } from '../model/entries.js';
import { nameIn } from '../model/expression.js';
import { limitsOf } from '../model/readability.js';
import { ColorField, EditError, type EntryProps, RecipeFields, recolor, shownHex, useControl } from './fields.js';
import { Fold } from './fold.js';
import { Picker } from './picker.js';
import { ReachLine } from './reach-line.js';

/** With more named colours than this, their swatches start folded away. */
const MOST_OPEN_SWATCHES = 28;

function FontButtons({ studio, entry }: EntryProps): JSX.Element {
  const [control, font] = [useControl(studio), fontOfEntry(studio.theme, entry)];
  const { editing } = studio;
  return (
    <fieldset class="chips">
      <legend>Font of {visibleText(entry.name)}</legend>
      {FONT_FLAGS.map((flag) => {
        const isOn = Boolean(font & FONT_BITS[flag]);
        const toggle = (): boolean =>
          editing.apply(control, (theme) =>
            fontEdits(theme, entryOf(theme, entry), flag, !isOn, studio.destinationOf(entry)),
          );
        return (
          <button key={flag} type="button" class={flag} aria-pressed={isOn} onClick={toggle}>
            {capitalized(flag)}
          </button>
        );
      })}
      <EditError studio={studio} control={control} />
    </fieldset>
  );
}

function NamedSwatches({ studio, entry }: EntryProps): JSX.Element | null {
  const [control, named] = [useControl(studio), [...studio.theme.palette().colors]];
  if (named.length === 0) return null;
  const title = `Give ${visibleText(entry.name)} a named colour`;
  const swatches = named.map(([name, color]) => (
    <button
      key={name}
      type="button"
      class="swatch-button"
      title={`$${name}`}
      aria-pressed={nameIn(entry.written) === name}
      style={{ backgroundColor: shownHex(studio, color) }}
      onClick={() =>
        studio.editing.apply(
          control,
          recolor({ studio, entry }, () => `$${name}`),
        )
      }
    >
      <span class="unseen">Use ${name}</span>
    </button>
  ));
  const isFolded = named.length > MOST_OPEN_SWATCHES;
  const group = (
    <fieldset class="chips swatches">
      <legend class={isFolded ? 'unseen' : ''}>{title}</legend>
      {swatches}
      <EditError studio={studio} control={control} />
    </fieldset>
  );
  return isFolded ? <Fold title={title} content={() => group} /> : group;
}

function DestinationSelect({ studio, entry }: EntryProps): JSX.Element | null {
  const { settled } = studio;
  const [id, destinations] = [useId(), destinationsOf(settled, entryOf(settled, entry))];
  useLayoutEffect(() => () => studio.sendTo(entry), [entry.id, settled.name]);
  if (destinations.length < 2) return null;
  return (
    <div class="entry-line">
      <label for={id}>Write it to</label>
      <select
        id={id}
        value={(destinations.find((each) => each.id === studio.destinationOf(entry)) ?? destinations[0])?.id}
        onChange={({ currentTarget }) => {
          studio.sendTo(entry, currentTarget.value);
          studio.render();
        }}
      >
        {destinations.map((each) => (
          <option key={each.id} value={each.id}>
            {visibleText(each.label)}
          </option>
        ))}
      </select>
    </div>
  );
}

interface EditorProps extends EntryProps {
  /** The entry to edit first: `entry`, or a source of its colour. */
  start: PaletteEntry;
  narrower?: readonly PaletteEntry[];
  /** The entry whose font is shown at first, if not that of `entry`. */
  fontEntry?: PaletteEntry;
  /** Whether `entry` has a text field above this already. */
  hasField?: boolean;
}

/** Edits an entry, a source of its colour, or a narrower entry, as the author chooses. */
export function EntryEditor({ studio, entry, start, narrower = [], fontEntry, hasField }: EditorProps): JSX.Element {
  const { theme, settled, editing } = studio;
  const control = useControl(studio);
  const [first] = useState(start.id);
  const [chosen, setChosen] = useState<string | undefined>(undefined);
  // The choices come from the settled theme, so that they stay in place during a drag.
  const chain = sourceChainOf(settled, entryOf(settled, entry)).toReversed();
  const choices = [...chain, ...narrower.filter(({ id }) => chain.every((each) => each.id !== id))];
  const target = entryOf(theme, choices.find(({ id }) => id === (chosen ?? first)) ?? start);
  const users = useMemo(() => (target.section === 'colors' ? usersOf(settled, target) : []), [settled, target.id]);
  const isOwn = narrower.some(({ id }) => id === target.id) || (isStyle(target) && isStyle(entry));
  const own = isOwn ? target : entryOf(theme, entry);
  const ofFont = fontEntry && !(chosen && isStyle(target)) ? entryOf(theme, fontEntry) : own;
  const canBeTranslucent =
    target.name !== 'ui.background' && /background|border|shadow/i.test(workbenchKeyOf(target) ?? '');
  const subject = { studio, entry: target };
  return (
    <div class="entry-editor">
      {choices.length > 1 && (
        <fieldset class="chips choices">
          <legend>Change</legend>
          {choices.map(({ id, name }) => (
            <button key={id} type="button" aria-pressed={id === target.id} onClick={() => setChosen(id)}>
              {narrower.some((each) => each.id === id) && name.startsWith(`${entry.name}.`) ? (
                <>
                  <span class="unseen">{entry.name}</span>
                  {name.slice(entry.name.length)}
                </>
              ) : (
                visibleText(name)
              )}
            </button>
          ))}
        </fieldset>
      )}
      {!(hasField && target.id === entry.id) && (
        <div class="entry-line" key={target.id}>
          <ColorField {...subject} label={target.name} />
        </div>
      )}
      <DestinationSelect {...subject} />
      <Picker
        key={`picker ${target.id}`}
        color={target.color}
        limits={limitsOf(theme, target, users)}
        hasOpacity={canBeTranslucent || entryOf(settled, target).color.alpha < 1 || target.color.alpha < 1}
        onPick={(picked) =>
          editing.try(
            control,
            recolor(subject, (old, base) => pickedValue(base, old, picked)),
          )
        }
        onDone={() => editing.finish(control)}
      />
      <EditError studio={studio} control={control} />
      <ReachLine key={`reach ${target.id} ${settled.name} ${studio.destinationOf(target)}`} {...subject} />
      <RecipeFields {...subject} />
      {isStyle(ofFont) && <FontButtons studio={studio} entry={ofFont} />}
      {own.section !== 'colors' && <NamedSwatches studio={studio} entry={own} />}
    </div>
  );
}
