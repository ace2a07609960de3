/** @jsx h */
// A searchable playlist with one track marked as playing.
enum Repeat { Off = 'off', All = 'all' }

interface Track {
  readonly id: number;
  title: string;
  seconds: number;
}

type ListProps<T> = { items: T[]; repeat?: Repeat; onPlay?: (item: T) => void };

const MAX_ROWS = 50;

/**
 * Shows a duration as minutes and seconds.
 * @param props - the length of a track
 */
function Duration({ seconds }: { seconds: number }) {
  const padded = String(seconds % 60).padStart(2, '0');
  return <time className="muted">{`${Math.floor(seconds / 60)}:${padded}`}</time>;
}

export function Playlist({ items, repeat = Repeat.Off, onPlay }: ListProps<Track>) {
  const [query, setQuery] = useState('');
  const [playing, setPlaying] = useState<Track | null>(null);
  const needle = query.replace(/\s+|[^\w-]/g, ' ').toLowerCase();
  const visible = items.filter((track) => track.title.toLowerCase().includes(needle));

  if (items.length === 0) return <p role="status">Nothing queued &mdash; yet.</p>;

  /* Selecting a row starts it straight away. */
  const play = (track: Track): void => {
    setPlaying(track);
    onPlay?.(track);
  };

  return (
    <section className="playlist" data-repeat={repeat} style={{ opacity: 0.95 }}>
      <input type="search" value={query} onValue={setQuery} autoFocus={true} />
      {/* Long lists are cut off rather than paged. */}
      <ol>
        {visible.slice(0, MAX_ROWS).map((track) => (
          <li key={track.id} onClick={() => play(track)}>
            {track.id === playing?.id ? '\u25b6' : null}
            <strong>{track.title}</strong>
            <Duration seconds={track.seconds} />
          </li>
        ))}
      </ol>
      {repeat !== Repeat.Off && <a href="https://example.com/help">Repeat is on</a>}
    </section>
  );
}

declare function h(tag: unknown, props: object | null, ...rest: unknown[]): h.JSX.Element;
declare function useState<S>(initial: S): [S, (next: S) => void];

declare namespace h.JSX {
  interface Element { readonly tag: unknown }
  interface IntrinsicElements { [tag: string]: Record<string, unknown> }
}
