import { render } from 'preact';
import { embeddedData, followServer } from '../../preview/client/live.js';
import type { StudioData } from '../protocol.js';
import { SidePanel } from './side-panel.js';
import { Studio } from './studio.js';

document.body.className = 'studio';
const studio = new Studio(embeddedData(), (shown) => render(<SidePanel studio={shown} />, shown.root));

function showConnection(isConnected: boolean, headline?: string, lines?: readonly string[]): void {
  studio.isConnected = isConnected;
  studio.page.warn(headline, lines);
  studio.render();
}

followServer<StudioData>({
  replace: (data) => studio.receive(data),
  showProblems: (problems) =>
    showConnection(
      true,
      problems.length > 0
        ? 'The file has an error. This is the last good palette, and Save waits until you correct it.'
        : undefined,
      problems,
    ),
  showDisconnected: () =>
    showConnection(false, 'The studio has stopped. Download any unsaved changes: a new run has a new address.'),
});

addEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const action = {
    s: () => void studio.save(),
    z: () => studio.travel(event.shiftKey ? 'redo' : 'undo'),
    y: () => studio.travel('redo'),
  }[event.key.toLowerCase()];
  if (!action) return;
  event.preventDefault();
  action();
});

addEventListener('beforeunload', (event) => {
  if (studio.history.isUnsaved) event.preventDefault();
});
