/** Leads from the window's elements to the tokens and workbench keys that they show, and back. */
import type { SurfaceName } from '../../../core/vscode/workbench/surfaces.js';
import type { PiecePosition, Pointed, View } from './view.js';

/** The highlight that a token's element is on. */
export const surfaceUnder = (element: Element | undefined): SurfaceName | undefined =>
  element?.closest<HTMLElement>('[data-surface]')?.dataset.surface as SurfaceName | undefined;

export function pointedBy({ target }: Pick<Event, 'target'>): Pointed {
  if (!(target instanceof Element)) return {};
  const piece = target.getAttribute('data-piece');
  if (piece === null) return { keys: target.closest('[data-keys]')?.getAttribute('data-keys')?.split(' ') };
  const line = Number(target.closest('[data-line]')?.getAttribute('data-line'));
  return { position: { line, piece: Number(piece) }, surface: surfaceUnder(target) };
}

const tokenSelector = (position: PiecePosition | undefined): string | undefined =>
  position && `#editor [data-line="${position.line}"] [data-piece="${position.piece}"]`;
const keySelector = (key: string): string => `[data-keys~="${CSS.escape(key)}"]`;

/** The elements of the tokens, then the parts, or else every element that the first key colours. */
export function elementsOf({ position, beside, keys: [key] = [], parts }: Pointed): Element[] {
  const inWindow = parts?.map((part) => `[data-on="${CSS.escape(part.on)}"] ${keySelector(part.key)}`) ?? [
    key && `#window ${keySelector(key)}`,
  ];
  return [tokenSelector(position), tokenSelector(beside), ...inWindow].flatMap((selector) =>
    selector ? [...document.querySelectorAll(selector)] : [],
  );
}

/** Some workbench keys, and some kinds of token. */
export interface Outlined {
  keys: ReadonlySet<string>;
  hasKind(kind: number): boolean;
}

export function markOutlined(view: View, outlined: Outlined | undefined): void {
  for (const each of document.querySelectorAll('#window [data-reached]')) each.removeAttribute('data-reached');
  if (!outlined) return;
  for (const element of document.querySelectorAll('#window [data-keys], #window [data-piece]')) {
    const { position, keys = [] } = pointedBy({ target: element });
    const piece = position && view.pieceAt(position);
    const depth = piece && view.bracketDepthOf(piece);
    const isReached =
      piece && depth === undefined
        ? piece[0].trim() !== '' && outlined.hasKind(view.kindOf(piece))
        : (depth === undefined ? keys : [view.bracketKeyOf(depth)]).some((key) => outlined.keys.has(key));
    element.toggleAttribute('data-reached', isReached);
  }
}
