import type { Declaration } from './shared.js';

export const declarePreview: Declaration = (program) => {
  program.command('preview');
};
