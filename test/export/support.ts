import { exportPalette } from '../../src/core/index.js';
import { DUSK } from '../support/palettes.js';

export const FAMILY = {
  ...DUSK,
  variants: {
    'Dusk Light': {
      colors: { ink: '#fafafa', paper: '#20242c', plum: '#7030b0', moss: '#206820' },
      tokens: { comment: '#586070', number: '#984000', type: '#685400', function: '#1050b0' },
    },
  },
};

/** The text of each of a palette's ports, by its path. */
export function exported(palette, to = ['all'], file = 'dusk.palette.jsonc') {
  const { ports } = exportPalette(JSON.stringify(palette), { to, file });
  return Object.fromEntries(ports.flatMap(({ files }) => files.map(({ path, text }) => [path, text])));
}
