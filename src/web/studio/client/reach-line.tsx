import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { visibleText } from '../../../core/text/escape.js';
import { entryOf } from '../model/entries.js';
import { type EditReach, editReachOf, reachText } from '../model/reach.js';
import type { EntryProps } from './fields.js';

/** Finding the reach costs a build, so several key presses in a row get one. */
const DELAY_MILLISECONDS = 150;

/** Says how far a change to the entry reaches, and can outline that in the window. */
export function ReachLine({ studio, entry }: EntryProps): JSX.Element {
  const { settled, page } = studio;
  const destination = studio.destinationOf(entry);
  const find = (): EditReach | undefined => editReachOf(settled, entryOf(settled, entry), destination);
  const [found, setFound] = useState(() => ({ settled, reach: find() }));
  const [isOutlined, setOutlined] = useState(false);
  const { reach } = found;
  useEffect(() => {
    if (found.settled === settled) return undefined;
    const timer = setTimeout(() => setFound({ settled, reach: find() }), DELAY_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [settled]);
  useLayoutEffect(() => {
    if (!isOutlined || !reach) return undefined;
    page.outline(reach);
    return () => page.outline(undefined, reach);
  }, [reach, isOutlined]);
  return (
    <p class="reach hint" title={reach && visibleText(reachText(reach, 40))}>
      {reach && `${visibleText(reachText(reach))} `}
      {reach && (
        <button type="button" class="link" aria-pressed={isOutlined} onClick={() => setOutlined(!isOutlined)}>
          Outline
        </button>
      )}
    </p>
  );
}
