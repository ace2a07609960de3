import { render } from 'preact';
import { embeddedData, followServer } from '../../page/client/live.js';
import { byId } from '../../page/client/page.js';
import { PageLayout } from '../../page/client/page-layout.js';
import { SidePanel } from './side-panel.js';
import { Strip } from './strip.js';
import { Studio } from './studio.js';

document.body.className = 'studio';
const studio: Studio = new Studio(embeddedData(), () =>
  render(
    <PageLayout page={studio.page} themes={<Strip studio={studio} />} panel={<SidePanel studio={studio} />} />,
    byId('page'),
  ),
);
studio.page.start();
followServer(studio);

addEventListener('keydown', (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const action = {
    s: () => void studio.keep(),
    z: () => studio.travel(event.shiftKey ? 'redo' : 'undo'),
    y: () => studio.travel('redo'),
  }[event.key.toLowerCase()];
  // A name that is being typed is not in the palette yet, so undo is the field's own.
  const isInName = event.target instanceof HTMLInputElement && event.target.form && event.target.value !== '';
  if (!action || (isInName && event.key.toLowerCase() !== 's')) return;
  event.preventDefault();
  action();
});

addEventListener('beforeunload', (event) => {
  if (studio.history.isUnsaved || studio.history.conflicts.length > 0) event.preventDefault();
});

const isInField = ({ target }: Event): boolean =>
  target instanceof Element && target.matches('input[type="text"], select');
addEventListener('keydown', (event) => {
  const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.repeat || isInField(event));
  if (isPlain && event.key.toLowerCase() === 'b') studio.compare(true);
});
addEventListener('keyup', (event) => event.key.toLowerCase() === 'b' && studio.showsSaved && studio.compare(false));
