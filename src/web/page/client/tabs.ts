import type { PlacedTab } from '../../../window/parts/editor-group.js';
import { element, styled } from './dom.js';
import { placeOf } from './draw.js';

/** Clear buttons over the tabs that the window draws. They are reused, so that they keep the focus. */
export class Tabs {
  readonly root = element('div', { id: 'tabs', role: 'tablist', 'aria-label': 'Samples' });
  private tabs: readonly PlacedTab[] = [];

  constructor(private readonly onChoose: (index: number) => void) {
    this.root.addEventListener('keydown', (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      this.choose((this.tabs.findIndex(({ isActive }) => isActive) + step + this.tabs.length) % this.tabs.length);
    });
    // A click on the active tab goes on to the window, and points at that tab's colour.
    this.root.addEventListener('click', (event) => {
      const at = [...this.root.children].indexOf(event.target as Element);
      if (this.tabs[at]?.isActive) return;
      event.stopPropagation();
      this.choose(at);
    });
  }

  show(tabs: readonly PlacedTab[]): void {
    this.tabs = tabs;
    while (this.root.children.length > tabs.length) this.root.lastChild?.remove();
    for (const [at, { title, rect, isActive, textKey }] of tabs.entries()) {
      const node =
        this.root.querySelectorAll('button')[at] ??
        this.root.appendChild(element('button', { type: 'button', role: 'tab' }));
      Object.assign(styled(node, placeOf(rect)), {
        ariaLabel: title,
        ariaSelected: String(isActive),
        tabIndex: isActive ? 0 : -1,
      });
      node.dataset.keys = textKey;
    }
  }

  private choose(at: number): void {
    const tab = this.tabs[at];
    if (tab) this.onChoose(tab.index);
    this.root.querySelector<HTMLElement>('[aria-selected="true"]')?.focus({ preventScroll: true });
  }
}
