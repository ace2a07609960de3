import { conventions } from './conventions.js';
import type { BridgeRow } from './row.js';

/** Every row, the general before the particular. It holds no colour: it only says what each scope is. */
export const BRIDGE: readonly BridgeRow[] = [...conventions];
