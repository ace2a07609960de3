import type { Location } from '../core/input/problem.js';
import { groupBy, unique } from '../core/lists.js';
import { listed } from '../core/text/wording.js';
import type { WindowContext } from './context.js';
import type { Fault } from './finding.js';

/** Where some workbench keys get their colours from, in the forms that a fault needs. */
export interface WorkbenchCause {
  /** The keys, each followed by the keys that its default comes from. */
  fields: Pick<Fault, 'keys' | 'defaults'>;
  /** The line of the first key that the theme sets, itself or through a default. `undefined` if it sets none. */
  location: Location | undefined;
  /** The end of a message, which names the keys that have VS Code's default. Empty if there are none. */
  note: string;
}

/** Where a finding points when no line of the theme is to blame. */
export function themeStart({ theme }: WindowContext): Location {
  return { file: theme.file, line: 1, column: 1 };
}

/** The key that really decides the colour of `key`: the last key in its chain of defaults. */
export function originOf({ painter }: WindowContext, key: string): string {
  return painter.workbench.chain(key).at(-1) ?? key;
}

/** `a and b to #111111; c to #222222`. It gives at most `most` colours, and as many keys for each. */
export function settingsText(replacements: ReadonlyMap<string, string>, most = 3): string {
  const groups = [...groupBy(replacements.keys(), (key) => replacements.get(key))];
  const shown = groups.length > most + 1 ? groups.slice(0, most) : groups;
  const rest = groups.slice(shown.length).flatMap(([, keys]) => keys);
  return [
    ...shown.map(([color, keys]) => `${listed(keys, most)} to ${color}`),
    ...(rest.length > 0 ? [`and ${rest.length} more keys`] : []),
  ].join('; ');
}

function findCause({ theme, painter: { workbench } }: WindowContext, keys: readonly string[]): WorkbenchCause {
  const chains = [...new Set(keys)].map((key) => workbench.chain(key));
  const all = [...new Set(chains.flat())];
  const defaults = all.filter((key) => !workbench.isSet(key));
  const unsetChains = chains.filter(([key = '']) => !workbench.isSet(key));
  // Several whole chains would make the message too long, and `keys` has them all.
  const origins = unique(unsetChains.flatMap((chain) => chain.slice(1).slice(-1)));
  const several = ` (VS Code's defaults${origins.length > 0 ? `, from ${listed(origins)}` : ''})`;
  const [only] = unsetChains;
  return {
    fields: { keys: all, ...(defaults.length > 0 && { defaults }) },
    location: all.map((key) => theme.colors.get(key)?.location).find((location) => location !== undefined),
    note: unsetChains.length > 1 ? several : only ? ` (VS Code's default for ${only.join(' → ')})` : '',
  };
}

const causes = new WeakMap<WindowContext, Map<string, WorkbenchCause>>();

/** Hundreds of faults have the same keys, so each answer is kept. */
export function causeOf(window: WindowContext, keys: readonly string[]): WorkbenchCause {
  const known = causes.get(window) ?? new Map<string, WorkbenchCause>();
  const id = keys.join();
  const cause = known.get(id) ?? findCause(window, keys);
  causes.set(window, known.set(id, cause));
  return cause;
}
