import { AGENTS } from '../../core/compile/workbench/areas/agents.js';
import type { Area } from '../../core/compile/workbench/areas/area.js';
import { BASE } from '../../core/compile/workbench/areas/base.js';
import { BRACKETS } from '../../core/compile/workbench/areas/brackets.js';
import { CHAT } from '../../core/compile/workbench/areas/chat.js';
import { CONTROLS } from '../../core/compile/workbench/areas/controls.js';
import { DEBUG } from '../../core/compile/workbench/areas/debug.js';
import { DIFF } from '../../core/compile/workbench/areas/diff.js';
import { EDITOR } from '../../core/compile/workbench/areas/editor.js';
import { FRAME } from '../../core/compile/workbench/areas/frame.js';
import { GIT } from '../../core/compile/workbench/areas/git.js';
import { HIGHLIGHTS } from '../../core/compile/workbench/areas/highlights.js';
import { LISTS } from '../../core/compile/workbench/areas/lists.js';
import { NOTEBOOKS } from '../../core/compile/workbench/areas/notebooks.js';
import { PAGES } from '../../core/compile/workbench/areas/pages.js';
import { PEEK } from '../../core/compile/workbench/areas/peek.js';
import { RULERS } from '../../core/compile/workbench/areas/rulers.js';
import { STATUS_BAR } from '../../core/compile/workbench/areas/status-bar.js';
import { SYMBOLS } from '../../core/compile/workbench/areas/symbols.js';
import { TABS } from '../../core/compile/workbench/areas/tabs.js';
import { TERMINAL } from '../../core/compile/workbench/areas/terminal.js';
import { TESTING } from '../../core/compile/workbench/areas/testing.js';
import { WIDGETS } from '../../core/compile/workbench/areas/widgets.js';

/** By the names that reports show. The areas that are most often on screen come first. */
export const NAMED_AREAS: Readonly<Record<string, Area>> = {
  Editor: EDITOR,
  Highlights: HIGHLIGHTS,
  Brackets: BRACKETS,
  'Title bar, side bar and panel': FRAME,
  Tabs: TABS,
  'Status bar': STATUS_BAR,
  'Text, links and borders': BASE,
  Lists: LISTS,
  'Buttons and inputs': CONTROLS,
  'Hovers, menus and notifications': WIDGETS,
  'Rulers and minimap': RULERS,
  Terminal: TERMINAL,
  'Source control': GIT,
  'Diffs and merges': DIFF,
  'Symbol icons': SYMBOLS,
  'Peek view': PEEK,
  Debugger: DEBUG,
  Testing: TESTING,
  'Settings and welcome page': PAGES,
  Notebooks: NOTEBOOKS,
  Chat: CHAT,
  Agents: AGENTS,
};
