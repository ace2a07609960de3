import { AGENTS } from './agents.js';
import type { Area } from './area.js';
import { BASE } from './base.js';
import { BRACKETS } from './brackets.js';
import { CHAT } from './chat.js';
import { CONTROLS } from './controls.js';
import { DEBUG } from './debug.js';
import { DIFF } from './diff.js';
import { EDITOR } from './editor.js';
import { FRAME } from './frame.js';
import { GIT } from './git.js';
import { HIGHLIGHTS } from './highlights.js';
import { LISTS } from './lists.js';
import { NOTEBOOKS } from './notebooks.js';
import { PAGES } from './pages.js';
import { PEEK } from './peek.js';
import { RULERS } from './rulers.js';
import { STATUS_BAR } from './status-bar.js';
import { SYMBOLS } from './symbols.js';
import { TABS } from './tabs.js';
import { TERMINAL } from './terminal.js';
import { TESTING } from './testing.js';
import { WIDGETS } from './widgets.js';

export const AREAS: readonly Area[] = [
  AGENTS,
  BASE,
  BRACKETS,
  CHAT,
  CONTROLS,
  DEBUG,
  DIFF,
  EDITOR,
  FRAME,
  GIT,
  HIGHLIGHTS,
  LISTS,
  NOTEBOOKS,
  PAGES,
  PEEK,
  RULERS,
  STATUS_BAR,
  SYMBOLS,
  TABS,
  TERMINAL,
  TESTING,
  WIDGETS,
];
