import type { JSX } from 'preact';
import { useId, useLayoutEffect } from 'preact/hooks';
import { type Color, toHex } from '../../../core/color/color.js';
import { composite } from '../../../core/color/contrast.js';
import { DERIVATION_FIELDS } from '../../../core/palette/color-shape.js';
import { visibleText } from '../../../core/text/escape.js';
import { isDerivation } from '../../../edit/palette-tiers.js';
import type { MakeEdits } from '../model/editing.js';
import { carefulEdits } from '../model/edits.js';
import { entryOf, type PaletteEntry, sourceChainOf } from '../model/entries.js';
import { describe, withTyped } from '../model/expression.js';
import type { DraftTheme } from '../model/theme.js';
import { Fold } from './fold.js';
import type { Studio } from './studio.js';

export interface EntryProps {
  studio: Studio;
  entry: PaletteEntry;
}

/** A colour as it looks on the editor. */
export const shownHex = ({ theme }: Studio, color: Color): string => toHex(composite(theme.background, color));

/** Edits that give an entry a new colour. `change` gets the entry as it was before the drag or the typing. */
export function recolor(
  { studio, entry }: EntryProps,
  change: (settled: PaletteEntry, theme: DraftTheme) => unknown,
): MakeEdits {
  return (theme) => {
    const settled = entryOf(theme, entry);
    return carefulEdits(theme, settled, change(settled, theme), studio.destinationOf(entry));
  };
}

/** The id of a control. When the control is taken away, its edit is finished, and text that is wrong is dropped. */
export function useControl({ editing }: Studio): string {
  const id = useId();
  // That happens in the middle of a render.
  useLayoutEffect(() => () => queueMicrotask(() => editing.end(id)), [id]);
  return id;
}

export function EditError({ studio: { editing }, control }: { studio: Studio; control: string }): JSX.Element | null {
  const error = editing.of(control)?.error;
  if (!error) return null;
  return (
    <p id={`${control}-error`} class="failing" role="alert">
      {visibleText(error)}
    </p>
  );
}

interface TextFieldProps {
  studio: Studio;
  label: string;
  value: string;
  placeholder?: string;
  editsFor(text: string): MakeEdits;
}

/** The window follows the typing. Enter or leaving the field ends the edit, and Escape takes it back. */
function TextField({ studio, label, value, placeholder, editsFor }: TextFieldProps): JSX.Element {
  const { editing } = studio;
  const id = useControl(studio);
  const { typed, error } = editing.of(id) ?? {};
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') editing.finish(id);
    if (event.key !== 'Escape' || typed === undefined) return;
    event.stopPropagation();
    editing.cancel();
  };
  return (
    <>
      <label for={id} title={label}>
        {visibleText(label)}
      </label>
      <input
        id={id}
        type="text"
        value={typed ?? value}
        placeholder={placeholder}
        spellcheck={false}
        autocomplete="off"
        aria-invalid={Boolean(error)}
        aria-describedby={error ? `${id}-error` : undefined}
        onInput={({ currentTarget: { value: text } }) => editing.try(id, editsFor(text.trim()), text)}
        onKeyDown={onKeyDown}
        // A field also loses the focus when it is removed, in the middle of a render.
        onBlur={() => queueMicrotask(() => editing.finish(id))}
      />
      <EditError studio={studio} control={id} />
    </>
  );
}

function placeholderOf(theme: DraftTheme, entry: PaletteEntry): string {
  const [, source] = sourceChainOf(theme, entry);
  return source ? `as ${source.name}` : `auto: ${toHex(entry.color)}`;
}

/** An entry's colour as it is written. Emptying it makes the entry inherit again. */
export function ColorField({ studio, entry, label }: EntryProps & { label: string }): JSX.Element {
  const { written, color } = entry;
  return (
    <TextField
      studio={studio}
      label={label}
      value={isDerivation(written) ? toHex(color) : typeof written === 'string' ? written : ''}
      placeholder={written === undefined ? placeholderOf(studio.theme, entry) : undefined}
      editsFor={(text) =>
        recolor({ studio, entry }, (old, theme) => (text ? withTyped(theme.palette(), old.written, text) : undefined))
      }
    />
  );
}

export const recipeText = ({ written }: PaletteEntry): string | false =>
  isDerivation(written) && `from ${visibleText(describe(written))}`;

/** `0.5` is a number. `+0.5` is a relative change, which a palette writes as a string. */
const recipeValueOf = (text: string): unknown => (/^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : text || undefined);

export function RecipeFields({ studio, entry }: EntryProps): JSX.Element | null {
  const { written, color } = entry;
  if (!isDerivation(written)) return null;
  const withField = (field: string, text: string): MakeEdits =>
    recolor({ studio, entry }, (old) => ({ ...(old.written as object), [field]: recipeValueOf(text) }));
  return (
    <Fold
      title={`Recipe: ${recipeText(entry)}`}
      content={() => (
        <div class="recipe-fields">
          {Object.keys(DERIVATION_FIELDS)
            .filter((field) => !isDerivation(written[field]))
            .map((field) => (
              <div key={field} class="entry-line">
                <TextField
                  studio={studio}
                  label={field}
                  value={String(written[field] ?? '')}
                  editsFor={(text) => withField(field, text)}
                />
              </div>
            ))}
          <button
            type="button"
            onClick={() =>
              studio.editing.apply(
                'recipe',
                recolor({ studio, entry }, () => toHex(color)),
              )
            }
          >
            Make it a fixed colour
          </button>
        </div>
      )}
    />
  );
}
