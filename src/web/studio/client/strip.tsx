import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { plural } from '../../../core/text/wording.js';
import { type Thumbnail, thumbnailsOf } from '../model/thumbnail.js';
import { AddVariant } from './add-variant.js';
import type { Studio } from './studio.js';

/** During a drag, the strip waits this many times as long as it takes to draw, so that the window comes first. */
const PATIENCE = 12;
const LEAST_WAIT_MILLISECONDS = 60;

/** The thumbnails of the draft on screen. They follow a drag between its frames, however many themes there are. */
function useThumbnails({ history }: Studio): ReadonlyMap<string, Thumbnail> {
  const [thumbnails, setThumbnails] = useState(() => thumbnailsOf(history.draft) ?? new Map());
  const pace = useRef({ drawn: history.draft, wait: LEAST_WAIT_MILLISECONDS, isWaiting: false }).current;
  useEffect(() => {
    if (pace.isWaiting || pace.drawn === history.shown) return;
    pace.isWaiting = true;
    const draw = (): void => {
      const start = performance.now();
      const next = thumbnailsOf(history.shown);
      const wait = Math.max(LEAST_WAIT_MILLISECONDS, PATIENCE * (performance.now() - start));
      Object.assign(pace, { drawn: history.shown, wait, isWaiting: false });
      if (next) setThumbnails(next);
    };
    setTimeout(draw, history.trial ? pace.wait : 0);
  }, [history.shown]);
  return thumbnails;
}

interface TileProps {
  name: string;
  thumbnail?: Thumbnail;
  isChosen: boolean;
  errors?: number;
  isCounted: boolean;
  onChoose(): void;
}

function Tile({ name, thumbnail, isChosen, errors, isCounted, onChoose }: TileProps): JSX.Element {
  const state = !isCounted ? 'being checked' : errors ? plural(errors, 'error') : 'no errors';
  const title = `${visibleText(name)}, ${state}`;
  return (
    <label title={title}>
      <input type="radio" name="theme" aria-label={title} checked={isChosen} onChange={onChoose} />
      <span class="thumbnail" style={{ backgroundColor: thumbnail?.background, borderColor: thumbnail?.accent }}>
        {thumbnail?.code.map((backgroundColor) => (
          <i style={{ backgroundColor }} />
        ))}
      </span>
      <span class="name">{visibleText(thumbnail?.label ?? name)}</span>
      <span class={`count${errors ? ' failing' : ''}`}>{errors || (isCounted ? '✓' : '…')}</span>
    </label>
  );
}

/** Every theme of the palette, with its number of errors. */
export function Strip({ studio }: { studio: Studio }): JSX.Element {
  const { history, checker } = studio;
  const [names, chosen] = [history.draft.themeNames, studio.theme.name];
  const thumbnails = useThumbnails(studio);
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    strip.current?.querySelector(':checked')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [chosen]);
  const states = names.map((name) => ({
    name,
    isChosen: name === chosen,
    errors: checker.errors.get(name),
    isCounted: checker.hasCounted(history.shown, name),
  }));
  const tiles = useMemo(
    () =>
      states.map((state) => (
        <Tile
          key={state.name}
          {...state}
          thumbnail={thumbnails.get(state.name)}
          onChoose={() => studio.showTheme(state.name)}
        />
      )),
    [thumbnails, JSON.stringify(states)],
  );
  return (
    <div class="family">
      <div ref={strip} id="strip" role="radiogroup" aria-label="Themes">
        {tiles}
      </div>
      <AddVariant studio={studio} />
    </div>
  );
}
