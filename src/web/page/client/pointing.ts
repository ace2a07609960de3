/** Leads from the window's elements to the tokens and workbench keys that they show, and back. */
import type { Pointed } from './view.js';

export function pointedBy({ target }: Event): Pointed {
  if (!(target instanceof Element)) return {};
  const piece = target.getAttribute('data-piece');
  if (piece === null) return { keys: target.closest('[data-keys]')?.getAttribute('data-keys')?.split(' ') };
  return { position: { line: Number(target.closest('[data-line]')?.getAttribute('data-line')), piece: Number(piece) } };
}

/** The elements of the token, then every element that the first key colours. */
export function elementsOf({ position, keys: [key] = [] }: Pointed): Element[] {
  return [
    position && `#editor [data-line="${position.line}"] [data-piece="${position.piece}"]`,
    key && `#window [data-keys~="${CSS.escape(key)}"]`,
  ].flatMap((selector) => (selector ? [...document.querySelectorAll(selector)] : []));
}
