import type { SurfaceName } from '../../../core/vscode/workbench/surfaces.js';
import type { Backdrop } from '../../../window/parts/content.js';
import type { PageFault } from '../page-data.js';
import type { Choices } from './view.js';

/** A link that the reader followed from a report. It is kept in the history, for Back, Forward and a reload. */
export interface Visit extends PageFault {
  /** The id of the button that was pressed. */
  origin: string;
}

export const readVisit = (): Visit | undefined => history.state?.visit;

/** The choices are stored in the URL's hash, so that they survive a reload. */
export function readChoices(): Partial<Choices> {
  const stored = new URLSearchParams(location.hash.slice(1));
  const text = (name: keyof Choices): string | undefined => stored.get(name) ?? undefined;
  const flag = (name: keyof Choices): boolean | undefined => (stored.has(name) ? text(name) === 'true' : undefined);
  return {
    theme: text('theme'),
    sample: text('sample'),
    backdrop: text('backdrop') as Backdrop | undefined,
    rival: text('rival') as SurfaceName | undefined,
    semantic: flag('semantic'),
    brackets: flag('brackets'),
    vision: text('vision'),
    findingsOf: text('findingsOf'),
  };
}

export function storeState(
  choices: Choices,
  visit?: Visit,
  method: 'pushState' | 'replaceState' = 'replaceState',
): void {
  const entries = Object.entries(choices).filter(([, value]) => value !== undefined && value !== '');
  const stored = new URLSearchParams(entries.map(([name, value]) => [name, String(value)]));
  try {
    history[method]({ visit }, '', `#${stored}`);
  } catch {
    // A sandboxed frame has no history to write to. The page works without it.
  }
}
