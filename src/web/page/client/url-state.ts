import type { Backdrop } from '../../../window/parts/content.js';
import type { Choices } from './view.js';

/** The choices are stored in the URL's hash, so that they survive a reload. */
export function readChoices(): Partial<Choices> {
  const stored = new URLSearchParams(location.hash.slice(1));
  const text = (name: keyof Choices): string | undefined => stored.get(name) ?? undefined;
  const flag = (name: keyof Choices): boolean | undefined => (stored.has(name) ? text(name) === 'true' : undefined);
  return {
    theme: text('theme'),
    sample: text('sample'),
    backdrop: text('backdrop') as Backdrop | undefined,
    semantic: flag('semantic'),
    brackets: flag('brackets'),
    vision: text('vision'),
  };
}

export function storeChoices(choices: Choices): void {
  const stored = new URLSearchParams(Object.entries(choices).map(([name, value]) => [name, String(value)]));
  try {
    history.replaceState(null, '', `#${stored}`);
  } catch {
    // A sandboxed frame has no history to write to. The page works without it.
  }
}
