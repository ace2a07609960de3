import type { Link } from './page-data.js';

/** The text of a link's button. `undefined` if the window has nothing to show for it. */
export function linkLabelOf({ place, surface, rival, parts }: Link): string | undefined {
  if (parts || rival) return 'Show in the window';
  return place || surface ? 'Show the code' : undefined;
}
