import { render } from 'preact';
import { embeddedData, followServer } from '../../page/client/live.js';
import { byId } from '../../page/client/page.js';
import { PageLayout } from '../../page/client/page-layout.js';
import { SidePanel } from './side-panel.js';
import { Studio } from './studio.js';

document.body.className = 'studio';
const studio: Studio = new Studio(embeddedData(), () =>
  render(<PageLayout page={studio.page} panel={<SidePanel studio={studio} />} />, byId('page')),
);
studio.page.start();
followServer(studio);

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
