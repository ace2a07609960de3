import type { Location } from '../core/input/problem.js';
import { listed } from '../core/text/wording.js';
import type { WindowContext } from './context.js';
import type { Finding } from './finding.js';

/** How some workbench keys came by their colours, in the forms that a finding needs. */
export interface WorkbenchCause {
  /** The keys, each followed by those that its default comes from. */
  fields: Pick<Finding, 'keys' | 'defaults'>;
  /** The line of the first key that the theme sets, itself or through a default. `undefined` if it sets none. */
  location: Location | undefined;
  /** Ends a message by saying which are defaults; empty if none is. */
  note: string;
}

/** Where a finding points when no line of the theme is to blame. */
export function themeStart({ theme }: WindowContext): Location {
  return { file: theme.file, line: 1, column: 1 };
}

/** The key that really decides this one's colour. */
export function originOf({ painter }: WindowContext, key: string): string {
  return painter.workbench.chain(key).at(-1) ?? key;
}

export function causeOf({ theme, painter: { workbench } }: WindowContext, keys: readonly string[]): WorkbenchCause {
  const chains = [...new Set(keys)].map((key) => workbench.chain(key));
  const all = [...new Set(chains.flat())];
  const defaults = all.filter((key) => !workbench.isSet(key));
  const unset = chains.filter(([key = '']) => !workbench.isSet(key)).map((chain) => chain.join(' → '));
  return {
    fields: { keys: all, ...(defaults.length > 0 && { defaults }) },
    location: all.map((key) => theme.colors.get(key)?.location).find((location) => location !== undefined),
    note: unset.length > 0 ? ` (VS Code's default for ${listed(unset)})` : '',
  };
}
