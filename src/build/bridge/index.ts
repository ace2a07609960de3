import { comments } from './comments.js';
import { conventions } from './conventions.js';
import { data } from './data.js';
import { javascript } from './javascript.js';
import { managed } from './managed.js';
import { prose } from './prose.js';
import { python } from './python.js';
import type { BridgeRow } from './row.js';
import { scripting } from './scripting.js';
import { shells } from './shells.js';
import { strings } from './strings.js';
import { systems } from './systems.js';
import { web } from './web.js';

/**
 * Every row. It holds no colour: it only says what each scope is. A scope that says what it is keeps that meaning.
 * A vague one takes the role that real servers give it at least 7 times in 10, else the neutral `variable`.
 */
export const BRIDGE: readonly BridgeRow[] = [
  conventions,
  comments,
  strings,
  prose,
  data,
  web,
  javascript,
  python,
  systems,
  managed,
  scripting,
  shells,
].flat();
