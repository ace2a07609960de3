import type { Fixer } from '../check/fixer.js';
import { fixCodeContrast } from '../check/rules/contrast/code-fixer.js';
import { fixWorkbenchContrast } from '../check/rules/contrast/workbench-fixer.js';
import { fixLints } from '../check/rules/lint/fixer.js';
import { fixShifts } from '../check/rules/stability/fixer.js';

/** In the order in which they run. Each sees the theme as those before it have left it. */
export const FIXERS: readonly Fixer[] = [fixLints, fixCodeContrast, fixWorkbenchContrast, fixShifts];
