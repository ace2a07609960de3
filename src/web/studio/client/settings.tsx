import type { JSX } from 'preact';
import { PRESETS } from '../../../core/palette/check-settings.js';
import { PORT_FORMATS } from '../../../core/palette/port-formats.js';
import { capitalized } from '../../../core/text/wording.js';
import { portEdits, presetEdits } from '../model/settings.js';
import { EditError, useControl } from './fields.js';
import type { Studio } from './studio.js';

/** The preset of the checks, and the ports that Save writes. */
export function Settings({ studio }: { studio: Studio }): JSX.Element {
  const { settled, editing, themes } = studio;
  const [control, { ports }] = [useControl(studio), settled.palette()];
  const isGiven = themes.data.givenPreset !== undefined;
  return (
    <>
      <div class="entry-line">
        <label for={control}>Preset</label>
        <select
          id={control}
          value={settled.preset}
          disabled={isGiven}
          onChange={({ currentTarget: { value } }) => editing.apply(control, (theme) => presetEdits(theme, value))}
        >
          {PRESETS.map((preset) => (
            <option key={preset} value={preset}>
              {capitalized(preset)}
            </option>
          ))}
        </select>
        <p class="hint">
          {isGiven
            ? 'This run has --preset, which overrules the palette.'
            : 'Essential checks only what users would file a bug about.'}
        </p>
      </div>
      <fieldset class="chips">
        <legend>Ports that Save also writes</legend>
        {PORT_FORMATS.map((format) => (
          <button
            key={format}
            type="button"
            aria-pressed={ports.includes(format)}
            onClick={() => editing.apply(control, (theme) => portEdits(theme, format, !ports.includes(format)))}
          >
            {format}
          </button>
        ))}
      </fieldset>
      <EditError studio={studio} control={control} />
    </>
  );
}
