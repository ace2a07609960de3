import { guesses } from '../row.js';

export const kotlin = guesses({ variable: 'source.kotlin' }, 'kotlin');
