import { fixCodeContrast } from '../rules/contrast/code-fixer.js';
import { fixWorkbenchContrast } from '../rules/contrast/workbench-fixer.js';
import { fixLints } from '../rules/lint/fixer.js';
import type { Fixer } from './repair.js';

/** In the order in which they run. Each sees the theme as those before it have left it. */
export const FIXERS: readonly Fixer[] = [fixLints, fixCodeContrast, fixWorkbenchContrast];
