import type { Declaration } from './shared.js';

export const declareInit: Declaration = (program) => {
  program.command('init');
};
