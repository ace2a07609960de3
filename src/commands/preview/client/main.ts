import { followServer } from './live.js';
import { Page } from './page.js';

const holder = document.getElementById('data');
const page = new Page(JSON.parse(holder?.textContent ?? ''));
if (holder?.dataset.live) followServer(holder.dataset.live, page);
