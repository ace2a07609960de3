import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { PlacedTab } from '../../../window/parts/editor-group.js';
import { placeOf } from './shapes.js';

/** Transparent buttons over the tabs that the window draws. */
export function Tabs({ tabs, onChoose }: { tabs: readonly PlacedTab[]; onChoose(index: number): void }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const choose = (event: Event, tab: PlacedTab | undefined): void => {
    event.preventDefault();
    event.stopPropagation();
    if (tab) onChoose(tab.index);
    list.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus({ preventScroll: true });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) choose(event, tabs.at((tabs.findIndex(({ isActive }) => isActive) + step) % tabs.length));
  };
  return (
    <div ref={list} id="tabs" role="tablist" aria-label="Samples" onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          type="button"
          role="tab"
          aria-label={tab.title}
          aria-selected={tab.isActive}
          tabIndex={tab.isActive ? 0 : -1}
          data-keys={tab.textKey}
          style={placeOf(tab.rect)}
          // A click on the active tab goes on to the window, and points at that tab's colour.
          onClick={(event) => tab.isActive || choose(event, tab)}
        />
      ))}
    </div>
  );
}
