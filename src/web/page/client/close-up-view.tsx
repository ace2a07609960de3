import type { JSX } from 'preact';
import type { Specimen } from '../page-data.js';
import { spanStyleOf } from './pane.js';

/** `vision` is a kind of colour blindness to simulate. Without it, the patches follow the toolbar. */
export function CloseUp({
  specimens,
  vision,
}: {
  specimens: readonly Specimen[];
  vision?: string;
}): JSX.Element | null {
  if (specimens.length === 0) return null;
  return (
    <div class="close-up" aria-hidden="true" style={{ '--vision': vision && `url(#${vision})` }}>
      {specimens.map(({ text, background, border, caption, ...style }) => (
        <div>
          <div
            class="patch"
            data-text={text}
            style={{ ...spanStyleOf(style), backgroundColor: background, borderColor: border }}
          />
          {caption && <small>{vision ? `${caption}, under ${vision}` : caption}</small>}
        </div>
      ))}
    </div>
  );
}
