import type { Declaration } from './shared.js';

export const declareDiff: Declaration = (program) => {
  program.command('diff');
};
