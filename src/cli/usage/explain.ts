import type { Declaration } from './shared.js';

export const declareExplain: Declaration = (program) => {
  program.command('explain');
};
