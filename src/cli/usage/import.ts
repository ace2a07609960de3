import type { Declaration } from './shared.js';

export const declareImport: Declaration = (program) => {
  program.command('import');
};
